import { phaseAt } from '../pso/plan';
import { improved } from './record';
import { cellsAt, GBEST } from './sheet';
import { gbestOn, cognitiveTerm, pullTo, RULES, sumOfTerms, type CellContext, type Rules } from './working';

/** A usual mistake: the rules that it gets wrong. What follows from them is worked out as usual. */
export interface Slip {
  name: string;
  advice: string;
  rules: Rules;
}

/** The particle with the lowest score. */
function lowest({ block }: CellContext, score: (particle: number) => number): number {
  const { population, problem } = block.swarm.plan;
  const scores = Array.from({ length: population }, (_, i) => problem.sign * score(i));
  return scores.indexOf(Math.min(...scores.filter(Number.isFinite)));
}

/** The best so far, as if those that have already moved in this iteration had been counted. */
function earlyGuide(context: CellContext): number {
  const { cell, block, now, before } = context;
  if (phaseAt(block.swarm.plan, cell.t - 1).topology !== 'global') return gbestOn(context);
  const known = (i: number): CellContext['now'] => (i < cell.particle ? now : before);
  const gbestParticle = lowest(context, (i) => known(i)('fbest', i, 0));
  return known(gbestParticle)('pbest', gbestParticle);
}

/** Rules for a best and its value, from where each is taken: undefined leaves the usual rule. */
function bests(
  take: (context: CellContext, best: 'pbest' | 'fbest', fresh: 'x' | 'f') => number | undefined,
): Rules {
  return {
    pbest: (context) => take(context, 'pbest', 'x') ?? RULES.pbest!(context),
    fbest: (context) => take(context, 'fbest', 'f') ?? RULES.fbest!(context),
  };
}

const backwards = {
  name: 'x − p for p − x',
  advice: 'A pull points toward the best place: pbest − x, gbest − x.',
};
const cognitive = (context: CellContext): number => -cognitiveTerm(context);
const social = (context: CellContext): number => -pullTo(gbestOn(context), context);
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
      cognitive: (context) => cognitiveTerm(context) / context.now('r1'),
      social: (context) => pullTo(gbestOn(context), context) / context.now('r2'),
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
    rules: { guide: earlyGuide, social: (context) => pullTo(earlyGuide(context), context) },
  },
  {
    name: worseKept,
    advice: 'A better place has been found, and it replaces the old best.',
    rules: bests(({ cell, before }, best) => (cell.t > 0 ? before(best) : undefined)),
  },
  {
    name: worseKept,
    advice: 'gbest is the best of all pbest. Check whether lower or higher is better here.',
    rules: bests((context, best) =>
      context.cell.particle === GBEST
        ? context.now(
            best,
            lowest(context, (i) => -context.now('fbest', i, 0)),
          )
        : undefined,
    ),
  },
  {
    name: xForPbest,
    advice: 'That keeps the worse value: the new place is no better, so the old best stays.',
    rules: bests((context, _, fresh) => {
      const { cell, move, now } = context;
      if (cell.particle === GBEST)
        return now(
          fresh,
          lowest(context, (i) => now('f', i, 0)),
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
