import { Precedence } from '../languages';
import { closes } from './cursor';
import { BLANK, builtIn, node, type Node } from './nodes';
import type { Parser } from './parser';
import type { Token } from './tokens';

const SPACED_NUMBERS = /\[ *-?[\d.]+(?:[ ;]+-?[\d.]+)+ *\]/y;
const ASSIGNED_LIST = /(?<== *)\[[^\]]*\]'? *[;\n]/y;

/** A name, or several that take a list apart: a, b or [a, b]. */
export function targets(p: Parser, bare = true): Node {
  const place = p.origin();
  const one = (): Node => {
    if (p.sees('(', '[') || (p.sees('{') && p.language.name === 'Mathematica'))
      return p.nested(() => p.enclosed(() => targets(p)));
    if (p.next.kind !== 'word' && !p.sees('~')) p.unexpected();
    const { text } = p.advance();
    // Mathematica marks a parameter with _, and may give its type after that.
    const name = p.language.name === 'Mathematica' ? text.replace(/_.*/, '') : text;
    return node('name', name, p.origin(p.previous));
  };
  const names = [one()];
  while (
    bare &&
    (p.take(',') || (p.language.name === 'MATLAB' && p.setting.bracket === '[' && p.next.kind === 'word')) &&
    !p.sees('=', ')')
  )
    names.push(one());
  return names.length > 1 || p.previous.text === ',' ? node('list', '', place, ...names) : names[0];
}

/** An expression, and the `for … in …` that may follow it. */
function comprehension(p: Parser): Node {
  const item = p.expression();
  if (!p.take('for')) return item;
  const names = targets(p);
  p.expect('in', '=');
  const list = p.under({ bracket: p.setting.bracket }, () => p.expression(Precedence.choice));
  if (p.sees('if')) p.fail('A filter is not read. Write it as in sum(t if t > 0 else 0 for t in x).');
  if (p.sees('for')) p.fail('Give each “for” a sum of its own: sum(sum(… for j in …) for i in …).');
  return node('each', '', names.at, names, list, item);
}

/** MATLAB's [1 2; 3 4]. */
function rows(p: Parser, place: number): Node {
  const found: Node[][] = [[]];
  while (!closes(p.next) && !p.sees('')) {
    if ((p.take(';') || p.next.newLine) && found[0].length && !closes(p.next)) found.push([]);
    if (!closes(p.next)) found.at(-1)!.push(comprehension(p));
    p.take(',');
  }
  const items = found.flat();
  if (items.length === 1) return items[0];
  // Julia's [[1, 2], [3, 4]] is a list of lists.
  if (found.length === 1 && p.language.base) return node('list', '', place, ...items);
  if (found.length === 1 || found.length === items.length) return builtIn('join', place, ...items);
  return node('list', '', place, ...found.map((row) => builtIn('join', place, ...row)));
}

