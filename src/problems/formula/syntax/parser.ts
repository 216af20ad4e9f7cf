import { Precedence, type Language } from '../languages';
import type { PlainText } from './characters';
import { Cursor, MAX_FORMULA_LENGTH } from './cursor';
import { anonymous, assignsAhead } from './definitions';
import { expression, factor } from './expressions';
import { Unreadable, type Node } from './nodes';
import { block, suite } from './statements';
import type { Token } from './tokens';
import { runsTogether } from './words';

/** What a name of the formula's own stands for. A `point` is the first argument of a function, an `axis` a later one. */
export type NameRole = 'point' | 'axis' | 'value' | 'counter' | 'function';

/**
 * What is known while one text is parsed. The parts of the grammar call each other through this class, so that none
 * of them imports one that imports it.
 */
export class Parser extends Cursor {
  readonly roles = new Map<string, NameRole>();
  /** Every name that is given a value anywhere, even further down. */
  readonly known = new Set<string>();
  /** The names that have an integer type. */
  readonly wholes = new Set(['n', 'N', 'd', 'D', 'dim']);
  /** The names that hold one of Python's own lists, and no array. */
  readonly pythonLists = new Set<string>();
  /** Sentences about places where another reading is plausible. */
  readonly ambiguities = new Set<string>();
  /** The text without its comments, in one spelling. */
  readonly code: string;
  /** Whether it defines a function in a programming language. What that function does not need is then passed over. */
  readonly isProgram: boolean;
  readonly aim?: 'min' | 'max';
  /** What the point is called in a bare expression such as position[0]**2. */
  readonly point?: string;
  /** What a bare `return` gives, within a function. */
  output?: string;

  constructor(
    source: PlainText,
    language: Language,
    /** The names that stand for the point's axes, where it has no x, y, z and n. */
    readonly given?: string[],
  ) {
    super(source, language);
    const tokens = this.tokens(this.next);
    this.code = tokens.map(({ text, spaced }) => (spaced ? ` ${text}` : text)).join('');
    if (tokens.reduce((length, { at, end, spaced }) => length + end - at + +spaced, 0) > MAX_FORMULA_LENGTH)
      throw new Unreadable(
        `The formula is longer than the limit of ${MAX_FORMULA_LENGTH} characters, comments aside.`,
        MAX_FORMULA_LENGTH,
      );
    this.isProgram =
      !!language.code && /\b(def|function|lambda|return)\b|[-=]>|@ ?\(|_\w*\}?\] ?=/.test(this.code);
    for (const name of given ?? []) this.declare(name, 'axis');
    tokens.forEach(({ kind, text }, at) => {
      if (kind === 'word' && /^(=|<-)$/.test(tokens[at + 1]?.text)) this.known.add(text);
    });
    // A comprehension uses its names before it introduces them.
    for (const [, names] of this.code.matchAll(/\bfor ([\p{L}\w, ()]+?) ?(?:\bin\b|=)/gu))
      for (const name of names.match(/[\p{L}\w]+/gu) ?? []) this.declare(name, 'value');
    this.aim = this.takeAim();
    this.point = given || this.isProgram ? undefined : this.indexedName(tokens);
    if (this.point) this.declare(this.point, 'point');
  }

  declare(name: string, role: NameRole): void {
    this.known.add(name);
    this.roles.set(name, role);
  }

  expression(looserThan: number = Precedence.any): Node {
    return expression(this, looserThan);
  }

  factor(): Node {
    return factor(this);
  }

  anonymous(): Node | undefined {
    return anonymous(this);
  }

  assignsAhead(): boolean {
    return assignsAhead(this);
  }

  suite(heading: Token): Node {
    return suite(this, heading);
  }

  /** The whole text. */
  program(): Node {
    this.take('=');
    const statements = block(this);
    if (!this.sees('') || !statements.args.length) this.unexpected();
    return statements;
  }

  /** “minimise …”, or “min” before a heading such as f(x) =. */
  private takeAim(): 'min' | 'max' | undefined {
    const start = this.previous;
    const [, aim, spelledOut] = /^(min|max)(?:(imi[sz]e)|_\w*)?$/i.exec(this.next.text) ?? [];
    if (!aim) return;
    if (this.advance().text.endsWith('_')) this.skip();
    if (spelledOut ? this.take(':') || this.next.spaced : this.next.kind === 'word' && this.assignsAhead())
      return aim.toLowerCase() as 'min' | 'max';
    this.previous = start;
  }

  /** The unknown name that is indexed, if the text has no x, y or z to be the point. */
  private indexedName(tokens: Token[]): string | undefined {
    const words = tokens.filter(({ kind }) => kind === 'word');
    const name = words.find(
      ({ text, end }) =>
        this.ahead(/\[/y, end) &&
        !this.known.has(text) &&
        (/^([yz]|xx)$/.test(text) || !runsTogether(this, text)),
    )?.text;
    const isAxis = ({ text }: Token): boolean =>
      text !== name && /^[xyz]|x$(?<!max)/i.test(text) && text !== 'zip';
    return words.some(isAxis) || this.language.name === 'Mathematica' ? undefined : name;
  }
}
