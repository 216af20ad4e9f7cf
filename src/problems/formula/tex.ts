import { isCondition, isSum, type Operator, type Tree } from './tree';

const RELATIONS: Partial<Record<Operator, string>> = {
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: '\\text{ and }',
  or: '\\text{ or }',
};

/** The letter of the index of a fold that lies within `depth` others. */
export const indexName = (depth: number): string => 'ijklm'[depth] ?? `i_{${depth}}`;

const bracket = (tex: string): string => `\\left(${tex}\\right)`;
const isLoose = (tree: Tree): boolean => isSum(tree) || tree.kind === 'negate';
const isEither = (tree: Tree): boolean => tree.kind === 'binary' && tree.operator === 'or';

/** A Σ reaches over every factor after it, so a factor that ends in one needs brackets. */
function endsInFold(tree: Tree): boolean {
  if (tree.kind === 'negate') return endsInFold(tree.args[0]);
  return (
    tree.kind === 'fold' || (tree.kind === 'binary' && tree.operator === '*' && endsInFold(tree.args[1]))
  );
}

/** TeX built from the tree alone, so nothing that was typed reaches the typesetter. */
export function toTex(tree: Tree, indices: Tree[] = []): string {
  if (tree.kind === 'index') return indexName(indices.lastIndexOf(tree));
  if (tree.kind === 'symbol') return tree.name === 'pi' ? '\\pi ' : tree.name;
  if (tree.kind === 'number')
    return String(tree.value)
      .replace(/e\+?(.+)/, ' \\cdot 10^{$1}')
      .replace('Infinity', '\\infty ')
      .replace('NaN', '\\text{undefined}');

  const [first, second, third] = tree.args;
  const tex = (part: Tree): string => toTex(part, indices);
  const wrapIf = (needed: boolean, part: Tree): string => (needed ? bracket(tex(part)) : tex(part));
  /** A part where a truth is expected, so that a comparison needs no square brackets. */
  function test(part: Tree): string {
    if (part.kind !== 'binary' || !isCondition(part)) return tex(part);
    const { operator, args } = part;
    const side = (arg: Tree): string =>
      operator === 'or' || (operator === 'and' && !isEither(arg)) ? test(arg) : tex(arg);
    return args.map(side).join(` ${RELATIONS[operator] ?? operator} `);
  }

  switch (tree.kind) {
    case 'axis':
      return tree.letter?.replace('rand', '\\mathrm{rand}') ?? `x_{${tex(first)}}`;
    case 'item':
      return `${bracket(tree.args.slice(1).map(tex).join(', '))}_{${tex(first)}}`;
    case 'bounded':
      return tex(first);
    case 'negate':
      return `-${wrapIf(isLoose(first), first)}`;
    case 'choice':
      return `\\begin{cases}${tex(second)} & \\text{if } ${test(first)} \\\\ ${tex(third)} & \\text{otherwise}\\end{cases}`;
    case 'fold': {
      const body = toTex(first, [...indices, tree.index]);
      return `\\${tree.fold}_{${indexName(indices.length)}=${tex(second)}}^{${tex(third)}} ${isLoose(first) ? bracket(body) : body}`;
    }
    case 'call': {
      const inner = tree.args.map(tex).join(', ');
      if (tree.name === 'sqrt') return `\\sqrt{${inner}}`;
      return tree.name === 'abs'
        ? `\\left|${inner}\\right|`
        : `\\operatorname{${tree.name}}${bracket(inner)}`;
    }
  }
  switch (tree.operator) {
    case '+':
    case '-':
      return `${tex(first)} ${tree.operator} ${wrapIf(isLoose(second), second)}`;
    case '/':
      return `\\frac{${tex(first)}}{${tex(second)}}`;
    case '^': {
      const compound =
        ['binary', 'negate', 'fold', 'choice'].includes(first.kind) ||
        (first.kind === 'number' && String(first.value).includes('e'));
      return `{${wrapIf(compound, first)}}^{${tex(second)}}`;
    }
    case '*': {
      const right = wrapIf(isLoose(second), second);
      const dot = /^\{*(\d|\\frac)/.test(right) ? ' \\cdot ' : '\\,';
      return wrapIf(isSum(first) || endsInFold(first) || first.kind === 'choice', first) + dot + right;
    }
    default:
      return `\\left[${test(tree)}\\right]`;
  }
}
