import { exp } from '../problems/exactMath';

export interface Coefficients {
  w: number;
  c1: number;
  c2: number;
}

export interface Tuning extends Coefficients {
  wStart: number;
  wEnd: number;
  f: number;
  floor: 'on' | 'off';
  phi: number;
  k: number;
  share: number;
}

export interface Moment {
  t: number;
  /** The run's length. */
  T: number;
  /** This iteration's uniform draw in [0, 1). */
  chance: number;
}

export interface Strategy {
  label: string;
  /** The settings that it reads. */
  uses: (keyof Tuning)[];
  /** c1 and c2 when they are not set; 2 unless given here. */
  usualPull?: number;
  coefficients: (tuning: Tuning, moment: Moment) => Coefficients;
}

/** Clerc's χ. */
export const constrictionFactor = (phi: number, k: number): number =>
  phi > 4 ? (2 * k) / (phi - 2 + Math.sqrt(phi * phi - 4 * phi)) : k;

export function constrict({ phi, k, share }: Pick<Tuning, 'phi' | 'k' | 'share'>): Coefficients {
  const chi = constrictionFactor(phi, k);
  return { w: chi, c1: chi * phi * share, c2: chi * phi * (1 - share) };
}

/** A strategy that only schedules w. */
const schedule = (
  label: string,
  uses: (keyof Tuning)[],
  inertia: (tuning: Tuning, moment: Moment) => number,
): Strategy => ({
  label,
  uses: [...uses, 'c1', 'c2'],
  coefficients: (tuning, moment) => ({ w: inertia(tuning, moment), c1: tuning.c1, c2: tuning.c2 }),
});

/** Keeps w·v finite however small f is, so that such a swarm diverges instead of turning to NaN. */
const MOST_PROGRESS = 1e100;

const TABLE = {
  original: schedule('Original (w = 1)', [], () => 1),
  constant: { ...schedule('Constant w', ['w'], ({ w }) => w), usualPull: 1.49618 },
  linear: schedule(
    'Linear w',
    ['wStart', 'wEnd'],
    ({ wStart, wEnd }, { t, T }) => wStart - ((wStart - wEnd) * t) / T,
  ),
  constraint: schedule(
    'Linear w with factor f',
    ['wStart', 'wEnd', 'f', 'floor'],
    ({ wStart, wEnd, f, floor }, { t, T }) => {
      const progress = Math.min(t / (f * T), MOST_PROGRESS);
      return progress >= 1 && floor === 'on' ? wEnd : wStart - (wStart - wEnd) * progress;
    },
  ),
  exp1: schedule(
    'Exponential w, e1',
    ['wStart', 'wEnd'],
    ({ wStart, wEnd }, { t, T }) => wEnd + (wStart - wEnd) * exp((-10 * t) / T),
  ),
  exp2: schedule('Exponential w, e2', ['wStart', 'wEnd'], ({ wStart, wEnd }, { t, T }) => {
    const quarters = (4 * t) / T;
    return wEnd + (wStart - wEnd) * exp(-quarters * quarters);
  }),
  random: { ...schedule('Random w', [], (_, { chance }) => 0.5 + chance / 2), usualPull: 1.49618 },
  constriction: { label: 'Constriction', uses: ['phi', 'k', 'share'], coefficients: constrict },
} satisfies Record<string, Strategy>;

export type StrategyName = keyof typeof TABLE;
export const STRATEGIES: Record<StrategyName, Strategy> = TABLE;
