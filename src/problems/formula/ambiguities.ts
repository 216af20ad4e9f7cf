import { quote } from '../inputError';
import { compileFormula, constantOf } from './compile';
import type { Reading } from './meaning/scope';
import type { Parser } from './syntax/parser';
import { indexName } from './tex';
import { descendants, isSum, type Tree } from './tree';
import { spend } from './work';

/** Spellings that keep their usual reading, though people also mean something else by them. */
const SPELLINGS: [RegExp, (quoted: string, ...groups: string[]) => string][] = [
  [
    /(?<![a-z])([xyz])(?: (\d+)|(?:(?<!x)| )\((\d+)\))/i,
    (quoted, letter, bare, bracketed) =>
      `${quoted} is read as a product. For a power write ${letter}^${bare ?? bracketed}, and for an axis x${bare ?? bracketed}.`,
  ],
  [
    /(?<![\^@] ?|function ?|if ?)\([^()]*[a-z][^()]*\) ?([2-9])(?![\w.])|\)\) ?([2-9])(?![\w.])/i,
    (quoted, digit, other) =>
      `${quoted} is read as a product. For a power, write ^${digit ?? other} after the bracket.`,
  ],
  [
    /\/ ?[\d.]+ ?(?:pi|[xyzn(])(?![a-h])/i,
    (quoted) => `In ${quoted} only the number divides: 1/2x is x/2. To divide by more, write 1/(2x).`,
  ],
  [/\be\^-?\d+[xyz]/, (quoted) => `In ${quoted} only the number is raised. To raise more, write e^(2x).`],
  [
    /^ ?=.*(?:\blog\(|[=(*]-\w+\^)|^ ?=-\w+\^/i,
    () => 'Unlike in a spreadsheet, -x^2 is -(x^2) and log is ln. Write (-x)^2 or log10.',
  ],
];

/** Sentences about how the text was spelled. */
export function spellingAmbiguities({ code, roles, language, source, isProgram }: Parser): string[] {
  const ambiguities = [];
  for (const [pattern, say] of isProgram && /Julia|MATLAB/.test(language.name) ? [] : SPELLINGS) {
    const [match, ...groups] = pattern.exec(code) ?? [];
    // y(1) is no product where y is a list.
    const listed = /^(value|point)$/.test(roles.get(groups[0]) ?? '') && !match!.includes(' ');
    if (match && !listed) ambiguities.push(say(quote(match), ...groups));
  }
  for (const word of code.match(/\b(?:xx+|[yz]i|ii|xn|x(?:max|min))\b/gi) ?? [])
    if (!roles.has(word))
      ambiguities.push(
        `${quote(word)} is read as a product. The point is x, and its axes are xi, or x_1 to x_n.`,
      );
  if (!language.code && /[\w)\]] *(%|\/\/) *[a-z]+ *$/im.test(source.text) && !/%|\/\//.test(code))
    ambiguities.push('What follows % or // is read as a comment. For a remainder, write mod(x, 2).');
  const usesBareI = !roles.has('i') && /\[[^\]]*\bi\b/.test(code) && /(?<![a-z[])i\b/.test(code);
  if (language.name === 'Python' && usesBareI)
    ambiguities.push('Here i counts from 1, and x[i] is axis i. To count from 0, add “for i in range(n)”.');
  if (/np\.a?(max|min)\(.*, *-?[01]\)/.test(source.text) && !/\]\)/.test(code))
    ambiguities.push('np.max and np.min with two values compare them. To run over the axes, write axis=1.');
  return ambiguities;
}

