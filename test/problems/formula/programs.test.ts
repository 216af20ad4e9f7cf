import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { compileFormula } from '../../../src/problems/formula/compile';
import { parseFormula, readFormula } from '../../../src/problems/formula/parse';
import { toTex } from '../../../src/problems/formula/tex';
import { attempt, InputError } from '../../../src/problems/inputError';
import { pythonExpression } from '../../../src/teaching/python/expression';
import pasted from '../../fixtures/pasted-formulas.json';
import { LANGUAGES, printProgram, programs } from './programs';
import { read } from './read';

const AT = pasted.programsAt;
const SAMPLE = fc.sample(programs, { seed: 24, numRuns: 200 });

const PYTHON = ['python3', 'python'].find((name) => spawnSync(name, ['-c', 'import numpy']).status === 0);
if (!PYTHON) console.log('Skipped: no Python with NumPy was found, so programs are run in JavaScript only.');

/** The numbers that a script prints, one a line. */
function printed(command, script) {
  const { stdout, stderr } = spawnSync(command, ['-'], { input: script, encoding: 'utf8' });
  expect(stderr).toBe('');
  return stdout.trim().split('\n').map(Number);
}

const textsIn = (language) => SAMPLE.map((program) => printProgram(program, LANGUAGES[language]));
const inNode = () =>
  printed(
    process.execPath,
    textsIn('JavaScript')
      .map((text) => `{\n${text}\nconsole.log(cost([${AT}]));\n}`)
      .join('\n'),
  );
const inPython = () =>
  printed(
    PYTHON,
    ['import math', ...textsIn('Python').map((text) => `${text}\nprint(cost([${AT}]))`)].join('\n'),
  );

const expectClose = (value, wanted, typed) =>
  expect(Math.abs(value - wanted), typed).toBeLessThanOrEqual(1e-12 * Math.max(1, Math.abs(wanted)));

/** Only a loop inside an `if` may add up in another order, and only a total that feeds on itself may be too large. */
function expectOwnValues(language, wanted) {
  const same = textsIn(language).filter((typed, at) => {
    const formula = attempt(() => readFormula(typed, AT.length));
    if (formula instanceof InputError) return void expect(formula.message, typed).toMatch(/over the limit/);
    expect(formula, typed).toMatchObject({ language, ambiguities: [] });
    const value = compileFormula(formula.tree)(Float64Array.from(AT), 0, AT.length);
    expectClose(value, wanted[at], typed);
    return value === wanted[at];
  });
  expect(same.length).toBeGreaterThanOrEqual(0.98 * SAMPLE.length);
}

describe('a random program has its own value, nearly always to the bit', () => {
  const wanted = inNode();
  test.runIf(PYTHON)('in Python, as Python runs it', () => expectOwnValues('Python', inPython()));
  test.each(Object.keys(LANGUAGES))('in %s, as Node runs its JavaScript', (language) =>
    expectOwnValues(language, wanted),
  );
});

test.runIf(PYTHON)('the exported Python gives the same values for loops and conditions', () => {
  const trees = [...textsIn('Python'), ...pasted.programs.map(({ typed }) => typed)]
    .map((typed) => attempt(() => parseFormula(typed, AT.length)))
    .filter((tree) => !(tree instanceof InputError));
  const prints = trees.map((tree) => `print(float(${pythonExpression(tree)}))`);
  const values = printed(
    PYTHON,
    ['import numpy as np', `x, n = np.array([${AT}]), ${AT.length}`, ...prints].join('\n'),
  );
  trees.forEach((tree, at) =>
    expectClose(values[at], compileFormula(tree)(Float64Array.from(AT), 0, AT.length), prints[at]),
  );
});

test.each(pasted.programs)('$language: $kind', ({ language, typed, value }) => {
  const reading = read(typed, AT);
  expectClose(reading.value, value);
  expect([readFormula(typed, AT.length).language, reading.said]).toEqual([language, '']);
});

test.each([
  ['for v in x:\n    s += v**2', '\\sum_{i=1}^{n} {x_{i}}^{2}'],
  ['s = 1\n  for i in range(len(x) - 1):\n    s *= x[i+1]', '\\prod_{i=1}^{n - 1} x_{i + 1}'],
  [
    'for i in range(len(x)):\n    for j in range(i + 1):\n      s += x[j]',
    '\\sum_{i=1}^{n} \\sum_{j=1}^{i} x_{j}',
  ],
  [
    'for v in x:\n    if v > 1:\n      s += v',
    '\\sum_{i=1}^{n} \\begin{cases}x_{i} & \\text{if } x_{i} > 1 \\\\ 0 & \\text{otherwise}\\end{cases}',
  ],
])('in 200 dimensions %j is typeset with one sign', (loop, tex) =>
  expect(toTex(parseFormula(`def f(x):\n  s = 0\n  ${loop}\n  return s`, 200))).toBe(tex),
);
