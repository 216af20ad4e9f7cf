import { area } from 'd3-shape';
import type { ReactElement, ReactNode } from 'react';
import { showNumber } from '../../../scenario/format';
import { bandColumns, bandFields } from '../../../study/figureRows';
import { showScore, withUnit, type Band, type StudyMeasure } from '../../../study/measures';
import type { Axis } from '../../kit/plot/axes';
import type { Point } from '../../kit/plot/clearing';
import { pathThrough, Tags } from '../../kit/plot/marks';
import { Clipped, Plot, type Plane } from '../../kit/plot/Plot';
import { Picker } from './Picker';
import { scoreAxis } from './scoreAxis';

export interface BandPoint extends Band {
  x: number;
  /** Watches the typical run at this point. */
  open?(): void;
}

export interface BandLine {
  name: string;
  /** What a one-letter name stands for. */
  title?: string;
  colour: string;
  dash?: string;
  points: BandPoint[];
}

interface Props {
  title: string;
  /** Explains the marks, on screen and in a saved file. */
  hint?: string;
  /** Explains them in a saved file alone. */
  caption?: string;
  /** What the height is, where the title does not say. */
  yLabel?: string;
  /** The same, for a CSV column. */
  quantity: string;
  lines: BandLine[];
  x: Axis;
  measure: StudyMeasure;
  /** Leaves the bands out, where many lines would bury each other. */
  plain?: boolean;
  /** `curves` are in pixels, for labels to keep off. */
  children?(plane: Plane, curves: Point[][]): ReactNode;
}

/** Averages as lines, within their bands. A point with no number, such as "never", is a cross along the top. */
export function BandChart(props: Props): ReactElement {
  const { title, hint, caption, yLabel, quantity, lines, x, measure, plain, children } = props;
  const values = lines.flatMap(({ points }) =>
    points.flatMap(({ low, middle, high }) => (plain ? [middle] : [low, middle, high])),
  );
  const summary = lines.map(({ name, points }) => {
    const ends = [points[0], points.at(-1)].map(
      (point) => point && `${showScore(point.middle, measure)} at ${showNumber(point.x)}`,
    );
    return points.length ? `${name || 'It'} goes from ${ends.join(' to ')}.` : '';
  });
  const margin = 1.2 + 0.5 * Math.max(...lines.map(({ name }) => name.length));

  function draw(plane: Plane): ReactElement {
    const y = (value: number): number => (Math.abs(value) === Infinity ? plane.top : plane.y(value));
    const band = area<BandPoint>()
      .x((point) => plane.x(point.x))
      .y0(({ low }) => y(low))
      .y1(({ high }) => y(high))
      .defined(({ low }) => Number.isFinite(low))
      .digits(1);
    const targets = lines.flatMap(({ name, points }) =>
      points.flatMap(({ x: at, middle, open }) => {
        const describe = (): string =>
          `${name} at ${showNumber(at, 4)}: ${showScore(middle, measure)}`.trim();
        return open ? { x: plane.x(at), y: y(middle), open, describe } : [];
      }),
    );
    const curves = lines.map(({ points }) =>
      points.map(({ x: at, middle }): Point => [
        plane.x(at),
        Number.isFinite(middle) ? plane.y(middle) : NaN,
      ]),
    );
    const mark = ({ x: at, middle }: BandPoint, radius: number): string =>
      `M${plane.x(at)} ${y(middle)}` +
      (Number.isFinite(middle) ? `m${-radius} 0a${radius} ${radius} 0 1 0 0 -.01` : 'm-4 -4l8 8m0 -8l-8 8');
    return (
      <>
        <Clipped plane={plane}>
          {!plain &&
            lines.map(({ colour, points }, index) => (
              <path key={index} d={band(points) ?? ''} fill={colour} fillOpacity={0.16} />
            ))}
          {lines.map(({ colour, dash }, index) => (
            <path
              key={index}
              className="curve"
              stroke={colour}
              strokeDasharray={dash}
              d={pathThrough(curves[index])}
            />
          ))}
        </Clipped>
        {lines.map(({ colour, points }, index) => (
          <path
            key={index}
            fill={colour}
            stroke={colour}
            strokeWidth={1.5}
            d={points
              .filter(({ open }) => open)
              .map((point) => mark(point, plane.em * (points.length > 20 ? 0.09 : 0.2)))
              .join('')}
          />
        ))}
        {children?.(plane, curves)}
        <Tags
          plane={plane}
          tags={lines.flatMap(({ name, colour, points }) =>
            points.length ? [{ x: plane.right, y: y(points.at(-1)!.middle), text: name, colour }] : [],
          )}
        />
        {targets.length > 0 && <Picker plane={plane} targets={targets} />}
      </>
    );
  }

  return (
    <Plot
      title={title}
      hint={hint}
      summary={summary.join(' ')}
      x={x}
      y={{ ...scoreAxis(values, measure), label: yLabel }}
      caption={caption ?? (hint && `${hint[0].toUpperCase()}${hint.slice(1)}.`)}
      legend={lines.flatMap(({ name, title, colour, dash }) =>
        title ? { text: `${name}: ${title}`, colour, dash } : [],
      )}
      rows={() =>
        [
          ['Line', x.label!, withUnit(quantity, measure), ...bandColumns(measure)],
          ...lines.flatMap(({ name, title, points }) =>
            points.map((point) => [title ? `${name}: ${title}` : name, point.x, ...bandFields(point)]),
          ),
        ].map((row) => (plain ? row.slice(0, 3) : row))
      }
      keyed
      margin={margin}
    >
      {draw}
    </Plot>
  );
}
