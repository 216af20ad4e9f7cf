import { phaseAt } from '../pso/plan';
import { improved } from './record';
import { cellsAt, GBEST } from './sheet';
import { guideOn, ownPull, pullTo, RULES, sumOfTerms, type Desk, type Rules } from './working';

/** A usual mistake: the rules that it gets wrong. What follows from them is worked out as usual. */
export interface Slip {
  name: string;
  advice: string;
  rules: Rules;
}

/** The particle with the lowest score. */
function lowest({ block }: Desk, score: (particle: number) => number): number {
  const { population, problem } = block.swarm.plan;
  const scores = Array.from({ length: population }, (_, i) => problem.sign * score(i));
  return scores.indexOf(Math.min(...scores.filter(Number.isFinite)));
}

/** The best so far, as if those that have already moved in this iteration had been counted. */
function earlyGuide(desk: Desk): number {
  const { cell, block, now, before } = desk;
  if (phaseAt(block.swarm.plan, cell.t - 1).topology !== 'global') return guideOn(desk);
  const known = (i: number): Desk['now'] => (i < cell.particle ? now : before);
  const leader = lowest(desk, (i) => known(i)('fbest', i, 0));
  return known(leader)('pbest', leader);
}

/** Rules for a best and its value, from where each is taken: undefined leaves the usual rule. */
function bests(take: (desk: Desk, best: 'pbest' | 'fbest', fresh: 'x' | 'f') => number | undefined): Rules {
  return {
    pbest: (desk) => take(desk, 'pbest', 'x') ?? RULES.pbest!(desk),
    fbest: (desk) => take(desk, 'fbest', 'f') ?? RULES.fbest!(desk),
  };
}

const backwards = {
  name: 'x − p for p − x',
  advice: 'A pull points toward the best place: pbest − x, gbest − x.',
};
const cognitive = (desk: Desk): number => -ownPull(desk);
const social = (desk: Desk): number => -pullTo(guideOn(desk), desk);
const xForPbest = 'x used for pbest';
const worseKept = 'The worse value kept';

export const SLIPS: Slip[] = [
  { ...backwards, rules: { cognitive, social } },
  { ...backwards, rules: { cognitive } },
  { ...backwards, rules: { social } },
  {
    name: 'r forgotten',
    advice: 'Each pull is also multiplied by its random number, r₁ or r₂.',
    rules: {
      cognitive: (desk) => ownPull(desk) / desk.now('r1'),
      social: (desk) => pullTo(guideOn(desk), desk) / desk.now('r2'),
    },
  },
  { name: 'Vmax forgotten', advice: 'Limit v to ±Vmax before the move.', rules: { v: sumOfTerms } },
  {
    name: 'The wall forgotten',
    advice: 'This move leaves the box, so the wall’s rule applies.',
    rules: { x: ({ now, before }) => before('x') + now('v') },
  },
  {
    name: xForPbest,
    advice: 'The pull is toward the best place this particle has been, which is not where it stands.',
    rules: { cognitive: () => 0 },
  },
  {
    name: 'gbest updated too early',
    advice: 'All particles move with the gbest of the iteration before.',
    rules: { guide: earlyGuide, social: (desk) => pullTo(earlyGuide(desk), desk) },
  },
  {
    name: worseKept,
    advice: 'A better place has been found, and it replaces the old best.',
    rules: bests(({ cell, before }, best) => (cell.t > 0 ? before(best) : undefined)),
  },
  {
    name: worseKept,
    advice: 'gbest is the best of all pbest. Check whether lower or higher is better here.',
    rules: bests((desk, best) =>
      desk.cell.particle === GBEST
        ? desk.now(
            best,
            lowest(desk, (i) => -desk.now('fbest', i, 0)),
          )
        : undefined,
    ),
  },
  {
    name: xForPbest,
    advice: 'That keeps the worse value: the new place is no better, so the old best stays.',
    rules: bests((desk, _, fresh) => {
      const { cell, move, now } = desk;
      if (cell.particle === GBEST)
        return now(
          fresh,
          lowest(desk, (i) => now('f', i, 0)),
        );
      return move && !improved(move) ? now(fresh) : undefined;
    }),
  },
  {
    name: 'A value for a place',
    advice: 'pbest and gbest are places x. Their values go in the next column.',
    rules: { pbest: ({ block, cell }) => cellsAt(block, cell.particle, 'fbest')[0].value },
  },
];
