import type { BenchmarkName } from '../../problems/benchmarks';
import { CATALOGUE } from '../../problems/catalogue';
import { splitConstraints } from '../../problems/constraintText';
import { parseFormula } from '../../problems/formula/parse';
import { descendants } from '../../problems/formula/tree';
import { isMoved } from '../../problems/placement';
import { repeatLast } from '../../problems/problem';
import { hasConstraints, isUsed, type Values } from '../../scenario/parameters';
import { pythonExpression, pythonNumber } from './expression';
import { def, indent, perAxis, table, type Lines } from './lines';

const ROSENBROCK = 'return np.sum(100 * (x[1:] - x[:-1]**2)**2 + (x[:-1] - 1)**2)';
const AXES = 'i = np.arange(1, n + 1)';

const BODIES: Record<BenchmarkName, Lines> = {
  sphere: 'return np.sum(x**2)',
  rosenbrock: ROSENBROCK,
  rastrigin: 'return np.sum(x**2 - 10 * np.cos(2 * np.pi * x) + 10)',
  griewank: [AXES, 'return np.sum(x**2) / 4000 - np.prod(np.cos(x / np.sqrt(i))) + 1'],
  ackley: [
    'funnel = 20 - 20 * np.exp(-0.2 * np.sqrt(np.mean(x**2)))',
    'return funnel + (np.e - np.exp(np.mean(np.cos(2 * np.pi * x))))',
  ],
  'dejong-f4': [AXES, 'return np.sum(i * x**4)'],
  ellipsoid: 'return np.sum(np.logspace(0, 6, n) * x**2)',
  'dejong-f2': ROSENBROCK,
  'dejong-f5': [
    'j = np.arange(25)',
    'a, b = 16 * (j % 5) - 32, 16 * (j // 5) - 32',
    'return 1 / (0.002 + np.sum(1 / (j + 1 + (x[0] - a)**6 + (x[1] - b)**6)))',
  ],
  'schaffer-f6': [
    'square = np.sum(x**2)',
    'return 0.5 + (np.sin(np.sqrt(square))**2 - 0.5) / (1 + 0.001 * square)**2',
  ],
};

function placement(values: Values): Lines {
  const { shift, rotate, dim } = values;
  if (!isUsed('shift', values) || !isMoved(shift, rotate, dim)) return false;
  const turned = rotate !== 0 && dim > 1;
  return [
    'centre = (low + high) / 2',
    `x = x - centre - ${perAxis(repeatLast(shift, dim))} * xmax  # shift`,
    turned && [
      `angle = np.radians(${pythonNumber(rotate)})`,
      'cos, sin = np.cos(angle), np.sin(angle)',
      'for d in range(n - 1):  # turn each pair of neighbouring axes',
      indent('x[d], x[d + 1] = x[d] * cos + x[d + 1] * sin, x[d + 1] * cos - x[d] * sin'),
    ],
    'x = x + centre',
  ];
}

/** Defines f(x) for one point. */
export function objective(values: Values): Lines {
  const { fn, formula, dim } = values;
  if (fn === 'none') return false;
  if (fn === 'custom')
    return def('f(x)', placement(values), `return ${pythonExpression(parseFormula(formula, dim))}`);
  const { picture } = CATALOGUE[fn];
  return picture
    ? [`# ${picture.dataLabel}`, table('data', picture.data), def('f(x)', picture.numpy)]
    : def('f(x)', placement(values), BODIES[fn as BenchmarkName]);
}

const typedTexts = (values: Values): string[] => [
  ...(values.fn === 'custom' ? [values.formula] : []),
  ...(hasConstraints(values)
    ? splitConstraints(values.subject).flatMap(({ left, right }) => [left, right])
    : []),
];

/** Whether the function or a constraint may have no value at an ordinary place. A polynomial or a wave always has one. */
export const mayBeUndefined = (values: Values): boolean =>
  typedTexts(values)
    .flatMap((text) => descendants(parseFormula(text, values.dim)))
    .some((part) => {
      if (part.kind === 'call') return !['sin', 'cos', 'abs'].includes(part.name);
      if (part.kind !== 'binary') return 'value' in part && !Number.isFinite(part.value);
      const [, right] = part.args;
      return '/^'.includes(part.operator) && !(right.kind === 'number' && [1, 2, 3, 4].includes(right.value));
    });
