import type { AxisMove } from '../../../pso/move';
import { phaseAt } from '../../../pso/plan';
import { showFixed, showNumber } from '../../../scenario/format';
import { showValue } from '../../../scenario/titles';
import { coefficientsAt } from '../stability/coefficients';
import { nameOfG, sidesOf, type InspectedMove } from './inspectedMove';

export const STAGES = [
  { name: 'Inertia', colour: 'var(--inertia)' },
  { name: 'Cognitive', colour: 'var(--cognitive)' },
  { name: 'Social', colour: 'var(--social)' },
  { name: 'Vmax', colour: 'var(--ink)' },
  { name: 'Move', colour: 'var(--ink)' },
];

export const sumOf = ({ inertia, cognitive, social }: AxisMove): number => inertia + cognitive + social;

export const isCutByVmax = ({ axes }: InspectedMove['move']): boolean =>
  axes.some((axis) => sumOf(axis) !== axis.velocity);

export const endsAtWall = ({ axes, landed }: InspectedMove['move']): boolean =>
  axes.some(({ x, velocity }, side) => x + velocity !== landed[side]);

const NO_ARROW = { inertia: 'no inertia', cognitive: 'no cognitive pull', social: 'no social pull' };
const ARROWS_ADD_UP = [
  'Nothing moves it.',
  'The one coloured arrow makes the new velocity.',
  'The two coloured arrows, tip to tail, make the thin one: the new velocity.',
  'The three coloured arrows, tip to tail, make the thin one: the new velocity.',
];

/** The whole move in a sentence, which counts only the arrows that are drawn. */
export function overviewOf({ move }: InspectedMove): string {
  const missing = (Object.keys(NO_ARROW) as (keyof typeof NO_ARROW)[])
    .filter((term) => move.axes.every((axis) => axis[term] === 0))
    .map((term) => NO_ARROW[term]);
  const sum = ARROWS_ADD_UP[3 - missing.length];
  return missing.length ? `${sum} It has ${missing.join(' and ')}.` : sum;
}

/** One sentence a stage, about this very move. */
export function sentencesOn(explained: InspectedMove): string[] {
  const { flight, t, move } = explained;
  const { w, c1, c2 } = coefficientsAt(flight, t);
  const { vmax, boundary } = phaseAt(flight.plan, t);
  const draws = (name: 'r1' | 'r2'): string =>
    sidesOf(explained)
      .map((axis) => showFixed(axis[name], 2))
      .join(' and ');
  const isAt = (name: 'pbest' | 'gbest'): boolean => move.axes.every((axis) => axis[name] === axis.x);
  const best = nameOfG(explained);
  const limit = vmax[flight.axes[0]];

  const cognitive = (): string => {
    if (c1 === 0) return 'With c₁ = 0 it ignores its personal best p.';
    if (isAt('pbest')) return 'It stands on its personal best p, so that does not pull.';
    return `Its personal best p pulls it back, by a fresh random amount on each axis: r₁ = ${draws('r1')}.`;
  };
  const social = (): string => {
    if (c2 === 0) return `With c₂ = 0 it ignores the ${best} g.`;
    if (move.bestNeighbour < 0) return 'None of its neighbours has a best yet, so nothing pulls.';
    if (isAt('gbest')) return `It stands on the ${best} g, so that does not pull.`;
    const source =
      move.bestNeighbour === flight.plan.population
        ? 'as given'
        : `found by particle ${move.bestNeighbour + 1}`;
    return `Then the ${best} g, ${source}, pulls: r₂ = ${draws('r2')}.`;
  };
  const speedLimit = (): string => {
    if (limit === Infinity) return 'There is no speed limit: the arrows add up to the new velocity.';
    return isCutByVmax(move)
      ? `The sum reaches beyond the Vmax box, ±${showNumber(limit)}, and is cut back axis by axis.`
      : `The sum fits within Vmax, ±${showNumber(limit)}, and becomes the new velocity.`;
  };
  return [
    `It keeps w = ${showFixed(w, 3)} times its last velocity.`,
    cognitive(),
    social(),
    speedLimit(),
    endsAtWall(move)
      ? `The move would leave the box, so the wall’s rule applies: ${showValue('boundary', boundary).toLowerCase()}.`
      : 'It moves by that velocity; the wall does not interfere.',
  ];
}
