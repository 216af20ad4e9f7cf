import { expect, test } from 'vitest';
import { bundledHelpers } from '../bundled';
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
