import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { compare } from '../../src/study/compare';
import { runsCsv, summaryCsv, toCsv } from '../../src/study/csv';
import { Experiment } from '../../src/study/experiment';
import { curveTimes, runBatch } from '../../src/study/trial';
import { runExperiment } from '../../src/workers/pool';
import { flightOf, localBridge, specOf, trialsOf } from '../helpers';
import { studyOf } from './studies';

const NO_COLUMNS = { names: [], of: () => [] };
const runOn = (experiment, workers, options) =>
  runExperiment(experiment, { spawn: () => localBridge({ runBatch }), workers, ...options });

test('results depend neither on the number of workers nor on a cancel along the way', async () => {
  const [alone, pooled] = [0, 1].map(
    () => new Experiment(studyOf('iterations=30&b.vmax=2&sweep=phi:4:4.4:3&runs=12').cells),
  );
  await runOn(alone, 1);

  const stopper = new AbortController();
  await expect(
    runOn(pooled, 3, { signal: stopper.signal, onProgress: () => pooled.doneRuns >= 20 && stopper.abort() }),
  ).rejects.toThrow();
  expect(pooled.doneRuns).toSatisfy((done) => done >= 20 && done < 72);
  await runOn(pooled, 5);
  expect([pooled.finished, pooled.progress]).toEqual([true, 1]);
  expect(runsCsv(pooled, NO_COLUMNS)).toBe(runsCsv(alone, NO_COLUMNS));
});

test('a sweep starts coarse, and covers every point before it repeats one', () => {
  const batches = [...new Experiment(studyOf('sweep=phi:4:4.8:9&runs=5').cells).batches()];
  expect(batches.slice(0, 10).map(({ cell }) => cell)).toEqual([0, 8, 4, 2, 6, 1, 3, 5, 7, 0]);
});

test('a run’s curve is its flight’s, held after the goal', () => {
  const spec = specOf('fn=sphere&stop=goal');
  const { series, latest } = flightOf(spec);
  expect([...trialsOf(spec, 1, true)[0].curve]).toEqual(
    curveTimes(300).map((t) => series.best[Math.min(t, latest.t)]),
  );
});

test('sweeping what the strategy ignores switches the strategy, and says so', () => {
  const { cells, note } = studyOf('sweep=w:0:1:2&sweep2=c:1:2:2');
  expect(cells[2].spec.settings).toEqual({ strategy: 'constant', w: 1, c1: 1, c2: 1 });
  expect(note).toMatch(/Constant w/);
});

test.each([
  ['sweep=w:0:1:3&sweep2=phi:4:5:3', /No strategy uses both w and φ/],
  ['sweep=c:0:1:3&sweep2=c1:0:1:3', /different parameters/],
  ['sweep=phi:4:5:101&runs=2000', /202,000 runs, over the limit of 200,000/],
  ['fn=dejong-f5&sweep=dim:2:4:3', /two dimensions only/],
  ['fn=none&positions=1:2,3:4&gbest=0:0', /no function/],
  ['sweep=penalty:1:10:2', /only on constraints/],
])('%s is refused', (link, cause) => expect(() => studyOf(link)).toThrow(cause));

const contender = (name, reached) => ({
  name,
  trials: reached.map((value, run) => ({ run, reached: value, error: value ?? 1000 })),
});
const TEN = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

test.each([
  [
    'reached',
    TEN.map((value, run) => value - run - 1),
    'B reached the goal sooner than A on 10 of 10 seeds, and the reverse on 0 (p = 0.002). Seed by seed, the typical gap is 5.5 iterations (95% interval 2 to 9).',
  ],
  [
    'best',
    TEN.map((value) => 4 * value),
    'A ended better than B on 10 of 10 seeds, and the reverse on 0 (p = 0.002). Seed by seed, the typical gap is a factor of 4 (95% interval 4 to 4).',
  ],
  ['reached', TEN, 'No clear difference: A and B were level on all 10 seeds.'],
  [
    'reached',
    [11, 19, 31, 39, 51, 59, null, 80, 90, 100],
    /^No clear difference: A .* on 4 of 10 seeds, and the reverse on 3 \(p = 1\)/,
  ],
  ['reached', TEN.map(() => null), /^A reached .* 10 of 10 .* never gets there/],
  [
    'success',
    TEN.map((value) => (value > 20 ? null : value)),
    /^A .* on 8 of 10 seeds, and the reverse on 0 \(p = 0.0078\). The gap is 80 percentage points/,
  ],
])('a comparison of %s in a sentence, case %#', (measure, other, sentence) =>
  expect(compare(contender('A', TEN), contender('B', other), measure, true)).toMatch(sentence),
);

