import { cosTurns, ln } from '../../problems/exactMath';
import { xmaxOf } from '../../problems/problem';
import type { Method } from '../method';
import { draw, type Streams } from '../streams';
import type { Swarm } from '../swarm';
import { advanceBy, codeOf, pick } from './rival';

function tournament(swarm: Swarm, i: number, costs: Float64Array): number {
  const first = pick(swarm, i, swarm.plan.population);
  const second = pick(swarm, i, swarm.plan.population);
  return costs[second] < costs[first] ? second : first;
}

/** Box and Muller's standard normal. */
const normal = (streams: Streams, i: number): number =>
  Math.sqrt(-2 * ln(1 - draw(streams, i))) * cosTurns(draw(streams, i));

/** Real-coded: one elite, tournaments of two, blend crossover and normal mutation. */
export const geneticAlgorithm: Method = {
  label: 'Genetic algorithm',
  help: 'The best member stays, and each other is replaced by a child of two good parents.',
  uses: ['crossover', 'mutation'],
  motion: 'jump',
  evaluations: (population) => population - 1,
  code: ({ crossover, mutation }) =>
    codeOf({
      rests: 'if x is the best, keep it and go on to the next',
      parents: 'a, b ← each the better of two members drawn at random',
      draft: `child ← with chance ${crossover}, a + u·(b − a) with u in [−0.5, 1.5) for each axis; otherwise a`,
      trial: `on each axis with chance 1/dim, add normal noise of ${mutation}·Xmax`,
      wall: 'if the child is outside the box',
      scored: 'x ← child, and evaluate f(x)',
    }),
  advance: advanceBy({
    propose(swarm, i, { x: from, costs, gbestParticle }, { crossover, mutation }, turn) {
      if (i === gbestParticle) return false;
      const { x, particleStreams: streams } = swarm;
      const { dim, box } = swarm.plan.problem;
      const a = dim * tournament(swarm, i, costs);
      const b = dim * tournament(swarm, i, costs);
      turn?.parents.push(a / dim, b / dim);
      const crossed = draw(streams, i) < crossover;
      // One draw serves until the next mutation: stretched, a number that missed the top 1/dim is uniform again.
      const stretch = dim / (dim - 1);
      let luck = 1 - draw(streams, i);
      for (let d = 0; d < dim; d++) {
        let gene = from[a + d];
        if (crossed) gene += (2 * draw(streams, i) - 0.5) * (from[b + d] - gene);
        turn?.draft.push(gene);
        luck *= stretch;
        if (luck > 1) {
          gene += mutation * xmaxOf(box, d) * normal(streams, i);
          luck = 1 - draw(streams, i);
        }
        x[i * dim + d] = gene;
      }
      return true;
    },
  }),
};
