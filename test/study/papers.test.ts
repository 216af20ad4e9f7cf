import { mean } from 'd3-array';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { valuesOf } from '../../src/scenario/scenario';
import { Experiment } from '../../src/study/experiment';
import { judgeClaim } from '../../src/study/papers/claims';
import { toMarkdown } from '../../src/study/papers/markdown';
import { PAPERS, Rerun } from '../../src/study/papers/rerun';
import { rowOf } from '../../src/study/papers/rows';
import references from '../fixtures/independent-runs.json';
import { specOf } from '../helpers';

const templates = new Map();

/** Reading Zhang's 1,665 links is slow, so each protocol is read once, and each test gets its own empty experiment. */
function rerunOf(name, { quick = false, variant = false } = {}) {
  const key = [name, quick, variant].join();
  if (!templates.has(key)) templates.set(key, new Rerun(PAPERS[name], { quick, variant }));
  const template = templates.get(key);
  return Object.assign(Object.create(template), { experiment: new Experiment(template.experiment.cells) });
}

/** Fills a re-run with made-up runs: `scoreOf` gives both the iterations to the goal and the error. */
function filled(rerun, scoreOf) {
  rerun.protocol.setups.forEach((setup, cell) => {
    const scores = Array.from({ length: setup.runs }, (_, run) => scoreOf(setup, run));
    rerun.experiment.record(
      cell,
      scores.map((score, run) => ({ run, reached: score, error: score ?? 1e9, reach: score ?? 1e9 })),
    );
  });
  return rerun;
}

test.each([
  ['eberhart-shi-2000', 16, 320],
  ['yan-guo-wu', 48, 4800],
  ['chen-2006', 36, 600],
  ['zhang-2005', 45, 15 * (41 + 55 + 15) * 30],
])('%s has %d printed cells and %d runs, and a report has a line for each cell', (name, cells, runs) => {
  expect(rerunOf(name).experiment.totalRuns).toBe(runs);
  const report = toMarkdown(filled(rerunOf(name, { quick: true, variant: true }), (_, run) => run + 1));
  expect(report.match(/\| (consistent|differs|unclear) \|$/gm)).toHaveLength(cells);
  expect(report).not.toMatch(/NaN|undefined/);
});

test('the protocols are the scenarios of the independent runs', () => {
  const ours = Object.keys(PAPERS).flatMap((name) =>
    rerunOf(name).experiment.cells.map(({ spec }) => valuesOf(spec.settings)),
  );
  const isOurs = (theirs) =>
    ours.some((each) => each.fn === theirs.fn && each.phi === theirs.phi && isDeepStrictEqual(each, theirs));
  expect(
    references.filter(({ scenario }) => !isOurs(valuesOf(specOf(scenario).settings))).map(({ name }) => name),
  ).toEqual([]);
});

test('Eberhart & Shi’s runs average to the means in their text, but for the misprint at Table 13', () => {
  const stated = [
    1537.8, 552.05, 3517.35, 1424.1, 1320.9, 943, 2900.5, 437, 2757.7, 512.35, 430.55, 529.65, 698.45, 213.45,
    312.6, 532.4,
  ];
  rerunOf('eberhart-shi-2000').protocol.printed.forEach(({ runs }, table) => {
    expect(runs).toHaveLength(20);
    expect(mean(runs)).toBeCloseTo(stated[table], runs.includes(null) ? 0 : 2);
  });
});

test('verdicts follow the runs: the printed runs themselves are consistent, and ten times them differ', () => {
  const verdicts = (factor) => {
    const rerun = rerunOf('eberhart-shi-2000');
    const { printed, claims } = rerun.protocol;
    filled(
      rerun,
      ({ group, label }, run) =>
        printed.find(({ setup }) => setup.join() === `${group},${label}`).runs[run] * factor || null,
    );
    return [
      new Set(printed.map((source) => rowOf(rerun, source).judge().verdict)),
      judgeClaim(rerun, claims[0]).verdict,
      judgeClaim(rerun, claims[3]).verdict,
    ];
  };
  expect(verdicts(1)).toEqual([new Set(['consistent']), 'holds', 'holds']);
  expect(verdicts(10)[0]).toEqual(new Set(['differs']));
});

