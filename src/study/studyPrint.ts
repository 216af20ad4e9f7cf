import { group } from 'd3-array';
import { counted, showNumber } from '../scenario/format';
import { LETTERS, valuesOf } from '../scenario/scenario';
import { printOf } from '../scenario/smallPrint';
import { sweptLabel } from '../scenario/sweep';
import { phrasesOf, showProblem } from '../scenario/titles';
import type { CellColumns } from './csv';
import type { Experiment } from './experiment';
import type { Study, StudyCell } from './ownStudy';

/** "30-D Sphere", or "Sphere" along a sweep of the dimensions. */
function problemOf(own: StudyCell[]): string {
  const [first, last] = [own[0], own.at(-1)!].map(({ spec }) => showProblem(spec));
  if (own[0].fn) return `Every function, ${valuesOf(own[0].spec.settings).dim}-D`;
  return first === last ? first : first.replace(/^\d+-D /, '');
}

const cellsBySwarm = ({ cells }: Study): StudyCell[][] => [...group(cells, ({ swarm }) => swarm).values()];

/** What a study's swarms search. */
export const subjectOf = (study: Study): string =>
  [...new Set(cellsBySwarm(study).map(problemOf))].join(', ');

/** The settings that hold from a swarm's first cell to its last. */
function fixedSettings(own: StudyCell[]): string[] {
  const [first, last] = [own[0], own.at(-1)!].map(({ spec }) => phrasesOf(spec).slice(1));
  return first.filter((phrase) => last.includes(phrase));
}

export const unfinished = ({ doneRuns, totalRuns }: Experiment): string =>
  `Unfinished: ${showNumber(doneRuns, 6)} of ${counted(totalRuns, 'run')}`;

/** The small print of a study's figure. What is swept is never given as fixed. */
export function studyPrint(study: Study, experiment: Experiment): string {
  const { cells, sweeps, note } = study;
  const swarms = cellsBySwarm(study).map((own) => ({
    name: LETTERS[own[0].swarm],
    phrases: [problemOf(own), ...fixedSettings(own)],
  }));
  const swept = sweeps.map(
    (sweep) => `${sweptLabel(sweep)} swept from ${showNumber(sweep.from, 6)} to ${showNumber(sweep.to, 6)}`,
  );
  const runs = experiment.finished
    ? `${counted(cells[0].runs, 'run')} ${sweeps.length ? 'a point' : 'each'}`
    : unfinished(experiment);
  return [printOf(swarms), ...swept, runs, note].filter(Boolean).join(' · ');
}

export function studyColumns({ kind, cells, sweeps }: Study): CellColumns {
  const swept = sweeps.map(({ key, relative }) => (relative ? `${key}_in_xmax` : key));
  return {
    names: ['swarm', ...(kind === 'functions' ? ['fn'] : swept)],
    of: (cell) => [LETTERS[cells[cell].swarm], ...(cells[cell].fn ? [cells[cell].fn] : cells[cell].point)],
  };
}
