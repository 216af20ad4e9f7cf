import type { Interval } from '../problems/problem';
import type { LogWithBests } from './bests';
import type { Candidate } from './contest';
import { USUAL, type Diagnosis, type Pair, type TellingMove } from './diagnosis';
import { coefficientAt, possibleMoves } from './model';
import { loggedMoveAt } from './moves';
import { guidesUnder } from './rules';

/** Of the moves that the faulty rule explains, the one that ends most visibly outside what standard PSO allows. */
export function tellingMove(
  log: LogWithBests,
  { rule, fit, pulls }: Candidate,
  diagnosis: Diagnosis,
): TellingMove | null {
  const { positions, population, dim } = log;
  const { faults } = diagnosis;
  const guidesOf = guidesUnder({ ...rule, frozen: false, guide: 'pbest' }, log);
  let telling: TellingMove | null = null;
  let clearest = -Infinity;
  for (const { row, axis, time } of possibleMoves(fit, pulls)) {
    const other = (axis + 1) % dim;
    const axes: Pair = [Math.min(axis, other), Math.max(axis, other)];
    const both = axes.map((each) => loggedMoveAt(log, row, each));
    const [x, v, step] = (['x', 'v', 'step'] as const).map((key) => both.map((each) => each[key]) as Pair);
    const [p, g] = guidesOf(row).map((at) => axes.map((each) => positions[at * dim + each]) as Pair);
    const found = fit.knots.map((knots) => coefficientAt(knots, time, fit.span));
    const w = faults.includes('no-inertia') ? USUAL.w : found[0];
    const c1 = !diagnosis.c1 ? USUAL.c1 : found[1];
    const c2 = found[2];

    const region = both.map(({ least, most }, k) =>
      [Math.min, Math.max].map((pick) => {
        const far = w * v[k] + pick(0, c1 * (p[k] - x[k])) + pick(0, c2 * (g[k] - x[k]));
        return x[k] + Math.min(most, Math.max(least, far));
      }),
    ) as unknown as [Interval, Interval];
    const k = axes.indexOf(axis);
    const [from, to] = region[k];
    const gap = Math.max(from - x[k] - step[k], x[k] + step[k] - to);
    const extent = Math.max(
      ...[0, 1].flatMap((d) =>
        [...region[d], p[d], g[d], x[d] + step[d], x[d] - v[d]].map((place) => Math.abs(place - x[d])),
      ),
    );
    // A missing pull toward p never leaves the region: it shows as a move that stays at the edge away from p.
    const ignored = faults.includes('no-cognitive') ? Math.abs(p[k] - x[k]) - 2 * Math.abs(g[k] - x[k]) : 0;
    const width = Math.min(...region.map(([a, b]) => b - a), extent / 4);
    const outside = gap > 0.02 * extent;
    const clarity = Number(outside) + (gap + ignored / 10 + width) / extent - time / 10;
    if (!(clarity > clearest)) continue;
    clearest = clarity;
    const [iteration, particle] = [Math.floor(row / population), row % population];
    telling = { iteration, particle, axes, x, v, p, g, move: step, w, region, outside };
  }
  return telling;
}
