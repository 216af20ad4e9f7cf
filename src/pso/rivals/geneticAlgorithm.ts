import { cosTurns, ln } from '../../problems/exactMath';
import { xmaxOf } from '../../problems/problem';
import type { Method } from '../method';
import { draw, type Streams } from '../streams';
import type { Swarm } from '../swarm';
import { advanceBy, codeOf, pick, START, WALL } from './rival';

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
  code: codeOf(START, [
    'if x is the best, keep it and go on',
    'a, b ← each the better of two members drawn at random',
    'child ← a',
    'with chance CR, on each axis',
    '  child ← a + u·(b − a),  u uniform in [−0.5, 1.5)',
    'on each axis, with chance 1/dim',
    '  child ← child + normal noise of mutation·Xmax',
    WALL,
    'x ← child, and evaluate f(x)',
  ]),
  advance: advanceBy({
    propose(swarm, i, { x: from, costs, leader }, { crossover, mutation }) {
      if (i === leader) return false;
      const { x, particleStreams: streams } = swarm;
      const { dim, box } = swarm.plan.problem;
      const a = dim * tournament(swarm, i, costs);
      const b = dim * tournament(swarm, i, costs);
      const crossed = draw(streams, i) < crossover;
      for (let d = 0; d < dim; d++) {
        let gene = from[a + d];
        if (crossed) gene += (2 * draw(streams, i) - 0.5) * (from[b + d] - gene);
        if (draw(streams, i) * dim < 1) gene += mutation * xmaxOf(box, d) * normal(streams, i);
        x[i * dim + d] = gene;
      }
      return true;
    },
  }),
};