// Worked out in Python from Bonett and Price's formula. The first rounds otherwise at z = 1.955, the second at 1.965.
test.each([
  [5, 0, 13, '3 to 64'],
  [7, 1, 16, '3 to 64'],
])(
  'the gap in success for %d wins and %d losses in %d seeds has the interval %s',
  (wins, losses, count, interval) => {
    const side = (name, fails) =>
      contender(
        name,
        Array.from({ length: count }, (_, run) => (fails(run) ? null : 1)),
      );
    const [a, b] = [side('A', (run) => run >= count - losses), side('B', (run) => run < wins)];
    expect(compare(a, b, 'success', true)).toContain(`(95% interval ${interval})`);
  },
);

test.each(['dim=5&vmax=100000', 'fn=sphere&vmax=none&stop=goal&goal=1', 'method=de&box=0:1,-3:9'])(
  'time outside on %s is the mean of its flight’s share outside, from iteration 1',
  (link) => {
    const spec = specOf(`iterations=40&${link}`);
    const { series, latest } = flightOf(spec);
    const expected = mean(series.outside.slice(1, latest.t + 1));
    expect(expected).toBeGreaterThan(0);
    for (const curves of [false, true])
      expect(trialsOf(spec, 1, curves)[0].timeOutside).toBeCloseTo(expected, 6);
  },
);

test('no time is spent outside within walls, or by a run that stops at its start', () => {
  for (const link of ['vmax=none&boundary=absorb&iterations=20', 'start=9:10&goal=1e9&stop=goal'])
    expect(trialsOf(specOf(link), 1)[0].timeOutside).toBe(0);
});

test('a comparison says when there are too few runs, no successes, or unlike seeds', () => {
  const say = (a, b) => compare(contender('A', a), contender('B', b), 'reached', true);
  expect(say([1, 2, 3, 4, 5], [6, 7, 8, 9, 10])).toMatch(/^Too few runs to tell: A .* 5 of 5/);
  expect(say([null, null], [null, null])).toBe('Neither A nor B reached the goal on any of 2 seeds.');
  const [a, b] = ['seed=1', 'seed=7'].map((name) => ({ name, trials: trialsOf(specOf(name), 3) }));
  expect(compare(a, b, 'reach', true)).toContain('3 pairs of runs with unlike seeds');
});

test('evaluations to the goal are those spent by then, unscored places left out', () => {
  const spec = specOf('fn=sphere&boundary=unscored');
  const { series, reached } = flightOf(spec);
  expect(trialsOf(spec, 1)[0].evaluationsToGoal).toBe(series.evaluations[reached]);
  expect(series.evaluations[reached]).toBeLessThan(30 * (reached + 1));
});

test('a summary counts failed runs', () => {
  const experiment = new Experiment([{ spec: specOf(''), runs: 3 }]);
  experiment.record(
    0,
    [10, null, 30].map((reached, run) => ({ run, reached, best: run, reach: 1 })),
  );
  const [names, values] = summaryCsv(experiment, NO_COLUMNS)
    .split('\n')
    .map((line) => line.split(','));
  expect(Object.fromEntries(names.map((name, at) => [name, values[at]]))).toMatchObject({
    runs: '3',
    successes: '2',
    reached_mean: '20',
    reached_median: '30',
    best_sd: '1',
  });
});

test('text stays text in a spreadsheet, and such a seed still replays', () => {
  expect(toCsv([['=1+1', '@a', '-5', -5, 'a,"b"', null, 0.1 + 0.2]])).toBe(
    `'=1+1,'@a,-5,-5,"a,""b""",,0.30000000000000004\n`,
  );
  expect(specOf("seed='=1+1").settings.seed).toBe('=1+1');
});

test('details give each run’s status and the position that has its best value', async () => {
  const specs = ['fn=sphere&dim=3&iterations=5', 'strategy=constant&w=2&vmax=none&iterations=900'].map(
    specOf,
  );
  const experiment = new Experiment(specs.map((spec) => ({ spec, runs: 1 })));
  await runOn(experiment, 1);
  const [names, calm, wild] = runsCsv(experiment, NO_COLUMNS, { details: true })
    .split('\n')
    .map((line) => line.split(','));
  expect(names.slice(5)).toEqual(['status', 'x1', 'x2', 'x3']);
  expect(calm.slice(6).reduce((sum, x) => sum + x * x, 0)).toBe(Number(calm[3]));
  expect([calm[5], wild[5], wild[8]]).toEqual(['ok', 'diverged', '']);
});

test('a study with no room for every position keeps its best run’s', async () => {
  const experiment = new Experiment([{ spec: specOf('iterations=5'), runs: 20 }], 39);
  await runOn(experiment, 2);
  const trials = experiment.trialsOf(0);
  expect(trials.filter(({ position }) => position)).toEqual([experiment.bestOf(0)]);
  expect(experiment.bestOf(0).error).toBe(Math.min(...trials.map(({ error }) => error)));
});
