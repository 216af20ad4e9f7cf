import { MAX_DIM } from '../../problems/benchmarks';
import { xmaxOf } from '../../problems/problem';
import type { Method } from '../method';
import { advanceBy, codeOf } from './rival';

/** In units of Xmax, as the slope is, so that "straight downhill" is as it is drawn in a box of any shape. */
const NUDGE = 1e-8;
const FIRST_STRIDE = 0.01;

const rise = new Float64Array(MAX_DIM);

export const gradientDescent: Method = {
  label: 'Gradient descent',
  help: 'Each member feels the slope where it stands, and steps straight downhill on its own.',
  uses: [],
  motion: 'glide',
  evaluations: (population, dim) => population * (dim + 1),
  code: () =>
    codeOf(
      {
        draft: 'slope ← ∇f(x), by a small nudge along each axis',
        trial: 'trial ← x + a step of length s, straight downhill',
        wall: 'if the trial is outside the box',
        test: 'if f(trial) is better than f(x)',
        taken: ' x ← trial,  s ← 1.2·s',
        refused: 'otherwise s ← s / 2',
      },
      ';  s ← 0.01·Xmax',
    ),
  advance: advanceBy({
    propose(swarm, i, _before, _tuning, turn) {
      const { x, costs, memory: stride } = swarm;
      const { evaluate: f, dim, box, sign } = swarm.plan.problem;
      const offset = i * dim;
      if (swarm.t === 0) stride[i] = FIRST_STRIDE;
      if (costs[i] === Infinity) return false;

      let squares = 0;
      for (let d = 0; d < dim; d++) {
        const here = x[offset + d];
        x[offset + d] = here + NUDGE * xmaxOf(box, d);
        rise[d] = sign * f(x, offset, dim) - costs[i];
        x[offset + d] = here;
        turn?.draft.push((sign * rise[d]) / (NUDGE * xmaxOf(box, d)));
        squares += rise[d] * rise[d];
      }
      swarm.evaluations += dim;

      // With no slope to follow, the trial is the place itself.
      const scale = stride[i] / Math.sqrt(squares);
      if (scale > 0 && scale < Infinity)
        for (let d = 0; d < dim; d++) x[offset + d] -= scale * rise[d] * xmaxOf(box, d);
      return true;
    },
    greedy: true,
    learn({ memory: stride }, i, taken) {
      stride[i] *= taken ? 1.2 : 0.5;
    },
  }),
};
