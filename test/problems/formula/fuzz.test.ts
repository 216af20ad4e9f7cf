import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_READING_WORK, workDone } from '../../../src/problems/formula/work';
import { attempt, InputError } from '../../../src/problems/inputError';
import { HUGE, mutated, REPETITIVE } from './hostile';
import { read } from './read';

/** Whether the text was read. Anything but a value or a message with a place fails. */
function isRead(typed, at?) {
  const reading = attempt(() => read(typed, at));
  if (!(reading instanceof InputError)) return typeof reading.value === 'number' || expect.fail(typed);
  expect(reading.position, typed).toBeGreaterThanOrEqual(0);
  expect(reading.position, typed).toBeLessThanOrEqual(typed.length);
  expect(reading.message, typed).not.toMatch(/undefined|NaN|is no sum/);
  return false;
}

test('a mutated function is read, or refused at a place, well within the limit on work', () => {
  const understood = fc.sample(mutated, { seed: 24, numRuns: 2500 }).filter((typed) => {
    const wasRead = isRead(typed, [1, 2, 3, 4]);
    expect(workDone(), typed).toBeLessThan(MAX_READING_WORK / 2);
    return wasRead;
  });
  expect(understood.length).toBeGreaterThan(200);
});

test('a long run of one thing is read or refused', () => REPETITIVE.forEach((typed) => isRead(typed)));

test.each(HUGE)('huge text %# is refused for its size', (typed) =>
  expect(() => read(typed)).toThrow(/limit|too large/),
);

test('a loop of 10⁹ rounds is refused before any is taken', () => {
  expect(() => read(HUGE[1])).toThrow(/^Line 3: .*250,000 operations/);
  expect(workDone()).toBeLessThan(MAX_READING_WORK / 50);
});
