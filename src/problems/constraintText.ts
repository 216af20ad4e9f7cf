import { checkSyntax } from './formula/parse';
import { attempt, InputError, quote } from './inputError';

const MAX_CONSTRAINTS = 50;

/** One constraint as it was typed. `<` and `>` count as `≤` and `≥`. */
export interface Comparison {
  left: string;
  relation: '≤' | '≥' | '=';
  right: string;
}

export const showComparison = ({ left, relation, right }: Comparison): string =>
  `${left} ${relation} ${right}`;

/** Drops LaTeX's layout, and writes each relation as one sign. */
const normalised = (text: string): string =>
  text
    .replace(/\\(?:begin|end)\{\w+\*?\}|\\q?quad\b|\\[[\]]|\$|\u200b|\ufeff/g, ' ')
    .replace(/\\\\|\r\n?|；/g, '\n')
    .replace(/\\[,;:! ]/g, ' ')
    .replace(/\\(?:text|mathrm)\{\s*and\s*\}|&&/g, ' and ')
    .replace(/&|[^\S\n]/g, ' ')
    .replace(/\\neq?(?![a-z])|[!~]=|<>/g, '≠')
    .replace(/\\(?:le|leq|leqslant|lt)(?![a-z])|< ?=|=<|[<＜⩽≦]/g, '≤')
    .replace(/\\(?:ge|geq|geqslant|gt)(?![a-z])|> ?=|=>|[>＞⩾≧]/g, '≥')
    .replace(/==|＝/g, '=');

/** Splits outside brackets. The separators are kept, at the odd places. */
function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  text.split(new RegExp(`(${separator.source}|[()[\\]{}])`, 'i')).forEach((piece, at) => {
    const bracket = at % 2 ? '([{)]}'.indexOf(piece) : -1;
    if (bracket >= 0) depth += bracket < 3 ? 1 : -1;
    if (at % 2 && bracket < 0 && depth <= 0) parts.push(piece, '');
    else parts[parts.length - 1] += piece;
  });
  return parts;
}

const RELATION = /[≤≥=]/;
const hasRelation = (text: string): boolean => splitOutsideBrackets(text, RELATION).length > 1;

/** The items of one line. A comma between digits is a decimal comma, unless it has a constraint on each side. */
function itemsOf(line: string): string[] {
  const items: string[] = [];
  splitOutsideBrackets(line, /,|\band\b/).forEach((item, at, all) => {
    if (at % 2) return;
    const last = items.at(-1) ?? '';
    const decimal = all[at - 1] === ',' && /(^|[^\w.])\d+$/.test(last) && /^\d/.test(item);
    if (decimal && !(hasRelation(last) && hasRelation(item))) items.push(`${items.pop()}.${item}`);
    else items.push(item);
  });
  return items.map((item) => item.trim()).filter(Boolean);
}

/** A name such as `g1(x) =` or `c2:`, or a list's bullet or number. */
const LABEL = /^(?:[cgh]_?[\d₀-₉]*\s*(?:(?:\([^()]*\))?\s*:|\([^()]*\)\s*=(?=.*[≤≥=]))|•|\d+[.)]\s)\s*/;

function chainOf(item: string): Comparison[] {
  const parts = splitOutsideBrackets(item.replace(LABEL, ''), RELATION).map((part) => part.trim());
  if (parts.includes('')) throw new InputError(`${quote(item)} needs a formula on each side of its sign.`);
  if (parts.includes('≤') && parts.includes('≥'))
    throw new InputError(`${quote(item)} has both ≤ and ≥. Put a semicolon between two constraints.`);
  return parts.flatMap((relation, at) =>
    at % 2 ? { left: parts[at - 1], relation: relation as Comparison['relation'], right: parts[at + 1] } : [],
  );
}

const VARIABLE = /^[a-z]_?[\d₀-₉]*$/i;
const NUMBER = /^[-−+]?\s*[\d.]+$/;

