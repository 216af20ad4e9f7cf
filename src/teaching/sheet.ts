import { phaseAt, type Plan } from '../pso/plan';
import { isOver, type Swarm } from '../pso/swarm';
import type { Values } from '../scenario/parameters';
import { MOST_DECIMALS } from '../scenario/viewKeys/homework';
import { asShown, showRounded } from './decimals';
import { hitWall, recordMove, standingOf, wasCut, type Move, type Standing } from './record';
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
  guide: 'follows',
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

/** One number of the worksheet. */
export interface SheetCell {
  /** Its name in a link. */
  id: string;
  t: number;
  /** From 0; `GBEST` in the row of the swarm's best. */
  particle: number;
  column: Column;
  axis: number;
  /** NaN where there is none. */
  value: number;
  /** Part of the question, not of the answer. */
  given: boolean;
  /** What changed it from the plain sum. */
  changedBy?: 'vmax' | 'wall';
}

export const GBEST = -1;

export const cellId = (t: number, particle: number, column: Column, axis = 0): string =>
  `${t}.${particle === GBEST ? 'g' : particle + 1}.${column}.${axis + 1}`;

/** One iteration of the worksheet. */
export interface Block {
  t: number;
  /** In the order in which they are worked out: particle by particle, then the swarm's best. */
  cells: SheetCell[];
  /** One a particle; none at iteration 0. */
  moves: Move[];
  /** The swarm as this iteration leaves it. */
  swarm: Swarm;
}

type Row = Partial<Record<Column, number[]>>;

const standingRow = ({ v, x, value, pbest, bestValue }: Standing): Row => ({
  v,
  x,
  f: [value],
  pbest,
  fbest: [bestValue],
});

/** Unless all follow the gbest of the iteration before, the table must say which best each one follows. */
const followsGbest = ({ phases }: Plan): boolean =>
  phases.every(({ topology, update }) => topology === 'global' && update === 'sync');

function moveRow({ axes, after, swarm }: Move): Row {
  const each = (name: keyof Move['axes'][number]): number[] => axes.map((axis) => axis[name]);
  return {
    r1: each('r1'),
    r2: each('r2'),
    ...(followsGbest(swarm.plan) ? {} : { guide: each('gbest') }),
    inertia: each('inertia'),
    cognitive: each('cognitive'),
    social: each('social'),
    ...standingRow(after),
    v: each('velocity'),
  };
}

function changeIn(move: Move | undefined, column: Column, axis: number): SheetCell['changedBy'] {
  if (move && column === 'v' && wasCut(move.axes[axis])) return 'vmax';
  if (move && column === 'x' && hitWall(move, axis)) return 'wall';
}

function toBlock(swarm: Swarm, moves: Move[]): Block {
  const { t, gbestParticle, plan } = swarm;
  const givens: Column[] = t ? ['r1', 'r2'] : ['v', 'x'];
  const cellsOf = (row: Row, particle: number): SheetCell[] =>
    (Object.entries(row) as [Column, number[]][]).flatMap(([column, values]) =>
      values.map((value, axis) => ({
        id: cellId(t, particle, column, axis),
        t,
        particle,
        column,
        axis,
        value,
        given: givens.includes(column),
        changedBy: changeIn(moves[particle], column, axis),
      })),
    );
  const rows = Array.from({ length: plan.population }, (_, i) =>
    t ? moveRow(moves[i]) : standingRow(standingOf(swarm, i)),
  );
  const { pbest, fbest } = rows[Math.max(0, gbestParticle)];
  return { t, swarm, moves, cells: [...rows.flatMap(cellsOf), ...cellsOf({ pbest, fbest }, GBEST)] };
}

/** The iterations after `from`, up to `last` or the flight's end; from iteration 0, that one too. */
export function recordBlocks(from: Swarm, last: number): Block[] {
  const blocks = from.t === 0 ? [toBlock(from, [])] : [];
  for (let swarm = from; swarm.t < last && !isOver(swarm); swarm = blocks.at(-1)!.swarm) {
    const moves = Array.from({ length: swarm.plan.population }, (_, i) => recordMove(swarm, i));
    blocks.push(toBlock(moves[0].swarm, moves));
  }
  return blocks;
}

export const columnsOf = (plan: Plan): Column[] =>
  (Object.keys(COLUMNS) as Column[]).filter((column) => column !== 'guide' || !followsGbest(plan));

export const cellsAt = ({ cells }: Block, particle: number, column: Column): SheetCell[] =>
  cells.filter((cell) => cell.particle === particle && cell.column === column);

const MARKS = { vmax: '*', wall: '†' };

/** "v of particle 2, iteration 1" */
export function nameOf({ t, particle, column, axis }: SheetCell): string {
  const name =
    particle === GBEST
      ? COLUMNS[column].replace('pbest', 'gbest')
      : `${COLUMNS[column]} of particle ${particle + 1}`;
  return `${name}${axis ? `, axis ${axis + 1}` : ''}, iteration ${t}`;
}

/** A given number is not rounded if it is as short as a typed one. */
export const showCell = ({ value, given, changedBy }: SheetCell, decimals: number): string =>
  showRounded(value, given && asShown(value, MOST_DECIMALS) === value ? MOST_DECIMALS : decimals) +
  (changedBy ? MARKS[changedBy] : '');

/** "Iteration 2", with its coefficients where a schedule or a change sets them. */
export function titleOf({ t, moves, swarm: { plan } }: Block): string {
  if (t === 0) return 'Iteration 0';
  const { strategy } = phaseAt(plan, t - 1);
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
  const notes = blocks.flatMap(({ t, cells, swarm }) =>
    cells.flatMap(({ changedBy }) => {
      if (changedBy === 'vmax') return `${MARKS.vmax} limited to Vmax`;
      if (!changedBy) return [];
      return `${MARKS.wall} put back by the wall${SPEED_AT_THE_WALL[phaseAt(swarm.plan, t - 1).boundary] ?? ''}`;
    }),
  );
  return [...new Set(notes)].sort();
}
