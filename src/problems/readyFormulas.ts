import type { Interval } from './problem';

/** A two-dimensional formula to start from, with its known optimum. */
export interface ReadyFormula {
  label: string;
  formula: string;
  box: Interval[];
  direction: 'min' | 'max';
  points: number[][];
  /** Better values lie outside the box, so the optimum holds only for a swarm that is kept inside. */
  needsWalls?: true;
  /** It reads every axis, however many there are. */
  anyDim?: true;
}

export const READY_FORMULAS: ReadyFormula[] = [
  {
    label: 'Himmelblau',
    formula: '(x^2 + y - 11)^2 + (x + y^2 - 7)^2',
    box: [[-5, 5]],
    direction: 'min',
    points: [
      [3, 2],
      [-2.805118086952745, 3.131312518250573],
      [-3.779310253377747, -3.28318599128617],
      [3.584428340330492, -1.848126526964404],
    ],
  },
  {
    label: 'Schwefel',
    formula: '418.9829 n - sum(xi sin(sqrt(abs(xi))))',
    box: [[-500, 500]],
    direction: 'min',
    points: [[420.96874635998, 420.96874635998]],
    anyDim: true,
    needsWalls: true,
  },
  {
    label: 'Easom',
    formula: '-cos(x) cos(y) exp(-(x - pi)^2 - (y - pi)^2)',
    box: [[-10, 10]],
    direction: 'min',
    points: [[Math.PI, Math.PI]],
  },
  {
    label: 'Beale',
    formula: '(1.5 - x + x y)^2 + (2.25 - x + x y^2)^2 + (2.625 - x + x y^3)^2',
    box: [[-4.5, 4.5]],
    direction: 'min',
    points: [[3, 0.5]],
  },
  {
    label: 'Eggholder',
    formula: '-(y + 47) sin(sqrt(|x/2 + y + 47|)) - x sin(sqrt(|x - y - 47|))',
    box: [[-512, 512]],
    direction: 'min',
    points: [[512, 404.2318051]],
    needsWalls: true,
  },
  {
    label: 'Booth',
    formula: '(x + 2y - 7)^2 + (2x + y - 5)^2',
    box: [[-10, 10]],
    direction: 'min',
    points: [[1, 3]],
  },
  {
    label: 'Six-hump camel',
    formula: '(4 - 2.1x^2 + x^4/3) x^2 + x y + (4y^2 - 4) y^2',
    box: [
      [-2, 2],
      [-1.2, 1.2],
    ],
    direction: 'min',
    points: [
      [0.0898420131, -0.712656403],
      [-0.0898420131, 0.712656403],
    ],
  },
  {
    label: 'Peaks (maximise)',
    formula:
      '3(1 - x)^2 exp(-x^2 - (y + 1)^2) - 10(x/5 - x^3 - y^5) exp(-x^2 - y^2) - exp(-(x + 1)^2 - y^2)/3',
    box: [[-3, 3]],
    direction: 'max',
    points: [[-0.00931758, 1.58136796]],
  },
];

const squeeze = (formula: string): string => formula.replace(/\s/g, '');

export const findReadyFormula = (formula: string): ReadyFormula | undefined =>
  READY_FORMULAS.find((ready) => squeeze(ready.formula) === squeeze(formula));