function comparisonsIn(line: string): Comparison[] {
  const found: Comparison[] = [];
  // The x of “x, y ≥ 0”.
  let waiting: string[] = [];
  let previous: Comparison[] = [];
  for (const item of itemsOf(line)) {
    const chain = chainOf(item);
    if (chain.length === 0) {
      waiting.push(item);
      continue;
    }
    const [[before], [first]] = [previous, chain];
    const opensRange = previous.length === 1 && NUMBER.test(before.left) && VARIABLE.test(before.right);
    if (
      opensRange &&
      VARIABLE.test(first.left) &&
      before.relation === first.relation &&
      first.relation !== '='
    )
      throw new InputError(
        `${quote(line.trim())} can be read in two ways. Give each variable its own range, with semicolons between.`,
      );
    if (![...waiting, ...(waiting.length ? [first.left] : [])].every((name) => VARIABLE.test(name))) break;
    found.push(...waiting.map((left) => ({ ...first, left })), ...chain);
    [waiting, previous] = [[], chain];
  }
  if (waiting.length)
    throw new InputError(`${quote(waiting[0])} is not a constraint: it needs <=, >= or =, as in x + y <= 2.`);
  return found;
}

/** Splits `subject` into single comparisons; a chain gives one for each sign. The sides are not parsed yet. */
export function splitConstraints(subject: string): Comparison[] {
  const text = normalised(subject);
  if (text.includes('≠')) throw new InputError('A constraint cannot use ≠. Use <=, >= or =.');
  const all = text.split(/[;\n]/).flatMap((line) => comparisonsIn(line.replace(/\.\s*$/, '')));
  if (all.length > MAX_CONSTRAINTS)
    throw new InputError(`That is ${all.length} constraints, over the limit of ${MAX_CONSTRAINTS}.`);
  return all;
}

const SUBJECT_TO =
  /(?:\\(?:text\w*|mathrm|mbox)\{\s*)?\b(?:subject(?:ed)?\s+to(?:\s+the)?(?:\s+constraints?)?\b|such\s+that\b|s\.\s?t\b\.?|s\/t\b)\s*:?(?:\s*\})?\s*:?/i;
const AIM_WORD =
  /^\s*(?:\\text\w*\{\s*|\\)?(min|max)(?:imi[sz]e\b(?:\s*\})?|_\{[^}]*\}|_x\b|(?=[\s:\\])(?!\s*\([^()]*,))\s*:?\s*/i;

export const withoutSubjectTo = (subject: string): string =>
  subject.replace(new RegExp(`^\\s*${SUBJECT_TO.source}`, 'i'), '');

interface PastedProblem {
  formula: string;
  direction?: 'min' | 'max';
  subject?: string;
}

/** Splits “maximise … subject to …” or “… s.t. …”. Any other text comes back whole, as the formula. */
export function splitProblem(typed: string): PastedProblem {
  const marker = SUBJECT_TO.exec(typed);
  // Pasted code may have these words in a comment.
  const isCode = (): boolean =>
    /[#%]|\/[/*]|"""|'''/.test(typed) && !(attempt(() => checkSyntax(typed)) instanceof InputError);
  if (!marker || isCode()) return { formula: typed };
  const head = typed
    .slice(0, marker.index)
    .replace(/\\begin\{\w+\*?\}|\\q?quad\b|\\\\|\\[[,; ]|[$&]/g, ' ')
    .trim();
  const aim = AIM_WORD.exec(head);
  const subject = typed.slice(marker.index + marker[0].length).trim();
  if (!subject) throw new InputError(`No constraint follows ${quote(marker[0].trim())}.`, marker.index);
  return {
    formula: head.slice(aim?.[0].length).replace(/\s*[,;]$/, ''),
    ...(aim && { direction: aim[1].toLowerCase() as 'min' | 'max' }),
    subject,
  };
}
