import { group } from 'd3-array';
import type { BenchmarkName } from '../problems/benchmarks';
import { InputError } from '../problems/inputError';
import type { Problem } from '../problems/problem';
import { RIVALS_NOTE } from '../pso/methods';
import { findConflict } from '../scenario/conflicts';
import { counted, listed, showNumber } from '../scenario/format';
import { writeLimit } from '../scenario/numbers';
import type { Key } from '../scenario/parameters';
import { LETTERS, valuesOf, withSettings, type Scenario, type SwarmSpec } from '../scenario/scenario';
import { sweepValues, sweptLabel, sweptSettings, type Sweep } from '../scenario/sweep';
import { differingKeys, titlesOf } from '../scenario/titles';
import { toPlan } from '../scenario/toPlan';
import type { View } from '../scenario/view';
import { areUnlike, budgetFor, isCutBy, withinBudget } from './budget';
import { EVERY_FUNCTION, onFunction } from './everyFunction';
import { coarseRank, type Cell } from './experiment';
import { sweepable, unusedSweeps } from './sweepable';
import { identityOf } from './variants';

export const MAX_STUDY_RUNS = 200_000;

const OF_THE_PROBLEM: Key[] = ['fn', 'formula', 'direction', 'dim', 'shift', 'rotate', 'subject', 'penalty'];

/** One place in a study at which all swarms are run. */
interface Place {
  /** The value of each swept parameter. */
  point: number[];
  /** Set in a study on every function. */
  fn?: BenchmarkName;
  rank: number;
}

export interface StudyCell extends Cell, Place {
  rank: number;
  swarm: number;
}

export interface Study {
  kind: 'repeats' | 'sweep' | 'functions';
  cells: StudyCell[];
  sweeps: Sweep[];
  /** The first cell's, by which the measures are named. */
  problem: Problem;
  /** The swarms that run, each with what sets it apart here, and its name in a sentence: "B (Vmax = Xmax)". */
  entrants: { swarm: number; title: string; name: string }[];
  /** Methods or populations differ, so every swarm has one budget of evaluations, and iterations are not compared. */
  budgeted: boolean;
  /** All cells search one landscape, so their best values and points can be compared. */
  oneProblem: boolean;
  /** What was done to make the comparison fair, if anything. */
  note?: string;
}

export type Design = Pick<View, 'runs' | 'sweep' | 'sweep2'> & Partial<Pick<View, 'functions' | 'measure'>>;

const LONGEST_NAME = 60;
const shortened = (title: string): string =>
  title.length > LONGEST_NAME ? `${title.slice(0, LONGEST_NAME)}…` : title;

function gridOf(sweeps: Sweep[]): Place[] {
  const [first, second] = sweeps.map((each) => Object.keys(sweptSettings(each, 0)));
  if (second?.some((key) => first.includes(key)))
    throw new InputError('The two sweeps must be of different parameters.');
  let grid: Place[] = [{ point: [], rank: 0 }];
  for (const values of sweeps.map(sweepValues))
    grid = grid.flatMap(({ point, rank }) =>
      values.map((value, index) => ({
        point: [...point, value],
        rank: Math.max(rank, coarseRank(index, values.length)),
      })),
    );
  return grid;
}

function placed(spec: SwarmSpec, { point, fn }: Place, sweeps: Sweep[]): SwarmSpec {
  if (fn) return onFunction(spec, fn);
  const swept = sweeps.map((each, side) => sweptSettings(each, point[side]));
  return withSettings(spec, Object.assign({}, ...swept));
}

/** Says which swarms have fewer iterations than were set, since they may now miss a goal that they reach on Fly. */
function noteOnCuts(cut: StudyCell[]): string {
  if (cut.length === 0) return '';
  const letters = [...new Set(cut.map(({ swarm }) => LETTERS[swarm]))].sort();
  const [count, ...others] = new Set(cut.map(({ spec }) => valuesOf(spec.settings).iterations));
  const left = others.length ? 'fewer iterations than were set' : `only ${counted(count, 'iteration')}`;
  return ` The cheapest swarm sets that, which leaves ${listed(letters)} ${left}.`;
}

