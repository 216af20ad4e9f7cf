import type { Dialect } from './dialect';

/** Text on its way to one spelling, with the place that each character came from. */
export interface Respelled {
  text: string;
  origins: number[];
}

type Respelling = [RegExp, string | ((...match: string[]) => string)];

const plain = (text: string): string => text.normalize('NFKC').replace(/−/g, '-');

/** The point as a whole, however it was marked as a vector. */
export const BOLD_X = '𝐱';

/** What is a comment, or no part of the function, in any notation. */
export const COMMENTS: Respelling[] = [
  [/\r\n?/g, '\n'],
  [/[\u00a0\t]/g, (space) => (space === '\t' ? '    ' : ' ')],
  [/```\w+\n|r?("""|''')[^]*?\1|\/\*[^]*?\*\/|%\{[^]*?%\}|#.*/g, ' '],
  [/^ *(?:%(?= *[a-z]{2}|%| *$)|\/\/|(?:import|from|using) |@[a-z][\w.]*(?= *$|\(.*\n)).*/gim, ''],
  [/^(?:>>>?|\.\.\.|julia>) /gm, ''],
  [/(?<=; *)(?:%|\/\/).*|(?:%|\/\/) *(?!(?:pi|np|math|dim)\b)[a-z]{3,}(?![\w(.[]).*/gi, ''],
];

/** Comments that elsewhere would be a remainder or a division. */
export const LINE_COMMENTS: Partial<Record<Dialect, Respelling[]>> = {
  matlab: [[/%(?! *[\d.]+ *(?:[-+*/)]|$(?![^]))).*/gm, '']],
  js: [[/\/\/.*/g, '']],
};

/** Applied in order. They change single signs and drop decoration; grouping is the parser's. */
export const SPELLINGS: Respelling[] = [
  [/[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵈᴰᴺ]+/g, (raised) => `^(${plain(raised)})`],
  [/[₀-₉ᵢⱼₖₙ₊₋₌]+/g, (lowered) => `_{${plain(lowered)}}`],
  [/[¼½¾⅓⅔]/g, (fraction) => `(${plain(fraction).replace('⁄', '/')})`],
  [/ᵀ|\^\{?\\(?:top|intercal)\b\}?/g, "'"],
  [/[^ -~𝐱𝒙]/gu, plain],
  [/[\u200b-\u200d\u2060-\u2064\ufeff$`~](?!=)/g, ' '],
  [/\\(?:mathbf|boldsymbol|bm|vec|textbf) *(?:\{ *x *\}|x)|\{\\bf x\}|x\u20d7|𝒙/gi, BOLD_X],
  [/\\(?:math[a-z]+|text[a-z]*|operatorname\*?|boldsymbol|bm|vec) *\{([^{}]*)\}/g, (_, name) => ` ${name}`],
  [/^\s*\{\s*\\(?:display|text)style([^]*)\}\s*$/g, (_, inside) => inside],
  [/\\(?:tag|label)\{[^}]*\}|\\(?:begin|end)\{(?!cases)[a-z*]+\}|&(?= *=)|(?<== *)&/g, ' '],
  [/\\\\(?![^]*\\end\{cases)\s*&?|\\ *\n|(?<![,.] *)\.\.\. *\n/g, ' '],
  [
    /\\(?:left|right)\.|\\(?:left|right|(?:no)?limits|[bB]igg?[lr]?|q?quad|(?:display|text)style)(?![a-z])/g,
    ' ',
  ],
  [/\\\\/g, ';'],
  [/\\[,;:! ()[\]]|\\(?=[{}])/g, ' '],
  [/[‐‑‒–—]/g, '-'],
  [/∑/g, 'Σ'],
  [/∏/g, 'Π'],
  [/π|\bM_PI\b|\\pi(?=\d)/g, ' pi '],
  [/√/g, ' sqrt '],
  [/∛/g, ' cbrt '],
  [/∞|\\infty|float\(['"]inf['"]\)/g, ' inf '],
  [/\*\*|\.\^/g, '^'],
  [/…|⋯|\\[lc]?dots/g, '...'],
  [/[×·⋅∙•∗]|\\cdot|\\times/g, '*'],
  [/[÷∕⁄]|\.\/|\\div/g, '/'],
  [/[≤⩽]|\\leq?(?:slant)?(?![a-z])/g, '<='],
  [/[≥⩾]|\\geq?(?:slant)?(?![a-z])/g, '>='],
  [/≠|\\neq?(?![a-z])|~=|!==/g, '!='],
  [/%\*%/g, '@'],
  [/∥|\\\||\\[lr]?Vert/g, '‖'],
  [/∣|\\[lr]?vert/g, '|'],
  [/⌊|\\lfloor/g, ' floor('],
  [/⌈|\\lceil/g, ' ceil('],
  [/[⌋⌉]|\\r(?:floor|ceil)/g, ')'],
  // Between two comparisons, bars mean “or”. A pair around no other bar is a norm, unless a bar is open.
  [/(?<=(?:[<>]|==)[^|\n]*)\|\|?(?=[^|\n]*(?:[<>]|==))/g, ' or '],
  [/(?<=^[^|]*(?:\|[^|]*\|[^|]*)*)\|\|([^|]+)\|\|/g, (_, inside) => `‖${inside}‖`],
  [/\\(?!sum|prod)(?=[a-z])|\b(?:np|numpy|math|torch|jnp|linalg|self)\.|\bstd::|@\.|(?<=\( *)\.\.\./gi, ' '],
  [/(?<=[a-z]\w*)\.(?=\()|(?<!\d)\.(?=[-+<>'])/gi, ''],
  [/, *\[\] *,/g, ',axis='],
  [/\{ *x *\}(?= *_)/g, 'x'],
  [/x *(\^(?:[^\Wx]|\{[^{}]*\}|\(\w\)))(_(?:\w|\{[^{}]*\}))/g, (_, power, place) => `x${place}${power}`],
  [/_\{ *(\w) *<= *(\w) *<= *([^{}]+)\}/g, (_, first, index, last) => `_{${index}=${first}}^{${last}}`],
  [/\[ *-?[\d.]+(?:[ ;]+-?[\d.]+)+ *\]/g, (list) => list.replace(/(?<=[\d.])[ ;]+(?=[-\d.])/g, ',')],
  [/[.,]\s*$/g, ''],
];

export function respell({ text, origins }: Respelled, respellings: Respelling[] = []): Respelled {
  for (const [pattern, replace] of respellings) {
    const moved: number[][] = [];
    let [result, copied] = ['', 0];
    for (const match of text.matchAll(pattern)) {
      const at = match.index;
      const fresh = typeof replace === 'string' ? replace : replace(...match);
      const kept = match[0].indexOf(fresh);
      result += text.slice(copied, at) + fresh;
      moved.push(
        origins.slice(copied, at),
        kept < 0 ? Array(fresh.length).fill(origins[at]) : origins.slice(at + kept, at + kept + fresh.length),
      );
      copied = at + match[0].length;
    }
    if (!copied) continue;
    text = result + text.slice(copied);
    origins = moved.flat().concat(origins.slice(copied));
  }
  return { text, origins };
}
