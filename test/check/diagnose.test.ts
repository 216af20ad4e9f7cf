import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import realRuns from '../fixtures/runs/expected.json';
import { bundledTrials } from './bundledTrials';

// These tests share one file because the bundle takes seconds to warm up.
const bundle = bundledTrials();
const { correctSwarm, diagnose, diagnoseAtOnce, reportOf, SAMPLES, simulate } = bundle;
const { awkwardStudent, FAULTS, flightLog, generator, runStudent, someStudent } = bundle;
const { isAccused, isExact, runTrials } = bundle;
const { findConflict, launch, readLog, readStrictLink, toPlan } = bundle;

const specOf = (link) => readStrictLink(link).scenario[0];
const SMALL = { n: 15, dim: 2, steps: 30 };
const logOf = (options) => runStudent({ ...SMALL, ...options });
const check = (options, link = '') =>
  diagnoseAtOnce({ log: logOf(options), settings: specOf(link).settings });
const near = (value) => expect.closeTo(value, 1);

describe('a right program', () => {
  test.each([
    [{ order: 'late' }, { update: 'late', topology: 'global', direction: 'min', vmax: null, wall: null }],
    [
      { ring: true, order: 'async', oneR: true },
      { update: 'async', topology: 'ring' },
    ],
    [
      { maximise: true, writer: 'float32' },
      { direction: 'max', w: near(0.7) },
    ],
    [{ vmax: 0.2 }, { vmax: expect.closeTo(1.024, 6), vmaxByNorm: false }],
    [
      { vmax: 0.2, byNorm: true },
      { vmax: expect.closeTo(1.024, 6), vmaxByNorm: true },
    ],
    [{ w: (done) => 0.9 - 0.5 * done }, { w: near(0.9), wEnd: near(0.4), wSpread: null }],
    [{ w: (_, draw) => 0.5 + draw / 2, steps: 80 }, { wSpread: 0.25 }],
    [
      { wall: 'clamp', w: 0.9, c1: 2, c2: 2 },
      { wall: 'clamp', box: Array(2).fill([-5.12, 5.12]) },
    ],
    [{ wall: 'absorb', w: 0.9, c1: 2, c2: 2 }, { wall: 'absorb' }],
    [{ wall: 'wrap', w: 0.8, c1: 2, c2: 2, vmax: 1, steps: 60 }, { wall: 'wrap' }],
    [{ wall: 'reflect', w: 0.9, c1: 2, c2: 2, vmax: 1, n: 30, dim: 5, steps: 60 }, { wall: 'reflect' }],
    [{ w: 1.2, c1: 2, c2: 2, steps: 100 }, { w: near(1.2) }],
    [{ onePoint: true, writer: 'digits4' }, {}],
    [{ skip: 5, steps: 60 }, {}],
    [{ logs: 'stale' }, {}],
    [{ logs: 'pbest' }, {}],
    [{ movesFirst: true }, {}],
  ])('is standard with %o', (options, expected) => {
    expect(check(options)).toMatchObject({ verdict: 'standard', faults: [], telling: null, ...expected });
  });

  const vanishing = (done) => 0.9 * 1e-9 ** done;
  test.each([
    { w: 0.03 },
    { c1: 0.05 },
    awkwardStudent('c87'),
    awkwardStudent('final147'),
    { fn: 'steps', orEqual: true },
    { edit: 'every10', steps: 200 },
    { edit: 'otherFunction' },
    { ...someStudent('awdecay5'), w: vanishing },
    { ...someStudent('awdecay7'), w: vanishing },
  ])('is not accused with %j', (options) => expect(check(options).faults).toEqual([]));
});

