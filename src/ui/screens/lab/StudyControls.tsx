import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { attempt, InputError } from '../../../problems/inputError';
import {
  sweepCodec,
  SWEPT,
  sweptLabel,
  usualSweep,
  writeEnd,
  type Sweep,
  type Swept,
} from '../../../scenario/sweep';
import { VIEW_KEYS } from '../../../scenario/view';
import { STUDY_MEASURES } from '../../../scenario/viewKeys/lab';
import {
  chooseAverage,
  chooseMeasure,
  chooseStudyKind,
  redesignStudy,
  setRuns,
  STUDY_KINDS,
  studyKindOf,
} from '../../../state/labView';
import { useSession } from '../../../state/session';
import type { StudyMeasure } from '../../../study/measures';
import type { Study } from '../../../study/ownStudy';
import { Button } from '../../kit/buttons';
import { Check, Segmented, Select } from '../../kit/choices';
import { ErrorMessage } from '../../kit/ErrorMessage';
import { TypedField } from '../../kit/TypedField';
import { Subject } from './Subject';
import styles from './StudyControls.module.css';

const SWEEP_OPTIONS = Object.fromEntries(SWEPT.map((key) => [key, sweptLabel({ key, relative: false })]));

const PARTS = ['from', 'to', 'points'];

function SweepControl({ name, sweep }: { name: 'sweep' | 'sweep2'; sweep: Sweep }): ReactElement {
  const label = name === 'sweep' ? 'Sweep' : 'Against';
  const [refusal, setRefusal] = useState<string>();
  const parts = [
    writeEnd(sweep, sweep.from),
    writeEnd(sweep, sweep.to),
    String(sweep.points),
    sweep.log ? 'log' : 'linear',
  ];
  function change(at: number, text: string): void {
    redesignStudy({ [name]: sweepCodec.read([sweep.key, ...parts.with(at, text)].join(':')) });
    setRefusal(undefined);
  }
  return (
    <div className={styles.row}>
      <label htmlFor={name}>{label}</label>
      <Select
        id={name}
        label={label}
        options={SWEEP_OPTIONS}
        value={sweep.key as string}
        onChange={(key) => redesignStudy({ [name]: usualSweep(key as Swept) })}
      />
      <div className={styles.ends}>
        {PARTS.map((part) => (
          <span key={part} className="muted small">
            {part}
          </span>
        ))}
        {PARTS.map((part, at) => (
          <TypedField
            key={part}
            label={`${label}: ${part}`}
            value={parts[at]}
            onCommit={(text) => change(at, text)}
          />
        ))}
        <Check
          label="Logarithmic"
          checked={sweep.log}
          onChange={(log) => {
            const error = attempt(() => change(3, log ? 'log' : 'linear'));
            if (error instanceof InputError) setRefusal(error.message);
          }}
        />
        <ErrorMessage cause={refusal} />
      </div>
    </div>
  );
}

/** `study` is absent where the one asked for was refused. */
export function StudyControls({ study, measure }: { study?: Study; measure: StudyMeasure }): ReactElement {
  const view = useSession((session) => session.lab);
  const measures = Object.entries(STUDY_MEASURES).filter(
    ([name]) => !(study?.budgeted && name === 'reached'),
  );
  const [open, setOpen] = useState(false);
  const kind = studyKindOf(view);
  // The summary has fixed measures.
  const fixed = kind === 'repeats' && view.figure === 'summary';
  return (
    <aside className={`card ${styles.controls}`} aria-label="Study">
      <Button
        kind="quiet"
        className={styles.toggle}
        icon={open ? ChevronDown : ChevronUp}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        Set up the study
      </Button>
      <Subject study={study} />
      <div className={styles.kinds}>
        <Segmented label="Kind of study" options={STUDY_KINDS} value={kind} onChange={chooseStudyKind} />
      </div>
      {kind !== 'functions' && view.sweep && <SweepControl name="sweep" sweep={view.sweep} />}
      {kind !== 'functions' && view.sweep2 && <SweepControl name="sweep2" sweep={view.sweep2} />}
      <div className={styles.row}>
        <label htmlFor="runs">Runs</label>
        <TypedField
          id="runs"
          label="Runs"
          value={String(view.runs)}
          onCommit={(text) => setRuns(VIEW_KEYS.runs.codec.read(text))}
        />
      </div>
      {!fixed && (
        <>
          <div className={`${styles.row} ${styles.stacked}`}>
            <label htmlFor="measure">Measure</label>
            <Select
              id="measure"
              label="Measure"
              options={Object.fromEntries(measures) as Partial<typeof STUDY_MEASURES>}
              value={measure}
              onChange={chooseMeasure}
            />
          </div>
          <div className={styles.row}>
            <span>Average</span>
            <Segmented
              label="Average"
              options={{ median: 'Median', mean: 'Mean' }}
              value={view.average}
              onChange={chooseAverage}
            />
          </div>
        </>
      )}
    </aside>
  );
}
