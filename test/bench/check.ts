// How long a log takes to be read and checked, and how that grows with its size.
import { diagnoseAtOnce } from '../../src/check/diagnose';
import { readLog } from '../../src/check/log/readLog';
import { runStudent } from '../check/students';

function csvOf({ iterations, population, dim, positions, values }) {
  const lines = [`iteration,particle,${Array.from({ length: dim }, (_, d) => `x${d + 1}`)},value`];
  for (let row = 0; row < iterations * population; row++)
    lines.push(
      `${Math.floor(row / population)},${row % population},${positions.subarray(row * dim, (row + 1) * dim)},${values[row]}`,
    );
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}

/** CPU time, since other work on the machine would count in the clock's. */
function timeCheck(options) {
  const bytes = csvOf(runStudent({ n: 30, dim: 30, steps: 1000, fn: 'rosenbrock', ...options }));
  const began = process.cpuUsage();
  const { verdict } = diagnoseAtOnce({ log: readLog(bytes) });
  const { user, system } = process.cpuUsage(began);
  return { seconds: (user + system) / 1e6, verdict };
}

/** `report(what, result, target, met)` prints one row. */
export function measureCheck(report) {
  // An unclear log is the slowest: every way of reading it is tried.
  for (const [expected, options] of Object.entries({
    standard: {},
    fault: { bugs: ['gbest-forgets'] },
    unclear: { informants: 0.1 },
  })) {
    const { seconds, verdict } = timeCheck(options);
    report(
      `Reading and checking a CSV log of 30 × 30 × 1,000: ${expected}`,
      `${seconds.toFixed(1)} s, ${verdict}`,
      'under 3 s',
      seconds < 3 && verdict === expected,
    );
  }
  const base = { n: 30, dim: 20, steps: 300 };
  const { seconds } = timeCheck(base);
  const factors = Object.keys(base).map(
    (key) => timeCheck({ ...base, [key]: 10 * base[key] }).seconds / seconds,
  );
  report(
    'Checking ten times the particles, axes, iterations',
    factors.map((factor) => `${factor.toFixed(1)}×`).join(', '),
    '10× (11 with noise)',
    Math.max(...factors) <= 11,
  );
}
