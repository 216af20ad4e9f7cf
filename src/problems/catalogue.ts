import { BENCHMARKS, type BenchmarkName } from './benchmarks';
import type { NamedProblem } from './namedProblem';
import { curveFit } from './pictured/curveFit';
import { masts } from './pictured/masts';

/** The problems that have a picture of their solution. */
export const PICTURED = {
  'curve-fit': curveFit,
  masts,
} satisfies Record<string, NamedProblem>;

export type ProblemName = BenchmarkName | keyof typeof PICTURED | 'none';

/** For a question that asks only for the new v and x. It is in no menu. */
const none: NamedProblem = { label: 'No function', evaluate: () => NaN, xmax: 5 };

/** Every `fn` but `custom`. */
export const CATALOGUE: Record<ProblemName, NamedProblem> = { ...BENCHMARKS, ...PICTURED, none };

/** The dimension closest to `dim` in which a problem is defined. */
export function nearestDim({ dims }: NamedProblem, dim: number): number {
  if (!dims) return dim;
  const { min, max, step = 1 } = dims;
  return Math.min(max, min + step * Math.max(0, Math.floor((dim - min) / step)));
}
