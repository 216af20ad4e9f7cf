/** What a column or a labelled list holds. The first four are also the keys that take a table. */
export type Role =
  'positions' | 'velocities' | 'pbest' | 'gbest' | 'r1' | 'r2' | 'value' | 'iteration' | 'particle';

/** In order: "best value" is a value, and "particle position" a position. */
const NAMES: [Role, RegExp][] = [
  [
    'value',
    /\bf\w? ?[([]|^[pg]?f( |x$|\d*$)|[²+]|\^2|fit|cost|obj|score|loss|error|(?<!^[xyzv]\d* ?)val(ue)?s?$/,
  ],
  ['gbest', /^g ?(\d*|[xyz])$|g ?best|global/],
  ['pbest', /best|personal|^p ?[xyz]$/],
  ['r1', /^r(and)? ?1/],
  ['r2', /^r(and)? ?2/],
  ['velocities', /\bv ?[xyzi]?(\b|\d)|\bvel|speed/],
  ['positions', /\b[xyz]i?(\b|\d)|\bpos|coord|^(dim[a-z]*|axis|d) ?\d/],
  ['iteration', /^(t|it|step|epoch|time)$|\biter|^gen/],
  ['particle', /^(#|[ijnp]|n[or]\.?|id|idx|index|p ?\d+)$|^(part[ií]|member|agent|unnamed)/],
];

export function roleOf(heading: string): Role | undefined {
  const name = heading.toLowerCase().replaceAll('_', ' ');
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** Beside x1 and x2, p1 and p2 are the personal best, and y is the value. */
export const rolesOf = (headings: string[]): (Role | undefined)[] =>
  headings.map((heading) => {
    if (heading === 'y' && headings.some((name) => /^x_?2$/.test(name))) return 'value';
    return /^p ?\d+$/i.test(heading) ? 'pbest' : roleOf(heading);
  });

/** The given columns, with x before y and x1 before x2 where their headings are such names. */
export function inAxisOrder(columns: number[], headings: string[]): number[] {
  const ranks = headings.map((name) => {
    const [, letter, digits] = /^v?_?([xyz])$|^[xv]_?(\d+)$/.exec(name.toLowerCase()) ?? [];
    return letter ? letter.charCodeAt(0) : Number(digits);
  });
  return columns.every((k) => ranks[k] >= 0) ? columns.toSorted((a, b) => ranks[a] - ranks[b]) : columns;
}