/** What one pair of brackets holds: an expression, a comprehension or a list. */
export function group(p: Parser): Node {
  const place = p.origin();
  const isSpaced = p.language.spacedLists && p.ahead(p.isProgram ? /\[/y : ASSIGNED_LIST);
  if (isSpaced || p.ahead(SPACED_NUMBERS)) return p.enclosed(() => rows(p, place), { spaceEnds: true });
  if (p.ahead(/\(\s*\)/y)) p.fail('These brackets are empty.');
  const isSquare = p.sees('[');
  // In a formula (0,5) is far more often a decimal comma than a pair.
  const pairs = isSquare || p.isProgram || p.language.name === 'Mathematica';
  const item = (): Node => {
    const found = comprehension(p);
    return !pairs && p.ahead(/(?<=\d),\d/y) ? p.unexpected() : found;
  };
  const items = p.enclosed(() => p.commaSeparated(item));
  // Python's [0] * n.
  const isSeed = isSquare && p.output && items.length === 1 && items[0].kind === 'number';
  const pythonList = isSquare && p.isProgram && p.language.name === 'Python';
  if (isSeed && p.pass(/\*(?= *(?:len\(\w+\)|\w+) *$)/my))
    return { ...builtIn('rep', place, items[0], p.expression()), pythonList };
  return {
    ...(items.length === 1 ? items[0] : node('list', '', place, ...items)),
    ...(pythonList && { pythonList }),
  };
}

/** A call's arguments, added to those that it has. */
export function withArguments(p: Parser, call: Node): Node {
  let note: string | undefined;
  const args = p.enclosed(() =>
    p.commaSeparated(() => {
      const place = p.origin();
      if (p.take('*', '...')) return node('spread', '', place, p.expression());
      if (p.next.kind === 'word' && p.after(p.next).text === '=') {
        const name = p.advance();
        p.expect('=');
        return node('option', name.text, place, p.expression());
      }
      const arg = p.take(':') ? BLANK : comprehension(p);
      if (p.ahead(/(?<=\d),\d/y)) note ??= p.commaAdvice();
      // These take any number of values, so a comma in a number would go unnoticed.
      if (/^(max|min|hypot)/i.test(call.text) && p.ahead(/(?<=(?<![\w.])[1-9]\d{0,2}),\d{3}(?!\d)/y)) {
        if (p.ahead(/,0/y)) p.unexpected();
        p.ambiguities.add(
          `The comma after ${p.previous.text} is read as parting two values. ${p.commaAdvice() ?? ''}`,
        );
      }
      return arg;
    }),
  );
  return { ...call, args: [...call.args, ...args], note };
}

/** One index: a place, a range, Python's start:stop:step, or nothing for all of them. */
function place(p: Parser, slices: boolean): Node {
  const start = p.origin();
  if (p.pass(/\.\.\.|:(?= *[,)\]])/y) || p.sees(',')) return BLANK;
  if (!slices) return p.expression();
  const parts: Node[] = [];
  do {
    if (p.previous.text === '::') parts.push(BLANK);
    parts.push(
      p.sees(':', '::', ',', ']') ? BLANK : p.under({ bracket: '[', colonEnds: true }, () => p.expression()),
    );
  } while (parts.length < 3 && p.take(':', '::'));
  return parts.length > 1 ? node('slice', '', start, ...parts) : parts[0];
}

/** `target` began at `first`, and its index comes next. */
export function indexed(p: Parser, target: Node, first: Token): Node {
  const counting = p.sees('[') ? '[' : '(';
  const read = (): Node[] => p.commaSeparated(() => place(p, counting === '[' && !p.language.base));
  const places = p.enclosed(p.language.base && p.ahead(/\[\[/y) ? () => p.enclosed(read) : read);
  return { ...node('index', counting, target.at, target, ...places), note: p.excerpt(first) };
}

/** x.size, x.sum() and their like. */
function member(p: Parser, target: Node, first: Token): Node {
  p.advance();
  const { text } = p.advance();
  if (/^(get|at)$/.test(text) && p.sees('('))
    return { ...node('index', '[', target.at, target, group(p)), note: p.excerpt(first) };
  if (text === 'shape' && p.sees('[')) return builtIn('size', target.at, target, group(p));
  const call = { ...builtIn(text === 'T' ? 'transpose' : text, target.at, target), note: p.excerpt(first) };
  return p.sees('(') && !p.next.spaced ? withArguments(p, call) : call;
}

/** Reads what follows a value: an index, a method or a transposition. */
export function postfixed(p: Parser, target: Node, first: Token): Node {
  const then = (next: Node): Node => p.nested(() => postfixed(p, next, first));
  if (p.take("'") || (!p.known.has('T') && p.pass(/\^(?:T\b|T(?=x)|\{\s*T\})/y))) {
    p.previous = { ...p.previous, text: "'" };
    return then(builtIn('transpose', target.at, target));
  }
  if (p.language.name !== 'Mathematica' && (p.isProgram || !p.next.spaced) && p.ahead(/\.[a-z]/iy))
    return then(member(p, target, first));
  // In mathematics a square bracket may also hold a factor.
  const index = p.language.code && p.language.name !== 'MATLAB' ? /\[/y : /\[(?:-?\d+\]|[^\]?]*:)/y;
  return closes(p.previous) && !p.next.spaced && p.ahead(index) ? then(indexed(p, target, first)) : target;
}
