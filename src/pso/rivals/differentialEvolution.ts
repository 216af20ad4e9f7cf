import type { Method } from '../method';
import { draw } from '../streams';
import type { Swarm } from '../swarm';
import { advanceBy, codeOf, pick } from './rival';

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
  code: ({ scale, crossover }) =>
    codeOf({
      parents: 'a, b, c ← three other members, at random',
      draft: `mutant ← a + F·(b − c),  F = ${scale}`,
      trial: `trial ← x, but the mutant on one axis, and on each other with chance CR = ${crossover}`,
      wall: 'if the trial is outside the box',
      test: 'if f(trial) is better than f(x)',
      taken: ' x ← trial',
    }),
  advance: advanceBy({
    propose(swarm, i, { x: from }, { scale, crossover }, turn) {
      const { x, particleStreams } = swarm;
      const { dim } = swarm.plan.problem;
      const a = another(swarm, i);
      const b = another(swarm, i, a);
      const c = another(swarm, i, a, b);
      const always = pick(swarm, i, dim);
      turn?.parents.push(a, b, c);
      for (let d = 0; d < dim; d++) {
        const mutant = from[a * dim + d] + scale * (from[b * dim + d] - from[c * dim + d]);
        turn?.draft.push(mutant);
        if (draw(particleStreams, i) < crossover || d === always) x[i * dim + d] = mutant;
      }
      return true;
    },
    greedy: true,
  }),
};
