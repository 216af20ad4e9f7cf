import { improved } from './record';
import { cellsAt, GBEST } from './sheet';
import {
  cognitiveTerm,
  gbestOn,
  oldVelocity,
  RULES,
  socialTerm,
  sumOfTerms,
  type CellContext,
  type Rules,
} from './working';

/** A usual mistake: the rules that it gets wrong. What follows from them is worked out as usual. */
interface Slip {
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

const worstPbest = (context: CellContext): number => lowest(context, (i) => -context.now('fbest', i, 0));
const bestStanding = (context: CellContext): number => lowest(context, (i) => context.now('f', i, 0));

/** The best so far, as if those that have already moved in this iteration had been counted. */
function earlyGbest(context: CellContext): number {
  const { cell, block, move, now, before } = context;
  if (move!.phase.topology !== 'global') return gbestOn(context);
  const first = lowest(context, (i) => (i < cell.particle ? now('fbest', i, 0) : NaN));
  const gain = block.swarm.plan.problem.sign * (before('fbest', GBEST, 0) - now('fbest', first, 0));
  return first >= 0 && gain > 0 ? now('pbest', first) : before('pbest', GBEST);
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
const social = (context: CellContext): number => -socialTerm(context);
const withoutC1 = (context: CellContext): number => cognitiveTerm(context) / context.move!.coefficients.c1;
const withoutC2 = (context: CellContext): number => socialTerm(context) / context.move!.coefficients.c2;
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
      social: (context) => socialTerm(context) / context.now('r2'),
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
    rules: { gbest: earlyGbest, social: (context) => socialTerm(context, 'r2', earlyGbest(context)) },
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
      context.cell.particle === GBEST ? context.now(best, worstPbest(context)) : undefined,
    ),
  },
  {
    name: xForPbest,
    advice: 'That keeps the worse value: the new place is no better, so the old best stays.',
    rules: bests((context, _, fresh) => {
      const { cell, move, now } = context;
      if (cell.particle === GBEST) return now(fresh, bestStanding(context));
      return move && !improved(move) ? now(fresh) : undefined;
    }),
  },
  {
    name: 'c₁ forgotten',
    advice: 'The cognitive term is c₁·r₁·(pbest − x).',
    rules: { cognitive: withoutC1 },
  },
  { name: 'c₂ forgotten', advice: 'The social term is c₂·r₂·(gbest − x).', rules: { social: withoutC2 } },
  {
    name: 'c₁ and c₂ forgotten',
    advice: 'The cognitive term is also multiplied by c₁, and the social term by c₂.',
    rules: { cognitive: withoutC1, social: withoutC2 },
  },
  { name: 'w forgotten', advice: 'The inertia term is w·v.', rules: { inertia: oldVelocity } },
  {
    name: 'The old v used',
    advice: 'The move adds the new v to x.',
    rules: { x: (context) => context.before('x') + oldVelocity(context) },
  },
  {
    name: 'r₁ and r₂ swapped',
    advice: 'r₁ goes with pbest, and r₂ with gbest.',
    rules: {
      cognitive: (context) => cognitiveTerm(context, 'r2'),
      social: (context) => socialTerm(context, 'r1'),
    },
  },
  {
    name: 'A value for a place',
    advice: 'pbest and gbest are places x. Their values go in the next column.',
    rules: { pbest: ({ block, cell }) => cellsAt(block, cell.particle, 'fbest')[0].value },
  },
];
