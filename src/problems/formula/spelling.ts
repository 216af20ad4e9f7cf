/** Text reduced to plain lower-case ASCII, with the place that each character came from. */
export interface Respelled {
  text: string;
  origins: number[];
}

const plain = (text: string): string => text.normalize('NFKC').replace(/−/g, '-');

/** Applied in order. Together they fold textbook, LaTeX, Python, JavaScript and MATLAB into one spelling. */
const RESPELLINGS: [RegExp, (match: string, ...groups: string[]) => string][] = [
  [/[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ]+/g, (raised) => `^(${plain(raised)})`],
  [/[₀-₉ᵢₙ₊₋]+/g, (lowered) => `_{${plain(lowered)}}`],
  [/[Σ∑]/g, () => ' sum'],
  [/[Π∏]/g, () => ' prod'],
  [/[¼½¾⅓⅔]/g, (fraction) => `(${plain(fraction).replace('⁄', '/')})`],
  [/[^ -~]|[A-Z]/gu, (character) => plain(character).toLowerCase()],
  [/[\u200b-\u200d\u2060-\u2064\ufeff$`]/g, () => ' '],
  [/[‐‑‒–—]/g, () => '-'],
  [/π/g, () => ' pi '],
  [/√/g, () => ' sqrt '],
  [/\*\*|\.\^/g, () => '^'],
  [/[×·⋅∙•∗]|\.\*|\\cdot|\\times/g, () => '*'],
  [/[÷∕⁄]|\.\//g, () => '/'],
  [/\\(?:left|right|limits|[,;! ])/g, () => ' '],
  [/\\(?=[a-z])|\b(?:np|numpy|math|torch|jnp|linalg)\./g, () => ' '],
  [/\b(?:len|length|numel)\s*\(\s*x\s*\)|\bx\.(?:length|size)\b/g, () => ' n '],
  [/\s+for\s+(?:xi|x_i)\s+in\s+x\b/g, () => ''],
  [/^\s*(?:def|function)\s*\w*\s*\([\w\s,]*\)\s*:/g, () => ''],
  [/^\s*(?:(?:const|let|var)\s+)?(?:\w+\s*(?:\([\w\s,{}.]*\)\s*)?)?:?=(?![=>])/g, () => ''],
  [/^\s*(?:lambda[\w\s,]*:|@\s*\([\w\s,]*\)|(?:\([\w\s,[\]]*\)|x)\s*=>)/g, () => ''],
  [/^\s*return\b|;[\s;]*$/g, () => ''],
];

export function respell(typed: string): Respelled {
  let text = typed;
  let origins = Array.from({ length: typed.length }, (_, index) => index);
  for (const [pattern, replace] of RESPELLINGS) {
    const moved: number[] = [];
    let copied = 0;
    text = text.replace(pattern, (match: string, at: number) => {
      const replacement = replace(match);
      moved.push(...origins.slice(copied, at), ...Array<number>(replacement.length).fill(origins[at]));
      copied = at + match.length;
      return replacement;
    });
    origins = [...moved, ...origins.slice(copied)];
  }
  return { text, origins };
}