describe('a fault', () => {
  test.each(FAULTS)('%s is named, with a move of the log that shows it', (fault) => {
    const log = logOf({ bugs: [fault], dim: 3 });
    const found = diagnoseAtOnce({ log });
    expect(found).toMatchObject({ verdict: 'fault', faults: [fault] });
    const { iteration, particle, axes, x, v, move, region, outside, p, g } = found.telling;
    const place = (t, i = particle) => axes.map((axis) => log.positions[(t * log.population + i) * 3 + axis]);
    expect(x).toEqual(place(iteration));
    expect(v).toEqual(x.map((at, k) => at - place(iteration - 1)[k]));
    expect(move).toEqual(x.map((at, k) => place(iteration + 1)[k] - at));
    const seen = [...log.values.subarray(0, (iteration + 1) * log.population)];
    const bestPlace = (values) => {
      const row = values.indexOf(Math.min(...values));
      return place(Math.floor(row / log.population), row % log.population);
    };
    expect(p).toEqual(
      bestPlace(seen.map((value, row) => (row % log.population === particle ? value : Infinity))),
    );
    expect(g).toEqual(bestPlace(seen));
    // A pull of zero is one that r1 = 0 allows, so no single move is impossible without it.
    const isOutside = region.some(([low, high], k) => x[k] + move[k] < low || x[k] + move[k] > high);
    expect([outside, isOutside]).toEqual(Array(2).fill(fault !== 'no-cognitive'));
    const [{ symptom, fix }] = reportOf(found).faults;
    expect(symptom.includes('unless you meant it')).toBe(fault.startsWith('no-'));
    expect(fix).toHaveLength(2);
  });

  test.each([
    { bugs: ['no-cognitive', 'gbest-moves'] },
    { bugs: ['pbest-frozen', 'gbest-forgets'], maximise: true },
    { bugs: ['no-cognitive'], copiesAtFirst: true },
    { bugs: ['no-inertia'], keepsFirstVelocity: true, steps: 60 },
  ])('is found in %j', (options) => expect(check(options).faults).toEqual(options.bugs));

  // Its leader has no pull at all, so those moves say nothing about r1 and r2.
  test.each([2, 10])('is named twice when neither best is a copy, in %i-D', (dim) => {
    const bugs = ['no-cognitive', 'gbest-moves'];
    const options = { bugs, fn: 'sphere', dim, steps: 50, w: 0.5, c1: 1, c2: 2, still: true };
    expect(check(options).faults).toEqual(bugs);
  });

  test('has among its causes a pbest_value that is never updated', () =>
    expect(reportOf(check({ keepsNoValue: true })).faults).toMatchObject([
      { fault: 'no-cognitive', cause: expect.stringContaining('pbest_value is never updated') },
    ]));

  test('that a 1-D log cannot settle is hinted at, and the log that is asked for settles it', () => {
    const options = { bugs: ['no-cognitive'], fn: 'sphere', dim: 1, maximise: true };
    const found = check(options);
    expect(found).toMatchObject({ verdict: 'unclear', direction: 'max' });
    expect(found.reason).toMatch(/weak or missing.*Rastrigin in 5 dimensions/);
    expect(check({ ...options, fn: 'rastrigin', dim: 5 }).faults).toEqual(options.bugs);
  });

  test('has a fix that fits a narrow card', () => {
    for (const { fix } of reportOf({ faults: FAULTS }).faults)
      for (const line of fix) expect(line.length).toBeLessThan(58);
  });
});

describe('unclear', () => {
  const noise = (iterations, population, dim, number = generator(1).random) => ({
    iterations,
    population,
    dim,
    positions: Float64Array.from({ length: iterations * population * dim }, number),
    values: Float64Array.from({ length: iterations * population }, number),
    firstIteration: 0,
    notes: [],
  });
  const rival = (method) => flightLog(`method=${method}&population=12&iterations=25`).log;

  test.each([
    ['noise', noise(20, 10, 2), /No rule/],
    ['one number', noise(1, 1, 1), /too few/],
    ['two iterations', noise(2, 20, 2), /too few/],
    ['a swarm at rest', noise(30, 20, 2, () => 0), /too few/],
    ['a short run', logOf({ steps: 3 }), /too few/],
    ['nearest neighbours', logOf({ nearest: 3 }), /No rule/],
    ['fixed r1 and r2', logOf({ fixedR: true }), /uniform/],
    ['no social term', logOf({ c2: 0 }), /no pull/],
    ...['random', 'gradient', 'de', 'ga'].map((method) => [method, rival(method), /would help/]),
  ])('%s', (_, log, reason) => {
    const found = diagnoseAtOnce({ log });
    expect(found).toMatchObject({
      verdict: 'unclear',
      faults: [],
      w: null,
      reason: expect.stringMatching(reason),
    });
    expect(reportOf(found).details).toEqual([found.reason]);
  });
});

