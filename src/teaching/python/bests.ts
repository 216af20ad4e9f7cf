import type { Values } from '../../scenario/parameters';
import { indent, list, table, type Lines } from './lines';

/** The script's lines about pbest and gbest, by where they go. */
interface BestsCode {
  start: Lines;
  /** Sets `gbest` for particle i. */
  follow: Lines;
  /** Evaluates particle i. */
  update: Lines;
  endOfIteration: Lines;
  result: Lines;
}

const startingPbest = ({ pbest }: Values): Lines =>
  pbest.length ? table('pbest', pbest) : 'pbest = x.copy()';

/** With no function, the bests stay as given. */
export const fixedBests = (values: Values): BestsCode => ({
  start: [startingPbest(values), values.gbest.length > 0 && `gbest = np.array(${list(values.gbest)})`],
  follow: values.gbest.length === 0 && 'gbest = x[i]  # none is given, so there is no pull',
  update: false,
  endOfIteration: false,
  result: false,
});

/** `cost` names the function to minimise, `sign` turns it back into a value, and `gaps` says it may have none. */
export function competingBests(values: Values, cost: string, sign: string, gaps: boolean): BestsCode {
  const { topology, pbest, gbest } = values;
  const given = gbest.length > 0;
  const givenRows = pbest.length ? ':' : given ? 'N:' : undefined;
  const noValue = gaps && givenRows ? 'no_value' : undefined;
  const neighbour = 'min(neighbours[i], key=lambda j: pbest_cost[j])';
  const chosen = topology === 'wheel' ? `best if i == 0 else ${neighbour}` : neighbour;
  const row = topology === 'global' ? 'best' : 'guide';
  return {
    start: [
      startingPbest(values),
      given && `pbest = np.vstack([pbest, ${list(gbest)}])  # row N is the given gbest`,
      `pbest_cost = np.array([${cost}(place) for place in ${givenRows ? 'pbest' : 'x'}])`,
      !!noValue && [
        'no_value = np.finfo(float).max  # a given best pulls even where f has no value',
        `pbest_cost[${givenRows}] = np.minimum(pbest_cost[${givenRows}], no_value)`,
      ],
      given ? 'best = N' : 'best = np.argmin(pbest_cost)  # who holds the best of all',
    ],
    follow: [
      topology !== 'global' && [
        `guide = ${chosen}`,
        given && [`if t == 0${topology === 'wheel' ? ' and i > 0' : ''}:`, indent('guide = N')],
      ],
      `gbest = pbest[${row}]${gaps ? ` if pbest_cost[${row}] < np.inf else x[i]` : ''}`,
    ],
    update: [
      `value = ${cost}(x[i])`,
      `if value < ${given ? 'min(pbest_cost[i], pbest_cost[best])' : 'pbest_cost[best]'}:`,
      indent('best = i'),
      `if value < pbest_cost[i]${gaps ? ' or pbest_cost[i] == np.inf:  # no best yet, no pull' : ':'}`,
      indent('pbest[i], pbest_cost[i] = x[i], value'),
    ],
    endOfIteration: given && [
      'if pbest_cost.min() < pbest_cost[best]:  # the given gbest now competes',
      indent('best = np.argmin(pbest_cost)'),
    ],
    result: [
      gaps && [
        `if pbest_cost[best] ${noValue ? `>= ${noValue}` : '== np.inf'}:`,
        indent('raise SystemExit("no finite value was found")'),
      ],
      `print(f"best value: {${sign}pbest_cost[best]:#.10g}")`,
      'print("position:", pbest[best].tolist())',
    ],
  };
}
