import { readSchedule } from '../../problems/formula/schedule';
import { descendants } from '../../problems/formula/tree';
import type { Boundary } from '../../pso/plan';
import { SCHEDULE_KEYS, type StrategyName, type Tuning } from '../../pso/strategies';
import type { Topology } from '../../pso/topologies';
import type { Vmax } from '../../scenario/vmax';
import { pythonExpression, pythonNumber } from './expression';
import { assign, def, list, type Lines } from './lines';

/** `fixed` lines need running only once, and `moving` ones before each move. */
interface CoefficientCode {
  fixed: Lines;
  moving?: Lines;
}

const falling =
  (inertia: (tuning: Tuning) => string) =>
  (tuning: Tuning): CoefficientCode => ({
    fixed: [assign({ w_start: tuning.wStart, w_end: tuning.wEnd }), assign({ c1: tuning.c1, c2: tuning.c2 })],
    moving: `w = ${inertia(tuning)}`,
  });

export const COEFFICIENTS: Record<StrategyName, (tuning: Tuning) => CoefficientCode> = {
  original: ({ c1, c2 }) => ({ fixed: assign({ w: 1, c1, c2 }) }),
  constant: ({ w, c1, c2 }) => ({ fixed: assign({ w, c1, c2 }) }),
  linear: falling(() => 'w_start - (w_start - w_end) * t / T'),
  constraint: falling(({ f, floor }) => {
    const progress = `t / (${pythonNumber(f)} * T)`;
    return `w_start - (w_start - w_end) * ${floor === 'on' ? `min(${progress}, 1)` : progress}`;
  }),
  exp1: falling(() => 'w_end + (w_start - w_end) * np.exp(-10 * t / T)'),
  exp2: falling(() => 'w_end + (w_start - w_end) * np.exp(-(4 * t / T)**2)'),
  random: ({ c1, c2 }) => ({ fixed: assign({ c1, c2 }), moving: 'w = rng.uniform(0.5, 1)' }),
  list: ({ wList, c1, c2 }) => ({
    fixed: [`w_list = ${list(wList)}`, assign({ c1, c2 })],
    moving: 'w = w_list[min(t, len(w_list) - 1)]  # the last one repeats',
  }),
  constriction: ({ phi, k, share }) => ({
    fixed: [
      assign({ phi, k, share }),
      'chi = 2 * k / (phi - 2 + np.sqrt(phi**2 - 4 * phi)) if phi > 4 else k',
      'w, c1, c2 = chi, chi * phi * share, chi * phi * (1 - share)',
    ],
  }),
  formula(tuning) {
    const trees = SCHEDULE_KEYS.map((key) => readSchedule(tuning[key]).tree);
    const drawn = trees.flatMap(descendants).some((part) => part.kind === 'axis' && part.letter === 'rand');
    return {
      fixed: false,
      moving: [
        drawn && 'rand = rng.random()',
        trees.map((tree, at) => `${['w', 'c1', 'c2'][at]} = ${pythonExpression(tree, ['t', 'T', 'rand'])}`),
      ],
    };
  },
};

export const vmaxLine = ({ amount, relative }: Vmax): string =>
  `vmax = ${relative && amount === 1 ? 'xmax' : pythonNumber(amount) + (relative ? ' * xmax' : '')}`;

const OUT = 'out = (x[i] < low) | (x[i] > high)';
const CLAMP = 'x[i] = np.clip(x[i], low, high)  # stop at the wall';

/** What happens to particle i after its move. */
export const WALL_CODE: Record<Boundary, Lines> = {
  free: false,
  unscored: false,
  clamp: CLAMP,
  absorb: [OUT, 'v[i, out] = 0', CLAMP],
  reflect: [
    OUT,
    'width = high - low',
    'along = (x[i] - low) % (2 * width)  # there and back is one period',
    'x[i, out] = (low + np.minimum(along, 2 * width - along))[out]',
    'v[i, along > width] *= -1',
  ],
  wrap: [OUT, 'x[i, out] = (low + (x[i] - low) % (high - low))[out]  # wrap around'],
  random: [OUT, 'x[i, out] = rng.uniform(low, high)[out]  # jump inside'],
};

const everyone = (neighbours: string): string => `neighbours = [${neighbours} for i in range(N)]`;
export const RANDOM_NEIGHBOURS = everyone('[i, *rng.permutation(np.delete(range(N), i))[:3]]');

/** Defines each particle's neighbourhood, itself first. */
export const NEIGHBOUR_CODE: Record<Topology, Lines> = {
  global: false,
  ring: everyone('[i, (i - 1) % N, (i + 1) % N]'),
  wheel: `${everyone('[i, 0]')}  # particle 0 is the hub`,
  random: RANDOM_NEIGHBOURS,
  grid: [
    def(
      'around(i)',
      'side = int(np.ceil(np.sqrt(N)))',
      'row, column = range(i - i % side, N)[:side], range(i % side, N, side)',
      'return [line[(line.index(i) + step) % len(line)]',
      '        for line in (row, column) for step in (-1, 1)]',
    ),
    everyone('[i, *around(i)]'),
  ],
};
