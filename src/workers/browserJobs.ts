import { checkLog } from '../check/job';
import { recordFlight, replayFrames, tracePath } from '../flight/jobs';
import { runBatch } from '../study/trial';
import { paintLandscape } from '../landscape/jobs';
import { warmUpFormulas } from '../landscape/warmUp';

/** Everything that a browser worker can do. One script serves all, so the built file holds the kernel once. */
export const BROWSER_JOBS = {
  recordFlight,
  replayFrames,
  tracePath,
  paintLandscape,
  warmUpFormulas,
  runBatch,
  checkLog,
};