test.each([
  ['holds', { e1: 100, e2: 200, linear: 300 }],
  ['does not hold', { e1: 200, e2: 100, linear: 300 }],
  ['unclear', { e1: 100, e2: 101, linear: 300 }],
])('an order %s for %j', (verdict, scores) => {
  const rerun = filled(rerunOf('chen-2006'), ({ label }, run) => scores[label] + run);
  expect(judgeClaim(rerun, rerun.protocol.claims[0]).verdict).toBe(verdict);
});

test.each([
  [0.1, false, 'differs', 'does not hold'],
  [0.9, false, 'consistent', 'holds'],
  [0.1, true, 'differs', 'does not hold'],
  [0.9, true, 'unclear', 'unclear'],
])('a recommendation whose rival has %d of its error, quick: %s', (share, quick, cell, claim) => {
  const rerun = filled(
    rerunOf('zhang-2005', { quick }),
    ({ label }, run) => (100 + run) * (label === 'φ = 4.2' ? share : 1),
  );
  expect(rowOf(rerun, rerun.protocol.printed[0]).judge().verdict).toBe(cell);
  expect(judgeClaim(rerun, rerun.protocol.claims[0]).verdict).toBe(claim);
});

test('runs that all stop at the goal end level, however far under it', () => {
  const rerun = rerunOf('chen-2006');
  for (const [label, error] of [
    ['linear', 0.001],
    ['e1', 0.002],
    ['e2', 0.019],
  ])
    rerun.experiment.record(
      rerun.cellOf('Griewank', label),
      Array.from({ length: 50 }, (_, run) => ({ run, error, reached: 900, ended: 900 })),
    );
  expect(judgeClaim(rerun, rerun.protocol.claims[2]).verdict).toBe('unclear');
});

test('a rival that is much better, but not clearly, leaves a recommendation unclear', () => {
  const rerun = filled(rerunOf('zhang-2005'), ({ label }, run) =>
    label === 'φ = 4.2' ? (run < 16 ? 1 : 1000) : 100 + run,
  );
  expect(judgeClaim(rerun, rerun.protocol.claims[0]).verdict).toBe('unclear');
});

test.each(Object.keys(PAPERS))('with no runs, nothing in %s is judged', (name) => {
  const rerun = rerunOf(name, { quick: true });
  expect(rerun.protocol.printed.map((source) => rowOf(rerun, source).judge()).filter(Boolean)).toEqual([]);
  expect(new Set(rerun.protocol.claims.map((claim) => judgeClaim(rerun, claim).verdict))).toEqual(
    new Set(['unclear']),
  );
});

test('a problem that nearly every value solves bears out nothing', () => {
  const rerun = filled(rerunOf('zhang-2005'), ({ group, label }, run) =>
    label === 'φ = 4' || (group === '10-D Rosenbrock' && label !== 'φ = 4.2') ? 100 + run : 0,
  );
  const [unimodal, multimodal] = rerun.protocol.claims.slice(0, 2).map((claim) => judgeClaim(rerun, claim));
  expect(unimodal.verdict).toBe('does not hold');
  expect(unimodal.evidence).toMatch(/^Contradicted on 10-D Rosenbrock. Too easy to count: 10-D Sphere/);
  expect(multimodal.verdict).toBe('unclear');
});

test('a row of a paper runs one function, and says so if the paper lacks it', () => {
  const rowOfChen = (fn) => new Rerun(PAPERS['chen-2006'], { quick: false, variant: false }, fn);
  const { experiment, protocol } = rowOfChen('griewank');
  expect([experiment.totalRuns, protocol.printed.length]).toEqual([150, 9]);
  expect(protocol.figures.map(({ groups }) => groups)).toEqual([['Griewank']]);
  expect(() => rowOfChen('ackley')).toThrow('This paper did not run Ackley.');
});
