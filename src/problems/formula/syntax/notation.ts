import { quote } from '../../inputError';
import { FUNCTION_SPELLINGS } from '../functions';
import { Precedence } from '../languages';
import { group, withArguments } from './brackets';
import { closes, opens, SUBJECT } from './cursor';
import { BLANK, builtIn, node, type Node } from './nodes';
import type { Parser } from './parser';
import type { Token } from './tokens';

// What mathematics writes without the brackets and signs of a program: 2x, sin 2x, |x|, \frac12 and Σ.

export const KEYWORD =
  /^(if|else|elif|elseif|for|while|in|is|and|or|end(if|for|function)?|return|otherwise|where|with|def|function)$/;

const SPELLED = [...FUNCTION_SPELLINGS.keys()].sort((a, b) => b.length - a.length).join('|');
/** These may run on into their argument, as in sinx. */
export const FUNCTION = RegExp(`^(?:${SPELLED})(?![a-w])`, 'i');
export const SERIES = /^(?:[ΣΠ]$|(?:sum|prod(?:uct)?|mean|norm|max|min)(?![a-w]))/i;
const USUAL = /^(?:inf(?:inity)?$|pi|dim$|[xyzenid])/i;

/** The longest name that a word begins with. */
export const leadingName = ({ known }: Parser, word: string): string | undefined =>
  [...known, ...(USUAL.exec(word) ?? [])]
    .filter((name) => word.startsWith(name))
    .sort((a, b) => b.length - a.length)[0];

/** Whether a factor written with no sign comes next, as in 2x. */
export function startsFactor(p: Parser): boolean {
  const { next, previous, setting } = p;
  const starts =
    next.kind === 'mark' ? opens(next) || (p.sees('|', '‖') && next.text !== setting.bracket) : next.text;
  if (!starts || KEYWORD.test(next.text) || (setting.spaceEnds && next.spaced)) return false;
  if (next.newLine && !setting.bracket && (setting.lineEnds || p.assignsAhead())) return false;
  if (next.kind === 'number' && previous.kind === 'number' && p.ahead(/(?<![a-z_\d.])./iy, previous.at))
    p.fail(`An operator is missing before ${quote(next.text)}. Write a long number with no marks in it.`);
  return !p.ahead(SUBJECT);
}

/** What LaTeX takes as one argument: a group, or else digits or a single name. */
export function argument(p: Parser, digits = /^\d+/): Node {
  const { next } = p;
  if (opens(next)) return p.nested(() => group(p));
  const taken = p.bite(
    next.kind === 'word' ? (leadingName(p, next.text) ?? next.text) : digits.exec(next.text)?.[0],
  );
  return node(next.kind === 'word' ? 'name' : 'number', (taken ?? p.unexpected()).text, p.origin(next));
}

/** |x|, ‖x‖, ||x||, ⌊x⌋ or ⌈x⌉. */
export function enclosure(p: Parser): Node {
  const [{ text }, place] = [p.next, p.origin()];
  const doubled = p.ahead(/\|\|[^|]+\|\|/y);
  const inside = doubled
    ? p.enclosed(() => p.enclosed(() => p.expression()))
    : p.enclosed(() => p.expression());
  if (text === '‖' || doubled)
    return builtIn('norm', place, inside, ...(p.bite('_') ? [argument(p, /^\d/)] : []));
  return builtIn(text === '|' ? 'abs' : text === '⌊' ? 'floor' : 'ceil', place, inside);
}

/** The rows of LaTeX's cases: value & condition, and last value & otherwise. */
export function cases(p: Parser): Node {
  const value = p.expression(Precedence.range);
  p.take(',');
  p.expect('&');
  p.take('if', 'for', 'when');
  const test = p.take('otherwise', 'else') ? undefined : p.expression(Precedence.choice);
  for (const mark of ',.;') p.take(mark);
  // Where no row applies, the function is undefined.
  const rest = p.take('end') ? (group(p), node('number', 'NaN', value.at)) : p.nested(() => cases(p));
  return test ? builtIn('if', value.at, test, value, rest) : value;
}

