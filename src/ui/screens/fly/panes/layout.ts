import { greatest, range } from 'd3-array';
import type { Size } from '../../../kit/useSize';

/** The room for a pane's words, in ems: above and below its picture or, in a wide pane, beside it. As in Pane.module.css. */
const [WORDS_HEIGHT, WORDS_WIDTH, WIDE] = [3.9, 15, 1.5];

function pictureSide(width: number, height: number, em: number): number {
  if (width <= WIDE * height) return Math.min(width, height - WORDS_HEIGHT * em);
  return Math.min(width - Math.min(0.4 * width, WORDS_WIDTH * em), height);
}

/** The number of columns that gives the largest square pictures. */
export function columnsFor(count: number, { width, height, em }: Size): number {
  const choices = range(count, 0, -1).filter((columns) => columns !== 3 || count === 3);
  return (
    greatest(choices, (columns) => pictureSide(width / columns, height / Math.ceil(count / columns), em)) ?? 1
  );
}
