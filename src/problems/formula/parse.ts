import { InputError, quote } from '../inputError';
import { FUNCTIONS } from './functions';
import { tokenize, type Token } from './tokens';
import { descendants, type Operator, type Tree } from './tree';

export const MAX_FORMULA_LENGTH = 1000;
export const MAX_FORMULA_NESTING = 40;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const binary = (operator: Operator, left: Tree, right: Tree): Tree => ({
  kind: 'binary',
  operator,
  left,
  right,
});
const isNumber = (token?: Token): boolean => token?.kind === 'leaf' && token.leaf.kind === 'number';

/** Recursive descent, loosest binding first: sum, product, sign, power, atom. */
class Parser {
  private next = 0;
  private depth = 0;
  private insideBars = false;
  private insideFold = false;

  constructor(
    private readonly tokens: Token[],
    private readonly dim: number,
  ) {}

  formula(): Tree {
    if (this.token.kind === 'end') throw new InputError('The formula is empty.', 0);
    const tree = this.sum();
    if (this.next < this.tokens.length - 1) throw this.unexpected();
    return tree;
  }

  private get token(): Token {
    return this.tokens[this.next];
  }

  private take(...marks: string[]): string | undefined {
    return marks.includes(this.token.text) ? this.tokens[this.next++].text : undefined;
  }

  private unexpected(): InputError {
    const { kind, text, position } = this.token;
    const [before, after] = [this.tokens[this.next - 1], this.tokens[this.next + 1]];
    if (kind === 'end') return new InputError(`Something is missing after ${quote(before.text)}.`, position);
    if (text === ',' && isNumber(before) && isNumber(after))
      return new InputError(`That looks like a decimal comma. Write ${before.text}.${after.text}.`, position);
    return new InputError(`Unexpected ${quote(text)}.`, position);
  }

  private sum(): Tree {
    let tree = this.product();
    for (let sign; (sign = this.take('+', '-'));) tree = binary(sign as Operator, tree, this.product());
    return tree;
  }

  /** Whether the next token begins a factor written with no sign, as in 2x. */
  private startsFactor(): boolean {
    const { kind, text, position } = this.token;
    if (isNumber(this.token) && isNumber(this.tokens[this.next - 1]))
      throw new InputError(`An operator is missing before ${quote(text)}.`, position);
    return kind === 'mark' ? CLOSERS.has(text) || (text === '|' && !this.insideBars) : kind !== 'end';
  }

  private product(): Tree {
    let tree = this.signed();
    for (;;) {
      const operator = this.take('*', '/', '%') ?? (this.startsFactor() ? '*' : undefined);
      if (!operator) return tree;
      const right = this.signed();
      tree =
        operator === '%'
          ? { kind: 'call', name: 'mod', args: [tree, right] }
          : binary(operator as Operator, tree, right);
    }
  }

  /** Every way of nesting passes through here, so this is where depth is limited. */
  private signed(): Tree {
    if (this.depth++ > MAX_FORMULA_NESTING)
      throw new InputError(
        `The formula nests deeper than the limit of ${MAX_FORMULA_NESTING} levels.`,
        this.token.position,
      );
    const sign = this.take('+', '-');
    const tree = sign ? this.signed() : this.power();
    this.depth--;
    return sign === '-' ? { kind: 'negate', operand: tree } : tree;
  }

  private power(): Tree {
    const base = this.atom();
    return this.take('^') ? binary('^', base, this.signed()) : base;
  }

  private atom(): Tree {
    const token = this.token;
    if (token.kind === 'mark' && (token.text === '|' || CLOSERS.has(token.text))) {
      const [inner] = this.bracketed(1);
      return token.text === '|' ? { kind: 'call', name: 'abs', args: [inner] } : inner;
    }
    if (token.kind === 'mark' || token.kind === 'end') throw this.unexpected();
    this.next++;
    if (token.kind === 'leaf') return this.checked(token.leaf, token);
    if (token.kind === 'function') {
      const { name } = token;
      const overAxes = (name === 'min' || name === 'max') && this.opensOneArgument();
      return overAxes
        ? this.fold({ ...token, kind: 'fold', fold: name, first: 1, spare: 0 })
        : this.call(token);
    }
    if (token.kind === 'fold') return this.fold(token);
    if (this.token.text !== '{') throw this.unexpected();
    const [numerator] = this.bracketed(1);
    if (this.token.text !== '{') throw this.unexpected();
    return binary('/', numerator, this.bracketed(1)[0]);
  }

  private bracketed(most: number): Tree[] {
    const opener = this.tokens[this.next++];
    const outer = this.insideBars;
    this.insideBars = opener.text === '|';
    const items = [this.sum()];
    while (items.length < most && this.take(',')) items.push(this.sum());
    this.insideBars = outer;
    if (this.take(CLOSERS.get(opener.text) ?? '|')) return items;
    if (this.token.kind !== 'end') throw this.unexpected();
    throw new InputError(`The bracket ${quote(opener.text)} is never closed.`, opener.position);
  }

