import { useMemo, type ReactElement } from 'react';
import { infeasibleNote } from '../../../problems/feasibility';
import { attempt, InputError } from '../../../problems/inputError';
import { VIEW_KEYS, type View } from '../../../scenario/view';
import { ownStudyOf } from '../../../state/lab';
import { chooseFigure } from '../../../state/labView';
import { useSession } from '../../../state/session';
import { studyColumns, studyPrint, subjectOf } from '../../../study/studyPrint';
import { measureFor, type Results } from '../../../study/verdict';
import { Segmented } from '../../kit/choices';
import { ErrorMessage } from '../../kit/ErrorMessage';
import { SmallPrint } from '../../kit/plot/figure';
import { BestRun } from './BestRun';
import { Findings } from './Findings';
import { FunctionsTable } from './FunctionsTable';
import { Refusal } from './Refusal';
import { CurvesFigure, RunsFigure } from './RepeatsFigures';
import { StudyControls } from './StudyControls';
import { Summary } from './Summary';
import { StatisticsTable } from './StatisticsTable';
import { SweepFigure } from './SweepFigure';
import { StudyToolbar } from './StudyToolbar';
import { ProgressLine, useExperiment } from './useExperiment';
import { VerdictHead } from './VerdictHead';
import styles from './OwnStudy.module.css';

const OF_REPEATS = { summary: Summary, runs: RunsFigure, curves: CurvesFigure, table: StatisticsTable };
const FIGURE_NAMES = VIEW_KEYS.figure.codec.options as Record<View['figure'], string>;

function Outcome({ bare, ...results }: Results & { bare: boolean }): ReactElement {
  const { study, experiment } = results;
  const { figure, alone } = useSession(({ lab }) => lab);
  const infeasible = useMemo(() => infeasibleNote(study.problem), [study]);
  const Figure = { repeats: OF_REPEATS[figure], sweep: SweepFigure, functions: FunctionsTable }[study.kind];
  return (
    <div className={styles.study}>
      {!bare && (
        <StudyToolbar experiment={experiment} columns={studyColumns(study)} name={subjectOf(study)}>
          {study.kind === 'repeats' && (
            <Segmented label="Picture" options={FIGURE_NAMES} value={figure} onChange={chooseFigure} />
          )}
        </StudyToolbar>
      )}
      <SmallPrint value={studyPrint(study, experiment)}>
        <Findings
          head={alone === 'off' && Figure !== Summary && <VerdictHead {...results} brief={bare} />}
          note={study.note}
          foot={
            <>
              <ErrorMessage cause={infeasible} />
              {!bare && <BestRun {...results} />}
            </>
          }
        >
          <Figure {...results} brief={bare} />
        </Findings>
      </SmallPrint>
      {bare && <ProgressLine experiment={experiment} />}
    </div>
  );
}

/** `bare` leaves out the controls. */
export function OwnStudy({ bare }: { bare: boolean }): ReactElement {
  const { scenario, lab: view, app } = useSession();
  const { runs, sweep, sweep2, functions, measure: chosen } = view;
  const planned = useMemo(
    () => attempt(() => ownStudyOf(scenario, { runs, sweep, sweep2, functions, measure: chosen })),
    [scenario, runs, sweep, sweep2, functions, chosen],
  );
  const refused = planned instanceof InputError;
  useExperiment(refused ? undefined : planned.experiment);
  const measure = refused ? (chosen ?? 'best') : measureFor(planned.study, planned.experiment, chosen);
  return (
    <div className={styles.page}>
      {!bare && app.present === 'off' && !app.hide.includes('controls') && (
        <StudyControls study={refused ? undefined : planned.study} measure={measure} />
      )}
      {refused ? (
        <Refusal cause={planned} />
      ) : (
        <Outcome {...planned} measure={measure} average={view.average} bare={bare} />
      )}
    </div>
  );
}
