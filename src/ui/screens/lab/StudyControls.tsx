import { useState, type ReactElement } from 'react';
import { attempt, InputError } from '../../../problems/inputError';
import { SWEPT, sweepCodec, sweptLabel, usualSweep, writeEnd, type Swept } from '../../../scenario/sweep';
import { showProblem, showSwarm, titlesOf } from '../../../scenario/titles';
import { INITIAL_VIEW, STUDY_MEASURES, VIEW_KEYS, type View } from '../../../scenario/view';
import { setView, useSession } from '../../../state/session';
import type { StudyMeasure } from '../../../study/measures';
import { Button } from '../../kit/buttons';
import { Check, Segmented, Select } from '../../kit/choices';
import { Fault } from '../../kit/Fault';
import { Letter } from '../../views/Letter';
import { Phrases } from '../../kit/Phrases';
import { TypedField } from '../../kit/TypedField';

const SWEEP_OPTIONS = {
  none: 'Nothing',
  ...Object.fromEntries(SWEPT.map((key) => [key, sweptLabel({ key, relative: false })])),
};

/** The usual number of runs a point, by the number of sweeps. */
const USUAL_RUNS = [INITIAL_VIEW.runs, 30, 10];

function chooseSweep(name: 'sweep' | 'sweep2', key: string): void {
  const { view } = useSession.getState();
  const count = ({ sweep, sweep2 }: View): number => [sweep, sweep2].filter(Boolean).length;
  const chosen = { ...view, [name]: key === 'none' ? null : usualSweep(key as Swept) };
  const next = chosen.sweep ? chosen : { ...chosen, sweep: chosen.sweep2, sweep2: null };
  setView({ ...next, runs: view.runs === USUAL_RUNS[count(view)] ? USUAL_RUNS[count(next)] : view.runs });
}

function SweepControl({ name, label }: { name: 'sweep' | 'sweep2'; label: string }): ReactElement {
  const sweep = useSession(({ view }) => view[name]);
  const [refusal, setRefusal] = useState<string>();
  const parts = sweep
    ? [
        writeEnd(sweep, sweep.from),
        writeEnd(sweep, sweep.to),
        String(sweep.points),
        sweep.log ? 'log' : 'linear',
      ]
    : [];
  function change(at: number, text: string): void {
    setView({ [name]: sweepCodec.read([sweep!.key, ...parts.with(at, text)].join(':')) });
    setRefusal(undefined);
  }
  return (
    <div className="control choice">
      <label htmlFor={name}>{label}</label>
      <Select
        id={name}
        label={label}
        options={SWEEP_OPTIONS}
        value={(sweep?.key ?? 'none') as 'none'}
        onChange={(key) => chooseSweep(name, key)}
      />
      {sweep && (
        <div className="sweep-fields">
          {['from', 'to', 'points'].map((part) => (
            <span key={part}>{part}</span>
          ))}
          {['from', 'to', 'points'].map((part, at) => (
            <TypedField
              key={part}
              label={`${label}: ${part}`}
              value={parts[at]}
              onCommit={(text) => change(at, text)}
            />
          ))}
          <Check
            label="Even ratios"
            checked={sweep.log}
            onChange={(log) => {
              const error = attempt(() => change(3, log ? 'log' : 'linear'));
              if (error instanceof InputError) setRefusal(error.message);
            }}
          />
          <Fault cause={refusal} />
        </div>
      )}
    </div>
  );
}

export function StudyControls({ measure }: { measure: StudyMeasure }): ReactElement {
  const { scenario, view } = useSession();
  return (
    <aside className="sidebar card" aria-label="Study">
      <div className="sidebar-scroll">
        <div className="subject">
          <h2>{[...new Set(scenario.map(showProblem))].join(', ')}</h2>
          {(scenario.length > 1 ? titlesOf(scenario) : [showSwarm(scenario[0])]).map((title, swarm) => (
            <p key={swarm}>
              <Letter swarm={swarm} /> <Phrases text={title} />
            </p>
          ))}
          <Button kind="link" onClick={() => setView({ screen: 'fly' })}>
            Change the swarms
          </Button>
        </div>
        <div className="control choice">
          <label htmlFor="runs">Runs</label>
          <TypedField
            id="runs"
            label="Runs"
            value={String(view.runs)}
            onCommit={(text) => setView({ runs: VIEW_KEYS.runs.codec.read(text) })}
          />
        </div>
        <div className="control choice">
          <label htmlFor="measure">Compare</label>
          <Select
            id="measure"
            label="Compare"
            options={STUDY_MEASURES}
            value={measure}
            onChange={(next) => setView({ measure: next })}
          />
        </div>
        <div className="control choice">
          <span className="name">Average</span>
          <Segmented
            label="Average"
            options={{ median: 'Median', mean: 'Mean' }}
            value={view.average}
            onChange={(average) => setView({ average })}
          />
        </div>
        <SweepControl name="sweep" label="Sweep" />
        {(view.sweep || view.sweep2) && <SweepControl name="sweep2" label="Against" />}
      </div>
    </aside>
  );
}
