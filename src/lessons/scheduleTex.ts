import { readSchedule } from '../problems/formula/schedule';
import { toTex } from '../problems/formula/tex';
import { constrict, type StrategyName } from '../pso/strategies';
import type { Values } from '../scenario/parameters';

/** A number in TeX, without the noise that a subtraction leaves. */
const number = (value: number, digits = 6): string =>
  toTex({ kind: 'number', value: Number(value.toPrecision(digits)) });
const plus = (value: number): string => `${value < 0 ? '-' : '+'} ${number(Math.abs(value))}`;

const START = String.raw`w_{\mathrm{start}}`;
const END = String.raw`w_{\mathrm{end}}`;
const MOST_LISTED = 8;

const linear = ({ wStart, wEnd }: Values, progress: string, inNumbers: string): string[] => [
  `${START} - (${START} - ${END})\\,${progress}`,
  `${number(wStart)} ${plus(wEnd - wStart)}\\,${inNumbers}`,
];

const exponential = ({ wStart, wEnd, iterations }: Values, power: (T: string) => string): string[] => [
  `${END} + (${START} - ${END})\\exp(${power('T')})`,
  `${number(wEnd)} ${plus(wStart - wEnd)}\\exp(${power(number(iterations))})`,
];

const typed = (formula: string): string => toTex(readSchedule(formula).tree);

/** What w(t) equals, in TeX: as a textbook has it where it has one, and last with the swarm's own numbers. */
const INERTIA: Record<StrategyName, (values: Values) => string[]> = {
  original: () => ['1'],
  constant: ({ w }) => [number(w)],
  linear: (values) => linear(values, 't/T', `t/${values.iterations}`),
  constraint(values) {
    const progress = (length: string): string =>
      values.floor === 'on' ? `\\min(1, t/(${length}))` : `t/(${length})`;
    return linear(values, progress('fT'), progress(`${number(values.f)} \\cdot ${values.iterations}`));
  },
  exp1: (values) => exponential(values, (T) => `-10t/${T}`),
  exp2: (values) => exponential(values, (T) => `-(4t/${T})^2`),
  random: () => [String.raw`0.5 + \mathrm{rand}/2`],
  constriction: (values) => [String.raw`\chi`, number(constrict(values).w, 4)],
  list: ({ wList }) => [
    wList
      .slice(0, MOST_LISTED)
      .map((w) => number(w))
      .join(',\\ ') + (wList.length > MOST_LISTED ? ',\\ ...' : ''),
  ],
  formula: ({ wFormula }) => [typed(wFormula)],
};

export const inertiaTex = (values: Values): string[] => INERTIA[values.strategy](values);

/** c₁ and c₂, in TeX. */
export function accelerationTex(values: Values): string[] {
  if (values.strategy === 'formula') return [values.c1Formula, values.c2Formula].map(typed);
  const { c1, c2 } = values.strategy === 'constriction' ? constrict(values) : values;
  return [number(c1, 4), number(c2, 4)];
}
