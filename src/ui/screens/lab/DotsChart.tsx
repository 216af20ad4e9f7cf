import type { ReactElement } from 'react';
import { showNumber, wrapped } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import { numberField } from '../../../study/figureRows';
import { measureUnit, showScore, withUnit, type StudyMeasure } from '../../../study/measures';
import { medianOf } from '../../../study/statistics';
import { textWidth } from '../../kit/plot/clearing';
import { Plot, type Plane } from '../../kit/plot/Plot';
import { Picker, type Target } from './Picker';
import { scoreAxis } from './scoreAxis';

export interface Dot {
  value: number;
  /** Set on our own runs. */
  run?: { seed: string; open(): void };
}

interface DotRow {
  name: string;
  colour: string;
  dots: Dot[];
  /** Stands across from the name, in place of the median. */
  figure?: string;
  /** A paper's runs, drawn hollow above ours. */
  printed?: number[];
}

const GOLDEN = 0.618033988749895;
/** Room in ems for the runs that have no number. */
const NEVER = 3.6;

function figureOf({ dots, printed, figure }: DotRow, measure: StudyMeasure): string {
  if (dots.length === 0) return '';
  const median = (values: number[]): string => showScore(medianOf(values), measure, 3);
  const ours = median(dots.map(({ value }) => value));
  return figure ?? (printed ? `printed ${median(printed)}, ours ${ours}` : `median ${ours}`);
}

function Rows({
  plane,
  rows,
  measure,
  anyFailed,
}: {
  plane: Plane;
  rows: DotRow[];
  measure: StudyMeasure;
  anyFailed: boolean;
}): ReactElement {
  const { top, bottom, left, right, em } = plane;
  const height = (bottom - top) / rows.length;
  const targets: Target[] = [];

  function strip(dots: Dot[], from: number, to: number, colour: string, hollow: boolean): ReactElement {
    const roomy = Math.sqrt((Math.max(0, to - from) * (right - left)) / dots.length) / 9;
    const least = em * (dots.length > 1000 ? 0.09 : dots.length > 200 ? 0.15 : 0.22);
    const radius = Math.max(least, Math.min(roomy, 0.45 * em));
    const placed = dots.map((dot, index) => ({
      ...dot,
      x: Number.isFinite(dot.value) ? plane.x(dot.value) : right + (1.1 + 0.9 * ((index * 0.7549) % 1)) * em,
      y: from + (to - from) * ((index * GOLDEN + 0.5) % 1),
    }));
    for (const { x, y, value, run } of placed.toSorted((a, b) => a.x - b.x))
      if (run)
        targets.push({
          x,
          y,
          open: run.open,
          describe: () => `seed ${run.seed}: ${showScore(value, measure)}`,
        });
    const circles = placed
      .map(({ x, y }) => `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 0 -.01`)
      .join('');
    const median = medianOf(dots.map(({ value }) => value));
    const failed = dots.filter(({ value }) => !Number.isFinite(value)).length;
    return (
      <>
        <path
          d={circles}
          fill={hollow ? 'none' : colour}
          fillOpacity={0.75}
          stroke={hollow ? 'var(--ink)' : 'none'}
          strokeWidth={0.09 * em}
        />
        {Number.isFinite(median) && (
          <path d={`M${plane.x(median)} ${from - 3}V${to + 3}`} stroke="var(--ink)" strokeWidth={2} />
        )}
        {failed > 0 && (
          <text x={right + 2.4 * em} y={(from + to) / 2} dy="0.35em" fill="var(--ink)">
            {showNumber(failed, 6)}
          </text>
        )}
      </>
    );
  }

  const drawn = rows.map((row, index) => {
    const { name, colour, dots, printed } = row;
    const figure = figureOf(row, measure);
    const [start, room] = [top + index * height, right - left];
    const lines = wrapped(name, Math.max(10, Math.floor(room / (0.56 * em))));
    const beside = 1.1 * textWidth(`${lines.at(-1)}  ${figure}`, em) < room;
    const heading = (lines.length + Number(!beside)) * 1.15 * em;
    const [from, to] = [start + heading + 0.5 * em, start + height - 0.6 * em];
    const middle = (from + to) / 2;
    return (
      <g key={index} data-ring={LETTERS[index]?.toLowerCase()}>
        {index > 0 && <path d={`M${left} ${start - 0.1 * em}H${right}`} stroke="var(--line)" />}
        {lines.map((line, at) => (
          <text key={at} className="tag given" x={left} y={start + (1.15 * at + 0.95) * em} fill={colour}>
            {line}
          </text>
        ))}
        <text x={right} y={start + heading - 0.2 * em} textAnchor="end" fill="var(--ink)">
          {figure}
        </text>
        <g className="given">
          {printed &&
            strip(
              printed.map((value) => ({ value })),
              from,
              middle - 0.25 * em,
              colour,
              true,
            )}
        </g>
        {strip(dots, printed ? middle + 0.25 * em : from, to, colour, false)}
      </g>
    );
  });
  return (
    <>
      {anyFailed && (
        <>
          <rect
            x={right + 0.6 * em}
            y={top}
            width={(NEVER - 0.3) * em}
            height={Math.max(0, bottom - top)}
            fill="var(--sunken)"
          />
          <text x={right + 2.2 * em} y={bottom + 1.1 * em} textAnchor="middle" fill="var(--muted)">
            {showScore(Infinity, measure)}
          </text>
        </>
      )}
      {drawn}
      <Picker plane={{ ...plane, right: right + (anyFailed ? NEVER * em : 0) }} targets={targets} />
    </>
  );
}

/** Every run as a dot, with a bar at the median. Runs with no number stand apart, counted. */
export function DotsChart({
  title,
  hint,
  quantity,
  rows,
  measure,
}: {
  title: string;
  hint?: string;
  /** What a dot's place is, for a CSV column. */
  quantity: string;
  rows: DotRow[];
  measure: StudyMeasure;
}): ReactElement {
  const values = rows.flatMap(({ dots, printed = [] }) => [...dots.map(({ value }) => value), ...printed]);
  const anyFailed = values.some((value) => !Number.isFinite(value));
  const summary = rows.map(
    ({ name, dots }) =>
      `${name}: ${dots.length} runs, median ${showScore(medianOf(dots.map(({ value }) => value)), measure)}.`,
  );
  return (
    <Plot
      title={title}
      hint={hint}
      caption={`Each dot is one run, and the bar is their median.${rows.some(({ printed }) => printed) ? ' Hollow dots are the paper’s printed runs; filled ones are ours.' : ''}${anyFailed ? ' Runs with no number are counted at the right.' : ''}`}
      rows={() => [
        ['Swarm', 'Seed', withUnit(quantity, measure)],
        ...rows.flatMap(({ name, dots, printed = [] }) => [
          ...printed.map((value) => [`${name}, printed`, null, numberField(value)]),
          ...dots.map(({ value, run }) => [name, run!.seed, numberField(value)]),
        ]),
      ]}
      summary={summary.join(' ')}
      x={{ ...scoreAxis(values, measure), label: measureUnit(measure) }}
      y={{ domain: [0, 1], ticks: [] }}
      margin={anyFailed ? NEVER + 0.5 : 1.3}
    >
      {(plane) => <Rows plane={plane} rows={rows} measure={measure} anyFailed={anyFailed} />}
    </Plot>
  );
}
