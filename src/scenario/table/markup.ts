// Takes off what LaTeX, Markdown, a console or a programming language puts around the numbers.
import { InputError, quote } from '../../problems/inputError';
import { tidy } from '../numbers';
import type { Reader } from './table';

const REWRITES: [RegExp, string][] = [
  [/\r\n?/g, '\n'],
  [/[“”]/g, '"'],
  [/[│┃]/g, '|'],
  [/ {3,}/g, '  '],
  // Comments
  [/(?<=[\d.,;[\]\\]) +(#|\/\/|% *\p{L}).*/gu, ''],
  // LaTeX
  [/\\(begin\{(tabular|array)\}|caption|label|cline|cmidrule)(\[\w+\])?\{.*?\}(?!\S*\})/g, ''],
  [/\\begin\{[pb]matrix\}/g, '['],
  [/\\end\{[pb]matrix\}/g, ']'],
  [/\\[dt]?frac\{(.+?)\}\{(.+?)\}/g, '$1/$2'],
  [/\\(?:text|math|bold|vec|num)\w*\{(.*?)\}/g, '$1'],
  [/([_^])\{(.*?)\}|\{([,-])\}/g, '$1$2$3'],
  [/\\top\b|⊤/g, 'T'],
  [/\\times/g, '×'],
  [/\\(begin|end)\{.*?\}(\[.*?\])?|\\(hline|\w+rule|centering|left|right|quad|[,;![\]()](?<!\\\\.))|\$/g, ''],
  [/\\\\(\[\w+\])?/g, '\n'],
  [/ *& */g, '\t'],
  [/\\/g, ''],
  // Markdown and bullets
  [/^```.*|`|\*\*(?=\S)(?<![\d)]\*\*)([^*\n]+)\*\*/gm, '$1'],
  [/^ *([*•]|(-|\d+[.)])(?= +[\p{L}([])) +/gmu, ''],
  [/^# (?=\w+[,;\t])|^#[#>] (?=.*\d)/gm, ''],
  // Consoles: prompts, and what pandas, R and Julia say about a table
  [/^(>+|julia>|In ?\[\d+\]:)( \p{L}.*(?=\n\s*[^\s>.])(?<![,;]))?$|^(>+ |(In ?|Out)\[\d+\]:)/gmu, ''],
  [/^(\[\d+ rows x|(Name: .*)?dtype: |# A tibble| *<[a-z]+>| *\d+([×x]\d+|-element) \p{L}{2}).*/gmu, ''],
  [/\[(\d+),\]/g, '#$1'],
  [/\[,(\d+)\]/g, 'column$1'],
  // Code
  [/, *(dtype|device|requires_grad)=[^)]*|, shape=\(.*?\)|, float(?=\))/g, ''],
  [/np\.(?:float|int)\d+\((.*?)\)/g, '$1'],
  [/(?:\w+\.)?(?:array|tensor|matrix|DataFrame)\(\s*(?=[[{])/g, '('],
  [/\bc\(([^()]*)\)/g, '[$1]'],
  [/\b(?:data\.frame|rbind|list)\(|new \w+(\[\])+/g, '('],
  [/^[a-z][\w []*[\w\]]\]?[\w [\]]*(?<=\].*)=(?=\s*[({])/gm, ''],
  [/(?<=\.\d+)f\b/g, ''],
  [/["'](\p{L}\w*)["'] *:/gu, '$1:'],
  [/<-/g, '='],
  [/\b([A-Z]\d*)(?=\(-?[\d.]+[,;])/g, '$1='],
  // "1: 2.5, 3" is a numbered line, and "1: 2.5" a place.
  [/^(\d+): +(?=[^:\n]*\d,? +-?\d[^:\n]*$)/gm, 'P$1: '],
];

/** A title that could pass for a label and its number. */
const CAPTION = /^((table|figure) \d|[^\d\n]*\b(t|k|n|iteration) ?[=:] ?\d+\W*?$).*\n/gim;

export const noteLeftOut = (reader: Reader, line: string): void =>
  reader.note(`The line ${quote(line.trim())} is left out.`);

/** MATLAB prints a wide matrix in blocks of columns. */
function joinBlocks(text: string): string {
  const [before, ...blocks] = text.split(/^ *Columns? \d+(?: (?:through|and) \d+)?:? *$/m);
  const lines = blocks.map((block) => block.trim().split('\n'));
  return before + (lines[0] ?? []).map((_, row) => lines.map((block) => block[row]).join(' ')).join('\n');
}

export function withoutMarkup(typed: string, reader: Reader): string {
  const text = REWRITES.reduce((rest, [from, to]) => rest.replace(from, to), tidy(typed))
    .replace(CAPTION, (line) => (noteLeftOut(reader, line), ''))
    .trim();
  if (/(^|[\s,[])\.\.\.?(,|\]|[ \t]+\S)|^ *\.\.\.$/m.test(text))
    throw new InputError('The printout has “...” in place of some numbers. Print all of them.');
  // R begins each line of a vector with the index of its first number.
  if (/^\[1\] +-?\d/.test(text)) return text.replace(/\s*\[\d+\]/g, ' ').trim();
  return joinBlocks(text.replace(/ \.\.\. *\n/g, ' '));
}
