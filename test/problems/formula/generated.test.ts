import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cos, sin } from '../../../src/problems/exactMath';
import { waves } from '../../../src/problems/formula/waves';
import released from '../../compatibility/formulas-v1.json';
import { expressions, NOTATIONS, print, valueOf } from './notations';
import { read } from './read';

const AT = [0.7, -1.3, 2.1];

test.each(Object.keys(NOTATIONS))('a random expression printed as %s reads back with the same bits', (name) =>
  fc.assert(
    fc.property(expressions, (expression) => {
      const typed = print(expression, NOTATIONS[name]);
      fc.pre(typed.length < 1000);
      expect(read(typed, AT).value, typed).toBe(valueOf(expression, AT));
    }),
    { seed: 13, numRuns: 150 },
  ),
);

test('formulas keep the bits that link format 1 was released with', () => {
  expect(released.formulas.length).toBeGreaterThan(400);
  for (const [typed, value] of released.formulas) expect(read(typed, released.at).value, typed).toBe(value);
});

test('the fast sines and cosines have the bits of the library’s', () => {
  const angles = fc.oneof(
    fc.double(),
    fc.tuple(fc.integer(), fc.integer({ min: -12, max: -2 })).map(([digits, power]) => digits * 10 ** power),
    fc
      .tuple(fc.integer({ min: -400, max: 400 }), fc.integer(), fc.integer({ min: -27, max: -9 }))
      .map(([eighths, digits, power]) => (eighths * Math.PI) / 4 + digits * 10 ** power),
  );
  const sample = Float64Array.from(fc.sample(angles, { seed: 13, numRuns: 60_000 }));
  [cos, sin].forEach((wave, lag) => {
    const memory = sample.slice();
    waves(memory, 0, 0, memory.length, 1, lag);
    expect(sample.filter((angle, at) => !Object.is(memory[at], wave(angle)))).toHaveLength(0);
  });
});
