import { expect, test } from 'vitest';
import { rankSumTest } from '../../src/study/significance';
import { bundledHelpers } from '../bundled';
import rivals from '../fixtures/independent-rivals.json';
import references from '../fixtures/independent-runs.json';
import { agreement, LEVEL } from './agreement';

const SUBSET = [
  ['eberhart-shi-2000/sphere/constriction-100000', 100],
  ['eberhart-shi-2000/sphere/constriction-xmax', 100],
  ['eberhart-shi-2000/schaffer-f6/inertia', 60],
  ['yan-guo-wu/rastrigin/f=0.05', 30],
  ['chen-2006/sphere/exp1', 30],
  ['chen-2006/sphere/exp2', 30],
  ['zhang-2005/dejong-f5/phi=4.05', 40],
  ['zhang-2005/rosenbrock/phi=4', 40],
];

const real = await bundledHelpers();

function worstChance({ trialsOf, specOf }, name, runs) {
  const reference = references.find((each) => each.name === name);
  return Math.min(...Object.values(agreement(reference, trialsOf(specOf(reference.scenario), runs))));
}

test.each(SUBSET)('%s agrees with the independent runs', (name, runs) =>
  expect(worstChance(real, name, runs)).toBeGreaterThan(LEVEL),
);

test.each([
  'fn=sphere&dim=10&iterations=60&method=random',
  'fn=sphere&dim=10&iterations=60&method=gradient',
  'fn=sphere&dim=10&iterations=60&method=de',
  'fn=sphere&dim=10&iterations=60&method=ga',
  'fn=rastrigin&dim=10&iterations=300&rotate=30',
  'fn=rastrigin&dim=30&iterations=300&shift=0.8&vmax=1x',
  'fn=sphere&dim=10&iterations=200&strategy=formula&wFormula=0.9-0.5*t/T&c1Formula=2.5-2*t/T&c2Formula=0.5%2B2*t/T',
])('%s agrees with the independent runs', (link) => {
  const reference = rivals.find(({ scenario }) => scenario === link);
  expect(agreement(reference, real.trialsOf(real.specOf(link), 100)).best).toBeGreaterThan(LEVEL);
});

// The ellipsoid has no rounding noise at its minimum, so these runs are compared far below the usual floor of 1e-12.
test.each([
  ['rotate=0&method=pso', 1e-43, 1e-39],
  ['rotate=45&method=pso', 0.1, 2],
  ['rotate=0&method=de', 1e-28, 1e-25],
  ['rotate=45&method=de', 1e-6, 1e-3],
])('the 10-D ellipsoid with %s has a median between %d and %d', (keys, low, high) => {
  const link = `fn=ellipsoid&dim=10&iterations=1000&${keys}`;
  const bests = real.trialsOf(real.specOf(link), 41).map(({ best }) => best);
  const median = bests.toSorted((a, b) => a - b)[20];
  expect(median).toBeGreaterThan(low);
  expect(median).toBeLessThan(high);
  const theirs = rivals.find(({ scenario }) => scenario === link).best;
  expect(rankSumTest(theirs, bests)).toBeGreaterThan(LEVEL);
});

test('the check fails when r1 is drawn once a particle instead of once an axis', async () => {
  const faulty = await bundledHelpers((source) => {
    const edited = source
      .replace('let oldest', 'let firstR1; let oldest')
      .replace('c1 * r1 *', 'c1 * (firstR1 ??= r1) *');
    expect(edited.match(/firstR1/g)).toHaveLength(2);
    return edited;
  });
  expect(SUBSET.some(([name, runs]) => worstChance(faulty, name, runs) < LEVEL)).toBe(true);
});
