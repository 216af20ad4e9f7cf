import type { NamedProblem } from '../namedProblem';
import type { PlanePoint } from '../picture';

/** Synthetic: five loose clusters and a few strays, in km east and north of the map's centre. */
// prettier-ignore
const TOWNS: PlanePoint[] = [
  [-6, 6], [-6.5, 4], [-5.9, 7.8], [-8.3, 4.7], [-8.2, 6], [-4.2, 4.1], [-3.7, 2.9], [-4.5, 5.7],
  [5.9, 3.7], [4.6, 7.1], [7.2, 4.7], [4.9, 5.1], [3.4, 5.6], [6.2, 8.2], [2, 4.5], [-3.7, -9],
  [-5.9, -5.2], [-2.5, -3.6], [-5.5, -2], [-4.3, -5.2], [-5.4, -7.2], [-5, -3.7], [-7.6, -4.3], [3.3, -8.8],
  [5.5, -6.9], [6.3, -1.9], [6.3, -4.7], [4.3, -5.6], [7.6, -5.2], [5.8, -8.7], [-1.2, 0.5], [-2.7, 1.3],
  [0.7, -2.3], [2.4, 2.2], [-0.5, -1.9], [-1.1, -6.8], [7.7, -3.8], [-0.4, -5.6], [8.8, -1.1], [6.8, 0.1],
];

const HALF_WIDTH = 10;

function squaredDistance(town: PlanePoint, x: ArrayLike<number>, mast: number): number {
  const east = x[mast] - town[0];
  const north = x[mast + 1] - town[1];
  return east * east + north * north;
}

/** Where in `x` the mast nearest to a town begins. */
function nearest(town: PlanePoint, x: ArrayLike<number>, offset: number, dim: number): number {
  let found = offset;
  let least = Infinity;
  for (let mast = offset; mast < offset + dim; mast += 2) {
    const squared = squaredDistance(town, x, mast);
    if (squared >= least) continue;
    least = squared;
    found = mast;
  }
  return found;
}

/** A position is a whole plan: east and north of the first mast, then of the second, and so on. */
export const masts: NamedProblem = {
  label: 'Place the masts',
  help: 'Place masts among 40 synthetic towns so that the mean distance to the nearest is least. Each mast takes two axes.',
  evaluate(x, offset, dim) {
    let sum = 0;
    for (const town of TOWNS) sum += Math.sqrt(squaredDistance(town, x, nearest(town, x, offset, dim)));
    return sum / TOWNS.length;
  },
  xmax: HALF_WIDTH,
  dims: { min: 4, max: 30, step: 2, unit: 'mast', rule: 'takes two axes for each of 2 to 15 masts' },
  usualDim: 10,
  picture: {
    across: { range: [-HALF_WIDTH, HALF_WIDTH] },
    up: { range: [-HALF_WIDTH, HALF_WIDTH] },
    data: TOWNS,
    dataLabel: 'synthetic towns',
    measure: { label: 'mean distance', unit: 'km' },
    axisName: (axis) => `mast ${Math.floor(axis / 2) + 1}, km ${axis % 2 ? 'north' : 'east'}`,
    numpy: [
      'masts = x.reshape(-1, 2)',
      'distances = np.linalg.norm(data[:, None] - masts, axis=2)',
      'return np.mean(distances.min(axis=1))',
    ],
    figureOf(position) {
      const at = (mast: number): PlanePoint => [position[mast], position[mast + 1]];
      return {
        sites: Array.from({ length: position.length / 2 }, (_, mast) => at(2 * mast)),
        ties: TOWNS.map((town) => at(nearest(town, position, 0, position.length))),
      };
    },
  },
};
