import type { FunctionName } from '../../problems/formula/functions';
import {
  binary,
  collect,
  descendants,
  isCondition,
  minus,
  ONE,
  rewrite,
  type Tree,
} from '../../problems/formula/tree';

export function pythonNumber(value: number): string {
  if (Number.isNaN(value)) return 'np.nan';
  // NumPy refuses a whole number that is too long for 64 bits.
  return (Math.abs(value) < 1e15 ? String(value) : value.toExponential()).replace('Infinity', 'np.inf');
}

const NUMPY_NAMES: Partial<Record<FunctionName, string>> = {
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'arctan',
  atan2: 'arctan2',
  ln: 'log',
  pow: 'float_power',
  rem: 'fmod',
  min: 'minimum',
  max: 'maximum',
};

/** How tightly a piece of Python binds. */
const [LOOSE, SUM, PRODUCT, SIGN, POWER, ATOM] = [0, 1, 2, 3, 4, 5];
type Piece = [text: string, binding: number];

const isWhole = (tree: Tree): boolean =>
  descendants(tree).every((part) =>
    part.kind === 'binary'
      ? '+-*'.includes(part.operator)
      : 'value' in part
        ? Number.isInteger(part.value)
        : part.kind === 'index' || part.kind === 'negate',
  );

/**
 * A formula as one Python expression. It is built from the tree alone, so nothing that was typed reaches the script.
 * The axes are x[0], x[1], …, or else `names`.
 */
export function pythonExpression(root: Tree, names?: string[]): string {
  /** NumPy's floats give inf and nan, as the app does, where Python's own numbers raise an error. */
  function isNumpyFloat(tree: Tree): boolean {
    if (!('args' in tree) || isCondition(tree)) return false;
    if (tree.kind === 'axis') return !names;
    if (tree.kind === 'choice' || tree.kind === 'item') return tree.args.slice(1).every(isNumpyFloat);
    return tree.args.some(isNumpyFloat);
  }
  const isNeverZero = (tree: Tree): boolean =>
    'value' in tree ? tree.value !== 0 : tree.kind === 'axis' && tree.letter === 'T';

  function write(tree: Tree, indices: Tree[]): Piece {
    if (tree.kind === 'index') {
      const depth = indices.lastIndexOf(tree);
      return ['ijk'[depth] ?? `i${depth}`, ATOM];
    }
    if (tree.kind === 'number') return [pythonNumber(tree.value), ATOM];
    if (tree.kind === 'symbol') return [tree.name === 'n' ? 'n' : `np.${tree.name}`, ATOM];

    const [first, second, third] = tree.args;
    const at = (least: number, part: Tree, within = indices): string => {
      const [text, binding] = write(part, within);
      return binding < least ? `(${text})` : text;
    };
    const bare = (part: Tree): string => at(LOOSE, part);
    const whole = (part: Tree): string => (isWhole(part) ? bare(part) : `int(${bare(part)})`);
    const test = (part: Tree): string => {
      if (part.kind !== 'binary' || !isCondition(part)) return at(SUM, part);
      const joins = part.operator === 'and' || part.operator === 'or';
      return part.args.map((arg) => (joins ? `bool(${test(arg)})` : at(SUM, arg))).join(` ${part.operator} `);
    };
    const numpy = (name: string): Piece => [
      tree.args.length > 1
        ? tree.args.map(bare).reduce((a, b) => `np.${name}(${a}, ${b})`)
        : `np.${name}(${bare(first)})`,
      ATOM,
    ];

    switch (tree.kind) {
      case 'axis':
        return [names ? names[Number(bare(first)) - 1] : `x[${whole(minus(first, ONE))}]`, ATOM];
      case 'item':
        return [`[${tree.args.slice(1).map(bare).join(', ')}][${whole(minus(first, ONE))}]`, ATOM];
      case 'bounded':
        return write(first, indices);
      case 'negate':
        return [`-${at(POWER, first)}`, SIGN];
      case 'choice':
        return [`${at(SUM, second)} if ${test(first)} else ${bare(third)}`, LOOSE];
      case 'call':
        // NumPy rounds a half to the even side.
        if (tree.name === 'round') return [`np.floor(${at(SUM, first)} + 0.5)`, ATOM];
        return numpy(NUMPY_NAMES[tree.name] ?? tree.name);
      case 'fold': {
        const inner = [...indices, tree.index];
        const [from, to] = [whole(minus(second, ONE)), whole(collect(third))];
        const range = from === '0' ? to : `${from}, ${to}`;
        const terms = `[${at(LOOSE, first, inner)} for ${at(LOOSE, tree.index, inner)} in range(${range})]`;
        const ifEmpty = { sum: '', prod: '', min: ' + [np.inf]', max: ' + [-np.inf]' }[tree.fold];
        const asFloats = !ifEmpty && !isNumpyFloat(first) ? ', dtype=float' : '';
        return [`np.${tree.fold}(${terms}${range === 'n' ? '' : ifEmpty}${asFloats})`, ATOM];
      }
    }
    switch (tree.operator) {
      case '+':
      case '-':
        return [`${at(SUM, first)} ${tree.operator} ${at(PRODUCT, second)}`, SUM];
      case '*':
      case '/':
        if (tree.operator === '/' && !isNumpyFloat(tree) && !isNeverZero(second)) return numpy('divide');
        return [`${at(PRODUCT, first)} ${tree.operator} ${at(SIGN, second)}`, PRODUCT];
      case '^': {
        if (first.kind === 'symbol' && first.name === 'e') return [`np.exp(${bare(second)})`, ATOM];
        const small = second.kind === 'number' && [2, 3].includes(second.value);
        if (!isNumpyFloat(tree) && !small) return numpy('float_power');
        return [`${at(ATOM, first)}**${at(ATOM, second)}`, POWER];
      }
      default:
        return [`float(${test(tree)})`, ATOM];
    }
  }

  // Python's indices count from 0.
  const fromZero = rewrite(root, (part) => (part.kind === 'index' ? binary('+', part, ONE) : part));
  return write(fromZero, [])[0];
}
