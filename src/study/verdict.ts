import { greatest, group, groups, range } from 'd3-array';
import { counted, listed, lowerFirst, showNumber } from '../scenario/format';
import { valuesOf } from '../scenario/scenario';
import { sweptLabel } from '../scenario/sweep';
import { differingKeys } from '../scenario/titles';
import { toPlan } from '../scenario/toPlan';
import type { View } from '../scenario/view';
import { compare, COMPARISON_LEVEL, headToHead, NO_PREFIXES, type Contender } from './compare';
import type { Experiment } from './experiment';
import {
  averageName,
  digitsOf,
  isToGoal,
  measureName,
  mostSucceed,
  needsGoal,
  NOISE,
  scoreBand,
  showScore,
  shownSign,
  successesIn,
  suitableMeasure,
  type StudyMeasure,
} from './measures';
import type { Study } from './ownStudy';

/** A study's runs so far, and how they are looked at. */
export interface Results {
  study: Study;
  experiment: Experiment;
  measure: StudyMeasure;
  average: View['average'];
}

export interface Verdict {
  /** One short sentence that names its measure. */
  headline: string;
  /** The statistics behind it. */
  evidence: string[];
}

const BEATS: Record<StudyMeasure, string> = {
  best: 'ends with a better value',
  reached: 'reaches the goal in fewer iterations',
  evaluations: 'reaches the goal in fewer evaluations',
  success: 'reaches the goal more often',
  reach: 'has a shorter reach',
  timeOutside: 'spends less time outside the box',
};

const pairsOf = <T>(items: T[]): [T, T][] =>
  items.flatMap((a, index) => items.slice(index + 1).map((b): [T, T] => [a, b]));

interface Win {
  winner: string;
  loser: string;
}

/** Each clear result among the contenders, allowing for their number and for that of the `places` where they meet. */
function clearWins(contenders: Contender[], measure: StudyMeasure, places = 1): Win[] {
  const pairs = pairsOf(contenders);
  return pairs
    .map(([a, b]) => headToHead(a, b, measure, places * pairs.length))
    .filter(({ outcome }) => outcome === 'clear')
    .map(({ winner, loser }) => ({ winner: winner.name, loser: loser.name }));
}

/** Whether not even a win on every seed would be clear. */
const areTooFew = (contenders: Contender[], measure: StudyMeasure, places = 1): boolean =>
  headToHead(contenders[0], contenders[1], measure, places * pairsOf(contenders).length).outcome ===
  'too few';

/** The name of the swarm that runs in a cell. */
export const nameIn = ({ cells, entrants }: Study, cell: number): string =>
  entrants.find(({ swarm }) => swarm === cells[cell].swarm)!.name;

/** The swarms in these cells, or in all, with their runs. */
export const contendersIn = (
  { study, experiment }: Results,
  cells = range(study.cells.length),
): Contender[] => cells.map((cell) => ({ name: nameIn(study, cell), trials: experiment.trialsOf(cell) }));

function ofOneSwarm({ study: { problem }, experiment, measure, average }: Results): string {
  const trials = experiment.trialsOf(0);
  const middle = shownSign(measure, problem) * scoreBand(trials, measure, average).middle;
  if (measure === 'success' || (isToGoal(measure) && middle === Infinity))
    return `${showNumber(successesIn(trials), 6)} of ${counted(trials.length, 'run')} reach the goal.`;
  return `${averageName(measure, average, problem)}: ${showScore(middle, measure, digitsOf(measure, problem))}.`;
}

