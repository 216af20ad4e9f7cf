import type { AxisMove } from '../pso/move';
import { constrictionFactor } from '../pso/strategies';
import { bestOf, gbestOf, isOver, type Swarm } from '../pso/swarm';
import { showNumber } from '../scenario/format';
import type { Values } from '../scenario/parameters';
import { nudged } from './decimals';
import { betterSign, gbestName, type LineRole } from './pseudocode';
import {
  alongAxes,
  hitWall,
  improved,
  recordMove,
  standingOf,
  uncutVelocity,
  wasCut,
  type Move,
} from './record';

/** What a line comes to for one particle, and how. */
interface LineValue {
  result: string;
  working?: string;
}

export type LineValues = Partial<Record<LineRole, LineValue>>;

const number = (value: number, digits = 4): string => showNumber(nudged(value), digits);
const factor = (text: string): string => (text.startsWith('−') ? `(${text})` : text);

/** A rival's lines, from what the kernel wrote down of one member's turn. */
function turnValues({ turn, before, after, swarm }: Move, point: (all: number[]) => string): LineValues {
  const { parents, draft, trial, cost, taken } = turn!;
  if (!trial) return { rests: { result: 'yes: it stays' } };
  const value = number(Number.isFinite(cost) ? swarm.plan.problem.sign * cost! : NaN);
  const outcome = `x = ${point(after.x)},  f(x) = ${number(after.f)}`;
  const { low, high } = swarm.plan.problem.box;
  return {
    rests: { result: 'no' },
    parents: { result: parents.map((member) => member + 1).join(', ') },
    draft: { result: point(draft) },
    trial: { result: point(trial) },
    wall: { result: trial.some((at, axis) => at < low[axis] || at > high[axis]) ? 'outside' : 'inside' },
    scored: { result: value, working: outcome },
    test: { result: taken ? 'yes' : 'no', working: `f(trial) = ${value},  f(x) = ${number(before.f)}` },
    taken: { result: taken ? point(after.x) : 'skipped', working: outcome },
    refused: { result: taken ? 'skipped' : 'halved', working: outcome },
  };
}

/** The values on each line, for the move of `particle` out of this iteration, on the axes on show. */
export function lineValues(swarm: Swarm, particle: number, shownAxes: number[], values: Values): LineValues {
  const { dim } = swarm.plan.problem;
  const point = (all: number[]): string =>
    dim === 1 ? number(all[0]) : `(${shownAxes.map((axis) => number(all[axis], 3)).join(', ')})`;
  const here = standingOf(swarm, particle);
  const stands = {
    result: `x = ${point(here.x)}`,
    working: `x = ${point(here.x)},  f(x) = ${number(here.f)}`,
  };
  const best = bestOf(swarm);
  const always: LineValues = {
    start: swarm.t === 0 ? stands : undefined,
    chi: { result: number(constrictionFactor(values.phi, values.k)) },
    loop: { result: `t = ${swarm.t}${isOver(swarm) ? '' : ` makes iteration ${swarm.t + 1}`}` },
    end:
      best === null
        ? { result: 'none' }
        : { result: point(gbestOf(swarm)!), working: `Its value is ${number(best)}.` },
  };
  if (isOver(swarm)) return always;

  const move = recordMove(swarm, particle);
  const { after, bestNeighbour, axes } = move;
  if (move.turn) return { ...always, each: stands, ...turnValues(move, point) };

  const { w, c1, c2 } = move.coefficients;
  const of = (name: keyof AxisMove): string => point(alongAxes(move, name));
  const equation = (name: string, sum: string, result: string): LineValue => ({
    result,
    working: `${name} = ${sum} = ${result}`,
  });
  const pull = (c: number, r: 'r1' | 'r2', toward: 'pbest' | 'gbest'): string =>
    `${number(c)}·${of(r)}·(${of(toward)} − ${factor(of('x'))})`;
  const terms = [of('inertia'), factor(of('cognitive')), factor(of('social'))];
  const sum = point(axes.map(uncutVelocity));
  const landing = point(axes.map(({ x, velocity }) => x + velocity));
  const f = swarm.plan.problem.constraints ? 'F' : 'f';
  const comparison = `${f}(x) = ${number(after.f)},  ${f}(pbest) = ${number(here.fbest)}`;
  return {
    ...always,
    w: { result: number(w) },
    c1: { result: number(c1) },
    c2: { result: number(c2) },
    gbest:
      bestNeighbour < 0
        ? { result: 'none yet' }
        : {
            result: of('gbest'),
            working: `${gbestName(values)} = ${of('gbest')}, ${bestNeighbour === values.population ? 'as given' : `the pbest of particle ${bestNeighbour + 1}`}`,
          },
    each: {
      result: `x = ${of('x')}`,
      working: `x = ${of('x')},  v = ${of('v')},  pbest = ${point(here.pbest)}`,
    },
    draw: {
      result: dim === 1 ? `${of('r1')}, ${of('r2')}` : `r₁ = ${of('r1')}\nr₂ = ${of('r2')}`,
      working: `r₁ = ${of('r1')},  r₂ = ${of('r2')}`,
    },
    inertia: equation('inertia', `${number(w)}·${factor(of('v'))}`, of('inertia')),
    cognitive: equation('cognitive', pull(c1, 'r1', 'pbest'), of('cognitive')),
    social: equation('social', pull(c2, 'r2', 'gbest'), of('social')),
    sum: equation('v', terms.join(' + '), sum),
    vmax: axes.some(wasCut)
      ? { result: of('velocity'), working: `v is cut back from ${sum} to ${of('velocity')}` }
      : { result: 'within', working: `v = ${sum} is within the limit` },
    move: equation('x', `${of('x')} + ${factor(of('velocity'))}`, landing),
    wall: axes.some((_, axis) => hitWall(move, axis))
      ? { result: point(after.x), working: `x = ${point(after.x)},  v = ${point(after.v)}` }
      : { result: values.boundary === 'unscored' && Number.isNaN(after.f) ? 'skipped' : 'inside' },
    pbest: {
      result: `${number(after.f)} ${betterSign(values)} ${number(here.fbest)}: ${improved(move) ? 'yes' : 'no'}`,
      working: `${comparison}: pbest ${improved(move) ? `becomes ${point(after.pbest)}` : `stays ${point(here.pbest)}`}`,
    },
  };
}