/** Where x may be the point or its first axis. `axes` are those that the formula reads, from 1. */
export function axisAmbiguity(
  { code, roles, given, isProgram }: Parser,
  tree: Tree,
  axes: Set<number>,
  { takes, n }: Reading,
): string | undefined {
  if (given || takes === 'axes') return;
  const letters = new Set(
    descendants(tree).flatMap((part) => (part.kind === 'axis' ? (part.letter ?? 'indexed') : [])),
  );
  const [numbered, digit] = /(?<![a-z])x([2-9])\b/i.exec(code) ?? [];
  if (numbered && !roles.has(numbered) && (letters.has('x') || !axes.has(1)))
    return `${quote(numbered)} is read as axis ${digit}. For a power, write x^${digit}.`;
  if (isProgram && !axes.has(1) && /^ ?(\w+ ?= ?)?(lambda|@).*\w\[[1-9]/.test(code))
    return 'Square brackets count from 0, so the first axis is not used.';
  if (letters.has('indexed') && letters.size > 1)
    return 'x is read as the whole point in a sum or with an index, but elsewhere x, y and z are single axes. Write x1, x2 for those.';
  if (takes === 'one argument' && letters.has('x') && letters.size === 1 && constantOf(n) > 1)
    return 'The argument is read as the first axis only. Set Dimensions to 1, or put sum(…) around the formula.';
}

/** A tree in plain mathematics, with every bracket. */
function written(tree: Tree, indices: Tree[], bare = true): string {
  spend(10);
  if (tree.kind === 'index') return indexName(indices.indexOf(tree));
  if (tree.kind === 'symbol') return tree.name;
  if (tree.kind === 'number') return String(tree.value);
  const inner = tree.kind === 'fold' ? [...indices, tree.index] : indices;
  const args = tree.args.map((arg) =>
    written(arg, inner, !/binary|negate/.test(tree.kind) || (isSum(tree) && !isSum(arg))),
  );
  if (tree.kind === 'axis') return tree.letter ?? (/^\w+$/.test(args[0]) ? `x${args[0]}` : `x(${args[0]})`);
  if (tree.kind === 'fold')
    return `(${tree.fold}_{${indexName(indices.length)}=${args[1]}}^{${args[2]}} (${args[0]}))`;
  if (tree.kind !== 'binary' && tree.kind !== 'negate')
    return `${tree.kind === 'call' ? tree.name : tree.kind === 'choice' ? 'if' : 'item'}(${args.join(', ')})`;
  const text =
    tree.kind === 'negate' ? `-${args[0]}` : args.join(tree.operator === '^' ? '^' : ` ${tree.operator} `);
  return bare ? text : `(${text})`;
}

/** The first place where two trees differ, with as much around it as can be quoted. */
function differing(a: Tree, b: Tree): Tree[] {
  const head = (tree: Tree): string => JSON.stringify({ ...tree, args: 'args' in tree && tree.args.length });
  if (!('args' in a && 'args' in b) || head(a) !== head(b) || /fold|axis/.test(a.kind)) return [a, b];
  const at = a.args.findIndex((arg, at) => written(arg, []) !== written(b.args[at], []));
  return [a, b].some((tree) => written(tree, []).length > 40) ? differing(a.args[at], b.args[at]) : [a, b];
}

type InLanguage = { language: string; tree: Tree };

const PROBES = [-1.5, 2.5, 0.7, -3.3, 1.2];

/** Both readings, if the two languages give different values. */
export function languageAmbiguity(ours: InLanguage, theirs: InLanguage, dim: number): string | undefined {
  if (written(ours.tree, []) === written(theirs.tree, [])) return;
  const objectives = [ours, theirs].map(({ tree }) => compileFormula(tree));
  const differs = PROBES.some((_, shift) => {
    const point = Float64Array.from({ length: dim }, (_, axis) => PROBES[(axis + shift) % PROBES.length]);
    const [a, b] = objectives.map((objective) => objective(point, 0, dim));
    return Math.abs(a - b) > 1e-9 * Math.abs(a) || isNaN(a) !== isNaN(b);
  });
  const [used, other] = differing(ours.tree, theirs.tree).map((part) => `“${written(part, [])}”`);
  if (differs)
    return `This is read as ${ours.language}, which gives ${used}. As ${theirs.language} it would give ${other}. Type the one that you mean.`;
}
