import { attempt, InputError, quote } from '../../inputError';
import { Precedence } from '../languages';
import { targets } from './brackets';
import { closes, CONSTRAINT_ADVICE } from './cursor';
import { assignment, declarations, declare, namedFunction, takeType, values } from './definitions';
import {
  assignNode,
  assignmentsIn,
  BLANK,
  builtIn,
  LAST,
  namesIn,
  node,
  Unreadable,
  type Node,
} from './nodes';
import type { Parser } from './parser';
import type { Token } from './tokens';

/** Statements that change no value. */
const IDLE =
  /(?:import|from|using|package|library|global|pass|assert|stopifnot|clear|clc|close|f?print(?:f|ln)?|disp|cat|cout|console|System|super)\b|["']/y;
const RAISES = /(?:raise|throw)\b|(?:error|stop) *\(/y;
const UNREAD = /(?:while|do|repeat|switch|match|try|with|yield|nonlocal|persistent|break|continue|next)\b/y;
const ENDS = /^(end(if|for|function)?|else|elif|elseif)$/;
const DEFINES = /^(def|function)\b|\breturn\b|^[^(]*(=|<-) *(@|lambda|function|(\w+|\(.*\)) *[-=]>)/;
/** What changes a list or a number even if its own result is not used. */
const CHANGES = /\.(pop|shift|splice|sort|reverse)\b|\+\+|--|[-+*/]=|<<-|\w!\(/;

const skipStatement = (p: Parser): void => p.skip(p.outline().at(-1));

/**
 * Passes over a statement that cannot be read, and keeps it as a refusal that is made only if it is needed.
 * Inside a function only an assignment is passed over.
 */
function refusal(p: Parser, error: InputError, outermost: boolean): Node {
  const first = p.next;
  const runsOn = (): boolean =>
    first.text === 'function' && p.language.blocks === 'end'
      ? !p.sees('function')
      : p.columnOf(p.next) > p.columnOf(first) || p.sees('{') || ENDS.test(p.next.text);
  do skipStatement(p);
  while (outermost && !p.sees('') && runsOn());
  const text = p.excerpt(first);
  const names = text.match(/[\p{L}_][\p{L}\w]*/gu)?.map((name) => node('name', name, 0)) ?? [];
  const refused = { ...node('refused', '', error.position!, ...names), note: error.message };
  const [, name = ''] = /^(?:function[^(]*=)?[^=(,]*?([\w.]+) *(?:=|<-|\()/.exec(text) ?? [];
  const target = node('name', name, p.origin(first));
  // A bracket that is never closed has swallowed the rest of the text.
  if (!p.previous.text) throw error;
  if (outermost && DEFINES.test(text))
    return assignNode(target, node('function', name, target.at, BLANK, refused));
  if (/^(?!(for|if|while|function)\b)([\w[\]]+ )*[\w.]+ *(=|<-)/.test(text) && !CHANGES.test(text))
    return assignNode(target, refused);
  if (outermost) return refused;
  throw error;
}

/** A statement and its end. In a program, a fault is put off, since it may lie in a setting that is not needed. */
function wholeStatement(p: Parser, outermost: boolean): Node {
  const before = p.previous;
  const read = attempt(() => {
    const found = statement(p);
    const parted = p.next.newLine || p.sees('', ';', ',', '.') || closes(p.next) || ENDS.test(p.next.text);
    return parted || /[;}]$|^end$/.test(p.previous.text) ? found : p.unexpected();
  });
  if (!(read instanceof InputError)) return read;
  if (!p.isProgram || !(read instanceof Unreadable) || read.message === CONSTRAINT_ADVICE) throw read;
  p.previous = before;
  return refusal(p, read, outermost);
}

/** Statements up to a closing word or bracket, or while they are indented beyond `column`. */
export function block(p: Parser, column = -1): Node {
  const [first, outermost] = [p.next, !p.setting.lineEnds];
  const found: Node[] = [];
  for (;;) {
    while (p.take(';'));
    const before = p.previous;
    if (found.length && p.take(',', '.') && !p.sees('') && !p.assignsAhead() && p.language.blocks !== 'end') {
      p.previous = before;
      p.unexpected();
    }
    const { next } = p;
    // A paste may lose the indentation of its first line alone.
    const limit = column >= 0 && p.sees('def', '@') ? Math.max(column, p.columnOf(first) - 1) : column;
    const dedented = next !== first && next.newLine && p.columnOf(next) <= limit;
    const isNextFunction = p.output && p.language.name === 'MATLAB' && p.sees('function');
    if (!next.text || closes(next) || ENDS.test(next.text) || dedented || isNextFunction) break;
    if (found.at(-1)?.text === LAST && !(p.isProgram && (outermost || p.language.name === 'R'))) {
      p.previous = before;
      if (p.output) throw new Unreadable('This is not read, since its value is not used.', found.at(-1)!.at);
      p.unexpected();
    }
    const read = wholeStatement(p, outermost);
    found.push(...(read.kind === 'block' ? read.args : read === BLANK ? [] : [read]));
  }
  return node('block', '', p.origin(first), ...found);
}

/** The body of a function, a loop or a branch whose heading began at `heading`. */
export function suite(p: Parser, heading: Token): Node {
  const read = (): Node => {
    if (p.sees('{')) return p.enclosed(() => block(p), { lineEnds: true, bracket: '' });
    if (p.language.blocks === 'braces') return statement(p);
    if (p.take(':', ',')?.text !== ':') return block(p);
    const column = p.columnOf(heading);
    const flat = p.next.newLine && p.columnOf(p.next) <= column;
    if (flat && heading.text === 'for') p.fail('The body of this loop must be indented.');
    // A function that lost its indentation in the paste goes on to the end.
    return block(p, flat && heading.text === 'def' ? -1 : column);
  };
  return p.nested(() => p.under({ lineEnds: true }, read));
}

/** The test of an `if`, or the list of a `for`. */
function header(p: Parser, read: () => Node): Node {
  const { blocks } = p.language;
  if (blocks === 'braces') return p.enclosed(read);
  return p.under({ lineEnds: true, colonEnds: !blocks, spaceEnds: !!blocks }, read);
}

function branch(p: Parser, heading: Token): Node {
  const test = header(p, () => p.expression());
  const indented = p.sees(':');
  const then = suite(p, heading);
  if (p.sees(';') && p.after(p.next).text === 'else') p.advance();
  const ours = !indented || !p.next.newLine || p.columnOf(p.next) === p.columnOf(heading);
  const other = ours && p.take('elif', 'elseif', 'else');
  const chained = other && other.text !== 'else';
  const otherwise = chained ? p.nested(() => branch(p, heading)) : other ? suite(p, heading) : BLANK;
  if (!indented && !chained && p.language.blocks !== 'braces') p.expect('end', 'endif');
  return node('if', '', test.at, test, then, otherwise);
}

/** The rest of for (i = 0; i < n; i++), as the range that it counts through. */
function counting(p: Parser, counter: Node, type: string): Node {
  const first = p.expression();
  declare(p, counter, 'value', type, first);
  const test = p.take(';') ? p.expression() : BLANK;
  const [target, change = BLANK] = (p.take(';') && assignment(p))?.args ?? [];
  const isCounter = [target, test.args[0], change.args[0]].every((part) => part?.text === counter.text);
  if (!isCounter || !/^(<=?\+|>=?-|!=[-+])$/.test(test.text + change.text))
    throw new Unreadable('This loop is not read. Count as in for (i = 0; i < n - 1; i++).', counter.at);
  const step = change.text === '-' ? builtIn('negate', change.at, change.args[1]) : change.args[1];
  const range = builtIn(/[<>]=/.test(test.text) ? 'seq' : 'arange', first.at, first, test.args[1], step);
  return { ...range, note: 'counted' };
}

function loop(p: Parser, heading: Token): Node {
  let names = BLANK;
  const list = header(p, () => {
    const type = takeType(p);
    names = targets(p);
    if (p.language.likeC && p.sees('in')) p.fail('for … in is not read. Write for (const v of x).');
    const sign = p.expect('of', 'in', '=', ':').text;
    if (sign === '=' && p.language.blocks === 'braces') return counting(p, names, type);
    declare(p, names, 'value', type);
    return p.expression(Precedence.choice);
  });
  if (p.language.name === 'Julia' && p.sees(',')) p.fail('Give each counter a “for” of its own.');
  const indented = p.sees(':');
  const body = suite(p, heading);
  if (!indented && p.language.blocks !== 'braces') p.expect('end', 'endfor');
  const fixed = list.note === 'counted' ? [names, ...list.args.slice(1)].flatMap(namesIn) : [];
  const moved = assignmentsIn(body).find(({ args }) => fixed.includes(args[0].text));
  if (moved) throw new Unreadable('A loop cannot change its own counter or limit.', moved.at);
  return node('for', '', p.origin(heading), names, list, body);
}

function statement(p: Parser): Node {
  // Decorators and macros.
  while (p.pass(/@[a-z][\w.]*/iy)) if (p.sees('(') && !p.next.spaced) p.skip();
  const [first, place] = [p.next, p.origin()];
  // These words may also be names of the formula's own.
  const isOwn = p.roles.has(first.text) || p.assignsAhead();
  const keyword = (pattern: RegExp): string | undefined => (isOwn ? undefined : p.ahead(pattern));
  const unread = keyword(UNREAD) ?? p.ahead(/\w+\.forEach/y);
  if (unread)
    p.fail(`${quote(unread)} is not read. A function may hold assignments, if and else, and for loops.`);
  const passed = keyword(IDLE) ? BLANK : keyword(RAISES) && node('raise', '', place);
  if (passed) {
    skipStatement(p);
    return passed;
  }
  if (p.take('for')) return loop(p, first);
  if (p.sees('if') && !p.ahead(/if *\([^()]*,.*\)\s*$/y)) return branch(p, p.advance());
  if (p.take('return')) {
    const bare = p.sees('', ';', ',', '}', 'end') || (p.next.newLine && p.language.blocks === 'end');
    return node('return', '', place, bare ? node('name', p.output ?? LAST, place) : values(p));
  }
  if (p.pass(/#define/y)) return declarations(p, 'auto');
  const type = takeType(p);
  // A class only groups its functions and constants.
  if (p.pass(/(?:class|struct) \w[^:{]*/y))
    return p.take(':') ? block(p, p.columnOf(first)) : p.enclosed(() => block(p), { bracket: '' });
  // A prototype says nothing that the definition does not.
  if (/^[\w ]+$/.test(type) && p.pass(/\w+\([^()]*\) *;/y)) return BLANK;
  const found = namedFunction(p, first, type) ?? (type ? declarations(p, type) : assignment(p));
  if (found) return found;
  const value = p.expression();
  if (p.sees('=')) p.fail(`Only a name can stand before =. ${CONSTRAINT_ADVICE}`);
  return assignNode(node('name', LAST, place), value, LAST);
}
