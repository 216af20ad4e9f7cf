/** The point as a whole, however it was marked as a vector. */
export const BOLD_X = '𝐱';

const plain = (text: string): string => text.normalize('NFKC').replace(/[−‐‑‒–—]/g, '-');

/** Typography, which means the same in every language, and its spelling on a keyboard. */
const FORMS: [RegExp, (form: string) => string][] = [
  [/[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵈᴰᴺ]+/, (raised) => `^(${plain(raised)})`],
  [/[₀-₉ᵢⱼₖₙ₊₋₌]+/, (lowered) => `_{${plain(lowered)}}`],
  [/[¼½¾⅓⅔]/, (fraction) => `(${plain(fraction)})`],
  [/ᵀ|\^(?:\\(?:top|intercal)\b|\{\\(?:top|intercal)\})/, () => "'"],
  [/\\(?:mathbf|boldsymbol|bm|vec|textbf) *(?:\{ *[xX] *\}|[xX])|\{\\bf x\}|x\u20d7|𝒙|𝐱/u, () => BOLD_X],
  [
    /\\(?:math[a-z]+|text[a-z]*|operatorname\*?|boldsymbol|bm|vec) *\{[^{}]*\}/,
    (font) => ` ${plain(font.split(/[{}]/)[1])}`,
  ],
  [/\{ *x *\}(?= *_)/, () => ' x'],
  [/\r\n?/, () => '\n'],
  [/\t/, () => '    '],
  [/[\u200b-\u200d]|[\u2060-\u2064\ufeff]/, () => ' '],
  [/[^ -~\n]/u, plain],
];
const FORM = RegExp(FORMS.map(([form]) => `(${form.source})`).join('|') + '|[^]', 'gu');

/** The text in keyboard characters, with the place in `typed` that each came from. */
export interface PlainText {
  text: string;
  origins: number[];
}

export function plainText(typed: string): PlainText {
  const origins: number[] = [];
  const text = typed.replace(FORM, (form, ...groups) => {
    const spelled = FORMS[groups.indexOf(form)]?.[1](form) ?? form;
    for (let count = spelled.length; count--;) origins.push(groups[FORMS.length]);
    return spelled;
  });
  origins.push(typed.trimEnd().length);
  return { text, origins };
}
