import type { Method } from '../method';
import { draw } from '../streams';
import type { Swarm } from '../swarm';
import { advanceBy, codeOf, pick, START, WALL } from './rival';

/** A member other than i, a and b. */
function another(swarm: Swarm, i: number, a = i, b = i): number {
  for (;;) {
    const other = pick(swarm, i, swarm.plan.population);
    if (other !== i && other !== a && other !== b) return other;
  }
}

/** DE/rand/1/bin. */
export const differentialEvolution: Method = {
  label: 'Differential evolution',
  help: 'A member tries a place built from the difference between two others, and moves only if that is better.',
  uses: ['scale', 'crossover'],
  motion: 'jump',
  leastPopulation: 4,
  evaluations: (population) => population,
  code: codeOf(START, [
    'a, b, c ← three other members, at random',
    'mutant ← a + F·(b − c)',
    'trial ← x, with each axis from the mutant with chance CR',
    '  (and one axis always)',
    WALL,
    'if f(trial) is better than f(x)',
    '  x ← trial',
  ]),
  advance: advanceBy({
    propose(swarm, i, { x: from }, { scale, crossover }) {
      const { x, particleStreams } = swarm;
      const { dim } = swarm.plan.problem;
      const a = another(swarm, i);
      const b = another(swarm, i, a);
      const c = another(swarm, i, a, b);
      const always = pick(swarm, i, dim);
      for (let d = 0; d < dim; d++)
        if (draw(particleStreams, i) < crossover || d === always)
          x[i * dim + d] = from[a * dim + d] + scale * (from[b * dim + d] - from[c * dim + d]);
      return true;
    },
    greedy: true,
  }),
};