  /** max(abs(x)) runs over the axes, and max(x, y) does not. */
  private opensOneArgument(): boolean {
    let depth = 0;
    for (const { text } of this.tokens.slice(this.next)) {
      depth += Number(CLOSERS.has(text)) - Number([...CLOSERS.values()].includes(text));
      if (depth === 0 || (depth === 1 && text === ',')) return depth === 0;
    }
    return false;
  }

  private call({ name, text, position }: Token & { kind: 'function' }): Tree {
    // sin²x raises the result, not the argument.
    const exponent = this.take('^') ? this.wholeExponent(text) : undefined;
    const [fewest, most] = FUNCTIONS[name].arity;
    const args = CLOSERS.has(this.token.text) ? this.bracketed(most) : [this.bareArgument(name === 'sqrt')];
    if (args.length < fewest)
      throw new InputError(`${text} needs two values, as in ${text}(x, 2).`, position);
    const tree: Tree = name === 'pow' ? binary('^', args[0], args[1]) : { kind: 'call', name, args };
    return exponent ? binary('^', tree, exponent) : tree;
  }

  private wholeExponent(name: string): Tree {
    const { position } = this.token;
    const bracketed = CLOSERS.has(this.token.text);
    const exponent = bracketed || isNumber(this.token) ? this.atom() : undefined;
    if (exponent?.kind === 'number') return exponent;
    throw new InputError(`Put this power after the brackets, as in ${name}(x)^2.`, position);
  }

  /** An argument with no brackets: all of 2πx in cos 2πx, but only the 2 in √2x. */
  private bareArgument(single: boolean): Tree {
    let tree = this.signed();
    while (!single && this.token.kind === 'leaf' && !isNumber(this.token))
      tree = binary('*', tree, this.signed());
    return tree;
  }

  private fold({ fold, first, spare, position }: Token & { kind: 'fold' }): Tree {
    if (this.insideFold) throw new InputError('A sum or product cannot hold another.', position);
    this.insideFold = true;
    const called = CLOSERS.has(this.token.text) && !this.isTextbookFold();
    const body = called ? this.bracketed(1)[0] : this.product();
    this.insideFold = false;

    const parts = descendants(body);
    // In sum(x.^2), x is the whole vector.
    if (!parts.some(({ kind }) => kind === 'each'))
      for (const part of parts)
        if (part.kind === 'axis' && part.letter === 'x') Object.assign(part, { kind: 'each', shift: 0 });
    const shifts = parts.map((part) => (part.kind === 'each' ? part.shift : 0));
    const range = { first: Math.max(first, 1 - Math.min(...shifts)), spare: Math.max(spare, ...shifts) };
    const sumOf = (term: Tree): Tree => ({ kind: 'fold', fold: 'sum', body: term, ...range });
    if (fold === 'norm')
      return { kind: 'call', name: 'sqrt', args: [sumOf(binary('^', body, { kind: 'number', value: 2 }))] };
    if (fold !== 'mean') return { kind: 'fold', fold, body, ...range };
    const [n, left]: Tree[] = [
      { kind: 'symbol', name: 'n' },
      { kind: 'number', value: range.first - 1 + range.spare },
    ];
    return binary('/', sumOf(body), range.first + range.spare > 1 ? binary('-', n, left) : n);
  }

  /** Σ(xᵢ − 1)² sums the squares, while sum(xi − 1)^2 squares the sum. */
  private isTextbookFold(): boolean {
    const { text, position } = this.tokens[this.next - 1];
    return /[_^]/.test(text) || this.token.position < position + text.length;
  }

  private checked(leaf: Tree, { text, position }: Token): Tree {
    const refuse = (message: string): never => {
      throw new InputError(message, position);
    };
    if (leaf.kind === 'number' && leaf.value === Infinity) refuse(`${quote(text)} is too large a number.`);
    if (!this.insideFold && (leaf.kind === 'each' || (leaf.kind === 'symbol' && leaf.name === 'i')))
      refuse(`${text} has a meaning only inside sum(…) or prod(…).`);
    if (leaf.kind !== 'axis') return leaf;
    if (leaf.axis < 0) refuse(`There is no ${text}: the axes are x1, x2, … or x[0], x[1], …`);
    if (leaf.axis >= this.dim) {
      const beyond = `${text} is axis ${leaf.axis + 1}, and there are only ${this.dim} dimensions.`;
      refuse(
        text.includes('[')
          ? `Square brackets count from 0, so ${beyond} Write x1, x2 to count from 1.`
          : beyond,
      );
    }
    return leaf;
  }
}

/** Throws an InputError that points at the place. */
export function parseFormula(typed: string, dim: number): Tree {
  if (typed.length > MAX_FORMULA_LENGTH)
    throw new InputError(
      `The formula is longer than the limit of ${MAX_FORMULA_LENGTH} characters.`,
      MAX_FORMULA_LENGTH,
    );
  return new Parser(tokenize(typed), dim).formula();
}
