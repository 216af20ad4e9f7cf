import type { Method } from '../method';
import { draw } from '../streams';
import { advanceBy, codeOf } from './rival';

export const randomSearch: Method = {
  label: 'Random search',
  help: 'Every member jumps to a random place in the box, and nothing is learned.',
  uses: [],
  motion: 'jump',
  evaluations: (population) => population,
  code: () => codeOf({ trial: 'x ← a uniform point in the box', scored: 'evaluate f(x)' }),
  advance: advanceBy({
    propose({ x, particleStreams, plan }, i) {
      const { low, high } = plan.problem.box;
      for (let d = 0; d < low.length; d++)
        x[i * low.length + d] = low[d] + draw(particleStreams, i) * (high[d] - low[d]);
      return true;
    },
  }),
};
