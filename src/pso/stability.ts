import type { Coefficients } from './strategies';

/** With p and g held still, the mean position converges while 0 < c1 + c2 < this, for |w| < 1. */
export const meanLimit = (w: number): number => 4 * (1 + w);

/** The variance converges too while c1 + c2 is below this. `share` is c1 / (c1 + c2). */
export function varianceLimit(w: number, share = 0.5): number {
  const imbalance = share * share + (1 - share) * (1 - share);
  return (4 * (1 - w * w)) / (1 - w + (imbalance * (1 + w)) / 3);
}

/** `converges`: mean and variance both do. `oscillates`: only the mean converges. `diverges`: neither does. */
export type Stability = 'converges' | 'oscillates' | 'diverges';

export function stabilityOf({ w, c1, c2 }: Coefficients): Stability {
  const pull = c1 + c2;
  if (Math.abs(w) >= 1 || pull <= 0 || pull >= meanLimit(w)) return 'diverges';
  return pull < varianceLimit(w, c1 / pull) ? 'converges' : 'oscillates';
}
