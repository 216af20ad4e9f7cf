import { range } from 'd3-array';
import { launch } from '../pso/launch';
import type { Plan } from '../pso/plan';
import { bestOf, gbestOf, isOver, type Swarm } from '../pso/swarm';
import type { Values } from '../scenario/parameters';
import type { SwarmSpec } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { MOST_DECIMALS } from '../scenario/viewKeys/homework';
import { asShown, showRounded, showVector } from './decimals';
import { alongAxes, hitWall, recordMove, standingOf, uncutVelocity, wasCut, type Move } from './record';
import { isScheduled } from './wording';

/** The largest swarm that has a worksheet. */
export const MOST_PARTICLES = 10;
export const MOST_AXES = 4;

/** Why a swarm has no worksheet, if it has none. */
export function sheetRefusal({ method, population, dim }: Values): string | undefined {
  if (method !== 'pso') return 'The worksheet is for PSO, not for its rivals.';
  if (population > MOST_PARTICLES || dim > MOST_AXES)
    return `A worksheet takes up to ${MOST_PARTICLES} particles in up to ${MOST_AXES}-D. This swarm has ${population} in ${dim}-D.`;
}

export const COLUMNS = {
  r1: 'r₁',
  r2: 'r₂',
  gbest: 'g used',
  inertia: 'inertia',
  cognitive: 'cognitive',
  social: 'social',
  v: 'v',
  x: 'x',
  f: 'f(x)',
  pbest: 'pbest',
  fbest: 'f(pbest)',
};
export type Column = keyof typeof COLUMNS;

/** The terms of v. Each name is also the class of its colour. */
export const TERMS: Column[] = ['inertia', 'cognitive', 'social'];

/** One number of the worksheet. */
export interface SheetCell {
  /** Its name in a link. */
  id: string;
  t: number;
  /** From 0; `GBEST` in the row of the global best. */
  particle: number;
  column: Column;
  axis: number;
  /** NaN where there is none. */
  value: number;
  /** Part of the question, not of the answer. */
  given: boolean;
  /** What changed it from the plain sum. */
  changedBy?: 'vmax' | 'wall';
  /** With `changedBy`: the number before it was cut. */
  uncut?: number;
  /** For a v that the wall then zeroed or reversed: what the next move starts from. */
  afterWall?: number;
}

export const GBEST = -1;

export const labelOf = (particle: number, column: Column): string =>
  particle === GBEST ? COLUMNS[column].replace('pbest', 'gbest') : COLUMNS[column];

/** In links, the `gbest` column has the name `guide`. */
export const cellId = (t: number, particle: number, column: Column, axis = 0): string =>
  `${t}.${particle === GBEST ? 'g' : particle + 1}.${column === 'gbest' ? 'guide' : column}.${axis + 1}`;

/** One iteration of the worksheet. */
export interface Block {
  t: number;
  columns: Column[];
  /** In the order in which they are worked out: particle by particle, then the global best. */
  cells: SheetCell[];
  /** One a particle; none at iteration 0. */
  moves: Move[];
  /** The swarm as this iteration leaves it. */
  swarm: Swarm;
}

type Row = Partial<Record<Column, number | number[]>>;

/** Unless all follow the gbest of the iteration before, the table must say which best each one follows. */
const followsGbest = ({ phases }: Plan): boolean =>
  phases.every(({ topology, update }) => topology === 'global' && update === 'sync');

const columnsOf = (plan: Plan): Column[] =>
  (Object.keys(COLUMNS) as Column[]).filter((column) =>
    column === 'gbest' ? !followsGbest(plan) : !(plan.problem.valueless && ['f', 'fbest'].includes(column)),
  );

const RECORDED = ['r1', 'r2', 'gbest', 'inertia', 'cognitive', 'social'] as const;

/** Its v is the one that moved the particle, before any wall changed it. */
const moveRow = (move: Move): Row => ({
  ...Object.fromEntries(RECORDED.map((column) => [column, alongAxes(move, column)])),
  ...move.after,
  v: alongAxes(move, 'velocity'),
});

function cutsIn(move: Move | undefined, column: Column, axis: number): Partial<SheetCell> {
  if (!move || (column !== 'v' && column !== 'x')) return {};
  const { x, velocity } = move.axes[axis];
  if (column === 'x') return hitWall(move, axis) ? { changedBy: 'wall', uncut: x + velocity } : {};
  return {
    ...(wasCut(move.axes[axis]) && { changedBy: 'vmax', uncut: uncutVelocity(move.axes[axis]) }),
    ...(hitWall(move, axis) && move.after.v[axis] !== velocity && { afterWall: move.after.v[axis] }),
  };
}

