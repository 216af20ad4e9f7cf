import { attempt, InputError } from '../problems/inputError';
import { centreOf } from '../problems/problem';
import { launch } from '../pso/launch';
import { particlesCodec, particlesOf } from '../scenario/givenNumbers';
import { MAX_COORDINATE } from '../scenario/intervals';
import { readCell } from '../scenario/pastedTable';
import type { Settings } from '../scenario/scenario';
import { readTable } from '../scenario/table/readTable';
import { rolesOf } from '../scenario/table/roles';
import { toPlan } from '../scenario/toPlan';
import { standingOf } from './record';
import { MOST_AXES, MOST_PARTICLES } from './sheet';

/** A row a particle: its starting place on every axis, then its velocity on every axis. */
export type StartTable = number[][];

/** How the swarm starts. What is drawn at random is rounded, so that it is easy on paper once it is given. */
export function startTable(settings: Settings): StartTable {
  const swarm = launch(toPlan({ settings, changes: [] }));
  const { population, positions, velocities } = swarm.plan;
  const easy = (numbers: number[], given: unknown): number[] =>
    given ? numbers : numbers.map((number) => Number(number.toPrecision(3)) + 0);
  return Array.from({ length: population }, (_, i) => {
    const { x, v } = standingOf(swarm, i);
    return [...easy(x, positions), ...easy(v, velocities)];
  });
}

/** The settings that give all of a table. Population and dimensions then follow from it. */
export function givenAs(table: StartTable): Settings {
  const dim = table[0].length / 2;
  if (table.length > MOST_PARTICLES || dim > MOST_AXES)
    throw new InputError(
      `That makes ${table.length} particles in ${dim}-D. A worksheet takes up to ${MOST_PARTICLES} in ${MOST_AXES}-D.`,
    );
  return {
    positions: table.map((row) => row.slice(0, dim)),
    velocities: table.map((row) => row.slice(dim)),
    population: undefined,
    dim: undefined,
  };
}

/** With this many particles and axes. What is new starts in the middle of the box, at rest. */
export function resized(settings: Settings, population: number, dim: number): StartTable {
  const table = startTable(settings);
  const had = table[0].length / 2;
  const { box } = toPlan({ settings, changes: [] }).problem;
  const axes = [...Array(dim).keys()];
  return Array.from({ length: population }, (_, i) => [
    ...axes.map((axis) => (axis < had && table[i] ? table[i][axis] : centreOf(box, Math.min(axis, had - 1)))),
    ...axes.map((axis) => (axis < had && table[i] ? table[i][had + axis] : 0)),
  ]);
}

/** The places and then the velocities of each particle, if headings name both. */
function readBoth(text: string): number[][] | undefined {
  const roles = rolesOf(readTable(text).headings);
  if (!roles.includes('positions') || !roles.includes('velocities')) return;
  const [x, v] = (['positions', 'velocities'] as const).map((role) => particlesOf(readTable(text, role)));
  if (x[0].length !== v[0].length)
    throw new InputError(`The places are in ${x[0].length}-D, but the velocities in ${v[0].length}-D.`);
  return x.map((place, i) => [...place, ...v[i]]);
}

/** One number, a list, or a block from a spreadsheet. */
function readBlock(text: string, place: string): number[][] {
  const one = attempt(() => readCell(text.trim(), { min: -MAX_COORDINATE, max: MAX_COORDINATE }, place));
  if (!(one instanceof InputError) && !/\d\s+[-−]?\d/.test(text)) return [[one]];
  if (one instanceof InputError && !/[\s,;:]/.test(text.trim())) throw one;
  const block = particlesCodec.read(text);
  if (block.length === 0) throw new InputError(`${place}: type a number.`);
  // One row of a spreadsheet stays a row, though a typed list is a column.
  return /^[^\n]*\t[^\n]*$/.test(text.trim()) ? [block.flat()] : block;
}

/**
 * The table with `text` put in at a cell, as a spreadsheet would. Several rows at the very first cell replace the
 * swarm: they are its places, and its velocities too if they are as wide as the table, not headed x, y, and not written as points.
 */
export function withEntry(settings: Settings, row: number, column: number, text: string): StartTable {
  const before = startTable(settings);
  const width = before[0].length;
  const both = readBoth(text);
  const block = both ?? readBlock(text, `Particle ${row + 1}`);
  const across = block[0].length;
  const isWhole = row + column === 0 && block.length > 1;
  const arePlaces = !both && (across !== width || /\b(y|x_?2)\b|[(:]/i.test(text));
  const dim = isWhole ? (arePlaces ? across : across / 2) : width / 2;
  if (column + across > 2 * dim)
    throw new InputError(`That is ${across} columns, and there is room for ${width - column} from here.`);
  const population = isWhole ? block.length : Math.max(before.length, row + block.length);
  return resized(settings, population, dim).map((numbers, i) =>
    numbers.map((number, at) => block[i - row]?.[at - column] ?? number),
  );
}
