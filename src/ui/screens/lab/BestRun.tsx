import { least } from 'd3-array';
import type { ReactElement } from 'react';
import { liesOutside } from '../../../flight/cautions';
import { constraintsAt } from '../../../problems/constraints';
import { showNumber } from '../../../scenario/format';
import { toPlan } from '../../../scenario/toPlan';
import { watch } from '../../../state/lab';
import type { Trial } from '../../../study/trial';
import type { Results } from '../../../study/verdict';
import { Button } from '../../kit/buttons';
import { CopyButton } from '../../kit/CopyButton';
import { Letter } from '../../views/Letter';
import styles from './BestRun.module.css';

const SHOWN_AXES = 3;

/** Where a run's best value is. The copy has every coordinate, and every digit. */
export function BestPoint({ trial: { position } }: { trial: Trial }): ReactElement | null {
  if (!position) return null;
  const shown = position.slice(0, SHOWN_AXES).map((x) => showNumber(x, 5));
  return (
    <span className={styles.point}>
      <span title={position.join(', ')}>
        at ({shown.join(', ')}
        {position.length > SHOWN_AXES && ', …'})
      </span>
      <CopyButton label="Copy the best point" text={position.join(', ')} />
    </span>
  );
}

/** The best run of the whole study, where all its runs search one problem. */
export function BestRun({ study, experiment }: Results): ReactElement | null {
  const bests = study.cells.flatMap(({ swarm }, cell) => {
    const trial = experiment.bestOf(cell);
    return trial && trial.best !== null ? { swarm, cell, trial } : [];
  });
  const best = least(bests, ({ trial }) => trial.error);
  if (!best || !study.oneProblem) return null;
  const { swarm, cell, trial } = best;
  const { problem } = toPlan(study.cells[cell].spec);
  const report = problem.constraints && trial.position && constraintsAt(problem, trial.position);
  return (
    <p className={styles.run}>
      <span className="muted">Best of all runs</span>
      <b>{showNumber(trial.best, 6)}</b>
      <BestPoint trial={trial} />
      {trial.position && liesOutside(problem, trial.position) && (
        <span className={styles.warning}>outside the box</span>
      )}
      {report && (
        <span>
          f = {showNumber(report.f, 6)}
          {report.violations.map((miss, at) =>
            miss ? `, misses ${problem.constraints![at].text} by ${showNumber(miss)}` : '',
          )}
        </span>
      )}
      {study.entrants.length > 1 && <Letter swarm={swarm} />}
      <Button kind="link" onClick={() => watch(experiment, cell, trial)}>
        Watch seed {trial.seed}
      </Button>
    </p>
  );
}