function isGiven({ t, plan }: Swarm, particle: number, column: Column): boolean {
  if (column !== 'pbest') return (t ? ['r1', 'r2'] : ['v', 'x']).includes(column);
  return !!plan.problem.valueless || (t === 0 && !!(particle === GBEST ? plan.gbest : plan.pbest));
}

function toBlock(swarm: Swarm, moves: Move[]): Block {
  const { t, plan } = swarm;
  const columns = columnsOf(plan);
  const cellsOf = (row: Row, particle: number): SheetCell[] =>
    columns.flatMap((column) =>
      [row[column] ?? []].flat().map((value, axis) => ({
        id: cellId(t, particle, column, axis),
        t,
        particle,
        column,
        axis,
        value,
        given: isGiven(swarm, particle, column),
        ...cutsIn(moves[particle], column, axis),
      })),
    );
  const rows = t ? moves.map(moveRow) : range(plan.population).map((i) => standingOf(swarm, i));
  const gbest = {
    pbest: gbestOf(swarm) ?? Array<number>(plan.problem.dim).fill(NaN),
    fbest: bestOf(swarm) ?? NaN,
  };
  return { t, columns, swarm, moves, cells: [...rows.flatMap(cellsOf), ...cellsOf(gbest, GBEST)] };
}

/** The iterations after `from`, up to `last` or the flight's end; from iteration 0, that one too. */
export function recordBlocks(from: Swarm, last: number): Block[] {
  const blocks = from.t === 0 ? [toBlock(from, [])] : [];
  for (let swarm = from; swarm.t < last && !isOver(swarm); swarm = blocks.at(-1)!.swarm) {
    const moves = range(swarm.plan.population).map((i) => recordMove(swarm, i));
    blocks.push(toBlock(moves[0].swarm, moves));
  }
  return blocks;
}

/** A swarm's start and its first iterations. */
export const firstBlocks = (spec: SwarmSpec, iterations: number): Block[] =>
  recordBlocks(launch(toPlan(spec)), iterations);

export const cellsAt = ({ cells }: Block, particle: number, column: Column): SheetCell[] =>
  cells.filter((cell) => cell.particle === particle && cell.column === column);

const MARKS = { vmax: '*', wall: '†' };

/** A cut number is shown before and after: "4.45 → 3*". A given one is not rounded if it is as short as a typed one. */
export function showCell({ value, given, changedBy, uncut, afterWall }: SheetCell, decimals: number): string {
  const places = given && asShown(value, MOST_DECIMALS) === value ? MOST_DECIMALS : decimals;
  const before = uncut === undefined ? '' : `${showRounded(uncut, decimals)} → `;
  const after = afterWall === undefined ? '' : ` → ${showRounded(afterWall, decimals)}${MARKS.wall}`;
  return before + showRounded(value, places) + (changedBy ? MARKS[changedBy] : '') + after;
}

export const showCells = (cells: SheetCell[], decimals: number): string =>
  showVector(cells.map((cell) => showCell(cell, decimals)));

/** "Iteration 2", with its coefficients where a schedule or a change sets them. */
export function titleOf({ t, moves, swarm: { plan } }: Block): string {
  if (t === 0) return 'Iteration 0';
  const { strategy } = moves[0].phase;
  const { w, c1, c2 } = moves[0].coefficients;
  const shown = (name: string, value: number): string => `, ${name} = ${showRounded(value, 4)}`;
  const pulls = strategy === 'formula' || plan.phases.length > 1 ? shown('c₁', c1) + shown('c₂', c2) : '';
  return `Iteration ${t}${pulls || isScheduled(strategy) ? shown('w', w) : ''}${pulls}`;
}

const SPEED_AT_THE_WALL: Record<string, string> = {
  absorb: ', and v is then 0',
  reflect: ', and v is then reversed',
};

/** What the marks in these blocks mean. */
export function footnotesOf(blocks: Block[]): string[] {
  const notes = blocks.flatMap(({ cells, moves }) =>
    cells.flatMap(({ changedBy, particle }) => {
      if (changedBy === 'vmax') return `${MARKS.vmax} limited to Vmax`;
      if (!changedBy) return [];
      return `${MARKS.wall} put back by the wall${SPEED_AT_THE_WALL[moves[particle].phase.boundary] ?? ''}`;
    }),
  );
  return [...new Set(notes)].sort();
}
