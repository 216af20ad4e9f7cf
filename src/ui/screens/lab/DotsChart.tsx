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

export interface DotRow {
  name: string;
  colour: string;
  values: number[];
  /** One for each value. */
  runs: { seed: string; open(): void }[];
  /** Stands across from the name, in place of the median. */
  figure?: string;
  /** A paper's runs, drawn hollow above ours. */
  printed?: number[];
}

interface Props {
  title: string;
  hint?: string;
  /** What a dot's place is, for a CSV column. */
  quantity: string;
  rows: DotRow[];
  measure: StudyMeasure;
}

const GOLDEN = 0.618033988749895;
/** Room in ems for the runs that have no number. */
const NEVER = 3.6;

function figureOf({ values, printed, figure }: DotRow, measure: StudyMeasure): string {
  if (values.length === 0) return '';
  const median = (of: number[]): string => showScore(medianOf(of), measure, 3);
  return (
    figure ?? (printed ? `printed ${median(printed)}, ours ${median(values)}` : `median ${median(values)}`)
  );
}

function drawRows(plane: Plane, { rows, measure }: Props, anyFailed: boolean): ReactElement {
  const { top, bottom, left, right, em } = plane;
  const height = (bottom - top) / rows.length;
  const targets: Target[] = [];

  /** Hollow without `own`, which is the row that the values are of. */
  function strip(values: number[], from: number, to: number, own?: DotRow): ReactElement {
    const roomy = Math.sqrt((Math.max(0, to - from) * (right - left)) / values.length) / 9;
    const least = em * (values.length > 1000 ? 0.09 : values.length > 200 ? 0.15 : 0.22);
    const radius = Math.max(least, Math.min(roomy, 0.45 * em));
    const placed = values.map((value, index) => ({
      x: Number.isFinite(value) ? plane.x(value) : right + (1.1 + 0.9 * ((index * 0.7549) % 1)) * em,
      y: from + (to - from) * ((index * GOLDEN + 0.5) % 1),
    }));
    const pickable = (own?.runs ?? []).map(({ seed, open }, index) => ({
      ...placed[index],
      open,
      describe: () => `seed ${seed}: ${showScore(values[index], measure)}`,
    }));
    targets.push(...pickable.sort((a, b) => a.x - b.x));
    const circles = placed
      .map(({ x, y }) => `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 0 -.01`)
      .join('');
    const median = medianOf(values);
    const failed = values.filter((value) => !Number.isFinite(value)).length;
    return (
      <>
        <path
          d={circles}
          fill={own?.colour ?? 'none'}
          fillOpacity={0.75}
          stroke={own ? 'none' : 'var(--ink)'}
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
    const { name, colour, values, printed } = row;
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
        <g className="given">{printed && strip(printed, from, middle - 0.25 * em)}</g>
        {strip(values, printed ? middle + 0.25 * em : from, to, row)}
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
export function DotsChart(props: Props): ReactElement {
  const { title, hint, quantity, rows, measure } = props;
  const all = rows.flatMap(({ values, printed = [] }) => [...values, ...printed]);
  const anyFailed = all.some((value) => !Number.isFinite(value));
  const summary = rows.map(
    ({ name, values }) => `${name}: ${values.length} runs, median ${showScore(medianOf(values), measure)}.`,
  );
  return (
    <Plot
      title={title}
      hint={hint}
      caption={`Each dot is one run, and the bar is their median.${rows.some(({ printed }) => printed) ? ' Hollow dots are the paper’s printed runs; filled ones are ours.' : ''}${anyFailed ? ' Runs with no number are counted at the right.' : ''}`}
      rows={() => [
        ['Swarm', 'Seed', withUnit(quantity, measure)],
        ...rows.flatMap(({ name, values, runs, printed = [] }) => [
          ...printed.map((value) => [`${name}, printed`, null, numberField(value)]),
          ...values.map((value, at) => [name, runs[at].seed, numberField(value)]),
        ]),
      ]}
      summary={summary.join(' ')}
      x={{ ...scoreAxis(all, measure), label: measureUnit(measure) }}
      y={{ domain: [0, 1], ticks: [] }}
      margin={anyFailed ? NEVER + 0.5 : 1.3}
    >
      {(plane) => drawRows(plane, props, anyFailed)}
    </Plot>
  );
}
