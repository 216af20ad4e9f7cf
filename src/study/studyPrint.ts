import { counted, showNumber } from '../scenario/format';
import { LETTERS } from '../scenario/scenario';
import { phrasesOf, printOf } from '../scenario/smallPrint';
import { sweptLabel } from '../scenario/sweep';
import { showProblem } from '../scenario/titles';
import { writeLink } from '../scenario/writeLink';
import type { CellColumns } from './csv';
import type { Experiment } from './experiment';
import type { Study } from './ownStudy';

/** The small print of a study's figure. A setting is given as fixed only if all of a swarm's cells have it. */
export function studyPrint({ cells, sweeps, entrants, note }: Study, experiment: Experiment): string {
  const fixed = entrants.map(({ swarm }) => {
    const own = cells.filter((cell) => cell.swarm === swarm);
    const [first, last] = [own[0], own.at(-1)!].map(({ spec }) => phrasesOf(spec));
    const problem = first[0] === last[0] ? [] : [showProblem(own[0].spec).replace(/^\d+-D /, '')];
    return {
      name: LETTERS[swarm],
      phrases: [...problem, ...first.filter((phrase) => last.includes(phrase))],
    };
  });
  const swept = sweeps.map(
    (sweep) => `${sweptLabel(sweep)} swept from ${showNumber(sweep.from, 6)} to ${showNumber(sweep.to, 6)}`,
  );
  const runs = experiment.finished
    ? `${counted(cells[0].runs, 'run')} ${sweeps.length ? 'a point' : 'each'}`
    : unfinished(experiment);
  return [printOf(fixed), ...swept, runs, note].filter(Boolean).join(' · ');
}

export const unfinished = ({ doneRuns, totalRuns }: Experiment): string =>
  `Unfinished: ${showNumber(doneRuns, 6)} of ${counted(totalRuns, 'run')}`;

export function studyColumns({ kind, cells, sweeps }: Study): CellColumns {
  return {
    names: [
      'swarm',
      ...(kind === 'functions'
        ? ['fn']
        : sweeps.map(({ key, relative }) => (relative ? `${key}_in_xmax` : key))),
    ],
    of: (cell) => [LETTERS[cells[cell].swarm], ...(cells[cell].fn ? [cells[cell].fn] : cells[cell].point)],
  };
}

/** Adds the link that holds all of a cell's settings. */
export const withLinks = ({ names, of }: CellColumns, { cells }: Experiment): CellColumns => ({
  names: [...names, 'link'],
  of: (cell) => [...of(cell), `#${writeLink([cells[cell].spec])}`],
});
