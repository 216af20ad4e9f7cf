import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const span = (from: string, to: string): string => {
  const [first, last] = [from.charCodeAt(0), to.charCodeAt(0)];
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
};

/** Every character written in the source, so that a new symbol needs no further step. */
export function sourceCharacters(folder = 'src'): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(tsx?|css)$/.test(path),
  );
  return [...new Set(files.map((path) => readFileSync(join(folder, path), 'utf8')).join(''))].join('');
}

/** What a lecturer is likely to type in a caption. Anything else comes from the system's fonts. */
const TYPED = `${span(' ', '~')}${span('\u00a0', 'ÿ')}${span('α', 'ω')}ΔΠΣΩ–—‘’“”…⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿ${span('₀', '₋')}←↑→↓−∞≤≥≠≈√★✓✗`;

const BRACKETS = '()[]{}⌊⌋⌈⌉';

/** The faces that are built in, by file name, and the characters that each keeps. */
export const FACES: Record<string, string> = {
  InterVariable: TYPED + sourceCharacters(),
  // U+E020 is the stroke of ≠.
  'KaTeX_Main-Regular': `${span(' ', '@')}${span('a', 'z')}${BRACKETS}|−⋅×←∣∥≤≥∞\ue020\u00a0`,
  'KaTeX_Math-Italic': `${span('A', 'Z')}${span('a', 'z')}πχφϕ`,
  'KaTeX_Size1-Regular': `${BRACKETS}∑∏∣∥`,
  'KaTeX_Size2-Regular': `${BRACKETS}∑∏`,
  'KaTeX_Size3-Regular': BRACKETS,
  'KaTeX_Size4-Regular': `${BRACKETS}⎧⎨⎩`,
};
