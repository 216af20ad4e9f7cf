import { InputError, quote, suggestion } from '../inputError';
import { FUNCTION_SPELLINGS, type FunctionName } from './functions';
import { respell } from './spelling';
import type { Fold, Tree } from './tree';

type Meaning =
  | { kind: 'leaf'; leaf: Tree }
  | { kind: 'function'; name: FunctionName }
  | { kind: 'fold'; fold: Fold | 'mean' | 'norm'; first: number; spare: number }
  | { kind: 'mark' | 'fraction' | 'end' };

/** `position` indexes the text as it was typed. */
export type Token = Meaning & { text: string; position: number };

const leaf = (tree: Tree): Meaning => ({ kind: 'leaf', leaf: tree });
const axis = (index: number, letter?: string): Meaning => leaf({ kind: 'axis', axis: index, letter });
const each = (shift = '0'): Meaning => leaf({ kind: 'each', shift: Number(shift.replace(/\s/g, '')) });

const FUNCTION_NAMES = [...FUNCTION_SPELLINGS.keys()].sort((a, b) => b.length - a.length).join('|');

/** The first pattern that matches wins. Names may run together, as in xy or 2pixi. */
const PATTERNS: [RegExp, (...groups: string[]) => Meaning][] = [
  [
    /((?:\d+(?:_\d{3})*\.?\d*|\.\d+)(?:e[+-]?\d+)?)/y,
    (digits) => leaf({ kind: 'number', value: Number(digits.replaceAll('_', '')) }),
  ],
  [/log_\{?(10|2)\}?/y, (base) => ({ kind: 'function', name: base === '2' ? 'log2' : 'log10' })],
  [
    new RegExp(`(${FUNCTION_NAMES})(?![a-w])`, 'y'),
    (name) => ({ kind: 'function', name: FUNCTION_SPELLINGS.get(name)! }),
  ],
  [/d?frac(?![a-z])/y, () => ({ kind: 'fraction' })],
  [
    /(sum|prod|mean|norm)(?:uct)?(?![a-w])(?:\s*_\s*(?:i|\{\s*i\s*(?:=\s*([1-9]\d*)\s*)?\}))?(?:\s*\^\s*(?:[nd]|[{(]\s*[nd]\s*(?:-\s*(\d+)\s*)?[})]))?/y,
    (fold, first = '1', spare = '0') => ({
      kind: 'fold',
      fold: fold as Fold,
      first: Number(first),
      spare: Number(spare),
    }),
  ],
  [/x(?:\[1:\]|\(2:end\))/y, () => each('1')],
  [/x(?:\[0?:-1\]|\(1:end-1\))/y, () => each()],
  [/x_?[[({]\s*i\s*([+-]\s*\d+)?\s*[\])}]/y, each],
  [/x_?i/y, () => each()],
  [/x\[\s*(\d+)\s*\]/y, (index) => axis(Number(index))],
  [/x_?(?:[({]\s*(\d+)\s*[)}]|(\d+))/y, (bracketed, bare) => axis(Number(bracketed ?? bare) - 1)],
  [/([xyz])(?!\d)/y, (letter) => axis('xyz'.indexOf(letter), letter)],
  [/(pi|e|n|i)(?!\d)/y, (name) => leaf({ kind: 'symbol', name: name as 'pi' | 'e' | 'n' | 'i' })],
  [/(?:dim|d)(?![a-z\d])/y, () => leaf({ kind: 'symbol', name: 'n' })],
  [/[-+*/^%,|()[\]{}]/y, () => ({ kind: 'mark' })],
];

function unreadable(text: string, at: number, origins: number[]): InputError {
  const start = at - /[a-z]*$/.exec(text.slice(0, at))![0].length;
  const name = /^[a-z]\w*(?:\.[a-z]\w*)*/.exec(text.slice(start))?.[0];
  if (!name || start + name.length <= at)
    return new InputError(`Unexpected ${quote(String.fromCodePoint(text.codePointAt(at)!))}.`, origins[at]);
  const hint =
    name === 'for'
      ? ' Write a sum over the axes as sum(xi^2).'
      : suggestion(name, [...FUNCTION_SPELLINGS.keys(), 'sum', 'prod', 'mean', 'norm', 'pi']) ||
        ' The axes are x, y, z or x1, x2, …';
  return new InputError(`Unknown name ${quote(name)}.${hint}`, origins[start]);
}

function readToken(text: string, at: number, origins: number[]): Token {
  for (const [pattern, meaning] of PATTERNS) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) return { ...meaning(...match.slice(1)), text: match[0], position: origins[at] };
  }
  throw unreadable(text, at, origins);
}

export function tokenize(typed: string): Token[] {
  const { text, origins } = respell(typed);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/\s/.test(text[at])) at++;
    else {
      tokens.push(readToken(text, at, origins));
      at += tokens.at(-1)!.text.length;
    }
  }
  return [...tokens, { kind: 'end', text: '', position: typed.trimEnd().length }];
}
