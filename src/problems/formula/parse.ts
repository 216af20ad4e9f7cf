import { attempt, InputError, lineOf } from '../inputError';
import { assemble } from './compile';
import { axisAmbiguity, languageAmbiguity, spellingAmbiguities } from './ambiguities';
import { languagesOf, type Language } from './languages';
import { define } from './meaning/execute';
import { valueOfProgram } from './meaning/objective';
import { checked, located, type Reading } from './meaning/scope';
import { asScalar } from './meaning/values';
import { plainText, type PlainText } from './syntax/characters';
import { CONSTRAINT_ADVICE } from './syntax/cursor';
import { Unreadable } from './syntax/nodes';
import { Parser } from './syntax/parser';
import { collect, isCondition, isSum, rewrite, type Tree } from './tree';
import { metered, OverLimit } from './work';

/** With comments, docstrings and indentation. */
export const MAX_PASTED_LENGTH = 5000;

export interface Formula {
  tree: Tree;
  /** The language that the text was read as, by the name to show. */
  language: string;
  /** Where another reading is plausible: which was taken, and how to write the other. */
  ambiguities: string[];
  /** Set where the text begins “minimise” or “maximise”. */
  aim?: 'min' | 'max';
}

const LOOPS_OR_TESTS = /\b(for|if)\b|map|reduce|apply|\?|(Sum|Product|Table)\[/;
const BATCH = /axis ?= ?1|[[(] ?: ?,|\[ ?,|shape\[1|size\(\w+, ?2/;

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

function readAs(language: Language, source: PlainText, dim: number, given?: string[]): Formula {
  const parser = new Parser(source, language, given);
  const program = parser.program();
  const place = program.args.at(-1)!.at;

  function writeOut(choices?: Partial<Reading>): Formula {
    const n: Tree = { kind: 'symbol', name: 'n', value: dim };
    const ambiguities = new Set(parser.ambiguities);
    const isBatch = BATCH.test(parser.code);
    const reading: Reading = {
      language,
      n,
      given,
      isBatch,
      firstSubscript: 1,
      unrolls: false,
      ambiguities,
      calls: [],
      define,
      ...choices,
    };
    const tree = checked(asScalar(valueOfProgram(program, parser, reading)));
    if (isCondition(tree)) throw new InputError(CONSTRAINT_ADVICE);
    const axes = axisAmbiguity(parser, tree, assemble(tree).axes, reading);
    return {
      tree: finished(tree),
      language: language.name,
      ambiguities: [...new Set([...ambiguities, ...spellingAmbiguities(parser), ...(axes ? [axes] : [])])],
      aim: parser.aim,
    };
  }

  const formula = attempt(() => located(place, writeOut));
  if (!(formula instanceof InputError)) return formula;
  // A sum from i = 0 that reaches x_0 counts its axes from 0.
  const fromZero = /_\{ ?\w ?= ?0/.test(parser.code) && attempt(() => writeOut({ firstSubscript: 0 }));
  if (fromZero && !(fromZero instanceof InputError)) return fromZero;
  // As a Σ, a loop has every index checked in every round, even one that a test guards.
  if (formula instanceof OverLimit || !LOOPS_OR_TESTS.test(parser.code)) throw formula;
  return located(place, () => writeOut({ unrolls: true }));
}

function readInAnyLanguage(typed: string, dim: number, given?: string[]): Formula {
  if (typed.length > MAX_PASTED_LENGTH)
    throw new Unreadable(
      `The formula is longer than the limit of ${MAX_PASTED_LENGTH} characters, comments and all.`,
      MAX_PASTED_LENGTH,
    );
  const source = plainText(typed);
  const readings = languagesOf(source.text).map((language) =>
    attempt(() => readAs(language, source, dim, given)),
  );
  const [likeliest, ...others] = readings;
  // Only these stand in for the likeliest language where it fails: another might take the fault for a comment.
  const standIn =
    likeliest instanceof Unreadable ? 'plain mathematics' : likeliest instanceof InputError && 'Julia';
  const formula = others.find((each) => 'tree' in each && each.language === standIn) ?? likeliest;
  if (formula instanceof InputError) throw formula;
  const [ambiguity] = others.flatMap((other) =>
    other instanceof InputError ? [] : (languageAmbiguity(formula, other, dim) ?? []),
  );
  return ambiguity ? { ...formula, ambiguities: [ambiguity, ...formula.ambiguities] } : formula;
}

/**
 * Reads a function of `dim` axes, or throws an InputError whose position is an index into `typed`.
 * With `given`, those names stand for the axes, and x, y, z and n mean nothing.
 */
export function readFormula(typed: string, dim: number, given?: string[]): Formula {
  const formula = attempt(() => metered(() => readInAnyLanguage(typed, dim, given)));
  if (!(formula instanceof InputError)) return formula;
  const position = formula.position ?? 0;
  const line = /[\r\n]/.test(typed.trim()) ? `${lineOf(typed, position)}: ` : '';
  throw new (formula instanceof Unreadable ? Unreadable : InputError)(line + formula.message, position);
}

export const parseFormula = (typed: string, dim: number): Tree => readFormula(typed, dim).tree;

/** Throws an InputError if the text is no formula in any dimension. */
export function checkSyntax(typed: string): void {
  const formula = attempt(() => readFormula(typed, 2));
  if (formula instanceof Unreadable) throw formula;
}

export function aimOf(typed: string): Formula['aim'] {
  const source = plainText(typed);
  return new Parser(source, languagesOf(source.text)[0]).aim;
}

const AIM = /^(?:min|max)(?:imi[sz]e:?\s|(?:_\{[^}]*\}|_x)?\s*(?=[a-z]\w*\s*(?:\([^()]*\)\s*)?=(?!=)))\s*/i;
const HEADINGS = /^(?![^]*[;\n]\s*\S)(?:[\p{L}\w]+\s*(?:\([^()]*\)\s*)?:?=(?![=>])\s*)+/u;

/** A one-line formula without its “minimise” and its “f(x, y) =”, for a caption. */
export const bodyOf = (typed: string): string => typed.trim().replace(AIM, '').replace(HEADINGS, '');
