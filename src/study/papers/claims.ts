import { least, pairs } from 'd3-array';
import { NOISE, SCORES, successesIn, type StudyMeasure } from '../measures';
import { rankSumLower } from '../significance';
import { medianOf } from '../statistics';
import type { Trial } from '../trial';
import type { Choice, Claim, Part } from './paper';
import type { Rerun } from './rerun';

type ClaimVerdict = 'holds' | 'does not hold' | 'unclear';

/** A problem that nearly every value solves is no test of any of them. */
type PartVerdict = ClaimVerdict | 'too easy';

interface Finding {
  text: string;
  verdict: ClaimVerdict;
  evidence: string;
}

const LEVEL = 0.05;
/** A cell with fewer runs than this is not judged. */
export const FEWEST_RUNS = 5;

const NEARLY_ALL = 0.9;

export const CLAIM_TEST =
  'A claim holds if every comparison in it is clear in the claimed direction (Mann–Whitney, p < 0.05), and does not hold if any is clear the other way. Runs that stop at the goal end level. A recommended value is borne out on a problem where no other value halves its median error, unless nine values in ten solve that problem, which is then too easy to count. As a rule of thumb, it holds or fails if it does so on two thirds of the problems that count.';

/** Runs that stop at the goal are level: how far their last step overshot it says nothing about the method. */
const finalError = ({ error, reached, ended }: Trial): number =>
  reached === ended ? NOISE : Math.max(NOISE, Number(error.toPrecision(4)));

function scoresOf(rerun: Rerun, group: string, label: string, measure: StudyMeasure): number[] {
  return rerun
    .trialsOf(group, label)
    .map((trial) => (measure === 'best' ? finalError(trial) : SCORES[measure](trial)));
}

interface ChoiceResult {
  median: number;
  /** The rival with the lowest median among those that are much better, or else among all. */
  rival: { label: string; median: number; p: number };
  verdict: PartVerdict;
}

/** A rival is much better when its median error is at most half, and clearly lower allowing for the number of rivals. */
export function judgeChoice(
  rerun: Rerun,
  group: string,
  label: string,
  { rivals, partial }: Choice,
): ChoiceResult {
  const own = scoresOf(rerun, group, label, 'best');
  const median = medianOf(own);
  const results = rivals.map((rival) => {
    const scores = scoresOf(rerun, group, rival, 'best');
    return {
      label: rival,
      median: medianOf(scores),
      p: Math.min(1, rivals.length * rankSumLower(scores, own)),
    };
  });
  const better = results.filter((rival) => rival.p < LEVEL && rival.median <= median / 2);
  const rival = least(better.length ? better : results, (each) => each.median) ?? results[0];
  const solved = [{ median }, ...results].filter((each) => each.median <= NOISE).length;
  if (better.length) return { median, rival, verdict: 'does not hold' };
  // A rival that looks much better, though not yet clearly, is no support for the claim.
  if (partial || rival.median <= median / 2) return { median, rival, verdict: 'unclear' };
  return { median, rival, verdict: solved >= NEARLY_ALL * (rivals.length + 1) ? 'too easy' : 'holds' };
}

function judgePart(rerun: Rerun, part: Part): PartVerdict {
  const { group } = part;
  const labels = part.kind === 'order' ? part.labels : [part.label, ...('rivals' in part ? part.rivals : [])];
  if (labels.some((label) => rerun.trialsOf(group, label).length < FEWEST_RUNS)) return 'unclear';
  if (part.kind === 'choice') return judgeChoice(rerun, group, part.label, part).verdict;
  if (part.kind === 'always') {
    const trials = rerun.trialsOf(group, part.label);
    return successesIn(trials) === trials.length ? 'holds' : 'does not hold';
  }
  const contests =
    part.kind === 'order'
      ? pairs(part.labels)
      : part.rivals.map((rival) => (part.kind === 'first' ? [part.label, rival] : [rival, part.label]));
  const scored = contests.map((pair) => pair.map((label) => scoresOf(rerun, group, label, part.measure)));
  if (scored.some(([winner, loser]) => 2 * rankSumLower(loser, winner) < LEVEL / contests.length))
    return 'does not hold';
  return scored.every(([winner, loser]) => 2 * rankSumLower(winner, loser) < LEVEL) ? 'holds' : 'unclear';
}

export function judgeClaim(rerun: Rerun, { text, parts, mostly }: Claim): Finding {
  const verdicts = parts.map((part) => judgePart(rerun, part));
  const [yes, no, open, easy] = (['holds', 'does not hold', 'unclear', 'too easy'] as const).map((verdict) =>
    parts.filter((_, index) => verdicts[index] === verdict).map(({ group }) => group),
  );
  const counting = parts.length - easy.length;
  const isMost = ({ length }: string[]): boolean => length > 0 && 3 * length >= 2 * counting;
  const holds = mostly ? isMost(yes) : yes.length === parts.length;
  const fails = mostly ? isMost(no) : no.length > 0;
  const evidence = Object.entries({
    'Borne out on': yes,
    'Contradicted on': no,
    'Unclear on': open,
    'Too easy to count:': easy,
  })
    .filter(([, groups]) => groups.length)
    .map(([words, groups]) => `${words} ${groups.join(', ')}.`);
  return {
    text,
    verdict: holds ? 'holds' : fails ? 'does not hold' : 'unclear',
    evidence: evidence.join(' '),
  };
}
