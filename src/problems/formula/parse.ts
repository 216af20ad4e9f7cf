import { attempt, InputError } from '../inputError';
import { assemble } from './compile';
import { declareLoopNames } from './comprehensions';
import { doubtsAbout } from './doubts';
import { axisOf, pointOf, strangePoint } from './names';
import { type Binding, type Expression, type Reading } from './scope';
import { Source } from './source';
import { program } from './statements';
import { collect, descendants, isCondition, isSum, MAX_FORMULA_PARTS, rewrite, type Tree } from './tree';
import { asScalar } from './vectors';

export { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING, MAX_PASTED_LENGTH } from './source';

export interface Formula {
  tree: Tree;
  /** The language that the text was read as, by the name to show. */
  language: string;
  /** Where another reading is plausible: which was taken, and how to write the other. */
  doubts: string[];
  /** Set where the text begins “minimise” or “maximise”. */
  aim?: 'min' | 'max';
}

const AIM = /(min|max)(?:imi[sz]e:?\s|(?:_\{[^}]*\}|_x)?\s*(?=[a-z]\w*\s*(?:\([^()]*\)\s*)?=(?!=)))/iy;

const LANGUAGES = {
  js: 'JavaScript',
  python: 'Python',
  matlab: 'MATLAB',
  julia: 'Julia',
  r: 'R',
  plain: 'plain mathematics',
};

/** A one-line formula without its “minimise” and its “f(x, y) =”, for a caption. */
export const bodyOf = (typed: string): string =>
  typed
    .trim()
    .replace(new RegExp(`^${AIM.source}`, 'i'), '')
    .replace(/^\s*(?:[\p{L}\w]+\s*(?:\([^()]*\)\s*)?:?=(?![=>])\s*)*/u, (head, _, text) =>
      /[;\n]\s*\S/.test(text) ? head : '',
    );

const isCount = (tree: Tree): boolean =>
  tree.kind === 'index' ||
  (isSum(tree)
    ? tree.args.every(isCount)
    : 'value' in tree && Number.isInteger(tree.value) && tree.value < 1e9);

/** Drops the checks, which have passed, and tidies the sums of whole numbers, which are exact in any order. */
const finished = (tree: Tree): Tree =>
  rewrite(tree, (part) => {
    if (part.kind === 'bounded') return part.args[0];
    if (part.kind === 'item' && part.args[0].kind === 'number') return part.args[part.args[0].value];
    return isSum(part) && isCount(part) ? collect(part) : part;
  });

/** Reads the text as far as that needs no dimension. */
function readText(
  typed: string,
  given?: string[],
): { source: Source; body: Expression; aim?: 'min' | 'max'; point?: string } {
  const source = new Source(typed, given);
  const aim = source.take(AIM)?.[1].toLowerCase() as Formula['aim'];
  declareLoopNames(source);
  const point = given ? undefined : strangePoint(source);
  if (point) source.roles.set(point, 'point');
  return { source, body: program(source), aim, point };
}

export const aimOf = (typed: string): Formula['aim'] => readText(typed).aim;

/** Throws an InputError if the text is no formula in any dimension. */
export const checkSyntax = (typed: string): void => void readText(typed);

/**
 * Reads a function of `dim` axes, or throws an InputError that points at the place.
 * With `given`, those names stand for the axes, and x, y, z and n mean nothing.
 */
export function readFormula(typed: string, dim: number, given?: string[]): Formula {
  const { source, body, aim, point } = readText(typed, given);

  function writeOut(firstSubscript: number): Formula {
    const n: Tree = { kind: 'symbol', name: 'n', value: dim };
    const reading: Reading = { n, uses: new Set(), firstSubscript, allowance: MAX_FORMULA_PARTS, depth: 0 };
    const names = new Map<string, Binding>(
      given?.map((text, axis) => [text, () => axisOf(reading, axis + 1, { text, position: 0 }, text)]),
    );
    if (point) names.set(point, pointOf(reading));
    const tree = asScalar(body({ names, reading, whole: false }));
    descendants(tree);
    if (isCondition(tree)) source.refuseConstraint(0);
    const { axes } = assemble(tree);
    if (
      !axes.size &&
      !given &&
      [...source.roles.values()].includes('function') &&
      /[\n;]\s*\S/.test(source.text)
    )
      source.doubts.add('The last line gives the value, and it is a constant. End with the function itself.');
    const language = /\\[a-z]/i.test(typed) ? 'LaTeX' : LANGUAGES[source.dialect];
    return { tree: finished(tree), language, doubts: doubtsAbout(source, reading, axes, dim), aim };
  }

  const formula = attempt(() => writeOut(1));
  if (!(formula instanceof InputError)) return formula;
  // A sum from i = 0 that reaches x_0 counts its axes from 0.
  const fromZero = /_\{\s*\w\s*=\s*0/.test(source.text) && attempt(() => writeOut(0));
  if (fromZero && !(fromZero instanceof InputError)) return fromZero;
  throw new InputError(formula.message, formula.position ?? 0);
}

export const parseFormula = (typed: string, dim: number): Tree => readFormula(typed, dim).tree;