function whoLeads({ study, measure }: Results, contenders: Contender[], knownOptimum: boolean): string {
  if (needsGoal(measure) && contenders.every(({ trials }) => successesIn(trials) === 0))
    return 'No run reaches the goal.';
  const wins = clearWins(contenders, measure);
  const name = lowerFirst(measureName(measure, study.problem));
  const unbeaten = contenders
    .map((each) => each.name)
    .filter((each) => !wins.some(({ loser }) => loser === each));
  if (wins.length === 0 || unbeaten.length === 0)
    return `${areTooFew(contenders, measure) ? 'Too few runs to tell a' : 'No clear'} difference in ${name}.`;
  if (unbeaten.length > 1) {
    // Three of four are named by the one that is left.
    const leaders = unbeaten.length > 2 ? `all but ${wins[0].loser}` : listed(unbeaten);
    return measure === 'reach'
      ? `${leaders.replace(/^all/, 'All')} have the shortest reach.`
      : `In ${name}, ${leaders} lead, with no clear winner.`;
  }
  const beaten = wins.filter(({ winner }) => winner === unbeaten[0]).map(({ loser }) => loser);
  if (beaten.length === 0) return `In ${name}, only ${unbeaten[0]} is never clearly beaten.`;
  const losers =
    beaten.length > 1 && beaten.length === contenders.length - 1 ? 'all the others' : listed(beaten);
  const beats = measure === 'best' && knownOptimum ? 'ends with a lower error' : BEATS[measure];
  return `${unbeaten[0]} ${beats} than ${losers}.`;
}

function ofRepeats(results: Results): Verdict {
  const { study, measure } = results;
  if (study.cells.length === 1) return { headline: ofOneSwarm(results), evidence: [] };
  const contenders = contendersIn(results);
  const known = study.cells.every(({ spec }) => toPlan(spec).problem.optimum);
  const pairs = pairsOf(contenders);
  const evidence = pairs.map(([a, b]) =>
    compare(a, b, measure, known, pairs.length, pairs.length > 1 ? undefined : NO_PREFIXES),
  );
  if (pairs.length > 1)
    evidence.push(
      `With ${pairs.length} comparisons at once, a difference is clear at p < ${showNumber(COMPARISON_LEVEL / pairs.length, 2)}.`,
    );
  return { headline: whoLeads(results, contenders, known), evidence };
}

const UNTESTED = 'That is the order in these runs, not a tested difference.';

function ofSweep({ study, experiment, measure, average }: Results): Verdict {
  const { cells, sweeps, entrants } = study;
  const scored = cells.flatMap((cell, index) => {
    const trials = experiment.trialsOf(index);
    if (trials.length === 0) return [];
    const merit = (measure === 'success' ? 1 : -1) * scoreBand(trials, measure, average).middle;
    return { ...cell, name: nameIn(study, index), merit };
  });
  const best = greatest(scored, ({ merit }) => merit)!;
  const name = lowerFirst(averageName(measure, average, toPlan(best.spec).problem));
  const leaders = scored.filter(({ merit }) => merit === best.merit);
  const level = leaders.length;
  const place = sweeps
    .map((sweep, side) => `${sweptLabel(sweep)} = ${showNumber(best.point[side], 4)}`)
    .join(', ');
  if (level === scored.length) return { headline: `No difference in ${name}.`, evidence: [] };
  if (level > 1 && entrants.length > 1 && leaders.every(({ swarm }) => swarm === best.swarm))
    return { headline: `In ${name}, ${best.name} comes first.`, evidence: [UNTESTED] };
  if (level > 1)
    return {
      headline: `In ${name}, ${level} of ${counted(scored.length, 'point')} tie for first.`,
      evidence: [],
    };
  return {
    headline: `In ${name}, ${entrants.length > 1 ? `${best.name} at ` : ''}${place} comes first.`,
    evidence: [UNTESTED],
  };
}

const WINNER_TEST = `A winner beats each of the others seed by seed (sign test, p < ${COMPARISON_LEVEL} over the number of comparisons in the table). Errors under ${showNumber(NOISE)} count as equal.`;

/** For each function, its cells, the clear results among them, and the cell that clearly beats all the others. */
export function standings(results: Results): { cells: number[]; wins: Win[]; winner?: number }[] {
  const { cells } = results.study;
  const rows = [...group(cells.keys(), (cell) => cells[cell].fn).values()];
  return rows.map((row) => {
    const contenders = contendersIn(results, row).map(({ name, trials }) => ({
      name,
      trials: trials.map((trial) => ({ ...trial, error: Math.max(NOISE, trial.error) })),
    }));
    const wins = clearWins(contenders, results.measure, rows.length);
    const beatsAll = (name: string): boolean =>
      wins.filter(({ winner }) => winner === name).length === row.length - 1;
    return {
      cells: row,
      wins,
      winner: row.length > 1 ? row.find((_, at) => beatsAll(contenders[at].name)) : undefined,
    };
  });
}

