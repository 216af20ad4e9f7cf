import type { Language } from '../languages';
import { bySpelling } from '../spellings';

export interface Token {
  kind: 'number' | 'word' | 'string' | 'mark' | 'end';
  /** In one spelling: `**` is `^`, and x_{1} is x_1. */
  text: string;
  at: number;
  end: number;
  /** Whether a space comes before it, and whether a line break does. */
  spaced: boolean;
  newLine: boolean;
  /** It follows a library's name, as in np.sum, so no name of the formula's own can hide it. */
  qualified: boolean;
}

const anyOf = (patterns: (RegExp | undefined)[], flags: string): RegExp =>
  RegExp(patterns.flatMap((pattern) => pattern?.source ?? []).join('|'), flags);

/** What carries no meaning in any language. */
const IGNORED = [
  // Line continuations, docstrings, block comments, prompts and Markdown.
  /\\ *\n|\.\.\. *(?:%.*)?\n|r?"""[^]*?"""|r?'''[^]*?'''|\/\*[^]*?\*\/|%\{[^]*?%\}/,
  /^(?:>>>?|\.\.\.|julia>) |```\w+$|[$`]|\s+/,
  // LaTeX's layout.
  /\\(?:tag|label)\{[^}]*\}|\\(?:begin|end)\{(?!cases)[a-z*]+\}|&(?= *=)|&(?<== *&)/,
  /\\\\(?![^]*\\end\{cases)\s*&?|\\[,;:! ()[\]]|\\(?=[{}])|\\(?:left|right)\./,
  /\\(?:left|right|(?:no)?limits|bigg?[lr]?|q?quad|(?:display|text)style)(?![a-z])/,
  /\{(?<!\S\s*\{)(?=\s*\\\w+style)|\}(?!\s*\S)(?<=(?<!\S\s*)\{\s*\\\w+style[^]*)/,
  // Every operation goes element by element, so the dot that says so is not needed.
  /@\.|\.(?=[-+<>=!'/^&|(])/,
];
const LIBRARY = /(?:(?:np|numpy|math|torch|jnp|tf|linalg|la|Number|Double|FastMath)\. *|(?:std|Eigen)::)+/iy;

const NUMBER = /(?:\d+(?:_\d{3})*(?:\.(?!\*(?!\*)|\.))?\d*|\.\d+)(?:e[+-]?\d+)?/;
const WORD = /(?:self\.|this\.|this->)?(?:(?![πΣΠ𝐱])[\p{L}\w])+(?:(?<=_)\{\s*\w+\})?/u;
const STRING = /"[^"\n]*"|(?<![\w)\]}'.𝐱])'[^'\n]*'/u;
const MARK =
  /\\(?:[a-z]+|[|\\])|\.\.\.|[=!]==?|[-=]>|(?:\*\*|\/\/|[-+*/^%:<>~])=|\*\*|\.\*|\/\/|%[*/]?%|&&|::|[^]/u;

const SPELLINGS = bySpelling({
  '**': '^',
  '**=': '^=',
  '× · ⋅ ∙ • ∗ \\cdot \\times': '*',
  '∕ ⁄ \\div': '/',
  '≤ ⩽ \\le \\leq \\leqslant': '<=',
  '≥ ⩾ \\ge \\geq \\geqslant': '>=',
  '\\lt': '<',
  '\\gt': '>',
  '===': '==',
  '≠ ~= !== \\ne \\neq': '!=',
  ':=': '=',
  '∣ \\vert \\lvert \\rvert': '|',
  '∥ \\| \\Vert \\lVert \\rVert': '‖',
  '\\lfloor': '⌊',
  '\\rfloor': '⌋',
  '\\lceil': '⌈',
  '\\rceil': '⌉',
  '⋯ \\dots \\ldots \\cdots': '...',
  '\\\\': ';',
  '∑': 'Σ',
  '∏': 'Π',
  'π M_PI': 'pi',
  M_E: 'e',
  '∞ \\infty': 'inf',
  '√': 'sqrt',
  '∛': 'cbrt',
  '&&': 'and',
  '∈': 'in',
});

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

const patterns = new Map<string, [ignored: RegExp, token: RegExp]>();

/** The token that comes next from a place. Any place will do, so the parser can take xy or \frac12 apart. */
export function tokenAt(text: string, from: number, { name, comments, tokens }: Language): Token {
  if (!patterns.has(name))
    patterns.set(name, [
      anyOf([...IGNORED, comments], 'imy'),
      anyOf([tokens, NUMBER, WORD, STRING, MARK], 'iuy'),
    ]);
  const [ignored, pattern] = patterns.get(name)!;
  let [at, spaced, newLine] = [from, false, false];
  for (let gap; (gap = matchAt(ignored, text, at)); at += gap.length) {
    spaced ||= gap !== '.';
    newLine ||= gap.includes('\n') && !/^[\\.]/.test(gap);
  }
  const library = matchAt(LIBRARY, text, at) ?? '';
  let raw = matchAt(pattern, text, (at += library.length)) ?? '';
  // Any other LaTeX command is a word, as \sin and \alpha are.
  if (/^\\[a-z]/i.test(raw) && !SPELLINGS.has(raw)) raw = matchAt(pattern, text, ++at)!;
  const spelled = SPELLINGS.get(raw) ?? raw;
  const kind = !raw
    ? 'end'
    : /^\.?\d/.test(raw)
      ? 'number'
      : /^[\p{L}_]/u.test(spelled)
        ? 'word'
        : /^["']./.test(raw)
          ? 'string'
          : 'mark';
  const word = kind === 'word' ? spelled.replace(/[{}\s]/g, '').replace(/^this\W+/, 'self.') : spelled;
  return { kind, text: word, at, end: at + raw.length, spaced, newLine, qualified: !!library };
}
