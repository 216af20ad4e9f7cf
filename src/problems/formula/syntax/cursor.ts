import { quote } from '../../inputError';
import type { Language } from '../languages';
import { spend } from '../work';
import type { PlainText } from './characters';
import { Unreadable } from './nodes';
import { matchAt, tokenAt, type Token } from './tokens';

/** Comments and indentation aside. */
export const MAX_FORMULA_LENGTH = 1000;
export const MAX_FORMULA_NESTING = 40;

export const CONSTRAINT_ADVICE =
  'Give the function alone. Set a range under Box, and put any other constraint under “Subject to” (subject in a link).';

export const SUBJECT = /subject\b|s\.t\.|such that/iy;

/** What the marks that have two meanings mean here. */
interface Setting {
  /** The innermost open bracket or bar. */
  bracket?: string;
  /** A colon belongs to a slice, a condition or a block, and makes no range. */
  colonEnds?: boolean;
  /** A line break ends the expression, unless an operator carries it on. */
  lineEnds?: boolean;
  /** A space ends the expression, as in MATLAB's [1 -2]. */
  spaceEnds?: boolean;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉' };
export const opens = ({ kind, text }: Token): boolean => kind === 'mark' && text in CLOSERS;
export const closes = ({ text }: Token): boolean => /^[)\]}⌋⌉]$/.test(text);

/** A place among the tokens, with ways to look ahead and to report an error. */
export class Cursor {
  /** The last token taken. The next begins after its end. */
  previous = { text: '', end: 0 } as Token;
  setting: Setting = {};
  private readonly cache = new Map<number, Token>();
  private depth = 0;

  constructor(
    readonly source: PlainText,
    readonly language: Language,
  ) {}

  after({ end }: Token): Token {
    spend(this.cache.has(end) ? 1 : 30);
    if (!this.cache.has(end)) this.cache.set(end, tokenAt(this.source.text, end, this.language));
    return this.cache.get(end)!;
  }