function ofFunctions(results: Results): Verdict {
  const { study, measure } = results;
  const rows = standings(results);
  const functions = counted(rows.length, 'function');
  if (study.entrants.length === 1) {
    const solved = contendersIn(results).filter(({ trials }) => mostSucceed(trials));
    return { headline: `Most runs reach the goal on ${solved.length} of ${functions}.`, evidence: [] };
  }
  const name = lowerFirst(measureName(measure, study.problem));
  const outright = rows.flatMap(({ winner }) => winner ?? []);
  const tally = groups(outright, (cell) => nameIn(study, cell))
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([winner, { length }], at) =>
      at ? `${winner} on ${length}` : `${winner} wins on ${length} of ${functions}`,
    );
  const allWins = rows.flatMap(({ wins }) => wins);
  const byPair = [...group(allWins, ({ winner, loser }) => winner + loser).values()];
  const widest = greatest(byPair, ({ length }) => length) ?? [];
  if (widest.length === 0 && areTooFew(contendersIn(results, rows[0].cells), measure, rows.length))
    return { headline: `Too few runs to tell a difference in ${name}.`, evidence: [WINNER_TEST] };
  let headline = `In ${name}, ${listed(tally) || `no swarm clearly wins on any of ${functions}`}`;
  // Where few functions have an outright winner, who beats whom says more.
  if (widest.length > outright.length) {
    const [{ loser }] = widest;
    const winners = byPair
      .filter((wins) => wins.length === widest.length && wins[0].loser === loser)
      .map(([{ winner }]) => winner);
    headline += `, but ${listed(winners)} beat${winners.length > 1 ? '' : 's'} ${loser} on ${widest.length}`;
  }
  return { headline: `${headline}.`, evidence: [WINNER_TEST] };
}

/** The measure that a study is judged by: the one chosen, or else one that suits its runs. Unlike swarms never race in iterations. */
export function measureFor(
  { kind, cells, budgeted }: Study,
  experiment: Experiment,
  chosen: StudyMeasure | null,
): StudyMeasure {
  // Some function of the set is always out of reach, so there the error tells more, unless runs stop at the goal.
  const byError = kind === 'functions' && valuesOf(cells[0].spec.settings).stop === 'end';
  const measure =
    chosen ?? (byError ? 'best' : suitableMeasure(cells.flatMap((_, cell) => experiment.trialsOf(cell))));
  return budgeted && measure === 'reached' ? 'evaluations' : measure;
}

/** What each run is shown by. Success is a mere yes or no, so there it is the time to the goal. */
export const scoredBy = ({ study, measure }: Results): StudyMeasure =>
  measure !== 'success' ? measure : study.budgeted ? 'evaluations' : 'reached';

/** Two values of Vmax may differ in reach when they do not in speed. Says so where that is clear. */
export function reachAside(results: Results): string | undefined {
  const { kind, cells } = results.study;
  if (kind !== 'repeats' || results.measure === 'reach' || cells.length !== 2) return undefined;
  if (!differingKeys(cells.map(({ spec }) => spec)).includes('vmax')) return undefined;
  const [win] = clearWins(contendersIn(results), 'reach');
  return win && `${win.winner} ${BEATS.reach} than ${win.loser}.`;
}

export function verdictOn(results: Results): Verdict {
  const { study, experiment, measure } = results;
  if (needsGoal(measure) && study.cells.every(({ spec }) => toPlan(spec).goal === undefined))
    return {
      headline: 'No goal is set.',
      evidence: ['The optimum is not known, so there is no default goal.'],
    };
  if (experiment.doneRuns === 0) return { headline: 'No runs yet.', evidence: [] };
  return { repeats: ofRepeats, sweep: ofSweep, functions: ofFunctions }[study.kind](results);
}
