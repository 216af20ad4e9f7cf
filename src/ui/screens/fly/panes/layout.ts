import { greatest, range } from 'd3-array';
import type { Size } from '../../../kit/useSize';

/** The room for a pane's words, in ems: above and below its picture or, in a wide pane, beside it. As in Pane.module.css. */
const [WORDS_HEIGHT, WORDS_WIDTH, WIDE] = [3.9, 15, 1.5];
const GAP = 0.45;

/** The size of each pane's picture, when `count` panes share `size`. */
export function pictureSize(count: number, columns: number, size: Size): Size {
  const { em } = size;
  const width = (size.width - (columns - 1) * GAP * em) / columns;
  const height = size.height / Math.ceil(count / columns);
  if (width <= WIDE * height) return { ...size, width, height: height - WORDS_HEIGHT * em };
  return { ...size, width: width - Math.min(0.4 * width, WORDS_WIDTH * em), height };
}

/** The number of columns that gives the largest square pictures. */
export function columnsFor(count: number, size: Size): number {
  const choices = range(count, 0, -1).filter((columns) => columns !== 3 || count === 3);
  return (
    greatest(choices, (columns) => {
      const { width, height } = pictureSize(count, columns, size);
      return Math.min(width, height);
    }) ?? 1
  );
}