  get next(): Token {
    return this.after(this.previous);
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.next.text);
  }

  advance(): Token {
    return (this.previous = this.next);
  }

  take(...texts: string[]): Token | undefined {
    return this.sees(...texts) ? this.advance() : undefined;
  }

  expect(...texts: string[]): Token {
    return this.take(...texts) ?? this.unexpected();
  }

  /** What a sticky pattern matches where the next token begins. */
  ahead(pattern: RegExp, at = this.next.at): string | undefined {
    return matchAt(pattern, this.source.text, at);
  }

  /** Takes what a sticky pattern matches there, as one token. */
  pass(pattern: RegExp): string | undefined {
    const text = this.ahead(pattern);
    if (text) this.previous = { ...this.next, text, end: this.next.at + text.length };
    return text;
  }

  /** Takes all up to a token, and whatever that encloses. */
  skip(token = this.next): void {
    this.previous = this.closerOf(token);
  }

  /** Takes only the start of the next token: the x of xy, or the 1 of \frac12. */
  bite(text: string | undefined): Token | undefined {
    const { next } = this;
    if (!text || !next.text.startsWith(text)) return;
    return (this.previous = text === next.text ? next : { ...next, text, end: next.at + text.length });
  }

  /** The bracket that closes `token`, or the token itself if it opens none. */
  closerOf(token: Token): Token {
    for (let depth = +opens(token); depth && token.text; depth += +opens(token) - +closes(token))
      token = this.after(token);
    return token;
  }

  /** The token after this one and whatever it encloses. */
  beyond(token: Token): Token {
    return this.after(this.closerOf(token));
  }

  tokens(first: Token, end = Infinity): Token[] {
    const found = [];
    for (let token = first; token.text && token.at < end; token = this.after(token))
      if (found.push(token) > MAX_FORMULA_LENGTH + 1) break;
    return found;
  }

  /** The rest of the statement, without what its brackets hold. */
  outline(): Token[] {
    const found: Token[] = [];
    for (let token = this.next; token.text; token = this.beyond(token)) {
      if (token.text === ';' || closes(token)) break;
      if (token.newLine && found.length && !/^([-+*/^,=]|<-)$/.test(found.at(-1)!.text)) break;
      found.push(token);
    }
    return found;
  }

  columnOf({ at }: Token): number {
    const line = this.source.text.slice(this.source.text.lastIndexOf('\n', at) + 1, at);
    return line.replace(/[a-z][\w.]*\.$/i, '').length;
  }

  /** The place in the typed text. */
  origin(token = this.next): number {
    return this.source.origins[token.at];
  }

  /** The text from `first` up to here. */
  excerpt(first: Token): string {
    return this.source.text.slice(first.at, this.previous.end).replace(/\s+/g, ' ');
  }

  /** Every way of nesting passes through here, so this is where depth is limited. */
  nested<T>(read: () => T): T {
    if (this.depth > MAX_FORMULA_NESTING)
      this.fail(`The formula nests deeper than the limit of ${MAX_FORMULA_NESTING} levels.`);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  under<T>(setting: Setting, read: () => T): T {
    const outer = this.setting;
    this.setting = setting;
    try {
      return read();
    } finally {
      this.setting = outer;
    }
  }

  /** Reads what lies between the next mark, which is a bracket or a bar, and its partner. */
  enclosed<T>(read: () => T, setting?: Setting): T {
    const opener = this.expect(...Object.keys(CLOSERS), '|', '‖');
    const result = this.under({ bracket: opener.text, ...setting }, read);
    if (this.sees('')) this.fail(`The bracket ${quote(opener.text)} is never closed.`, opener);
    this.expect(CLOSERS[opener.text] ?? opener.text);
    return result;
  }

  /** Items with commas between them, up to a closing bracket. */
  commaSeparated<T>(read: () => T): T[] {
    const items = [];
    do if (!closes(this.next)) items.push(read());
    while (this.take(','));
    return items;
  }

  fail(message: string, token = this.next): never {
    throw new Unreadable(message, this.origin(token));
  }

  /** If the next token is a comma inside a number, how to write that number. */
  commaAdvice(): string | undefined {
    const digits =
      this.previous.kind === 'number' && this.ahead(/ *(?:, *\d+)+(?:\.\d+)?/y, this.previous.end);
    if (!digits) return;
    const typed = this.previous.text + digits.replaceAll(' ', '');
    const [grouped, decimal] = [typed.replaceAll(',', ''), typed.replaceAll('.', '').replace(',', '.')];
    if (!/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(typed))
      return /^[\d.]+,\d+$/.test(typed) ? `That looks like a decimal comma. Write ${decimal}.` : undefined;
    return /,.*[,.]|,000/.test(typed)
      ? `A number cannot hold commas. Write ${grouped}.`
      : `${typed} could be thousands or a decimal comma. Write ${grouped} or ${decimal}.`;
  }

  unexpected(): never {
    const { previous, next } = this;
    if (!next.text)
      this.fail(
        previous.text ? `Something is missing after ${quote(previous.text)}.` : 'The formula is empty.',
      );
    const comma = this.commaAdvice();
    if (comma) this.fail(comma);
    const setsRange =
      this.sees(',', ';', 'for') && this.outline().some(({ text }) => /^([<>]=?|in)$/.test(text));
    if (setsRange || this.ahead(SUBJECT)) this.fail(CONSTRAINT_ADVICE);
    if (this.sees('!')) this.fail('A factorial is not read. For 5! write prod(1:5).');
    if (this.sees('...')) this.fail('Terms cannot be left out with “…”. Write a sum, as in sum(xi^2).');
    if (this.outline().some(({ text }) => text === 'where'))
      this.fail('Give each constant a line of its own above, such as a = 10.');
    this.fail(`Unexpected ${quote(next.text)}.`);
  }
}
