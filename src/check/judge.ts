import { isRight, leadOf, type Candidate } from './contest';
import { UNCLEAR, type Diagnosis, type ProgramFault } from './diagnosis';
import { impossibleShare, coefficientAt, type Knots } from './model';
import { faultsOf, type GuideRule } from './rules';

/** The share of impossible moves that a rule may leave. An accusation must explain more. */
const IMPOSSIBLE = { standard: 0.025, fault: 0.012 };
/** The lead, in standard errors, that settles which of two rules holds, and the lead that accuses. */
const LEAD = { settles: 1.5, accuses: 3 };
/** A w or c under this may be zero. */
const ZERO = 0.05;
/** A c1 that is surely under this is far from any usual value. */
const WEAK = 0.4;

const LONGER = 'A log of 20 particles and 50 iterations on Rastrigin, from the start, would help.';
export const REASONS = {
  short: `The log has too few free moves: it is too short or too coarsely rounded, or the swarm hardly moves or always hits a limit. ${LONGER} Print every digit.`,
  noRule:
    'No rule that we try explains these moves. This may be a variant, such as other neighbours or mutation, another method, or a bug that we do not know. A log of every iteration from the start, in a fixed order of particles and with extras and walls switched off, would help.',
  alike: `Two rules explain these moves equally well. ${LONGER}`,
  weakPull:
    'The pull toward pbest is weak or missing, and this log cannot tell which. Check c₁, and that pbest is a copy of x. A log on Rastrigin in 5 dimensions would help.',
  notRandom:
    'The moves follow the pulls of PSO, but do not vary as fresh uniform r₁ and r₂ would make them. Check where those are drawn, and log again.',
  noPull:
    'The moves show no pull toward the global best, or a push away from a best. Check c₁, c₂ and the signs of p − x and g − x, and log again.',
};

export const unclear = (reason: string): Diagnosis => ({ ...UNCLEAR, reason });

const orderOf = ({ order }: GuideRule): Diagnosis['update'] => (order === 'lagging' ? 'late' : order);
const topologyOf = ({ topology }: GuideRule): Diagnosis['topology'] =>
  topology === 'ring2' ? 'ring' : topology;

/** Turns the fitted rules, likeliest first, into a verdict. */
export function judge(candidates: Candidate[]): Diagnosis {
  const [{ rule, fit, pulls }] = candidates;
  const { means, errors, knots, span, shape } = fit;
  if (impossibleShare(fit, pulls) > IMPOSSIBLE.standard || fit.dispersion > 1.6)
    return unclear(REASONS.noRule);

  const isZero = (term: number): boolean =>
    knots[term].every((knot) => Math.abs(knot) < ZERO) &&
    Math.abs(means[term]) + 2 * errors[term] < (term ? ZERO : 2 * ZERO) &&
    Math.abs(means[term]) < 3 * errors[term] + 0.005;
  const [noInertia, noCognitive] = [isZero(0) && shape.jitter < 0.1, isZero(1)];
  if (isZero(2) || [1, 2].some((term) => means[term] < -ZERO - 4 * errors[term]))
    return unclear(REASONS.noPull);
  if (fit.dispersion < 0.4) return unclear(REASONS.notRandom);
  const isPositive = (term: number): boolean => means[term] > 3.5 * errors[term];
  const hasInertia = knots[0].some((knot) => Math.abs(knot) > ZERO / 2 + 4 * errors[0]);
  if (!(noInertia || hasInertia) || !isPositive(2)) return unclear(REASONS.short);
  if (!(noInertia || noCognitive || isPositive(1)))
    return unclear(means[1] + 3 * errors[1] < WEAK ? REASONS.weakPull : REASONS.short);

  // Without a cognitive term, it makes no difference where p is.
  const ruleFaults = (each: GuideRule): ProgramFault[] =>
    faultsOf({ ...each, frozen: each.frozen && !noCognitive });
  const faults = ruleFaults(rule);
  const blamesRule = faults.length > 0;
  const alike = candidates.filter((other) => leadOf(fit, other.fit) < LEAD.settles);
  const agreed = <T>(read: (each: GuideRule) => T): T | null =>
    alike.every((other) => String(read(other.rule)) === String(read(rule))) ? read(rule) : null;
  const inconclusive =
    !agreed(ruleFaults) ||
    (blamesRule && candidates.some((other) => isRight(other) && leadOf(fit, other.fit) < LEAD.accuses));
  if (inconclusive) {
    // A missing term is a fault under either rule.
    if (!noInertia && !noCognitive) return unclear(REASONS.alike);
    faults.length = 0;
  }
  if (noCognitive) faults.unshift('no-cognitive');
  if (noInertia) faults.push('no-inertia');

  const exact = [noInertia ? [0] : knots[0], noCognitive ? [0] : knots[1], knots[2]] as Knots;
  const accused = { span, knots: exact, shape: noInertia ? { ...shape, jitter: 0 } : shape };
  if (faults.length && impossibleShare(accused, pulls) > IMPOSSIBLE.fault) return unclear(REASONS.noRule);
  return {
    ...UNCLEAR,
    verdict: faults.length ? 'fault' : 'standard',
    faults,
    w: coefficientAt(exact[0], 0, span),
    wEnd: coefficientAt(exact[0], 1, span),
    wSpread: shape.jitter > 0.2 ? shape.jitter : null,
    c1: noCognitive ? 0 : isPositive(1) ? means[1] : null,
    c2: means[2],
    update: agreed(orderOf),
    topology: agreed(topologyOf),
    moves: pulls.moves.length,
  };
}
