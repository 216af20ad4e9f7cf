import type { Tree } from './tree';

const bracket = (tex: string): string => `\\left(${tex}\\right)`;

const isSum = (tree: Tree): boolean => tree.kind === 'binary' && '+-'.includes(tree.operator);
const isLoose = (tree: Tree): boolean => isSum(tree) || tree.kind === 'negate';
const wrapIf = (needed: boolean, tree: Tree): string => (needed ? bracket(toTex(tree)) : toTex(tree));

/** A Σ reaches over every factor after it, so a factor that ends in one needs brackets. */
function endsInFold(tree: Tree): boolean {
  if (tree.kind === 'negate') return endsInFold(tree.operand);
  return tree.kind === 'fold' || (tree.kind === 'binary' && tree.operator === '*' && endsInFold(tree.right));
}

function binary({ operator, left, right }: Tree & { kind: 'binary' }): string {
  switch (operator) {
    case '+':
    case '-':
      return `${toTex(left)} ${operator} ${wrapIf(isLoose(right), right)}`;
    case '/':
      return `\\frac{${toTex(left)}}{${toTex(right)}}`;
    case '^': {
      const compound =
        ['binary', 'negate', 'fold'].includes(left.kind) ||
        (left.kind === 'number' && String(left.value).includes('e'));
      return `{${wrapIf(compound, left)}}^{${toTex(right)}}`;
    }
    case '*': {
      const second = wrapIf(isLoose(right), right);
      const dot = /^\{*(\d|\\frac)/.test(second) ? ' \\cdot ' : '\\,';
      return wrapIf(isSum(left) || endsInFold(left), left) + dot + second;
    }
  }
}

function call({ name, args }: Tree & { kind: 'call' }): string {
  const inner = args.map(toTex).join(', ');
  if (name === 'sqrt') return `\\sqrt{${inner}}`;
  if (name === 'abs') return `\\left|${inner}\\right|`;
  return `\\operatorname{${name}}${bracket(inner)}`;
}

/** TeX built from the tree alone, so nothing that was typed reaches the typesetter. */
export function toTex(tree: Tree): string {
  switch (tree.kind) {
    case 'number':
      return String(tree.value).replace(/e\+?(.+)/, ' \\cdot 10^{$1}');
    case 'symbol':
      return tree.name === 'pi' ? '\\pi ' : tree.name;
    case 'axis':
      return tree.letter ?? `x_{${tree.axis + 1}}`;
    case 'each':
      return `x_{i${tree.shift > 0 ? '+' : ''}${tree.shift || ''}}`;
    case 'negate':
      return `-${wrapIf(isLoose(tree.operand), tree.operand)}`;
    case 'binary':
      return binary(tree);
    case 'call':
      return call(tree);
    case 'fold':
      return `\\${tree.fold}_{i=${tree.first}}^{n${tree.spare ? `-${tree.spare}` : ''}} ${wrapIf(isLoose(tree.body), tree.body)}`;
  }
}
