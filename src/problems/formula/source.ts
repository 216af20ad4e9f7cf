import { InputError, quote } from '../inputError';
import { dialectOf, type Dialect } from './dialect';
import { COMMENTS, LINE_COMMENTS, respell, SPELLINGS } from './spelling';
import type { Excerpt } from './tree';

export const MAX_FORMULA_LENGTH = 1000;
/** With comments, docstrings and indentation. */
export const MAX_PASTED_LENGTH = 5000;
export const MAX_FORMULA_NESTING = 40;

/** What a name of the formula's own stands for. A `point` is the only argument of a function, an `axis` one of several. */
export type Role = 'point' | 'axis' | 'value' | 'index' | 'function';

/** What the marks that have two meanings mean here. */
interface Setting {
  /** The bar that would close, rather than open. */
  bar?: string;
  /** A colon belongs to a slice, a condition or a block, and makes no range. */
  colonEnds?: boolean;
  /** A line break ends the expression, unless an operator carries it on. */
  lineEnds?: boolean;
}

const SPACE = /\s*/y;

const tooLong = (limit: number, what: string): InputError =>
  new InputError(`The formula is longer than the limit of ${limit} characters, ${what}.`, limit);

/** A cursor over the respelled text. Patterns given to it must be sticky. */
export class Source {
  readonly text: string;
  readonly dialect: Dialect;
  /** What was typed, less its comments. */
  readonly code: string;
  readonly roles = new Map<string, Role>();
  /** Sentences about places where another reading is plausible. */
  readonly doubts = new Set<string>();
  /** Just after the last thing taken. */
  at = 0;
  setting: Setting = {};
  private readonly origins: number[];
  private depth = 0;

  constructor(
    readonly typed: string,
    /** The names that stand for the point's axes, where it has no x, y, z and n. */
    readonly given?: string[],
  ) {
    if (typed.length > MAX_PASTED_LENGTH) throw tooLong(MAX_PASTED_LENGTH, 'comments and all');
    const bare = respell({ text: typed, origins: typed.split('').map((_, at) => at) }, COMMENTS);
    this.dialect = dialectOf(bare.text);
    const code = respell(bare, LINE_COMMENTS[this.dialect]);
    this.code = code.text;
    if (code.text.replace(/\s+/g, ' ').length > MAX_FORMULA_LENGTH)
      throw tooLong(MAX_FORMULA_LENGTH, 'comments aside');
    const likeRemainder =
      /% *[-+(\d]/.test(bare.text) ||
      /[\w)\]]%\w|% *(sin|cos|exp|abs) *[xyz]\b/.test(typed.replace(/#.*/g, ''));
    if (likeRemainder && !code.text.includes('%'))
      this.doubts.add('What follows % is read as a comment, as in MATLAB. For a remainder, write mod(x, 2).');
    ({ text: this.text, origins: this.origins } = respell(code, SPELLINGS));
    for (const name of given ?? []) this.roles.set(name, 'axis');
  }

  /** Where the next thing begins. */
  get next(): number {
    return this.at + this.touches(SPACE)![0].length;
  }

  get ended(): boolean {
    return this.next === this.text.length;
  }

  /** Whether a line break comes before the next thing. */
  get onNewLine(): boolean {
    return this.text.slice(this.at, this.next).includes('\n');
  }

  /** Matches with no space before it. */
  touches(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  sees(pattern: RegExp): RegExpExecArray | null {
    return this.touches(pattern, this.next);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.sees(pattern);
    if (match) this.at = match.index + match[0].length;
    return match;
  }

  expect(pattern: RegExp): RegExpExecArray {
    return this.take(pattern) ?? this.unexpected();
  }

  /** The place in the typed text. */
  origin(at = this.next): number {
    return this.origins[at] ?? this.typed.trimEnd().length;
  }

  excerpt(from: number): Excerpt {
    return { text: this.text.slice(from, this.at).replace(/\s+/g, ' ').trim(), position: this.origin(from) };
  }

  /** Just after the bracket that closes the one at `from`, or the end. */
  after(from: number): number {
    let [at, depth] = [from, 0];
    do depth += +'([{'.includes(this.text[at]) - +')]}'.includes(this.text[at]);
    while (++at < this.text.length && depth > 0);
    return at;
  }

  /** Every way of nesting passes through here, so this is where depth is limited. */
  nested<T>(read: () => T): T {
    if (this.depth++ > MAX_FORMULA_NESTING)
      this.fail(`The formula nests deeper than the limit of ${MAX_FORMULA_NESTING} levels.`);
    const result = read();
    this.depth--;
    return result;
  }

  under<T>(setting: Setting, read: () => T): T {
    const outer = this.setting;
    this.setting = setting;
    const result = read();
    this.setting = outer;
    return result;
  }

  /** Reads what lies between the next mark, which is a bracket or a bar, and its partner. */
  enclosed<T>(read: () => T): T {
    const { 0: opener, index } = this.expect(/[([{|‖]/y);
    const closer = ')]}'['([{'.indexOf(opener)] ?? opener;
    const result = this.under({ bar: opener }, read);
    if (this.ended) this.fail(`The bracket ${quote(opener)} is never closed.`, index);
    if (this.text[this.next] !== closer) this.unexpected();
    this.at = this.next + 1;
    return result;
  }

  fail(message: string, at = this.next): never {
    throw new InputError(message, this.origin(at));
  }

  unexpected(): never {
    const before = /(\w+|\S)$/.exec(this.text.slice(0, this.at))?.[0];
    if (this.ended)
      this.fail(before ? `Something is missing after ${quote(before)}.` : 'The formula is empty.');
    const comma = this.sees(/(?<=(\d+) *), *(\d+)/y);
    if (comma) this.fail(`That looks like a decimal comma. Write ${comma[1]}.${comma[2]}.`);
    if (this.sees(/[,;][^]*([<>∈]|\bin\b)/y)) this.refuseConstraint();
    this.fail(`Unexpected ${quote(this.sees(/\w+|[^]/uy)![0])}.`);
  }

  refuseConstraint(at?: number): never {
    this.fail(
      'Give the function alone. Set a range under Box, and add a constraint as a penalty: + 100*(x + y < 1).',
      at,
    );
  }

  refuseLoop(at?: number): never {
    this.fail('Loops are not read. Write a sum as sum(xi^2), or as sum(x[i]**2 for i in range(n)).', at);
  }
}
