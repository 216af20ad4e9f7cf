import { connect, neighboursOf } from '../pso/topologies';
import { betterOf, type LogWithBests } from './bests';
import type { ProgramFault, KnownTopology, UpdateOrder } from './diagnosis';

/** One way in which a program may choose p and g. */
export interface GuideRule {
  /** p stays at the starting place. */
  frozen: boolean;
  /**
   * What g is: the leader's `pbest`, its `start`, its place as the iteration `began` or right `now`,
   * or the best place of the `latest` iteration alone.
   */
  guide: 'pbest' | 'start' | 'began' | 'now' | 'latest';
  /** `ring2` has two neighbours on each side. */
  topology: KnownTopology | 'ring2';
  /** `lagging` is `late` with g renewed only between iterations. */
  order: UpdateOrder | 'lagging';
}

export const GUIDE_RULES: GuideRule[] = [];
for (const guide of ['pbest', 'start', 'began', 'now', 'latest'] as const)
  for (const topology of ['global', 'ring', 'ring2', 'grid', 'wheel'] as const)
    for (const order of ['sync', 'async', 'late', 'lagging'] as const)
      for (const frozen of [false, true]) {
        const isRare = topology !== 'global' && topology !== 'ring';
        if ((guide === 'start' && !frozen) || (isRare && (frozen || guide !== 'pbest'))) continue;
        GUIDE_RULES.push({ frozen, guide, topology, order });
      }

export function faultsOf({ frozen, guide }: GuideRule): ProgramFault[] {
  const faults: ProgramFault[] = frozen ? ['pbest-frozen'] : [];
  if (guide === 'began' || guide === 'now') faults.push('gbest-moves');
  if (guide === 'latest') faults.push('gbest-forgets');
  return faults;
}

/** How many iterations ahead a particle's news is: of the particles before it, of itself, and of those after it. */
const NEWS = { sync: [0, 0, 0], async: [1, 0, 0], late: [0, 0, -1], lagging: [-1, -1, -1] };

/** Gives the particles that each one hears, under a topology that is not global. */
function neighbourhoods(topology: GuideRule['topology'], population: number): (i: number) => number[] {
  if (topology === 'grid' || topology === 'wheel') {
    const network = connect(topology, population, () => 0);
    const known: number[][] = [];
    return (i) => (known[i] ??= neighboursOf(network, i));
  }
  const steps = topology === 'ring' ? [-1, 1] : [-1, 1, -2, 2];
  return (i) => steps.map((step) => (i + step + 2 * population) % population);
}

/** Gives the rows of p and g for the move out of a row, which must not be in the first or last iteration. */
export function guidesUnder(
  { frozen, guide, topology, order }: GuideRule,
  { population, costs, pbest, ofPbests, ofPlaces }: LogWithBests,
): (row: number) => [p: number, g: number] {
  const neighbours = neighbourhoods(topology, population);
  const [before, itself, after] = NEWS[order].map((iterations) => iterations * population);
  const remembers = guide !== 'latest';
  const held = (row: number): number => (remembers ? pbest[row] : row);
  const { upTo, from } = remembers ? ofPbests : ofPlaces;
  return (row) => {
    const i = row % population;
    let best = held(row + itself);
    if (topology === 'global') {
      if (i > 0) best = betterOf(costs, best, upTo[row + before - 1]);
      if (i < population - 1) best = betterOf(costs, best, from[row + after + 1]);
    } else
      for (const j of neighbours(i))
        best = betterOf(costs, best, held(row - i + j + (j < i ? before : j > i ? after : itself)));
    const leader = best % population;
    let g = costs[best] < Infinity ? best : row;
    if (guide === 'start') g = leader;
    if (guide === 'began' || guide === 'now') g = row - i + leader;
    if (guide === 'now' && leader < i) g += population;
    return [frozen ? i : costs[pbest[row]] < Infinity ? pbest[row] : row, g];
  };
}
