import { PNG } from 'pngjs';

/** The mean colour of each square of `side` pixels, as a smaller picture. */
export function shrink(picture, side) {
  const small = new PNG({
    width: Math.floor(picture.width / side),
    height: Math.floor(picture.height / side),
  });
  for (let at = 0; at < small.data.length; at++) {
    const [x, y] = [(at >> 2) % small.width, Math.floor((at >> 2) / small.width)];
    let sum = 0;
    for (let row = side * y; row < side * (y + 1); row++)
      for (let column = side * x; column < side * (x + 1); column++)
        sum += picture.data[4 * (row * picture.width + column) + (at & 3)];
    small.data[at] = Math.round(sum / side ** 2);
  }
  return small;
}

/** Pictures are stored at half size. */
export const STORED_SCALE = 2;

/**
 * Browsers smooth edges differently, so squares are compared by their mean colour: small ones loosely, which finds
 * what has moved, and larger ones strictly, which finds a changed colour. Sides are in pixels of the page.
 */
const TOLERANCES = [
  { side: 4, levels: 40 },
  { side: 16, levels: 8 },
];

/** Where two stored pictures differ, in words; empty if they are alike. */
export function differences(expected, actual) {
  if (expected.width !== actual.width || expected.height !== actual.height) return ['the size differs'];
  return TOLERANCES.flatMap(({ side, levels }) => {
    const [one, other] = [expected, actual].map((picture) => shrink(picture, side / STORED_SCALE));
    const worst = one.data.reduce(
      (found, level, at) =>
        Math.abs(level - other.data[at]) > found.gap ? { at, gap: Math.abs(level - other.data[at]) } : found,
      { at: 0, gap: levels },
    );
    const [x, y] = [((worst.at >> 2) % one.width) * side, Math.floor((worst.at >> 2) / one.width) * side];
    return worst.gap > levels ? [`${worst.gap} levels apart in the ${side} px square at (${x}, ${y})`] : [];
  });
}
