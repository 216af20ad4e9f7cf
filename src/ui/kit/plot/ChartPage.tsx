import type { ReactElement } from 'react';
import { wrapped } from '../../../scenario/format';
import { FONT } from '../palette';
import type { Figure, LegendEntry } from './figure';
import type { traceHtml } from './traceHtml';

/** 16:9, like a slide. Long wording makes the page taller, so that the picture keeps its least height. */
const [WIDTH, HEIGHT, LEAST_PICTURE] = [960, 540, 340];
const MARGIN = 22;
export const ROOM = WIDTH - 2 * MARGIN;
const TYPE = { title: 22, picture: 20, legend: 17, caption: 15, smallPrint: 13 };
const LEADING = 1.35;
const SWATCH = 34;

/** With some to spare, for bold type and for the font that stands in where ours is missing. */
function widthOf(text: string, size: number): number {
  const context = document.createElement('canvas').getContext('2d')!;
  context.font = `${size}px ${FONT}`;
  return 1.08 * context.measureText(text).width;
}

/** All of the text, in lines that fit. */
function linesOf(text: string, size: number, room = ROOM): string[] {
  for (let characters = Math.floor(room / (0.45 * size)); ; characters = Math.floor(0.95 * characters)) {
    const lines = wrapped(text, characters);
    if (characters < 10 || lines.every((line) => widthOf(line, size) <= room)) return lines;
  }
}

interface Line {
  text: string;
  x: number;
  row: number;
  swatch?: LegendEntry;
}

/** Entries side by side, as many to a row as fit. */
function legendLines(legend: LegendEntry[]): Line[] {
  let [x, row] = [0, 0];
  return legend.flatMap((entry) => {
    const lines = linesOf(entry.text, TYPE.legend, ROOM - SWATCH);
    const width = lines.length > 1 ? ROOM : SWATCH + widthOf(entry.text, TYPE.legend);
    if (x > 0 && x + width > ROOM) [x, row] = [0, row + 1];
    const placed = lines.map((text, at) => ({
      text,
      x: x + SWATCH,
      row: row + at,
      swatch: at ? undefined : entry,
    }));
    [x, row] = [x + width + TYPE.legend, row + lines.length - 1];
    return placed;
  });
}

/** One of the parts that are stacked down the page. */
interface Block {
  height: number;
  content: ReactElement;
}

function block(lines: Line[], size: number, fill: string, weight = 400): Block {
  const content = (
    <g fontSize={size} fontWeight={weight} fill={fill}>
      {lines.map(({ text, x, row, swatch }, index) => (
        <g key={index} transform={`translate(${x} ${(row * LEADING + 1) * size})`}>
          {swatch && (
            <path
              d={`M${-SWATCH} ${-0.35 * size}h${SWATCH - 8}`}
              stroke={swatch.colour}
              strokeWidth={3.5}
              strokeDasharray={swatch.dash}
            />
          )}
          <text>{`${text} `}</text>
        </g>
      ))}
    </g>
  );
  return { content, height: lines.length ? ((lines.at(-1)!.row + 1) * LEADING + 0.3) * size : 0 };
}

function paragraph(text: string, size: number, fill: string, weight?: number): Block {
  const lines = linesOf(text, size).map((line, row) => ({ text: line, x: 0, row }));
  return block(lines, size, fill, weight);
}

/** A figure that stands alone: title, legend, picture, caption and small print. */
export function ChartPage(props: Figure & { traced?: ReturnType<typeof traceHtml> }): ReactElement {
  const { title, legend = [], caption = '', smallPrint = '', draw, traced } = props;
  const above = [
    paragraph(title, TYPE.title, 'var(--ink)', 650),
    block(legendLines(legend), TYPE.legend, 'var(--ink)'),
  ];
  const below = [
    paragraph(caption, TYPE.caption, 'var(--ink)'),
    paragraph(smallPrint, TYPE.smallPrint, 'var(--muted)'),
  ];
  const words = [...above, ...below].reduce((sum, { height }) => sum + height, 1.5 * MARGIN);
  const room = traced?.height ?? Math.max(LEAST_PICTURE, HEIGHT - words);
  const picture = traced?.picture ?? draw?.({ width: ROOM, height: room, em: TYPE.picture });
  const parts = [...above, { height: room, content: <g fontSize="0.86em">{picture}</g> }, ...below];
  const topOf = (index: number): number =>
    parts.slice(0, index).reduce((sum, { height }) => sum + height, 0.8 * MARGIN);
  const height = Math.round(words + room);
  return (
    <svg
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      fontSize={TYPE.picture}
      fontFamily="Inter, Helvetica, Arial, sans-serif"
    >
      <title>{title}</title>
      <rect width={WIDTH} height={height} fill="var(--panel)" />
      {parts.map(({ content }, index) => (
        <g key={index} transform={`translate(${MARGIN} ${topOf(index)})`}>
          {content}
        </g>
      ))}
    </svg>
  );
}
