import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { SolutionPicture } from '../../../problems/picture';
import type { Palette } from '../../kit/palette';

/** The room that a picture has, from (0, 0), and how it looks. Lengths are in CSS pixels. */
export interface SolutionStyle {
  width: number;
  height: number;
  em: number;
  palette: Palette;
  /** The swarm's. */
  colour: string;
}

export interface Layout {
  left: number;
  top: number;
  width: number;
  height: number;
  across: ScaleLinear<number, number>;
  up: ScaleLinear<number, number>;
  isMap: boolean;
}

/** In ems. */
const HEADING = 1.7;
const FOOT = { map: 1.6, plot: 2.9 };
const SIDE = 0.3;
/** Height over width. */
const TALLEST_PLOT = 0.95;

export function layOutSolution(
  { width: roomAcross, height: roomUp, em }: SolutionStyle,
  { across, up }: SolutionPicture,
): Layout {
  const isMap = across.label === undefined;
  const margins = (HEADING + FOOT[isMap ? 'map' : 'plot']) * em;
  const [widest, tallest] = [roomAcross - 2 * SIDE * em, roomUp - margins].map((room) => Math.max(1, room));
  const shape = isMap ? (up.range[1] - up.range[0]) / (across.range[1] - across.range[0]) : TALLEST_PLOT;
  const height = Math.min(tallest, shape * widest);
  const width = isMap ? height / shape : widest;
  const left = (roomAcross - width) / 2;
  const top = (tallest - height) / 2 + HEADING * em;
  return {
    left,
    top,
    width,
    height,
    isMap,
    across: scaleLinear(across.range, [left, left + width]),
    up: scaleLinear(up.range, [top + height, top]),
  };
}
