import fc from 'fast-check';

// Random functions of a list x, with loops, branches, early returns and a helper, and a printer for each language.
// They use only operations that every language rounds alike, so that values can be compared bit for bit.

const TOTALS = ['total', 'acc'];

function terms(leaves, depth = 2) {
  const leaf = fc.oneof(...leaves);
  if (!depth) return leaf;
  const part = terms(leaves, depth - 1);
  return fc.oneof(
    leaf,
    { arbitrary: fc.tuple(fc.constantFrom('+', '-', '*'), part, part), weight: 4 },
    fc.tuple(fc.constantFrom('negate', 'abs', 'square', 'root', 'third', 'mod', 'rem', 'helper'), part),
    fc.tuple(fc.constant('max'), part, part),
  );
}

function tests(term) {
  const comparison = fc.tuple(fc.constantFrom('<', '>', '<=', '>='), term, term);
  return fc.oneof(
    { arbitrary: comparison, weight: 3 },
    fc.tuple(fc.constantFrom('and', 'or'), comparison, comparison),
    fc.tuple(fc.constant('not'), comparison),
  );
}

/** `counters` are those of the loops around, which the statements may use. */
function statements(counters, depth) {
  const leaves = [
    fc.constantFrom(0.5, 1.25, 2.5, 0.1).map((value) => ['number', value]),
    fc.nat(2).map((axis) => ['axis', axis]),
    ...counters.flatMap(({ name, overValues, short }) =>
      (overValues
        ? [['name', name]]
        : [
            ['element', name, 0],
            ['element', name, +short],
            ['rank', name],
          ]
      ).map((leaf) => fc.constant(leaf)),
    ),
  ];
  const total = fc.constantFrom(...TOTALS);
  const term = terms(leaves);
  const anyTerm = terms([...leaves, total.map((name) => ['name', name])], 1);
  const kinds = [
    {
      arbitrary: fc.tuple(fc.constant('update'), total, fc.constantFrom('+', '+', '-', '*'), term),
      weight: 5,
    },
    fc.tuple(total, term, term).map(([name, a, b]) => ['set', name, ['-', ['+', ['name', name], a], b]]),
    fc.tuple(total, term).map(([name, a]) => ['set', name, ['max', ['name', name], a]]),
    fc.tuple(fc.constant('set'), total, anyTerm),
    fc.tuple(tests(term), anyTerm).map(([test, value]) => ['if', test, [['return', value]], []]),
  ];
  if (depth) {
    const inner = statements(counters, depth - 1);
    kinds.push(fc.tuple(fc.constant('if'), tests(anyTerm), inner, fc.oneof(fc.constant([]), inner)));
    for (const shape of [
      {},
      { short: true },
      { overValues: true },
      { upTo: counters.find((each) => !each.overValues)?.name },
    ]) {
      const counter = { name: (shape.overValues ? 'uvw' : 'ijk')[counters.length], short: false, ...shape };
      kinds.push(statements([...counters, counter], depth - 1).map((body) => ['for', counter, body]));
    }
  }
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 2 });
}

export const programs = statements([], 2);

const braces = (head, body) => [`${head} {`, ...body, '}'];
const ended = (head, body) => [head, ...body, 'end'];
const HELPER = ['-', ['*', ['name', 't'], ['name', 't']], ['number', 1.5]];

const JAVASCRIPT = {
  base: 0,
  element: (place) => `x[${place}]`,
  call: (name, ...args) => `Math.${name}(${args.join(', ')})`,
  square: (a) => `Math.pow(${a}, 2)`,
  rem: (a) => `(${a} % 2.0)`,
  mod: (a) => `(${a} - 2.0 * Math.floor(${a} / 2.0))`,
  and: '&&',
  or: '||',
  not: '!',
  declare: (name) => `let ${name} = 0.0;`,
  set: (name, value) => `${name} = ${value};`,
  update: (name, sign, value) => `${name} ${sign}= ${value};`,
  return: (value) => [`return ${value};`],
  if: (test, then, other) => [
    `if (${test}) {`,
    ...then,
    ...(other.length ? ['} else {', ...other] : []),
    '}',
  ],
  length: 'x.length',
  count: (name, count, body) => braces(`for (let ${name} = 0; ${name} < ${count}; ${name}++)`, body),
  values: (name, body) => braces(`for (const ${name} of x)`, body),
  define: (name, parameter, body) => braces(`function ${name}(${parameter})`, body),
};
const JAVA = {
  ...JAVASCRIPT,
  declare: (name) => `double ${name} = 0;`,
  count: (name, count, body) => braces(`for (int ${name} = 0; ${name} < ${count}; ++${name})`, body),
  values: (name, body) => braces(`for (double ${name} : x)`, body),
  define: (name, parameter, body) =>
    braces(`public static double ${name}(double${parameter === 'x' ? '[]' : ''} ${parameter})`, body),
};
const PYTHON = {
  ...JAVASCRIPT,
  call: (name, ...args) => `${name === 'sqrt' ? 'math.' : ''}${name}(${args.join(', ')})`,
  square: (a) => `(${a})**2`,
  rem: (a) => `math.fmod(${a}, 2)`,
  mod: (a) => `(${a} % 2)`,
  and: 'and',
  or: 'or',
  not: 'not ',
  declare: (name) => `${name} = 0.0`,
  set: (name, value) => `${name} = ${value}`,
  update: (name, sign, value) => `${name} ${sign}= ${value}`,
  return: (value) => [`return ${value}`],
  if: (test, then, other) => [`if ${test}:`, ...then, ...(other.length ? ['else:', ...other] : [])],
  length: 'len(x)',
  count: (name, count, body) => [`for ${name} in range(${count}):`, ...body],
  values: (name, body) => [`for ${name} in x:`, ...body],
  define: (name, parameter, body) => [`def ${name}(${parameter}):`, ...body],
};
const JULIA = {
  ...PYTHON,
  base: 1,
  call: (name, ...args) => `${name}(${args.join(', ')})`,
  square: (a) => `(${a})^2`,
  rem: (a) => `(${a} % 2)`,
  mod: (a) => `mod(${a}, 2)`,
  and: '&&',
  or: '||',
  not: '!',
  if: (test, then, other) => [`if ${test}`, ...then, ...(other.length ? ['else', ...other] : []), 'end'],
  length: 'length(x)',
  count: (name, count, body) => ended(`for ${name} in 1:${count}`, body),
  values: (name, body) => ended(`for ${name} in x`, body),
  define: (name, parameter, body) => ended(`function ${name}(${parameter})`, body),
};

