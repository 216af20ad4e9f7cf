import fc from 'fast-check';
import { cos, exp, sin } from '../../../src/problems/exactMath';

/** Random expressions in three axes. `each` stands for the axis that a sum has come to. */
function terms(leaves, depth) {
  if (depth === 0) return fc.oneof(...leaves);
  const part = terms(leaves, depth - 1);
  const inner = fc.tuple(fc.constantFrom('+', '-', '*', '/'), part, part);
  return fc.oneof(
    ...leaves.slice(-1),
    { arbitrary: inner, weight: 4 },
    fc.tuple(fc.constantFrom('negate', 'sin', 'cos', 'abs', 'exp', 'root'), part),
    fc.tuple(fc.constant('power'), part, fc.integer({ min: 2, max: 4 })),
  );
}

const constants = [fc.constant(['pi']), fc.constantFrom(1, 2, 3, 10, 0.5, 4.25).map((n) => ['number', n])];
const each = fc.constant(['each']);
const fold = fc.tuple(
  fc.constantFrom('sum', 'prod'),
  fc.tuple(fc.constantFrom('+', '*'), terms([...constants, each], 2), each),
);
export const expressions = terms([...constants, fold, fc.nat(2).map((axis) => ['axis', axis])], 3);

export function valueOf([kind, a, b], x, here) {
  const of = (part) => valueOf(part, x, here);
  const over = (start, join) => x.reduce((total, each) => join(total, valueOf(a, x, each)), start);
  return {
    number: () => a,
    pi: () => Math.PI,
    axis: () => x[a],
    each: () => here,
    '+': () => of(a) + of(b),
    '-': () => of(a) - of(b),
    '*': () => of(a) * of(b),
    '/': () => of(a) / of(b),
    negate: () => -of(a),
    sin: () => sin(of(a)),
    cos: () => cos(of(a)),
    exp: () => exp(of(a)),
    abs: () => Math.abs(of(a)),
    root: () => Math.sqrt(Math.abs(of(a))),
    power: () =>
      Array(b)
        .fill(of(a))
        .reduce((power, factor) => power * factor),
    sum: () => over(0, (p, q) => p + q),
    prod: () => over(1, (p, q) => p * q),
  }[kind]();
}

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, negate: 1.5, power: 4 };
const PLAIN = {
  pi: 'pi',
  each: 'xi',
  axis: (axis) => `x${axis + 1}`,
  call: (name, inside) => `${name}(${inside})`,
  group: (inside) => `(${inside})`,
  '*': ' * ',
  '/': ' / ',
  power: (base, times) => `${base}^${times}`,
  whole: (body) => body,
};
const NUMPY = {
  ...PLAIN,
  pi: 'np.pi',
  each: 'x',
  axis: (axis) => `x[${axis}]`,
  call: (name, inside) => `np.${name}(${inside})`,
  power: (base, times) => `${base}**${times}`,
};
const MATLAB = {
  ...PLAIN,
  each: 'x',
  axis: (axis) => `x(${axis + 1})`,
  '*': '.*',
  '/': './',
  power: (base, times) => `${base}.^${times}`,
};
const isFold = (name) => name === 'sum' || name === 'prod';
const LATEX = {
  ...PLAIN,
  pi: '\\pi',
  each: 'x_i',
  axis: (axis) => `x_{${axis + 1}}`,
  call: (name, inside) =>
    isFold(name)
      ? `\\left(\\${name}_{i=1}^{n} \\left[${inside}\\right]\\right)`
      : ({ sqrt: `\\sqrt{${inside}}`, abs: `\\left|{${inside}}\\right|` }[name] ??
        `\\${name}\\left(${inside}\\right)`),
  group: (inside) => `\\left(${inside}\\right)`,
  '*': ' \\cdot ',
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  power: (base, times) => `{${base}}^{${times}}`,
};

/** The notations that format 1 links could already hold. */
export const RELEASED_NOTATIONS = {
  plain: PLAIN,
  numpy: { ...NUMPY, whole: (body) => `lambda x: ${body}` },
  matlab: { ...MATLAB, whole: (body) => `@(x) ${body}` },
  latex: LATEX,
};

export const NOTATIONS = {
  ...RELEASED_NOTATIONS,
  'a Python function': {
    ...NUMPY,
    each: 'pos',
    axis: (axis) => `pos[${axis - 3}]`,
    whole: (body) =>
      `def cost(pos: np.ndarray) -> float:\n    """Cost."""\n    out = ${body}  # all\n    return out`,
  },
  'a Python generator': {
    ...NUMPY,
    each: 'v',
    call: (name, inside) => (isFold(name) ? `math.${name}(${inside} for v in x)` : `np.${name}(${inside})`),
  },
  'a MATLAB batch': {
    ...MATLAB,
    axis: (axis) => `x(:,${axis + 1})`,
    call: (name, inside) => `${name}(${inside}${isFold(name) ? ', 2' : ''})`,
    whole: (body) => `function out = f(x)\n% Cost\nout = ${body}; % 3D\nend`,
  },
  r: {
    ...PLAIN,
    each: 'xx',
    axis: (axis) => `xx[${axis + 1}]`,
    whole: (body) => `f <- function(xx) {\n  out <- ${body}\n  return(out)\n}`,
  },
  'LaTeX on display': {
    ...LATEX,
    each: 'x_{k}',
    call: (name, inside) => LATEX.call(name, inside).replace('{i=1}^{n}', '{k=1}^{D}'),
    whole: (body) => `\\[ f(\\mathbf{x}) = ${body} \\]`,
  },
};

/** With no more brackets than the order of operations needs. */
export function print(expression, notation) {
  function write([kind, a, b], needs = 0) {
    if (kind === 'number') return String(a);
    if (kind === 'pi' || kind === 'each') return notation[kind];
    if (kind === 'axis') return notation.axis(a);
    if (kind === 'root') return notation.call('sqrt', notation.call('abs', write(a)));
    if (kind === '/' && notation.fraction) return notation.fraction(write(a), write(b));
    const binding = BINDING[kind];
    if (!binding) return notation.call(kind, write(a));
    const text =
      kind === 'negate'
        ? `-${write(a, 3)}`
        : kind === 'power'
          ? notation.power(write(a, 5), b)
          : `${write(a, binding)}${notation[kind] ?? ` ${kind} `}${write(b, binding + 1)}`;
    return binding < needs ? notation.group(text) : text;
  }
  return notation.whole(write(expression));
}
