import { exp } from '../problems/exactMath';
import { compileSchedule, type Schedule } from '../problems/formula/schedule';

export interface Coefficients {
  w: number;
  c1: number;
  c2: number;
}

export const SCHEDULE_KEYS = ['wFormula', 'c1Formula', 'c2Formula'] as const;
export type ScheduleKey = (typeof SCHEDULE_KEYS)[number];

export interface Tuning extends Coefficients, Record<ScheduleKey, string> {
  wStart: number;
  wEnd: number;
  wList: number[];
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

/** Keeps w·v finite however wild a schedule is, so that such a swarm diverges instead of turning to NaN. */
const LARGEST = 1e100;

const KEPT_SCHEDULES = 1000;
const compiled = new Map<string, Schedule>();

/** A typed schedule, compiled once for all the iterations and runs that use it. */
export function scheduleOf(formula: string): Schedule {
  if (compiled.size > KEPT_SCHEDULES) compiled.clear();
  if (!compiled.has(formula)) compiled.set(formula, compileSchedule(formula));
  return compiled.get(formula)!;
}

function typed(formula: string, { t, T, chance }: Moment): number {
  const value = scheduleOf(formula)(t, T, chance);
  return Number.isFinite(value) ? Math.max(-LARGEST, Math.min(value, LARGEST)) : NaN;
}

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
      const progress = Math.min(t / (f * T), LARGEST);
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
  list: schedule('Listed w', ['wList'], ({ wList }, { t }) => wList[Math.min(t, wList.length - 1)]),
  formula: {
    label: 'Your own schedule',
    uses: [...SCHEDULE_KEYS],
    coefficients: ({ wFormula, c1Formula, c2Formula }, moment) => ({
      w: typed(wFormula, moment),
      c1: typed(c1Formula, moment),
      c2: typed(c2Formula, moment),
    }),
  },
} satisfies Record<string, Strategy>;

export type StrategyName = keyof typeof TABLE;
export const STRATEGIES: Record<StrategyName, Strategy> = TABLE;