/** Gives one budget to all the cells that are compared: those of one place, and along a sweep of the population. */
function shareBudgets(cells: StudyCell[], swarms: Scenario, sweeps: Sweep[]): string {
  const side = sweeps.findIndex(({ key }) => key === 'population');
  const asked = ({ spec, swarm }: StudyCell): SwarmSpec =>
    withSettings(spec, {
      population: valuesOf(side < 0 ? spec.settings : swarms[swarm].settings).population,
    });
  const budgets = new Set<number>();
  const cut: StudyCell[] = [];
  const compared = group(cells, ({ fn, point }) => fn ?? point.filter((_, at) => at !== side).join());
  for (const rivals of compared.values()) {
    const runners = rivals.map(({ spec }) => spec);
    const budget = budgetFor(rivals.map(asked), runners);
    cut.push(...rivals.filter((cell) => isCutBy(asked(cell), budget)));
    for (const cell of rivals) cell.spec = withinBudget(cell.spec, budget);
    budgets.add(budget);
  }
  const size = budgets.size === 1 ? `: at most ${showNumber([...budgets][0], 6)} a run` : '';
  return `Compared at equal evaluations${size}.${noteOnCuts(cut)}`;
}

/** Throws an InputError for a study that cannot be run. */
export function planStudy(scenario: Scenario, { runs, sweep, sweep2, functions, measure }: Design): Study {
  if (scenario.some(({ settings }) => settings.fn === 'none'))
    throw new InputError(
      'These swarms have no function, so a run has no value to measure. Choose a function first.',
    );
  const sweeps = functions === 'all' ? [] : [sweep, sweep2].filter((each) => each !== null);
  const kind = functions === 'all' ? 'functions' : sweeps.length ? 'sweep' : 'repeats';
  const places =
    kind === 'functions' ? EVERY_FUNCTION.map((fn) => ({ fn, point: [], rank: 0 })) : gridOf(sweeps);
  const { swarms, notes } = sweepable(scenario, sweeps);

  // Comparing a swarm at the study's first and last place shows every setting that the study varies.
  const ends = swarms.map((spec) => [places[0], places.at(-1)!].map((place) => placed(spec, place, sweeps)));
  const budgeted = areUnlike(ends.flat());
  // A shared budget overrules the iterations, so they set no swarm apart.
  const samples = ends.map((pair) =>
    pair.map((spec) => (budgeted ? withSettings(spec, { iterations: undefined }) : spec)),
  );
  const duplicates = [
    ...group(samples.keys(), (swarm) =>
      kind === 'repeats' ? swarm : samples[swarm].map(identityOf).join(),
    ).values(),
  ];
  for (const alike of duplicates.filter(({ length }) => length > 1))
    notes.push(`${listed(alike.map((swarm) => LETTERS[swarm]))} are one swarm here, so it runs once.`);
  const titles = titlesOf(duplicates.map(([swarm]) => samples[swarm][kind === 'sweep' ? 1 : 0]));
  const differ = new Set(samples.map((pair) => identityOf(pair[1]))).size > 1;
  const entrants = duplicates.map(([swarm], at) => ({
    swarm,
    title: titles[at],
    name: LETTERS[swarm] + (differ ? ` (${shortened(titles[at])})` : ''),
  }));
  for (const { swarm, name } of entrants) {
    const unused = unusedSweeps(swarms[swarm].settings, sweeps).map(sweptLabel);
    if (unused.length) notes.push(`${name} is not affected by ${unused.join(' or ')}.`);
  }

  const total = places.length * entrants.length * runs;
  if (total > MAX_STUDY_RUNS)
    throw new InputError(
      `That is ${writeLimit(total)} runs, over the limit of ${writeLimit(MAX_STUDY_RUNS)} in one study.`,
    );
  const cells = entrants.flatMap(({ swarm }) =>
    places.map((place): StudyCell => ({
      ...place,
      spec: placed(swarms[swarm], place, sweeps),
      runs,
      swarm,
      curves: kind === 'repeats',
      countsOutside: measure === 'timeOutside',
    })),
  );
  if (budgeted) notes.push(shareBudgets(cells, swarms, sweeps));
  for (const { spec } of cells) {
    const conflict = findConflict(spec);
    if (conflict) throw conflict.error;
  }
  if (swarms.some(({ settings }) => valuesOf(settings).method !== 'pso')) notes.push(RIVALS_NOTE);
  const differing = differingKeys(ends.flat());
  if (kind === 'functions' && scenario.some(({ settings }) => settings.subject))
    notes.push('The benchmarks run without your constraints.');
  if (differing.includes('penalty'))
    notes.push('A smaller penalty gives a better penalised value by missing the constraints by more.');
  const oneProblem = !differing.some((key) => OF_THE_PROBLEM.includes(key));
  const { problem } = toPlan(cells[0].spec);
  return { kind, problem, oneProblem, cells, sweeps, entrants, budgeted, note: notes.join(' ') || undefined };
}
