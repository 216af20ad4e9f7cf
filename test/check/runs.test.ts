import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import expected from '../fixtures/runs/expected.json';
import { bundledTrials } from './bundledTrials';

const { diagnoseAtOnce, isAccused, isExact, readLog, readStrictLink, runTrials } = bundledTrials();

const TOLERANCES = { w: 0.03, wEnd: 0.03, c1: 0.3, c2: 0.3, vmax: 0.001 };

test.each(expected)('$file gives its result', (run) => {
  const log = readLog(readFileSync(`test/fixtures/runs/${run.file}`));
  const found = diagnoseAtOnce({ log, settings: readStrictLink(run.link).scenario[0].settings });
  expect(run.verdict).toContain(found.verdict);
  expect(found.faults).toEqual(run.fault ? [run.fault] : []);
  for (const [key, tolerance] of Object.entries(TOLERANCES))
    if (key in run) expect(Math.abs((found[key] ?? NaN) - run[key]), key).toBeLessThan(tolerance);
  for (const key of ['topology', 'update']) if (key in run) expect(found[key]).toBe(run[key]);
});

// test/reference/check.ts runs hundreds of each kind.
test('flights of our kernel are not accused, and the common ones are standard', () => {
  const trials = runTrials('flight', 15, 'quick');
  expect(trials.filter(isAccused)).toEqual([]);
  expect(trials.filter(({ found }) => found.disagreement)).toEqual([]);
  const common = trials.filter(({ isCommon }) => isCommon);
  const standard = common.filter(({ found }) => found.verdict === 'standard');
  expect(standard.length / common.length).toBeGreaterThanOrEqual(0.9);
});

test('buggy programs get exactly their fault', () => {
  const trials = runTrials('buggy', 10, 'quick');
  expect(trials.filter(isAccused)).toEqual([]);
  expect(trials.filter(isExact).length / trials.length).toBeGreaterThanOrEqual(0.9);
});
