import { BENCHMARKS, type BenchmarkName } from './benchmarks';
import type { NamedProblem } from './namedProblem';

export type ProblemName = BenchmarkName;

/** Every `fn` but `custom`. */
export const CATALOGUE: Record<ProblemName, NamedProblem> = { ...BENCHMARKS };

/** The dimension closest to `dim` in which a problem is defined. */
export function nearestDim({ dims }: NamedProblem, dim: number): number {
  if (!dims) return dim;
  const { min, max, step = 1 } = dims;
  return Math.min(max, min + step * Math.max(0, Math.floor((dim - min) / step)));
}
