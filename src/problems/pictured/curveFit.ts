import { cosTurns, exp } from '../exactMath';
import { PLANAR, type NamedProblem } from '../namedProblem';
import type { PlanePoint } from '../picture';

/** Synthetic: the model at 0.8 Hz and a damping of 0.25 a second, at uneven times, with normal noise of 0.07. */
// prettier-ignore
const MEASUREMENTS: PlanePoint[] = [
  [0.44, 0.69], [0.58, 0.21], [0.87, -0.87], [1.13, -0.26], [1.36, 0.37], [1.63, 0.6], [1.85, 0.14],
  [2.1, -0.6], [2.18, -0.53], [2.49, -0.11], [2.73, 0.5], [2.9, 0.37], [3.12, -0.12], [3.49, -0.45],
  [3.75, -0.1], [3.95, 0.35], [4.11, 0.35], [4.41, -0.02], [4.58, -0.27], [4.89, -0.18],
];

const SECONDS = 5;
const CURVE_POINTS = 400;

/** exp(−damping·time) · sin(2π·frequency·time) */
const model = (frequency: number, damping: number, time: number): number =>
  exp(-damping * time) * cosTurns(frequency * time - 0.25);

export const curveFit: NamedProblem = {
  label: 'Fit a curve',
  help: 'Find the frequency and damping of an oscillation that passes through 20 noisy, synthetic measurements.',
  evaluate(x, offset) {
    let squares = 0;
    for (const point of MEASUREMENTS) {
      const miss = model(x[offset], x[offset + 1], point[0]) - point[1];
      squares += miss * miss;
    }
    return Math.sqrt(squares / MEASUREMENTS.length);
  },
  xmax: 2.5,
  box: [
    [0, 5],
    [0, 1.5],
  ],
  minimum: 0.070088974264108,
  at: [0.8002217047, 0.2466195956],
  dims: PLANAR,
  picture: {
    across: { range: [0, SECONDS], label: 'time (s)' },
    up: { range: [-1.1, 1.1], label: 'displacement' },
    data: MEASUREMENTS,
    dataLabel: 'synthetic measurements',
    measure: { label: 'RMS error' },
    axisName: (axis) => (axis ? 'damping (1/s)' : 'frequency (Hz)'),
    numpy: [
      'frequency, damping = x',
      'time, measured = data.T',
      'model = np.exp(-damping * time) * np.sin(2 * np.pi * frequency * time)',
      'return np.sqrt(np.mean((model - measured)**2))',
    ],
    figureOf(position) {
      const at = (time: number): PlanePoint => [time, model(position[0], position[1], time)];
      return {
        curve: Array.from({ length: CURVE_POINTS + 1 }, (_, step) => at((SECONDS * step) / CURVE_POINTS)),
        ties: MEASUREMENTS.map(([time]) => at(time)),
      };
    },
  },
};