export const LANGUAGES = {
  Python: PYTHON,
  JavaScript: JAVASCRIPT,
  Java: JAVA,
  'C or C++': {
    ...JAVA,
    call: (name, ...args) => `std::${name}(${args.join(', ')})`.replace(/^std::max/, 'std::fmax'),
    square: (a) => `pow(${a}, 2)`,
    rem: (a) => `fmod(${a}, 2)`,
    mod: (a) => `(${a} - 2 * floor(${a} / 2.0))`,
    length: 'x.size()',
    define: (name, parameter, body) =>
      braces(
        `double ${name}(${parameter === 'x' ? 'const std::vector<double>&' : 'double'} ${parameter})`,
        body,
      ),
  },
  Julia: JULIA,
  MATLAB: {
    ...JULIA,
    element: (place) => `x(${place})`,
    rem: (a) => `rem(${a}, 2)`,
    not: '~',
    declare: (name) => `${name} = 0;`,
    set: (name, value) => `${name} = ${value}; % set`,
    update: (name, sign, value) => `${name} = ${name} ${sign} (${value});`,
    return: (value) => [`out = ${value};`, 'return'],
    count: (name, count, body) => ended(`for ${name} = 1:${count}`, body),
    values: (name, body) => ended(`for ${name} = x`, body),
    define: (name, parameter, body) => ended(`function out = ${name}(${parameter})`, body),
  },
  R: {
    ...JULIA,
    rem: (a) => `(${a} - 2 * trunc(${a} / 2))`,
    mod: (a) => `(${a} %% 2)`,
    declare: (name) => `${name} <- 0`,
    set: (name, value) => `${name} <- ${value}`,
    update: (name, sign, value) => `${name} <- ${name} ${sign} (${value})`,
    return: (value) => [`return(${value})`],
    if: JAVASCRIPT.if,
    count: (name, count, body) => braces(`for (${name} in 1:(${count}))`, body),
    values: (name, body) => braces(`for (${name} in x)`, body),
    define: (name, parameter, body) => braces(`${name} <- function(${parameter})`, body),
  },
};

const BINDING = { or: 1, and: 2, '<': 3, '>': 3, '<=': 3, '>=': 3, '+': 4, '-': 4, '*': 5 };

/** The program as a function `cost`, below its helper. Brackets are left out wherever the language allows. */
export function printProgram(program, language) {
  const plus = (name, shift) => (shift ? `${name} + ${shift}` : name);
  function term([kind, a, b], needs = 0) {
    if (kind in BINDING) {
      const text = `${term(a, BINDING[kind])} ${language[kind] ?? kind} ${term(b, BINDING[kind] + 1)}`;
      return BINDING[kind] < needs ? `(${text})` : text;
    }
    return {
      number: () => a,
      name: () => a,
      axis: () => language.element(a + language.base),
      element: () => language.element(plus(a, b)),
      rank: () => `(${plus(a, 1 - language.base)})`,
      not: () => `${language.not}(${term(a)})`,
      negate: () => `(-${term(a, 6)})`,
      third: () => `(${term(a, 5)} / 3.0)`,
      abs: () => language.call('abs', term(a)),
      root: () => language.call('sqrt', language.call('abs', term(a))),
      max: () => language.call('max', term(a), term(b)),
      square: () => language.square(term(a)),
      mod: () => language.mod(term(a, 6)),
      rem: () => language.rem(term(a, 6)),
      helper: () => `bend(${term(a)})`,
    }[kind]();
  }
  const indent = (lines) => lines.map((line) => `  ${line}`);
  const block = (body) => indent(body.flatMap(statement));
  function statement([kind, a, b, c]) {
    if (kind === 'set') return language.set(a, term(b));
    if (kind === 'update') return language.update(a, b, term(c));
    if (kind === 'return') return language.return(term(a));
    if (kind === 'if') return language.if(term(a), block(b), block(c));
    if (a.overValues) return language.values(a.name, block(b));
    const count = a.upTo ? plus(a.upTo, 1 - language.base) : language.length + (a.short ? ' - 1' : '');
    return language.count(a.name, count, block(b));
  }
  const result = ['return', ['+', ['name', 'total'], ['*', ['number', 0.5], ['name', 'acc']]]];
  const body = [
    ...indent(TOTALS.map(language.declare)),
    ...block([['set', 'acc', ['number', 1.25]], ...program, result]),
  ];
  const helper = JSON.stringify(program).includes('helper')
    ? language.define('bend', 't', block([['return', HELPER]]))
    : [];
  return [...helper, ...language.define('cost', 'x', body)].join('\n');
}