describe('the function', () => {
  test('is asked for when the log has no values, and then stands in for them', () => {
    const log = { ...logOf({}), values: undefined };
    expect(diagnoseAtOnce({ log })).toMatchObject({ verdict: 'unclear', needsFunction: true });
    expect(diagnoseAtOnce({ log, settings: { fn: 'rastrigin' } }).verdict).toBe('standard');
  });

  test.each([{ writer: 'decimals2' }, { logs: 'stale' }, { logs: 'pbest' }, { maximise: true }])(
    'agrees with values logged as %j',
    (options) => expect(check(options, 'fn=rastrigin').disagreement).toBeNull(),
  );

  test('is said to differ from the logged values, which the verdict still follows', () => {
    const found = check({}, 'fn=sphere');
    expect(found.verdict).toBe('standard');
    expect(reportOf(found).details[0]).toMatch(/not this function’s: at iteration 0 .* a bug too/);
  });

  test('is said to be searched the wrong way round', () => {
    expect(check({ fn: 'sphere' }, 'formula=x^2%2By^2&direction=max').disagreement).toMatch(
      /minimum, not its max/,
    );
  });

  test('is refused if it has no form in the log’s dimension', () => {
    expect(() => check({ dim: 3 }, 'fn=schaffer-f6')).toThrow(/two dimensions only/);
  });
});

test('the job yields often, and its progress only rises', () => {
  const steps = [...diagnose({ log: logOf({}) })];
  const done = steps.filter(Boolean).map((report) => report.done);
  expect(steps.length).toBeGreaterThan(100);
  expect(done).toEqual(done.toSorted());
  expect(done.at(-1)).toBe(1);
});

test('the headline gives the coefficients', () => {
  const found = { ...check({}), w: 0.501, wEnd: 0.501, c1: 0.98, c2: 2.04 };
  expect(reportOf(found).headline).toBe(
    'This is standard PSO with w ≈ 0.50, c₁ ≈ 1.0, c₂ ≈ 2.0'.replaceAll(' ≈ ', '\u00a0≈\u00a0'),
  );
  expect(reportOf({ ...found, wEnd: 0.2 }).headline).toContain('w falling from 0.50 to 0.20');
  expect(reportOf({ ...found, vmax: 2 }).details[0]).toContain('Vmax\u00a0≈\u00a02');
});

test('the samples, and the simulator with each fault, show what they are meant to', () => {
  const students = SAMPLES.map(({ student }) => student);
  for (const student of [
    ...students,
    ...FAULTS.map((fault) => ({ ...students[0], iterations: 30, faults: [fault] })),
  ])
    expect(diagnoseAtOnce({ log: simulate(student) })).toMatchObject({
      faults: student.faults,
      reason: null,
    });
});

test.each(SAMPLES.slice(1))('the sample “$label” loses to a right program with most seeds', ({ student }) => {
  const best = (changes) => Math.min(...simulate({ ...student, ...changes }).values);
  const losses = Array.from({ length: 21 }, (_, k) => `seed ${k}`).filter(
    (seed) => best({ seed }) > best({ seed, faults: [] }),
  );
  expect(losses.length).toBeGreaterThan(15);
});

test.each([
  ['a maximiser', { maximise: true }, '-x^2-y^2', 'max'],
  ['a maximiser whose rule is unclear', { maximise: true, fixedR: true }, '-x^2-y^2', 'max'],
  ['a program that logs and minimises −f', {}, '-x^2-y^2', 'max'],
  ['a minimiser that diverges', { fixedR: true, w: 1.2 }, 'x^2+y^2', undefined],
])('without a direction, the correct swarm follows %s', (_, options, formula, direction) => {
  const [log, settings] = [logOf({ fn: 'sphere', ...options }), { fn: 'custom', formula }];
  expect(correctSwarm(log, diagnoseAtOnce({ log, settings }), settings).settings.direction).toBe(direction);
});

test('the correct swarm starts where the log does, with a usual value for what the fault removed', () => {
  const log = logOf({ bugs: ['no-cognitive'], w: 0.5, c2: 2, vmax: 0.2, dim: 3 });
  const { settings, usual } = correctSwarm(log, diagnoseAtOnce({ log }), { fn: 'rastrigin' });
  expect(usual).toEqual(['c1']);
  expect(settings).toMatchObject({ w: 0.5, c1: 1.5, c2: expect.closeTo(2, 0), iterations: 30 });
  expect(settings.vmax.amount).toBeCloseTo(1.024);
  expect(findConflict({ settings, changes: [] })).toBeUndefined();
  expect(launch(toPlan({ settings, changes: [] })).x).toEqual(log.positions.slice(0, 45));
});

const TOLERANCES = { w: 0.03, wEnd: 0.03, c1: 0.3, c2: 0.3, vmax: 0.001 };

test.each(realRuns)('$file gives its result', (run) => {
  const log = readLog(readFileSync(`test/fixtures/runs/${run.file}`));
  const found = diagnoseAtOnce({ log, settings: specOf(run.link).settings });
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
