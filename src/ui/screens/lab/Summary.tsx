import { max, min } from 'd3-array';
import type { ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import { BENCHMARKS, type BenchmarkName } from '../../../problems/benchmarks';
import { counted, showNumber } from '../../../scenario/format';
import { PAPER_DIM, switchDimensions } from '../../../scenario/presets';
import { valuesOf } from '../../../scenario/scenario';
import { toPlan } from '../../../scenario/toPlan';
import { editOrNotify } from '../../../state/editing';
import { bandColumns, bandFields } from '../../../study/figureRows';
import {
  bandOf,
  digitsOf,
  isToGoal,
  measureName,
  showScore,
  successesIn,
  withUnit,
  type Band,
  type StudyMeasure,
} from '../../../study/measures';
import { subjectOf } from '../../../study/studyPrint';
import { summariseStudy } from '../../../study/summary';
import type { Results } from '../../../study/verdict';
import { Button } from '../../kit/buttons';
import { swarmStyle } from '../../kit/palette';
import { useSavable } from '../../kit/plot/figure';
import { Letter } from '../../views/Letter';
import { Headline } from './Headline';
import { scoresIn } from './lines';
import styles from './Summary.module.css';

interface BarsProps {
  bands: Band[];
  measure: StudyMeasure;
  digits: number;
  notes: string[];
}

/** For each swarm, a bar from zero to its median, and a line across the middle half of its runs. */
function Bars({ bands, measure, digits, notes }: BarsProps): ReactElement {
  const ends = [0, ...bands.flatMap(Object.values).filter(Number.isFinite)];
  const [least, span] = [min(ends), max(ends) - min(ends) || 1];
  const percent = (value: number): number => 100 * clamp((value - least) / span, 0, 1);
  const stretch = (from: number, to: number): { left: string; right: string } => ({
    left: `${percent(Math.min(from, to))}%`,
    right: `${100 - percent(Math.max(from, to))}%`,
  });
  return (
    <ul className={styles.bars}>
      {bands.map(({ middle, low, high }, swarm) => (
        <li key={swarm} style={swarmStyle(swarm)}>
          <Letter swarm={swarm} />
          <span className={styles.track}>
            {Number.isFinite(middle) && (
              <>
                <span style={stretch(0, middle)} />
                <span style={stretch(low, high)} />
              </>
            )}
          </span>
          <span>
            <b>{showScore(middle, measure, digits)}</b> <small className="muted">{notes[swarm]}</small>
          </span>
        </li>
      ))}
    </ul>
  );
}

const raiseDimensions = (): void =>
  editOrNotify((settings) => switchDimensions(settings, PAPER_DIM), { swarm: null, t: 0 });

/** Reach, time to the goal and best value, each as a sentence beside its bars. `brief` is for a slide. */
export function Summary({ study, experiment, brief }: Results & { brief: boolean }): ReactElement {
  const { cells, entrants } = study;
  const { problem, goal, stopAtGoal } = toPlan(cells[0].spec);
  const trials = cells.map((_, cell) => experiment.trialsOf(cell));
  const findings = summariseStudy({ study, experiment }).map((finding) => ({
    ...finding,
    name: measureName(finding.measure, problem),
    bands: cells.map((_, cell) => bandOf(scoresIn(experiment, cell, finding.measure), 'median')),
  }));
  const savable = useSavable({
    title: `Summary of ${subjectOf(study)}`,
    rows: () => [
      ['Measure', 'Swarm', 'Median', ...bandColumns('best'), 'Runs', 'Runs at the goal', 'Verdict'],
      ...findings.flatMap(({ name, measure, bands, headline }) =>
        bands.map((band, cell) => [
          withUnit(name, measure),
          entrants[cell].name,
          ...bandFields(band),
          trials[cell].length,
          successesIn(trials[cell]),
          headline,
        ]),
      ),
    ],
  });
  const failures = trials.map((own) => {
    const failed = own.length - successesIn(own);
    return failed && goal !== undefined ? `${failed} failed` : '';
  });
  function explanationOf(measure: StudyMeasure): string {
    if (measure === 'reach') return ': the farthest that any particle goes';
    if (measure === 'best' && stopAtGoal) return ': runs stop at the goal, so it says little';
    if (measure === 'best') return problem.optimum ? ': how far the best value is from the optimum' : '';
    if (goal === undefined || cells.some(({ spec }) => toPlan(spec).goal !== goal)) return '';
    return problem.optimum ? `: an error below ${showNumber(goal)}` : '';
  }
  const canRaise = cells.every(({ spec }) => {
    const { fn, dim } = valuesOf(spec.settings);
    return dim === 2 && BENCHMARKS[fn as BenchmarkName]?.goalIn30D;
  });
  return (
    <div className={styles.frame} {...savable} role="group" aria-label="Summary" tabIndex={0}>
      <div className={`${styles.summary} ${entrants.length > 2 ? styles.crowded : ''}`}>
        <p className={styles.key}>
          {entrants.length > 1 &&
            entrants.map(({ swarm, title }) => (
              <b key={swarm} style={swarmStyle(swarm)}>
                <Letter swarm={swarm} /> {title}
              </b>
            ))}
          <small className="muted">
            {subjectOf(study)}, {experiment.finished ? counted(cells[0].runs, 'run') : 'the runs so far'}.
            Bars: median. Lines: middle half.
          </small>
        </p>
        {findings.map(({ measure, name, headline, evidence, bands }) => (
          <section key={measure} aria-label={name}>
            <div>
              <p className="muted">
                {name}
                {explanationOf(measure)}
              </p>
              <h2>
                <Headline text={headline} entrants={entrants} />
              </h2>
              {!brief && <small className="muted">{evidence}</small>}
              {!brief && canRaise && isToGoal(measure) && (
                <p data-transient>
                  <Button kind="link" onClick={raiseDimensions}>
                    Is it the same in {PAPER_DIM} dimensions? →
                  </Button>
                </p>
              )}
            </div>
            {(goal !== undefined || !isToGoal(measure)) && (
              <Bars
                bands={bands}
                measure={measure}
                digits={digitsOf(measure, problem)}
                notes={isToGoal(measure) ? failures : []}
              />
            )}
          </section>
        ))}
      </div>
    </div>
  );
}
