import { useMemo, type ReactElement } from 'react';
import { attempt, InputError } from '../../../problems/inputError';
import { LETTERS } from '../../../scenario/scenario';
import { showProblem } from '../../../scenario/titles';
import { ownStudyOf, useLab } from '../../../state/lab';
import { useSession } from '../../../state/session';
import type { Experiment } from '../../../study/experiment';
import { suitableMeasure, type StudyMeasure } from '../../../study/measures';
import { type Study } from '../../../study/ownStudy';
import { Panel } from '../../kit/Panel';
import { StudyControls } from './StudyControls';
import { StudyResults } from './StudyResults';
import { Toolbar } from './Toolbar';
import { useExperiment } from './useExperiment';

function Running({
  study,
  experiment,
  measure,
}: {
  study: Study;
  experiment: Experiment;
  measure: StudyMeasure;
}): ReactElement {
  const scenario = useSession((session) => session.scenario);
  useExperiment(experiment);
  const { cells, sweeps, note } = study;
  const columns = {
    names: ['swarm', ...sweeps.map(({ key, relative }) => (relative ? `${key}_in_xmax` : key))],
    of: (cell: number) => [LETTERS[cells[cell].swarm], ...cells[cell].point],
  };
  return (
    <>
      <Toolbar experiment={experiment} columns={columns} name={showProblem(scenario[0])} note={note} />
      <Panel name="The results">
        <StudyResults scenario={scenario} study={study} experiment={experiment} measure={measure} />
      </Panel>
    </>
  );
}

export function OwnStudy(): ReactElement {
  const { scenario, view } = useSession();
  const { runs, sweep, sweep2 } = view;
  const planned = useMemo(
    () => attempt(() => ownStudyOf(scenario, { runs, sweep, sweep2 })),
    [scenario, runs, sweep, sweep2],
  );
  useLab(({ revision }) => revision);
  const refused = planned instanceof InputError;
  const measure =
    view.measure ??
    suitableMeasure(
      refused ? [] : planned.experiment.cells.flatMap((_, cell) => planned.experiment.trialsOf(cell)),
    );
  return (
    <div className="own-study">
      {view.present === 'off' && !view.hide.includes('controls') && <StudyControls measure={measure} />}
      <div className="study">
        {refused ? (
          <p className="card panel-fault fault" role="alert">
            {planned.message}
          </p>
        ) : (
          <Running {...planned} measure={measure} />
        )}
      </div>
    </div>
  );
}
