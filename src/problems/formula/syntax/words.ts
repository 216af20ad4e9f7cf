import { quote } from '../../inputError';
import { isBuiltIn } from '../meaning/library';
import { indexed, withArguments } from './brackets';
import { BOLD_X } from './characters';
import { opens, SUBJECT } from './cursor';
import { BLANK, builtIn, node, type Node } from './nodes';
import {
  application,
  argument,
  cases,
  FUNCTION,
  lastMention,
  leadingName,
  SERIES,
  parseSeries,
} from './notation';
import type { Parser } from './parser';
import type { Token } from './tokens';

/** No longer word is taken apart. */
const MAX_RUN = 60;
const FRACTION = /^[dtc]?frac(?![a-w])/i;

/** The first of the names that run together in a word such as 2pixi or sinx. */
function firstPiece(p: Parser, word: string): string | undefined {
  const sign = (FRACTION.exec(word) ?? FUNCTION.exec(word) ?? SERIES.exec(word))?.[0];
  if (sign) return sign;
  const name = leadingName(p, word);
  if (!name || /^x$/i.test(name)) return name;
  const rest = word.slice(name.length);
  return /^\d/.test(rest) || (!p.known.has(name) && (rest[0] === '_' || (/^d$/i.test(name) && rest)))
    ? undefined
    : name;
}

/** Whether a word is made of known names, functions and subscripts. */
export function runsTogether(p: Parser, word: string): boolean {
  if (/^(sum|prod|mean|max|min|log)_[a-z]?$/i.test(word)) return true;
  if (word.length > MAX_RUN) return false;
  for (let piece; word; word = word.slice(piece.length))
    if (!(piece = /^(?:_(?!max|min)[a-z]?|\d+(?:e\d+)?|xi)/i.exec(word)?.[0] ?? firstPiece(p, word)))
      return false;
  return true;
}

/** Whether the next bracket holds an index, as in x(n − 1), and not a factor, as in x(y − 1). */
function holdsIndex(p: Parser, name: string): boolean {
  const { next, language, roles } = p;
  const [role, isMatlab] = [roles.get(name), p.isProgram && language.name === 'MATLAB'];
  const isList = role === 'point' || role === 'value' || /^[x𝐱]$/iu.test(name);
  if (!p.sees('(', '[', '{') || next.newLine || (next.spaced && p.setting.spaceEnds)) return false;
  if (p.sees('[') && (p.isProgram ? !isMatlab : !isList && !runsTogether(p, name))) return true;
  if (!isList || (next.spaced && !p.ahead(/\[\d+\]/y) && !isMatlab)) return false;
  const inside = p
    .tokens(p.after(next), p.closerOf(next).at)
    .map(({ text }) => text)
    .join(' ')
    .replace(/(len|length|numel|size) \( \w+ [^)]*\)|\w+ \. (length|size)/gi, 'n');
  if (/^\d+$|^[^?]*:|^[ .]*,|,$/.test(inside)) return true;
  const words = inside.match(/[\p{L}_][\p{L}\w]*/gu);
  const counts = (word: string): boolean =>
    /^(value|counter)$/.test(roles.get(word) ?? '') || /^(i|n|d|dim|end|mod|floor)$/i.test(word);
  if (isMatlab && words?.some(counts))
    return words.every((word) => counts(word) || isBuiltIn(word, language));
  return !/[.^]|(?<!\/)\/(?!\/)/.test(inside) && (words?.every(counts) ?? (p.sees('[') || isMatlab));
}

/** A name has just been taken: reads what may follow it, as in x1, xi, x_{i+1}, x(1) or x[0]. */
function variable(p: Parser, token: Token): Node {
  const name = node('name', token.text, p.origin(token));
  if (p.ahead(/\(\)/y, token.end)) p.skip();
  if (holdsIndex(p, token.text)) return indexed(p, name, token);
  // x^2_i has its power first.
  const exponent = p.ahead(/\^(?:[^\Wx]|\{[^{}]*\}|\(\w\))_/y) && p.advance() && argument(p);
  const letter = p.ahead(/(?<=x)[a-z\d]/iy, token.end);
  const bare = letter && (/[i\d]/i.test(letter) || p.roles.get(letter) === 'counter');
  if (!bare && (p.next.newLine || !p.bite('_'))) return name;
  const element = { ...node('index', '_', name.at, name, argument(p)), note: p.excerpt(token) };
  return exponent ? builtIn('^', name.at, element, exponent) : element;
}

