import { confine } from '../boundaries';
import { arrive, costOf } from '../evaluate';
import type { CodeLine, Method, RivalTuning, Turn, TurnRole } from '../method';
import { noteReach } from '../reach';
import { draw } from '../streams';
import type { Swarm } from '../swarm';

/** The population as it stood when the iteration began. */
interface Generation {
  x: Float64Array;
  costs: Float64Array;
  gbestParticle: number;
}

interface Rule {
  /** Writes member i's trial over its place in `swarm.x`. False leaves it as it is, at no cost. */
  propose: (swarm: Swarm, i: number, before: Generation, tuning: RivalTuning, turn?: Turn) => boolean;
  /** A trial is taken only if it is strictly better. */
  greedy?: true;
  learn?: (swarm: Swarm, i: number, taken: boolean) => void;
}

/** Used again at every iteration, since making arrays costs more than a small iteration does. */
const before: Generation = { x: new Float64Array(), costs: new Float64Array(), gbestParticle: -1 };

function remember({ x, costs, gbestParticle }: Swarm): void {
  if (before.x.length < x.length) before.x = new Float64Array(x.length);
  if (before.costs.length < costs.length) before.costs = new Float64Array(costs.length);
  before.x.set(x);
  before.costs.set(costs);
  before.gbestParticle = gbestParticle;
}

/** One iteration of a rule: each member in turn makes a trial, which meets the wall and is scored. */
export const advanceBy =
  ({ propose, greedy, learn }: Rule): Method['advance'] =>
  (swarm, { boundary, tuning }, recorder) => {
    const { x, v, plan } = swarm;
    const { dim } = plan.problem;
    remember(swarm);
    const from = before.x;
    for (let i = 0; i < plan.population; i++) {
      const turn: Turn | undefined =
        recorder?.particle === i ? (recorder.turn = { parents: [], draft: [] }) : undefined;
      let taken = propose(swarm, i, before, tuning, turn);
      if (taken) {
        if (turn) turn.trial = [...x.subarray(i * dim, (i + 1) * dim)];
        confine(swarm, i, boundary);
        const cost = costOf(swarm, i, boundary);
        taken = !greedy || cost < before.costs[i];
        if (taken) arrive(swarm, i, cost);
        if (turn) Object.assign(turn, { cost, taken });
      }
      learn?.(swarm, i, taken);
      // A member has no velocity of its own: v is how far it has just gone.
      const withinReach = +swarm.withinReach;
      let far = false;
      for (let at = i * dim, end = at + dim; at < end; at++) {
        const was = from[at];
        if (!taken) x[at] = was;
        const place = x[at];
        v[at] = place - was;
        if (Math.abs(place) > withinReach) far = true;
      }
      if (far) noteReach(swarm, i);
    }
  };

/** A whole number from 0 to below `count`, from member i's own stream. */
export const pick = ({ particleStreams }: Swarm, i: number, count: number): number =>
  Math.floor(draw(particleStreams, i) * count);

/** The lines that every rival has, around those for one member. A line's leading space indents it further. */
export const codeOf = (member: Partial<Record<TurnRole, string>>, start = ''): CodeLine[] => [
  { role: 'start', depth: 0, text: `scatter the members, and evaluate each${start}` },
  { role: 'loop', depth: 0, text: 'repeat for each iteration' },
  { role: 'each', depth: 1, text: 'for each member x' },
  ...Object.entries(member).map(([role, text]) => ({
    role: role as TurnRole,
    depth: text.startsWith(' ') ? 3 : 2,
    text: text.trim(),
  })),
  { role: 'end', depth: 0, text: 'return the best place seen' },
];
