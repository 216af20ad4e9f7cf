import { range } from 'd3-array';
import { InputError } from '../problems/inputError';
import { launch } from '../pso/launch';
import { counted } from '../scenario/format';
import { particlesOf } from '../scenario/givenNumbers';
import { valuesOf, type Settings } from '../scenario/scenario';
import { inAxisOrder, rolesOf } from '../scenario/table/roles';
import { widthOf, type Grid } from '../scenario/table/table';
import { toPlan } from '../scenario/toPlan';
import { standingOf } from './record';
import { MOST_AXES, MOST_PARTICLES } from './sheet';

/** How a question's swarm starts, a row a particle. An empty pbest is the particle's position, and an empty gbest the best pbest. */
export interface Start {
  positions: number[][];
  velocities: number[][];
  pbest: number[][];
  gbest: number[];
}

/** What is drawn at random is rounded, so that it is easy on paper once it is given. */
export function startOf(settings: Settings): Start {
  const swarm = launch(toPlan({ settings, changes: [] }));
  const { population, positions, velocities, pbest, gbest } = valuesOf(settings);
  const easy = (numbers: number[]): number[] => numbers.map((number) => Number(number.toPrecision(3)) + 0);
  const each = (row: (i: number) => number[]): number[][] => range(population).map(row);
  return {
    positions: each((i) => positions[i] ?? easy(standingOf(swarm, i).x)),
    velocities: each((i) => velocities[i] ?? easy(standingOf(swarm, i).v)),
    pbest: each((i) => (pbest[i] && String(pbest[i]) !== String(positions[i]) ? pbest[i] : [])),
    gbest,
  };
}

/** The settings that give all of a start. Population and dimensions then follow from it. */
export function givenAs({ positions, velocities, pbest, gbest }: Start): Settings {
  const dim = positions[0].length;
  if (positions.length > MOST_PARTICLES || dim > MOST_AXES)
    throw new InputError(
      `That makes ${counted(positions.length, 'particle')} in ${dim}-D. A worksheet takes up to ${MOST_PARTICLES} in ${MOST_AXES}-D.`,
    );
  return {
    positions,
    velocities,
    pbest: pbest.flat().length ? pbest.map((row, i) => (row.length ? row : positions[i])) : undefined,
    gbest: gbest.length ? gbest : undefined,
    population: undefined,
    dim: undefined,
    v0: undefined,
  };
}

/** With this many particles and axes. New numbers are 0. */
export function resized(start: Start, population: number, dim: number): Start {
  const fitted = (row: number[] = []): number[] => range(dim).map((axis) => row[axis] ?? 0);
  const ifGiven = (row: number[] = []): number[] => (row.length ? fitted(row) : []);
  return {
    positions: range(population).map((i) => fitted(start.positions[i])),
    velocities: range(population).map((i) => fitted(start.velocities[i])),
    pbest: range(population).map((i) => ifGiven(start.pbest[i])),
    gbest: ifGiven(start.gbest),
  };
}

/** Unless a wall or Vmax depends on it, a box about 0 only frames the picture. It then grows to hold the start. */
export function boxAround(settings: Settings, { positions, pbest, gbest }: Start): Settings {
  const { box, boundary, vmax, fn } = valuesOf(settings);
  const [[low, high]] = box;
  const farthest = Math.max(...[positions, pbest, gbest].flat(2).map(Math.abs));
  const isFrame = boundary === 'free' && !vmax.relative && ['custom', 'none'].includes(fn);
  if (!isFrame || box.length > 1 || low !== -high || farthest <= high) return {};
  const unit = 10 ** Math.floor(Math.log10(farthest));
  const xmax = unit * [1, 2, 5, 10].find((step) => step * unit >= farthest)!;
  return { box: [[-xmax, xmax]] };
}

/** What a column of a pasted table can be used as. */
export const COLUMN_USES = {
  positions: 'x',
  velocities: 'v',
  pbest: 'pbest',
  gbest: 'gbest',
  r1: 'r₁',
  r2: 'r₂',
  none: 'Drop',
};
export type ColumnUse = keyof typeof COLUMN_USES;

/** What the headings suggest. Columns with no telling heading are `target`, the quantity that they were pasted into. */
export function usesOf({ headings, cells }: Grid, target: keyof Start): ColumnUse[] {
  const roles = rolesOf(headings);
  const named = new Set(roles.filter((role) => role && role in COLUMN_USES));
  return range(widthOf(cells)).map((column) => {
    const role = roles[column];
    if (!role) return named.size ? 'none' : target;
    // Alone, x and y name axes and not a quantity.
    if (role === 'positions' && named.size === 1) return target;
    return role in COLUMN_USES ? (role as ColumnUse) : 'none';
  });
}

/** The numbers in the columns that are used as `use`, a row a particle. */
export function numbersFor(use: ColumnUse, { headings, cells }: Grid, uses: ColumnUse[]): number[][] {
  const chosen = [...uses.keys()].filter((column) => uses[column] === use);
  if (chosen.length === 0) return [];
  const columns = headings.length === uses.length ? inAxisOrder(chosen, headings) : chosen;
  // With a cell missing, the others may have slipped into the wrong columns.
  const short = cells.findIndex((row) => row.length < uses.length);
  if (short >= 0 && use !== 'gbest' && uses.slice(cells[short].length).some((each) => each !== 'gbest'))
    throw new InputError(`Row ${short + 1} has ${counted(cells[short].length, 'cell')}, not ${uses.length}.`);
  const rows = cells.map((row) => columns.map((column) => row[column] ?? ''));
  return particlesOf({ cells: use === 'gbest' ? rows.filter((row) => row.join('')) : rows });
}

/** The start with a table's columns put in. Positions in another number or dimension begin a new swarm, at rest. */
export function withTable(start: Start, grid: Grid, uses: ColumnUse[]): Start {
  const [positions, velocities, pbest, gbest] = (['positions', 'velocities', 'pbest', 'gbest'] as const).map(
    (use) => numbersFor(use, grid, uses),
  );
  const places = positions.length ? positions : start.positions;
  const [population, dim] = [places.length, places[0].length];
  const isSameSwarm = population === start.positions.length && dim === start.positions[0].length;
  const rest = isSameSwarm
    ? start
    : resized({ positions: [], velocities: [], pbest: [], gbest: [] }, population, dim);
  if (new Set(gbest.map(String)).size > 1) throw new InputError('gbest is one place, but its rows differ.');
  for (const [name, rows] of Object.entries({ v: velocities, pbest, gbest })) {
    if (rows.length && rows[0].length !== dim)
      throw new InputError(`${name} is in ${rows[0].length}-D, but x is in ${dim}-D.`);
    if (rows.length && name !== 'gbest' && rows.length !== population)
      throw new InputError(`${name} has ${counted(rows.length, 'row')}, but x has ${population}.`);
  }
  return {
    positions: places,
    velocities: velocities.length ? velocities : rest.velocities,
    pbest: pbest.length ? pbest : rest.pbest,
    gbest: gbest[0] ?? rest.gbest,
  };
}
