import { useEffect, type ReactElement } from 'react';
import { counted, showDuration, showNumber } from '../../../scenario/format';
import { startStudy, stopStudy, useLab } from '../../../state/lab';
import type { Experiment } from '../../../study/experiment';
import { Button } from '../../kit/buttons';
import { Progress } from '../../kit/Progress';
import styles from './useExperiment.module.css';

/** Runs the experiment, if any, while the caller is on screen, and renders the caller again as results come. */
export function useExperiment(experiment?: Experiment): void {
  useEffect(() => {
    if (!experiment) return;
    startStudy(experiment);
    return stopStudy;
  }, [experiment]);
  useLab();
}

/** A thin progress bar, for a figure that is shown without its toolbar. */
export function ProgressLine({ experiment }: { experiment: Experiment }): ReactElement | null {
  const { error } = useLab();
  if (error) return <StudyProgress experiment={experiment} />;
  if (experiment.finished) return null;
  return <progress className={styles.line} aria-label="Progress" aria-busy value={experiment.progress} />;
}

export function StudyProgress({ experiment }: { experiment: Experiment }): ReactElement {
  const { running, secondsLeft, error } = useLab();
  const done = `${showNumber(experiment.doneRuns, 6)} of ${counted(experiment.totalRuns, 'run')}`;
  if (running === experiment)
    return (
      <Progress
        share={experiment.progress}
        text={done + (secondsLeft ? `, about ${showDuration(secondsLeft)} left` : '')}
        stopLabel="Cancel"
        onStop={stopStudy}
      />
    );
  return (
    <div className="progress" role="status">
      {experiment.finished ? (
        <span className="muted">{counted(experiment.totalRuns, 'run')} done</span>
      ) : (
        <>
          <span className={error && 'fault'}>
            Stopped after {done}. {error}
          </span>
          <Button onClick={() => startStudy(experiment)}>Continue</Button>
        </>
      )}
    </div>
  );
}
