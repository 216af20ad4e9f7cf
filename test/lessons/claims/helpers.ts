import { median, transpose } from 'd3-array';
import { expect, test } from 'vitest';
import { LESSONS } from '../../../src/lessons/library';
import { stabilityOf } from '../../../src/pso/stability';
import { readStrictLink } from '../../../src/scenario/readLink';
import { valuesOf, withSettings } from '../../../src/scenario/scenario';
import { seedOfRun } from '../../../src/scenario/seeds';
import { headToHead } from '../../../src/study/compare';
import { planStudy } from '../../../src/study/ownStudy';
import { medianOf } from '../../../src/study/statistics';
import { bundledHelpers } from '../../bundled';

const kernel = await bundledHelpers();
export const { flightOf } = kernel;

export const SEEDS = 30;
export const [ALWAYS, NEARLY_ALWAYS, MOSTLY] = [1, 0.9, 0.6];

export const covered = new Set();
/**
 * "moves 3" is that step, flown as far as its slide goes, and "moves intro 1" an intro slide. With settings, it is what
 * its notes speak of. With runs, it is the first so many of a slow study's seeds.
 */
export function stepOf(which) {
  const [name, settings, runs] = [which].flat();
  const [lesson, ...place] = name.split(' ');
  covered.add(name);
  const { link, until } = LESSONS.get(lesson)[place.length > 1 ? 'intro' : 'steps'][place.at(-1) - 1];
  const { scenario, view } = readStrictLink(link);
  const patch = settings ?? (until ? { iterations: until } : {});
  return {
    name,
    scenario: scenario.map((spec) => withSettings(spec, patch)),
    view: { ...view, runs: runs ?? view.runs },
  };
}

/** Steps share many of their swarms. */
function remembered(compute) {
  const known = new Map();
  return ({ settings, changes }, count) => {
    const key = JSON.stringify([Object.entries(settings).sort(), changes, count]);
    if (!known.has(key)) known.set(key, compute({ settings, changes }, count));
    return known.get(key);
  };
}
export const trialsOf = remembered(kernel.trialsOf);
const flightsOfSwarm = remembered((spec) =>
  Array.from({ length: SEEDS }, (_, run) =>
    flightOf(withSettings(spec, { seed: seedOfRun(valuesOf(spec.settings).seed, run) })),
  ),
);

/** Each seed's flights, the lesson's own seed first. */
export const flightsOf = (scenario) => transpose(scenario.map((spec) => flightsOfSwarm(spec)));
const outcomesOf = (scenario) => transpose(scenario.map((spec) => trialsOf(spec, SEEDS)));

const claimOn = (runsOf) => (which, words, share, holds) => {
  const { name, scenario } = stepOf(which);
  test(`${name}: ${words}`, () => {
    const results = runsOf(scenario).map((runs) => holds(...runs));
    expect(results.filter(Boolean).length / SEEDS).toBeGreaterThanOrEqual(share);
    expect(results[0], 'the seed on show').toBe(true);
  });
};
/** `holds` is true of the flights of the seed on show, and of at least this share of all seeds. */
export const claim = claimOn(flightsOf);
/** The same of how the runs end, which is quicker, since nothing is recorded. */
export const outcome = claimOn(outcomesOf);

/** The median over seeds of a measure of how the runs end lies in this range, and so does the seed on show. */
export function typically(name, words, [low, high], measure) {
  const { scenario } = stepOf(name);
  test(`${name}: ${words}`, () => {
    const values = outcomesOf(scenario).map((runs) => measure(...runs));
    for (const value of [median(values), values[0]])
      expect(value).toSatisfy((each) => each >= low && each <= high);
  });
}

/** Runs the step's own study, and hands `check` each cell's runs. */
export function study(which, words, check) {
  const { name, scenario, view } = stepOf(which);
  test(`${name}: ${words}`, () =>
    check(
      planStudy(scenario, view).cells.map(({ spec, runs, point }) =>
        Object.assign([...trialsOf(spec, runs)], { at: point[0] }),
      ),
    ));
}

export const last = ({ series, latest }, name) => series[name][latest.t];
export const at = ({ series }, t) => ({ w: series.w[t], c1: series.c1[t], c2: series.c2[t] });
export const time = ({ reached }) => reached ?? Infinity;
export const total = (values) => values.reduce((a, b) => a + b);
export const middleError = (trials) => medianOf(trials.map(({ error }) => error));
export const contestOf = (a, b, measure) =>
  headToHead({ name: 'A', trials: a }, { name: 'B', trials: b }, measure, 1);
export function winnerOf(a, b, measure) {
  const { outcome, winner } = contestOf(a, b, measure);
  return outcome === 'clear' ? winner.name : 'neither';
}
export const settlesFrom = (flight) =>
  [...flight.series.w.keys()].find((t) => stabilityOf(at(flight, t)) === 'converges');
