import { quote } from '../../inputError';
import { Precedence, type Infix } from '../languages';
import { group, postfixed } from './brackets';
import { opens } from './cursor';
import { builtIn, node, type Node } from './nodes';
import { enclosure, KEYWORD, startsFactor } from './notation';
import type { Parser } from './parser';
import { word } from './words';

const atLevel = (level: number, marks: string): [string, Infix][] =>
  marks.split(' ').map((mark) => [mark, [level, mark]]);

const OPERATORS = new Map<string, Infix>([
  ...atLevel(Precedence.choice, '? if'),
  ...atLevel(Precedence.or, 'or'),
  ...atLevel(Precedence.and, 'and'),
  ...atLevel(Precedence.comparison, '< <= > >= == != is'),
  ...atLevel(Precedence.range, ':'),
  ...atLevel(Precedence.sum, '+ -'),
  ...atLevel(Precedence.product, '* .* / //'),
  ['&', [Precedence.and, 'and']],
  ['÷', [Precedence.product, '/']],
  ['%', [Precedence.product, 'mod']],
  ['%%', [Precedence.product, 'mod']],
  ['@', [Precedence.product, 'dot']],
]);

export const infixOf = ({ language }: Parser, mark: string): Infix | undefined =>
  Object.hasOwn(language.operators ?? {}, mark) ? language.operators![mark] : OPERATORS.get(mark);

const warn = (p: Parser, reading: string): unknown =>
  p.ambiguities.add(`${reading}, though in ${p.language.name} it is not.`);

/** Whether the next bar means “or”, and opens no |x|. */
function barIsOr(p: Parser): boolean {
  if (!p.sees('|') || p.setting.bracket === '|') return false;
  return !!(
    p.ahead(/(?<=(?:[<>]|==)[^|\n]*)\|\|?(?=[^|\n]*(?:[<>]|==))/y) ||
    (p.language.code && p.ahead(/\|\|? |\|\|?(?=[^|\n]*$)/my))
  );
}

/** The operator that comes next. A factor with no sign before it, as in 2x, gives one with no name. */
function infixAhead(p: Parser): Infix | undefined {
  const { next, setting } = p;
  const broken = next.newLine && !setting.bracket;
  if (barIsOr(p)) return infixOf(p, p.ahead(/\|\|/y) ? 'or' : '|') ?? OPERATORS.get('or');
  if (next.text === ':' && setting.colonEnds) return;
  if (broken && p.sees('if', '@', ':')) return;
  // An “if” with no “else” inside brackets is a comprehension's filter.
  if (next.text === 'if' && !p.outline().some(({ text }) => text === 'else') && setting.bracket) return;
  if (setting.spaceEnds && next.spaced && p.sees('+', '-') && !p.after(next).spaced) return;
  const infix = p.sees('|') ? undefined : infixOf(p, next.text);
  return infix ?? (startsFactor(p) ? [Precedence.product, ''] : undefined);
}

/** Whether a part has an integer type, in a language that declares types. */
export function isWhole(p: Parser, { kind, text, args, whole }: Node): boolean {
  if (kind === 'number') return !!whole;
  if (kind === 'index') return isWhole(p, args[0]);
  if (kind === 'name' || /^(length|size|int)$/i.test(text)) return kind !== 'name' || p.wholes.has(text);
  if (/^([-+*]|negate|div|rem|abs|min|max|if)$/.test(text))
    return args.slice(+(text === 'if')).every((arg) => isWhole(p, arg));
  return (
    /^([<>]=?|[=!]=|[&|]|and|or|not)$/.test(text) ||
    p.wholes.has(text) ||
    (text === 'round' && p.language.name === 'Java')
  );
}

export const isPythonList = (p: Parser, { kind, text, pythonList }: Node): boolean =>
  pythonList || (kind === 'name' ? p.pythonLists.has(text) : text === 'list' && p.language.name === 'Python');

export function operation(p: Parser, name: string, place: number, left: Node, right: Node): Node {
  const lists = [left, right].filter((side) => isPythonList(p, side)).length;
  if (name === '+' && lists === 2) return { ...builtIn('list+', place, left, right), pythonList: true };
  if (name === '*' && lists === 1) return builtIn('list*', place, left, right);
  const divides = name === '/' && p.language.typed && isWhole(p, left) && isWhole(p, right);
  return builtIn(divides ? 'wholeDivision' : name, place, left, right);
}

/** test ? a : b, or a if test else b. */
function conditional(p: Parser, mark: string, first: Node): Node {
  const rest = (): Node => p.nested(() => p.expression());
  if (mark === '?') {
    const then = p.under({ ...p.setting, colonEnds: true }, rest);
    p.expect(':');
    return builtIn('if', first.at, first, then, rest());
  }
  const test = p.expression(Precedence.choice);
  if (!p.take('else')) p.fail('This “if” needs an “else”, as in x if x > 0 else 0.');
  return builtIn('if', first.at, test, first, rest());
}

