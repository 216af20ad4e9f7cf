/** How tightly operators bind, loosest first. */
export const Precedence = {
  any: 0,
  choice: 1,
  or: 2,
  and: 3,
  not: 4,
  comparison: 5,
  range: 6,
  sum: 7,
  product: 8,
  tight: 9,
} as const;

/** The level of an operator, and its name in the library. */
export type Infix = [level: number, name: string];

/** What the languages disagree on. Everything else is read alike in all of them. */
export interface Language {
  name:
    | 'plain mathematics'
    | 'LaTeX'
    | 'Python'
    | 'MATLAB'
    | 'R'
    | 'Julia'
    | 'Mathematica'
    | 'JavaScript'
    | 'Java'
    | 'C or C++';
  /** A programming language, as against mathematics. */
  code?: true;
  comments: RegExp;
  /** Tokens that the other languages do not have. */
  tokens?: RegExp;
  /** Operators that differ from the usual ones. */
  operators?: Record<string, Infix>;
  /** The first index in square brackets. */
  base: 0 | 1;
  /** How a block is marked where no colon or brace opens it: it runs to `end`, or is one statement. */
  blocks?: 'end' | 'braces';
  /** Functions that differ from the usual ones, with their names in the library. `round` differs at a half. */
  functions?: Record<string, string>;
  /** Names are declared with types, and a division of whole numbers drops the fraction. */
  typed?: true;
  /** `b = a` gives a list a second name, and makes no copy. */
  sharesLists?: true;
  /** Spaces part the items of a list, and lists within it are joined. */
  spacedLists?: true;
  /** 2^3^2 is (2^3)^2. */
  powersFromLeft?: true;
  /** 1/2x is 1/(2x), and 2^2x is 2^(2x). */
  tightCoefficients?: true;
  /** A line break ends no statement, and ^ is no power. */
  likeC?: true;
}

