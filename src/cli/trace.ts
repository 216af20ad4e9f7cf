import { once } from 'node:events';
import type { Scenario } from '../scenario/scenario';
import { traceLines } from '../teaching/trace';
import { warnAboutProblems } from './link';

const CHUNK = 1 << 16;

/** Waits for a slow reader, so that memory does not grow with the flight. */
export async function trace(scenario: Scenario): Promise<void> {
  warnAboutProblems(scenario);
  let chunk = '';
  for (const line of traceLines(scenario)) {
    chunk += line;
    if (chunk.length < CHUNK) continue;
    // Yielding to the event loop, even with room to write, is how a closed pipe is noticed.
    await (process.stdout.write(chunk) ? new Promise(setImmediate) : once(process.stdout, 'drain'));
    chunk = '';
  }
  process.stdout.write(chunk);
}