/** Whether a sign is written as in a textbook, where Σ(xᵢ − 1)² sums the squares; sum(xi − 1)^2 squares the sum. */
function isTextbook(p: Parser, sign: Token): boolean {
  if (/[ΣΠ]/.test(sign.text) || !opens(p.next)) return true;
  const after = p.beyond(p.next);
  return (
    !!p.ahead(/(?<=\\)sum|(?<=\\)prod/y, sign.at) && (after.text === '^' || lastMention(p, 'i', after) > 0)
  );
}

/** Mathematica's Sum[term, {i, 1, n}], Product and Table. */
function iterated(p: Parser, { text }: Token): Node {
  const [term = p.unexpected(), ...ranges] = withArguments(p, BLANK).args;
  return ranges.reduceRight((inner, { args: [counter, ...limits], at }) => {
    if (counter?.kind !== 'name') p.fail(`${text} needs its limits, as in {i, 1, n}.`, p.previous);
    const list = node('each', '', at, counter, builtIn('seq', at, ...limits), inner);
    return text === 'Table' ? list : builtIn(text, at, list);
  }, term);
}

/** Whether a word before a bracket is a function, as in f(x), and no factor or list, as in a(x + 1) or x(2). */
function isFunction(p: Parser, name: string): boolean {
  if (isBuiltIn(name, p.language)) return !p.ahead(/(?<=\\)(?:sum|prod)/y);
  if (p.roles.has(name)) return p.roles.get(name) === 'function';
  return name !== BOLD_X && (p.known.has(name) ? p.isProgram : !runsTogether(p, name));
}

/** Whatever begins with a letter. */
export function word(p: Parser): Node {
  const [{ text, qualified }, place, bracket] = [p.next, p.origin(), p.after(p.next)];
  if (p.ahead(SUBJECT)) p.unexpected();
  if (p.pass(/begin\{cases\}/y)) return p.under({ bracket: '{' }, () => cases(p));
  if (p.language.name === 'Julia' && p.pass(/zero\((?:\w+|eltype\(\w+\))\)/y))
    return node('number', '0', place);
  const isMathematica = p.language.name === 'Mathematica';
  if (bracket.text === (isMathematica ? '[' : '(') && !bracket.newLine && isFunction(p, text)) {
    if (isMathematica && /^(Sum|Product|Table)$/.test(text)) return iterated(p, p.advance());
    return withArguments(p, node(qualified ? 'builtIn' : 'call', p.advance().text, place));
  }
  if (qualified && /^(e|pi)$/i.test(text)) return builtIn(p.advance().text, place);
  if (!p.known.has(text) && p.ahead(/(?<=\\)(?:o?int|lim|partial|nabla|binom|begin)/y))
    p.fail(`${quote(`\\${text.split('_')[0]}`)} is not read.`);
  const isName =
    (p.known.has(text) && !qualified) ||
    text === 'end' ||
    (bracket.text === ',' && isBuiltIn(text, p.language));
  if (isName || !(runsTogether(p, text) || p.ahead(/(?<=\\)(?:sum|prod)_/y))) return variable(p, p.advance());

  const piece = p.bite(firstPiece(p, text)) ?? p.unexpected();
  if (p.isProgram && piece.text !== text && !/^x_?[\di]/i.test(text))
    p.ambiguities.add(
      `${quote(text)} has no value of its own, and is read as ${piece.text} and what follows it.`,
    );
  if (FRACTION.test(piece.text)) return builtIn('/', place, argument(p, /^\d/), argument(p, /^\d/));
  if (SERIES.test(piece.text))
    return isTextbook(p, piece) ? parseSeries(p, piece) : withArguments(p, builtIn(piece.text, place));
  return FUNCTION.test(piece.text) ? application(p, piece) : variable(p, piece);
}
