import { createStreams, draw } from '../pso/streams';
import { patched, valuesOf, type Settings } from '../scenario/scenario';
import { improved, wasCut } from './record';
import { firstBlocks } from './sheet';
import { givenAs, startOf } from './startTable';
import { axesFor } from './typedQuestion';

/** A blank homework problem. It has no Vmax and no wall, so only what the form shows affects the answer. */
export const PLAIN_PROBLEM: Settings = {
  fn: 'custom',
  formula: 'x^2',
  box: [[-5, 5]],
  positions: [[-4], [-2], [1], [3]],
  velocities: [[0], [0], [0], [0]],
  draws: [0.5],
  strategy: 'constant',
  w: 0.7,
  c1: 1.5,
  c2: 1.5,
  vmax: { amount: Infinity, relative: false },
  iterations: 20,
};

/** The problem that By hand opens on. It too has no Vmax and no wall. */
export const FIRST_PROBLEM: Settings = {
  ...PLAIN_PROBLEM,
  formula: 'x^2 + y^2',
  positions: [
    [4, 3],
    [-4, 2],
    [1, -3],
  ],
  velocities: [
    [2, -2],
    [-1, 3],
    [2, 1],
  ],
  draws: [0.4, 0.5],
  w: 0.5,
  c1: 1,
  c2: 1,
  iterations: 5,
};

/** A typed problem with a swarm small enough for paper, in as few axes as its formula needs. Otherwise the plain one. */
export function onPaper(settings: Settings): Settings {
  const { fn, formula, subject, box, strategy, w, c1, c2 } = valuesOf(settings);
  const dim = axesFor(formula, subject);
  if (fn !== 'custom' || !dim) return PLAIN_PROBLEM;
  const small = patched(PLAIN_PROBLEM, {
    ...(strategy === 'constant' && { w, c1, c2 }),
    formula,
    direction: settings.direction,
    subject: settings.subject,
    penalty: settings.penalty,
    box,
    dim,
    population: PLAIN_PROBLEM.positions!.length,
    positions: undefined,
    velocities: undefined,
    v0: 'zero',
  });
  return patched(small, givenAs(startOf(small)));
}

const PARTICLES = 3;
const ROUNDS = 2;

/** A bowl or a hill with whole numbers, and coefficients in tenths. */
function candidate(seed: string, dim: number, random: () => number): Settings {
  const from = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const list = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);
  const squares = [...'xy'.slice(0, dim)].map(
    (axis) => `(${axis} ${from(0, 1) ? '-' : '+'} ${from(1, 3)})^2`,
  );
  const isHill = from(0, 1) === 1;
  return {
    ...PLAIN_PROBLEM,
    seed,
    formula: isHill ? [10 * from(1, 3), ...squares].join(' - ') : [...squares, from(1, 5)].join(' + '),
    ...(isHill && { direction: 'max' }),
    box: [[-6, 6]],
    positions: list(PARTICLES, () => list(dim, () => from(-5, 5))),
    velocities: list(PARTICLES, () => list(dim, () => from(-2, 2))),
    draws: list(2 * dim * PARTICLES * ROUNDS, () => from(1, 9) / 10),
    w: from(5, 8) / 10,
    c1: from(1, 2),
    c2: from(1, 2),
    vmax: { amount: from(2, 4), relative: false },
  };
}

/** Whether its first iterations use every rule, stay in the box, and hang on no comparison that rounding could turn. */
function isInstructive(settings: Settings): boolean {
  const blocks = firstBlocks({ settings, changes: [] }, ROUNDS);
  const [start, first, last] = blocks.map(({ swarm }) => swarm);
  const moves = blocks.flatMap((block) => block.moves);
  const cuts = moves.filter(({ axes }) => axes.some(wasCut)).length;
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > 0.2;
  return (
    cuts >= 1 &&
    cuts <= 2 &&
    !blocks[1].moves.every(improved) &&
    first.gbestParticle !== start.gbestParticle &&
    last.reach <= 1 &&
    moves.every(({ before, after }) => differ(before.fbest, after.f)) &&
    blocks.every(({ swarm: { pbestCosts } }) => differ(pbestCosts.toSorted()[0], pbestCosts.toSorted()[1]))
  );
}

/** A problem in one or two dimensions that is easy on paper. The same seed always gives the same one. */
export function newProblem(seed: string, dim: 1 | 2): Settings {
  const stream = createStreams([`${seed}/problem`]);
  for (;;) {
    const settings = candidate(seed, dim, () => draw(stream, 0));
    if (isInstructive(settings)) return settings;
  }
}
