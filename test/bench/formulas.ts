import fc from 'fast-check';
import { readFormula } from '../../src/problems/formula/parse';
import { attempt } from '../../src/problems/inputError';
import { run } from '../../src/pso/run';
import { readStrictLink } from '../../src/scenario/readLink';
import { toPlan } from '../../src/scenario/toPlan';
import { HUGE, mutated, REPETITIVE } from '../problems/formula/hostile';

const RASTRIGINS = {
  'a sum': 'sum(xi^2 - 10cos(2pi xi) + 10)',
  'a Python loop':
    'def f(x):\n  total = 10 * len(x)\n  for v in x:\n    total += v**2 - 10 * math.cos(2 * math.pi * v)\n  return total',
  'a C loop':
    'double f(double *x, int n) {\n  double s = 0;\n  for (int i = 0; i < n; i++)\n    s = s + x[i] * x[i] - 10 * cos(2 * M_PI * x[i]) + 10;\n  return s;\n}',
};

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function cpuMilliseconds(work) {
  const began = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(began);
  return (user + system) / 1000;
}

/** How many times longer a 30-D run takes than on the built-in Rastrigin. The two take turns, after four rounds to warm up. */
function againstBuiltIn(typed) {
  const [ours, theirs] = [`formula=${encodeURIComponent(typed)}&xmax=5.12`, 'fn=rastrigin'].map((link) =>
    toPlan(readStrictLink(`dim=30&iterations=1000&${link}`).scenario[0]),
  );
  const ratio = () => cpuMilliseconds(() => run(ours)) / cpuMilliseconds(() => run(theirs));
  return median(Array.from({ length: 19 }, ratio).slice(4));
}

/** The time of the slowest text in 30-D, each taken as the median of three readings. */
function slowestReading(texts) {
  const once = (typed) => cpuMilliseconds(() => attempt(() => readFormula(typed, 30)));
  return Math.max(...texts.map((typed) => median([once(typed), once(typed), once(typed)])));
}

/** Gives each figure to `report(what, result, target, met)`. It runs in Node, and measures CPU time. */
export function measureFormulas(report) {
  for (const [form, typed] of Object.entries(RASTRIGINS)) {
    const times = againstBuiltIn(typed);
    report(
      `30-D Rastrigin typed as ${form}, against the built-in one`,
      `${times.toFixed(2)}×`,
      '2×',
      times <= 2,
    );
  }
  for (const [what, texts] of [
    ['3,000 mutated functions', fc.sample(mutated, { seed: 24, numRuns: 3000 })],
    [`${HUGE.length + REPETITIVE.length} huge or repetitive texts`, [...HUGE, ...REPETITIVE]],
  ]) {
    const slowest = slowestReading(texts);
    report(`The slowest reading of ${what}`, `${slowest.toFixed(0)} ms`, '50 ms', slowest <= 50);
  }
}