/** An argument with no brackets: all of 2πx in cos 2πx, but only the 2 in √2x. */
function bareArgument(p: Parser, name: string): Node {
  const first = p.next;
  const factor = (): Node => p.nested(() => p.factor());
  let value = factor();
  let ambiguous = false;
  for (;;) {
    const text = p.excerpt(first);
    const [varies, endsInPi] = [/[a-z]/i.test(text.replace(/pi/gi, '')), p.previous.text === 'pi'];
    ambiguous ||= (p.sees('/') && (varies || !!p.ahead(/.[\s(]*\\?\p{L}/uy))) || (endsInPi && p.sees('*'));
    if (!startsFactor(p)) break;
    const call = FUNCTION.test(p.next.text) || SERIES.test(p.next.text) || p.sees('⌊', '⌈');
    const plain = !call && p.next.kind === 'word' && !/^[dt]?frac/.test(p.next.text);
    const stops = name === 'sqrt' || (plain ? varies && p.ahead(/e\s*\^/iy) : varies || !endsInPi);
    if (name === 'sqrt') ambiguous ||= varies && !call;
    else ambiguous ||= stops ? !call : !plain || (varies && p.next.spaced);
    if (stops) break;
    value = builtIn('*', value.at, value, factor());
  }
  if (ambiguous)
    p.ambiguities.add(
      `${name} is applied to ${quote(p.excerpt(first))}. To say otherwise, write ${name}(…) with brackets.`,
    );
  return value;
}

/** A function's name has just been taken: reads the rest of sin²x, log_3(x), \sqrt[3]{x} or max(x, y). */
export function application(p: Parser, token: Token): Node {
  const place = p.origin(token);
  let name = token.text;
  if (
    /sqrt/i.test(name) &&
    p.language.name !== 'Mathematica' &&
    p.ahead(/\[(?:[^\]]*\]\s*\{|\w\]\s*[\w(])/y)
  ) {
    const degree = group(p);
    return builtIn('nthroot', place, argument(p), degree);
  }
  let base = /^log$/i.test(name) && p.bite('_') && argument(p);
  if (base && /^(10|2)$/.test(base.text)) [name, base] = [`log${base.text}`, false];
  // sin²x raises the result, and sin⁻¹x is the inverse function.
  let exponent: Node | undefined;
  if (p.take('^')) {
    if (/^(sin|cos|tan)$/i.test(name) && p.pass(/[({]\s*-\s*1\s*[)}]|-1(?![\d.])/y)) name = `a${name}`;
    else if (p.ahead(/[({]?\s*-\s*1\b/y))
      p.fail(`The inverse of ${name} is not read. For 1 over it, write 1/${name}(x).`);
    else if (p.ahead(/[\d.]|[({[]\s*[\d.]+\s*[)}\]]/y)) exponent = argument(p, /^[\d.]+/);
    else p.fail(`Put this power after the brackets, as in ${name}(x)^2.`);
  }
  const call = builtIn(name, place);
  let value = p.sees('(', '[', '{') ? withArguments(p, call) : { ...call, args: [bareArgument(p, name)] };
  if (base) value = builtIn('/', place, value, builtIn(name, place, base));
  return exponent ? builtIn('^', place, value, exponent) : value;
}

/** Where the counter is last mentioned from `first` on, before the enclosing bracket closes and outside other sums. */
export function lastMention(p: Parser, counter: string, first: Token): number {
  const mention = RegExp(`(?:(?<![a-z])|(?<=x))${counter}(?![a-z])`, 'i');
  let [depth, hiddenFrom, last] = [0, Infinity, 0];
  for (let token = first; token.text && depth >= 0; token = p.after(token)) {
    if (opens(token)) depth++;
    else if (closes(token)) hiddenFrom = --depth < hiddenFrom ? Infinity : hiddenFrom;
    else if (!depth && /^[=;]$/.test(token.text)) break;
    else if (token.text === '‖' || (SERIES.test(token.text) && !p.ahead(/(?:max|min)\W*\w+,/iy, token.at)))
      hiddenFrom = Math.min(hiddenFrom, depth);
    else if (depth < hiddenFrom && mention.test(token.text)) last = token.end;
  }
  return last;
}

/** Σ or its like has just been taken: reads its limits, and the terms that it reaches over. */
export function parseSeries(p: Parser, sign: Token): Node {
  const how = sign.text.replace('Σ', 'sum').replace('Π', 'prod').toLowerCase().replace('uct', '');
  let [counter, lower, upper] = ['i', BLANK, p.take('^') ? argument(p) : BLANK];
  function limits(): void {
    // 1 ≤ i ≤ n
    if (p.next.kind === 'number') {
      lower = p.expression(Precedence.range);
      p.expect('<=');
    }
    counter = (p.bite(/^[a-z]/i.exec(p.next.text)?.[0]) ?? p.unexpected()).text.replace('I', 'i');
    if (p.setting.bracket && p.take('=')) lower = p.expression(Precedence.range);
    else if (lower !== BLANK && p.expect('<=')) upper = p.expression(Precedence.range);
  }
  if (p.bite('_')) {
    if (p.sees('{', '(')) p.enclosed(limits);
    else p.under({}, limits);
  }
  if (upper === BLANK && p.take('^')) upper = argument(p);
  p.declare(counter, 'counter');

  let term = p.expression(Precedence.sum);
  const [firstEnd, reach] = [p.previous.end, lastMention(p, counter, p.next)];
  while (p.previous.end < reach && p.sees('+', '-'))
    term = builtIn(p.advance().text, p.origin(p.previous), term, p.expression(Precedence.sum));
  if (p.previous.end > firstEnd && p.sees('+', '-') && !SERIES.test(p.after(p.next).text))
    p.ambiguities.add(
      `The ${how} ends at its last term with ${counter}. To say otherwise, put its terms in brackets.`,
    );
  const place = p.origin(sign);
  return node('series', how, place, node('name', counter, place), lower, upper, term);
}
