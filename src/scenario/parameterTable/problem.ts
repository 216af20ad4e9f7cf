import { MAX_DIM } from '../../problems/benchmarks';
import { CATALOGUE } from '../../problems/catalogue';
import { between, choice, whole } from '../codecs';
import { shiftCodec } from '../givenNumbers';
import { intervalsCodec, MAX_COORDINATE, MIN_WIDTH } from '../intervals';
import { degreesCodec, formulaCodec, subjectCodec } from '../parameterCodecs';
import { labels, parameter } from './parameter';

/** What is searched, and where. */
export const PROBLEM_PARAMETERS = {
  fn: parameter({
    label: 'Function',
    help: 'The objective function that the swarm searches.',
    codec: choice(
      { ...labels(CATALOGUE), custom: 'Your own formula' },
      {
        rastrigrin: 'rastrigin',
        ronsenbrock: 'rosenbrock',
        spherical: 'sphere',
        dejongf1: 'sphere',
        griewangk: 'griewank',
        schaffer: 'schaffer-f6',
        shafferf6: 'schaffer-f6',
        foxholes: 'dejong-f5',
      },
    ),
    initial: 'rastrigin',
  }),
  formula: parameter({
    label: 'Formula',
    help: 'Your function, in x, y, z or x1…xn, with sum(…) and prod(…) over xi.',
    codec: formulaCodec,
    initial: 'x^2 + y^2',
    follows: '`x^2 + y^2`; `x^2` in 1-D',
  }),
  direction: parameter({
    label: 'Aim',
    help: 'Whether the swarm seeks the lowest or the highest value of your formula.',
    codec: choice(
      { min: 'Minimise', max: 'Maximise' },
      { minimize: 'min', minimum: 'min', maximize: 'max', maximum: 'max' },
    ),
    initial: 'min',
  }),
  subject: parameter({
    label: 'Subject to',
    help: 'Constraints on the position, such as x + y <= 2; y >= x^2.',
    codec: subjectCodec,
    initial: '',
  }),
  penalty: parameter({
    label: 'Penalty',
    help: 'Multiplies the sum of the squared violations, which is added to f, or subtracted when maximising.',
    codec: between(0, 1e100),
    initial: 1000,
    slider: { min: 0.1, max: 1e6 },
  }),
  dim: parameter({
    label: 'Dimensions',
    help: 'How many coordinates each particle has.',
    codec: whole(1, MAX_DIM),
    initial: 2,
    follows: '2; that of `positions`; 10 for `masts`',
    slider: { min: 1, max: 50, step: 1 },
  }),
  xmax: parameter({
    label: 'Xmax',
    help: 'The search box, or Solar System, runs from −Xmax to Xmax on each axis.',
    codec: between(MIN_WIDTH, MAX_COORDINATE),
    initial: 5,
    follows: 'the function’s; 5 for `custom`',
  }),
  box: parameter({
    label: 'Box',
    help: 'A box of any shape instead of ±Xmax, as low:high for each axis.',
    codec: intervalsCodec,
    initial: [[-5, 5]],
    follows: '±`xmax`; `0:5,0:1.5` for `curve-fit`',
  }),
  start: parameter({
    label: 'Start region',
    help: 'Where the particles begin, as low:high for each axis.',
    codec: intervalsCodec,
    initial: [[-5, 5]],
    follows: 'the box',
  }),
  shift: parameter({
    label: 'Shift',
    help: 'Moves the landscape along each axis, in units of Xmax; the last value repeats.',
    codec: shiftCodec,
    initial: [0],
  }),
  rotate: parameter({
    label: 'Rotation',
    help: 'Turns the landscape by this many degrees, so that its valleys no longer follow the axes.',
    codec: degreesCodec,
    initial: 0,
    slider: { min: -90, max: 90, step: 1 },
  }),
};
