import { InputError } from '../inputError';

/** Each token looked at and each part visited counts. This many take well under 50 ms. */
export const MAX_READING_WORK = 1_000_000;

/** A refusal for size, which no other way of reading the text would avoid. */
export class OverLimit extends InputError {}

let [done, limit] = [0, Infinity];

export function spend(work: number): void {
  if ((done += work) > limit)
    throw new OverLimit('With its loops and names written out, the formula is too large to read.');
}

/** Runs one reading under the limit. */
export function metered<T>(read: () => T): T {
  [done, limit] = [0, MAX_READING_WORK];
  try {
    return read();
  } finally {
    limit = Infinity;
  }
}

/** The work since the latest reading began. */
export const workDone = (): number => done;
