import { rankSumTest } from '../../src/study/significance';

/** Fixed beforehand: about 380 tests in the full check give a 2% chance of a false alarm. */
export const LEVEL = 5e-5;

/** Never is Infinity; values are rounded to four digits, and those under 1e-12 are equal. */
const comparable = (value) => (value === null ? Infinity : Math.max(1e-12, Number(value.toPrecision(4))));

/** The two-sample Kolmogorov–Smirnov test, which sees differences of shape that ranks miss. */
function smirnovTest(a, b) {
  const below = (values, limit) => values.filter((value) => value <= limit).length / values.length;
  const gap = Math.max(...[...a, ...b].map((value) => Math.abs(below(a, value) - below(b, value))));
  return Math.min(1, 2 * Math.exp((-2 * gap * gap * a.length * b.length) / (a.length + b.length)));
}

/** The smaller p of the two tests, for each measure that the reference has. */
export function agreement(reference, outcomes) {
  const measures = ['reached', 'best', 'reach'].filter((name) => reference[name]);
  return Object.fromEntries(
    measures.map((name) => {
      const [theirs, ours] = [
        reference[name].map(comparable),
        outcomes.map((outcome) => comparable(outcome[name])),
      ];
      return [name, Math.min(rankSumTest(theirs, ours), smirnovTest(theirs, ours))];
    }),
  );
}
