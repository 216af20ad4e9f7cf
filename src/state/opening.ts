import { OPENING } from '../scenario/presets';
import { readStrictLink } from '../scenario/readLink';
import { writeLink } from '../scenario/writeLink';
import { show, useSession, viewNow } from './session';

/**
 * The opening comparison in the paper's 30 dimensions, with its goal. The seed is the most typical of 1 to 101: the one
 * whose rank is nearest the middle in the worst of four measures, each swarm's reach and its iterations to the goal.
 */
const OPENING_IN_30D = 'fn=rastrigin&dim=30&iterations=500&goal=100&a.vmax=100000&b.vmax=1x&seed=69&speed=12';

const OPENING_SWARMS = writeLink(readStrictLink(OPENING).scenario);

/** Whether the screen shows the opening comparison, with nothing changed or added. */
export const useIsOpening = (): boolean =>
  useSession(
    ({ scenario, fly, lesson }) =>
      !lesson.lesson && fly.particle === null && fly.chart === null && writeLink(scenario) === OPENING_SWARMS,
  );

export function openIn30D(): void {
  const { scenario, view } = readStrictLink(OPENING_IN_30D);
  show({ scenario, view: { ...viewNow(), t: null, speed: view.speed } });
}
