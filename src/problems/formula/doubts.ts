import { quote } from '../inputError';
import { countsFromOne } from './postfix';
import type { Reading } from './scope';
import type { Source } from './source';

/** Spellings that keep their usual reading, though people also mean something else by them. */
const SPELLINGS: [RegExp, (quoted: string, ...groups: string[]) => string][] = [
  [
    /(?<![a-z])([xyz])(?:\s+(\d+)|(?:(?<!x)| +)\((\d+)\))/i,
    (quoted, letter, bare, bracketed) =>
      `${quoted} is read as a product. For a power write ${letter}^${bare ?? bracketed}, and for an axis x${bare ?? bracketed}.`,
  ],
  [
    /\/ *[\d.]+ *(?:pi|[xyzn(])(?![a-h])/i,
    (quoted) => `In ${quoted} only the number divides: 1/2x is x/2. To divide by more, write 1/(2x).`,
  ],
  [/\be\^-?\d+[xyz]/, (quoted) => `In ${quoted} only the number is raised. To raise more, write e^(2x).`],
  [
    /^\s*=[^]*(?:\blog\(|[=(*]-\w+\^)|^\s*=-\w+\^/i,
    () => 'Unlike in a spreadsheet, -x^2 is -(x^2) and log is ln. Write (-x)^2 or log10.',
  ],
];

/** Sentences about what could also be read another way. `axes` are those that the formula reads, from 1. */
export function doubtsAbout(source: Source, { uses }: Reading, axes: Set<number>, dim: number): string[] {
  const { text, code, dialect, roles } = source;
  const doubts = [...source.doubts];
  const add = (when: unknown, doubt: string): unknown => when && doubts.push(doubt);
  for (const [pattern, say] of SPELLINGS) {
    const [match, ...groups] = pattern.exec(text) ?? [];
    // y(1) is no product where y is a list.
    const listed = /^(value|point)$/.test(roles.get(groups[0]) ?? '') && !/\s/.test(match!);
    if (match && !listed) doubts.push(say(quote(match.replace(/\s+/g, ' ')), ...groups));
  }
  for (const word of text.match(/\b(?:xx+|[yz]i|ii|xn|x(?:max|min))\b/gi) ?? [])
    add(
      !roles.has(word),
      `${quote(word)} is read as a product. The point is x, and its axes are xi, or x_1 to x_n.`,
    );

  const [numbered, digit] = /(?<![a-z])x([2-9])\b/i.exec(text) ?? [];
  if (numbered && !roles.has(numbered) && (uses.has('first') || !axes.has(1)))
    doubts.push(`${quote(numbered)} is read as axis ${digit}. For a power, write x^${digit}.`);
  else if (uses.has('whole'))
    add(
      uses.has('first') || uses.has('letter'),
      'x is read as the whole point in a sum or with an index, but elsewhere x, y and z are single axes. Write x1, x2 for those.',
    );
  else
    add(
      uses.has('lone argument') && !uses.has('letter') && dim > 1 && !source.given,
      'The argument is read as the first axis only. Set Dimensions to 1, or put sum(…) around the formula.',
    );
  add(
    /\w\[\s*[1-9]/.test(text) && !axes.has(1) && !countsFromOne(source) && !/np\.|def |\[0|:\]/.test(code),
    'Square brackets count from 0, so the first axis is not used. Write x1, x2 to count from 1.',
  );
  add(
    /%(?!%)/.test(text) && (dialect === 'plain' || dialect === 'matlab' || /% *\d+[a-z]/i.test(text)),
    '% is read as the remainder. Write mod(x, 2) for that, and begin a comment with #.',
  );
  add(
    text.includes('//') && dialect !== 'python',
    '// is read as a division rounded down. Begin a comment with #.',
  );
  add(
    /np\.a?(max|min)\(.*, *-?[01]\)/.test(code) && !/\]\)/.test(code),
    'np.max and np.min with two values compare them. To run over the axes, write axis=1.',
  );
  add(
    [...roles].filter(
      ([name, role]) =>
        role === 'function' && text.split(new RegExp(`(?<!\\w)${name}(?![a-z\\d])`)).length < 3,
    ).length > 1,
    'Of several functions the last is used. Delete the others to choose.',
  );
  return [...new Set(doubts)];
}