/** Reads operators for as long as they bind tighter than `looserThan`. */
export function expression(p: Parser, looserThan: number): Node {
  let left = p.nested(() => p.anonymous() ?? factor(p));
  /** The right side of the comparison just read. */
  let compared: Node | undefined;
  for (let infix; (infix = infixAhead(p)) && infix[0] > looserThan;) {
    const [level, name] = infix;
    const [place, afterRow] = [p.origin(), p.previous.text === "'"];
    if (p.next.newLine && p.setting.lineEnds && p.isProgram && !p.language.likeC)
      warn(p, `A line that begins with ${quote(p.next.text)} is read as part of the line above`);
    if (name && p.advance().text === '|') p.take('|');
    if (level === Precedence.choice) return conditional(p, name, left);
    const negated = name === 'is' && p.take('not');
    const right = expression(p, level);
    if (level === Precedence.comparison) {
      // a < x < b is two comparisons.
      if (compared && p.isProgram && (p.language.likeC || p.language.name === 'MATLAB'))
        warn(p, 'a < x < b is read as two comparisons');
      const test = builtIn(name, place, compared ?? left, right);
      left = compared ? builtIn('and', place, left, test) : negated ? builtIn('not', place, test) : test;
    } else if (name === ':' && !p.setting.colonEnds && p.take(':'))
      left = builtIn(':', place, left, expression(p, level), right);
    else if ((name === '*' || !name) && (afterRow || p.previous.text === "'"))
      left = builtIn('dot', place, left, right);
    else left = operation(p, name || '*', place, left, right);
    compared = level === Precedence.comparison ? right : undefined;
  }
  return left;
}

/** Signs, a value and its powers. */
export function factor(p: Parser, raises = true): Node {
  const [first, place] = [p.next, p.origin()];
  const operand = (powers = raises): Node => p.nested(() => factor(p, powers));
  if (p.take('not') || (p.language.name === 'R' && p.take('!')))
    return builtIn('not', place, p.expression(Precedence.not));
  if (p.take('!', '~')) return builtIn(first.text === '~' ? '~' : 'not', place, operand());
  if (p.take('-')) return builtIn('negate', place, operand());
  if (p.take('+')) return operand();
  const cast = p.language.typed && p.pass(/\( *(?:double|float|int|long) *\)|static_cast<\w+>/y);
  if (cast) return builtIn(/int|long/.test(cast) ? 'int' : 'float', place, operand());
  let base = postfixed(p, atom(p), first);
  const isCoefficient = base.kind === 'number' && !p.next.spaced && p.ahead(/(?<=[/^%÷] *-?)./y, first.at);
  if (p.language.tightCoefficients && isCoefficient && startsFactor(p)) {
    base = builtIn('*', place, base, operand());
    p.ambiguities.add(
      `As in Julia, ${quote(p.excerpt(first))} is taken as a whole: 2^2x is 2^(2x), and 1/2x is 1/(2x).`,
    );
  }
  while (raises && p.sees('^')) {
    if (p.isProgram && p.language.likeC && p.ahead(/\^/y)) warn(p, '^ is read as a power');
    base = builtIn('^', p.origin(p.advance()), base, operand(!p.language.powersFromLeft));
  }
  return base;
}

function atom(p: Parser): Node {
  const { next } = p;
  const place = p.origin();
  if (next.kind === 'number') {
    const digits = p.advance().text.replace(/_|[dflu]$/gi, '');
    if (Number(digits) === Infinity) p.fail(`${quote(next.text)} is too large a number.`, next);
    return {
      ...node('number', digits, place),
      whole: /^\d+[lu]?$/i.test(next.text) && !p.ahead(/\./y, next.end),
    };
  }
  if (next.kind === 'string') {
    const [, sign, name] = /^.([-+]?)(inf|nan)/i.exec(next.text) ?? p.fail('Text in quotes is not read.');
    p.advance();
    return builtIn(sign === '-' ? 'negate' : 'float', place, node('name', name, place));
  }
  if (p.sees('|', '‖', '⌊', '⌈')) return enclosure(p);
  if (opens(next)) return group(p);
  if (p.language.name === 'R' && p.take('if')) {
    const [test, then] = [group(p), p.expression()];
    p.expect('else');
    return builtIn('if', place, test, then, p.expression());
  }
  if (p.language.likeC && p.pass(/new \w+(?:\[\])?/y))
    return p.sees('{') ? group(p) : builtIn('zeros', place, group(p));
  if (next.kind !== 'word' || (KEYWORD.test(next.text) && !p.sees('end') && !p.ahead(/(?:if|where) *\(/iy)))
    p.unexpected();
  return word(p);
}
