import { range } from 'd3-array';
import { interpolateLab, piecewise } from 'd3-interpolate';
import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import { showNumber } from '../../../scenario/format';
import type { Settings } from '../../../scenario/scenario';
import { sweepValues, sweptLabel, type Sweep } from '../../../scenario/sweep';
import { useTheme } from '../../../state/theme';
import { numberField } from '../../../study/figureRows';
import { showScore, withUnit, type StudyMeasure } from '../../../study/measures';
import { PALETTES, rampOf } from '../../kit/palette';
import { scaleOf, type Axis } from '../../kit/plot/axes';
import { Plot, type Plane } from '../../kit/plot/Plot';
import type { BandPoint } from './BandChart';
import { Picker } from './Picker';
import { BOUNDARIES_NOTE, hasBoundaries, StabilityBoundaries } from './StabilityBoundaries';

type Tile = BandPoint & { y: number };

interface Props {
  title: string;
  /** What a tile's colour is, for a CSV column. */
  quantity: string;
  tiles: Tile[];
  sweeps: Sweep[];
  /** The settings that are not swept. */
  settings: Settings;
  /** Shared by the maps of all swarms. */
  scale: Axis;
  measure: StudyMeasure;
  higherIsBetter: boolean;
}

/** The edges of the tiles along one side. */
function edgesOf(sweep: Sweep): { values: number[]; edges: number[] } {
  const values = sweepValues(sweep);
  const spread = values.map((value) => (sweep.log ? Math.log(value) : value));
  const padded = [2 * spread[0] - spread[1], ...spread, 2 * spread.at(-1)! - spread.at(-2)!];
  const edges = padded.slice(1).map((next, at) => (padded[at] + next) / 2);
  return { values, edges: sweep.log ? edges.map(Math.exp) : edges };
}

export function HeatMap(props: Props): ReactElement {
  const { title, quantity, tiles, sweeps, settings, scale, measure, higherIsBetter } = props;
  const ramp = rampOf(PALETTES[useTheme(({ theme }) => theme)]);
  // The landscape's own tints, so that the best is darkest in both.
  const shade = piecewise(interpolateLab, ramp) as (share: number) => string;
  const boundaries = hasBoundaries(sweeps, settings) ? ` ${BOUNDARIES_NOTE}` : '';
  const [across, up] = sweeps.map(edgesOf);
  const axisOf = ({ edges }: typeof across, sweep: Sweep): Axis => ({
    domain: [edges[0], edges.at(-1)!],
    log: sweep.log,
    label: sweptLabel(sweep),
  });
  const place = (tile: Tile): string =>
    sweeps.map((sweep, side) => `${sweptLabel(sweep)} = ${showNumber(side ? tile.y : tile.x, 4)}`).join(', ');
  const best = tiles.toSorted((a, b) => (higherIsBetter ? -1 : 1) * (a.middle - b.middle) || 0).at(0);
  const failed = tiles.filter(({ middle }) => !Number.isFinite(middle));

  function draw(plane: Plane): ReactElement {
    const { right, top, bottom, em } = plane;
    const foot = bottom - 2 * em;
    const key = scaleOf(scale, foot, top, 2.2 * em);
    const shareAt = scaleLinear(higherIsBetter ? [top, foot] : [foot, top], [0, 1]).clamp(true);
    const colourAt = (y: number): string => shade(shareAt(y));
    const slice = (foot - top) / 24;
    return (
      <>
        <g shapeRendering="crispEdges">
          {tiles.map(({ x, y, middle }) => {
            const [column, row] = [across.values.indexOf(x), up.values.indexOf(y)];
            return (
              <path
                key={`${x} ${y}`}
                fill={Number.isFinite(middle) ? colourAt(key(middle)) : 'none'}
                d={`M${plane.x(across.edges[column])} ${plane.y(up.edges[row])}H${plane.x(across.edges[column + 1])}V${plane.y(up.edges[row + 1])}H${plane.x(across.edges[column])}Z`}
              />
            );
          })}
          {range(24).map((at) => (
            <path
              key={at}
              d={`M${right + 0.6 * em} ${top + at * slice}h${0.8 * em}v${slice}h${-0.8 * em}Z`}
              fill={colourAt(top + (at + 0.5) * slice)}
            />
          ))}
        </g>
        <g fill="var(--muted)">
          <path
            d={failed.map(({ x, y }) => `M${plane.x(x) - 3} ${plane.y(y) - 3}l6 6m0 -6l-6 6`).join('')}
            stroke="var(--muted)"
          />
          {key.ticks.map(({ value, text }) => (
            <text key={value} x={right + 1.7 * em} y={key(value)} dy="0.35em">
              {text}
            </text>
          ))}
          {failed.length > 0 && (
            <text x={right + 0.7 * em} y={bottom - 0.1 * em}>
              × {showScore(Infinity, measure)}
            </text>
          )}
        </g>
        {boundaries && <StabilityBoundaries plane={plane} sweeps={sweeps} settings={settings} />}
        <Picker
          plane={plane}
          radius={Infinity}
          targets={tiles.map((tile) => ({
            x: plane.x(tile.x),
            y: plane.y(tile.y),
            open: tile.open!,
            describe: () => `${place(tile)}: ${showScore(tile.middle, measure)}`,
          }))}
        />
      </>
    );
  }

  return (
    <Plot
      title={title}
      hint={`Darker is better.${boundaries}`}
      caption={`One tile a setting. Darker is better.${boundaries}`}
      rows={() => [
        [...sweeps.map(sweptLabel), withUnit(quantity, measure)],
        ...tiles.map(({ x, y, middle }) => [x, y, numberField(middle)]),
      ]}
      summary={best ? `The best cell is ${place(best)}, with ${showScore(best.middle, measure)}.` : ''}
      x={axisOf(across, sweeps[0])}
      y={axisOf(up, sweeps[1])}
      margin={4.8}
    >
      {draw}
    </Plot>
  );
}
