import fc from 'fast-check';
import pasted from '../../fixtures/pasted-formulas.json';
import { LATEX, MATLAB, PYTHON, R_JULIA_JS } from './cases';

// Texts for the fuzz test and for the benchmark of reading.

const texts = fc.constantFrom(
  ...[...PYTHON, ...MATLAB, ...R_JULIA_JS, ...LATEX].map(([typed]) => typed),
  ...[...pasted.formulas, ...pasted.programs].map(({ typed }) => typed),
);

/** A pasted function with a piece cut, doubled, or taken from another. */
export const mutated = fc
  .tuple(texts, texts, fc.nat(), fc.nat(8), fc.nat(), fc.nat(12), fc.boolean())
  .map(([text, other, at, cut, from, length, own]) => {
    const [source, place] = [own ? text : other, at % text.length];
    const start = from % source.length;
    return text.slice(0, place) + source.slice(start, start + length) + text.slice(place + cut);
  });

const loop = (heads, step) =>
  `def f(x):\n s = 1\n${heads.map((head, at) => ` ${' '.repeat(at)}for ${head}:\n`).join('')} ${' '.repeat(heads.length)}${step}\n return s`;

/** Texts that would take for ever if they were followed blindly. */
export const HUGE = [
  loop(['i in range(10**9)'], 's += x[0]'),
  loop(['i in range(10**9)'], 's = s*x[0] + 1'),
  loop(['i in range(20000)'], 's = s*x[0] + 1'),
  loop(['i in range(100)'], 's = s*s + x[0]'),
  loop(['i in range(999)', 'j in range(999)', 'k in range(999)'], 's += x[0]*i*j*k'),
  loop(['i in range(200)', 'j in range(200)'], 's += x[0]*i*j*x[1]'),
  loop(
    [...'abcghijklmopq'].map((name) => `${name} in range(3)`),
    's = s*x[0] + 1',
  ),
  'double f(double *x) { double s = 0; for (long i = 0; i < 1e15; i++) s += x[0]; return s; }',
  '\\sum_{i=1}^{1000000} x',
  'a = x\n' + 'a = a*a\n'.repeat(60) + 'a',
  'f0(t) = t\n' + Array.from({ length: 25 }, (_, k) => `f${k + 1}(t) = f${k}(f${k}(t))\n`).join(''),
];

/** Long runs of one thing, on which a pattern or a search might go back and forth. */
export const REPETITIVE = [
  ...[
    '(',
    '[',
    '|',
    '{',
    ' ',
    '\n',
    '\\',
    '%',
    '% abc',
    '#',
    '"',
    "'",
    '/*',
    '"""',
    '.',
    'x',
    '1',
    '1,',
    '*',
    '<',
  ],
  ...[
    'function ',
    'for ',
    'if x ',
    'a=',
    'x->',
    'sum ',
    '\\sum_i ',
    'sin ',
    'x;',
    'a\n',
    'double ',
    '\\\\',
    '}',
    '²',
  ],
].flatMap((piece) => [990, 4990].map((length) => `x ${piece.repeat(length / piece.length)}x`));