/** % or // where no operator can stand, or before words that name nothing in the formula. */
const PROSE =
  /(?=%|\/\/)(?<=(?:^|;) *).*|(?:%|\/\/) *(?!(?:pi|np|math|dim)\b)([a-z]{3,})(?![\w(.[])(?:(?<!\b\1\b[^]+\1)| +(?!if|for|and|or|else)[a-z]{2}).*/im;
const C_COMMENTS = /\/\/.*|#(?!define \w+ +(?:-?[\w.]+|\(.*\)) *(?:$|\/[/*])).*/;
/** ++ and --, though not between two values as in x--y. */
const STEPS = /(?<![\w)] ?)(?:\+\+|--)|(?:\+\+|--)(?! ?[\w(])/;
const REM: Infix = [Precedence.product, 'rem'];
/** These work on bits, which is the same as “and” and “or” only between conditions. */
const BITWISE: Record<string, Infix> = { '|': [Precedence.or, '|'], '&': [Precedence.and, '&'] };
/** These give one of their operands, and not merely true or false. */
const PICKING: Record<string, Infix> = { or: [Precedence.or, '||'], and: [Precedence.and, '&&'] };

const PLAIN: Language = { name: 'plain mathematics', comments: RegExp(`#.*|${PROSE.source}`), base: 0 };
const LATEX: Language = { ...PLAIN, name: 'LaTeX', comments: RegExp(`~(?!=)|${PLAIN.comments.source}`) };
const PYTHON: Language = {
  name: 'Python',
  code: true,
  comments: /#.*|^%\S.*/,
  operators: { ...PICKING, ...BITWISE },
  base: 0,
  functions: { round: 'rint', log: 'log,base' },
  sharesLists: true,
};
const MATLAB: Language = {
  name: 'MATLAB',
  code: true,
  comments: /[%#].*|\.\.\.(?! *,).*\n/,
  base: 0,
  blocks: 'end',
  functions: { round: 'lround' },
  spacedLists: true,
  powersFromLeft: true,
};
const R: Language = {
  name: 'R',
  code: true,
  comments: /#.*/,
  tokens: /<-|\d+L\b|(?<![\w.])[a-z]\w*(?:\.[a-z]\w*)+/,
  operators: {
    ':': [Precedence.tight + 1, ':'],
    '%%': [Precedence.tight, 'mod'],
    '%/%': [Precedence.tight, '//'],
    '%*%': [Precedence.tight, 'dot'],
  },
  base: 1,
  blocks: 'braces',
  functions: { round: 'rint', log: 'log,base', range: '', t: 'transpose' },
};
const JULIA: Language = {
  name: 'Julia',
  code: true,
  comments: /#=[^]*?=#|#.*/,
  operators: { ...BITWISE, '%': REM, '÷': [Precedence.product, 'div'], '//': [Precedence.tight, '/'] },
  base: 1,
  blocks: 'end',
  functions: { round: 'rint', log: 'base,log', range: '' },
  sharesLists: true,
  spacedLists: true,
  tightCoefficients: true,
};
const MATHEMATICA: Language = {
  name: 'Mathematica',
  code: true,
  comments: /\(\*[^]*?\*\)/,
  operators: { '.': [Precedence.tight, 'dot'] },
  base: 1,
  functions: { round: 'rint', log: 'base,log', range: 'seq' },
};
const JAVASCRIPT: Language = {
  name: 'JavaScript',
  code: true,
  comments: C_COMMENTS,
  tokens: STEPS,
  operators: { ...PICKING, ...BITWISE, '%': REM },
  base: 0,
  blocks: 'braces',
  likeC: true,
  sharesLists: true,
};
const JAVA: Language = {
  ...JAVASCRIPT,
  name: 'Java',
  tokens: RegExp(`${STEPS.source}|${/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[dflu]\b/.source}`),
  operators: { ...BITWISE, '%': REM },
  typed: true,
};
const C: Language = { ...JAVA, name: 'C or C++', functions: { round: 'lround' } };

/** The first sign that the text shows decides. It leaves one language, or several with the likeliest first. */
const SIGNS: [RegExp, ...Language[]][] = [
  [/(?<!\\)\b(def \w|lambda\b(?! *=)[^:\n]*:|(np|numpy|math|torch|jnp)\.)|\bin range\(/, PYTHON],
  [/\bfunction\b[^(\n]*=/, MATLAB],
  [/^(?=[^]*(\bMath\.|\bpublic \w|\[\] \w))[^]*\b(double|float|int)[ [\]]+\w/, JAVA],
  [/\b(double|float|int|auto)[ *&]+\w|std::/, C],
  [/\bfunction\b(?:[^{]|(?<=\w ?)\{)*\bend\b/, JULIA],
  [
    /=>|\b(const|let|var) (?=[^]*(;|\[0|Math\.|\breturn\b))|\bfunction( \w|[^]*(\[0\]|\breturn +[^( ]))/,
    JAVASCRIPT,
  ],
  [/\bMath\.|\.length\b/, JAVASCRIPT, JAVA],
  [/^[^<^]*\bfunction *\([^<^]*\breturn[^<^]*;/, R, JAVASCRIPT],
  [/^ *[\w.]+ *<- |\bfunction *\(|\[ *,|\bc\([-\d. ]+[,:]|%[*/]?%|seq_|\bp(min|max)\b|rowSums/m, R],
  [/\w\[\{?[a-z]\w*_([A-Z?]\w*)?[,\]}]|\w\[\[\w/, MATHEMATICA],
  [/\b(Sin|Cos|Tan|Exp|Log|Sqrt|Abs|Sum|Product|Total|Norm|Max|Min)\[/, MATHEMATICA, PLAIN],
  [
    /->|[a-z]\.\(|\[[^\]\\]*\bend\b|\bfor \w+ *(in|∈) *\w+:[\w(]|\bfor \w+ *= *\w+:.*\)$|eachindex|\bfor [^]*\w\[[^]*\bend\b/,
    JULIA,
  ],
  [/^(?=.*(@|x\(\d|\.[*/^]))[^\n;]*% *[\d.]+ *([-+*/)]|$)/, PLAIN, MATLAB],
  [/@\s*\(|^ *for \w+ *=/m, MATLAB],
  [/\\(?!n\b)[a-z]{2}|\\[|[(]|\$|[\w)}]~[^=]/i, LATEX],
  [/(?<!\d)\.[*/^]|\.\^|x\((\d+\)|:|\d+:)/i, MATLAB, PLAIN],
  [/^(?![^]*(\[[-0:]|:\]|\b(len|range)\())[^]*\*\*(?<=\w\[ *[1-9][^]*|(?=[^]*\w\[ *[1-9]))/, PYTHON, R],
  [/\*\*|\[(-\d|:)|:\]|\b(len|range)\(|\bfor [\w, ]+ in \w/, PYTHON, PLAIN],
  [/\bM_PI\b/, PLAIN, C],
  [/\[0/, PYTHON, JAVASCRIPT, PLAIN],
  [/^\w+\((\w+)[,)].*=.*\b\1\[1\]/, PLAIN, JULIA],
  [/\w\[ *[1-9]/, PLAIN, R],
  [/%|\/\//, PLAIN, JAVASCRIPT, MATLAB],
  [/^/, PLAIN],
];

/** Comments in any language, whose words must not count as signs. */
const REMARKS = RegExp(
  `${PROSE.source}|("""|''')[^]*?\\2|"[^"\\n]*"|/\\*[^]*?\\*/|\\(\\* [^]*?\\*\\)|%\\{[^]*?%\\}|#.*`,
  'gim',
);

/** Some signs take quadratic time, and no formula that is read has this much code. */
const MAX_SEARCHED = 1500;

/** The languages that a text may be in, the likeliest first. */
export function languagesOf(text: string): Language[] {
  const code = text.replace(REMARKS, '').replace(/ +/g, ' ').trim().slice(0, MAX_SEARCHED);
  const [, ...languages] = SIGNS.find(([sign]) => sign.test(code))!;
  // Whoever writes x[0] counts from 0.
  return /\w\[0[\]:]/.test(code)
    ? languages.map((each) => (each.base ? { ...each, base: 0 } : each))
    : languages;
}
