import { describe, expect, test, vi } from 'vitest';
import { valuesOf } from '../../src/scenario/scenario';
import { isUsed, KEYS, PARAMETERS } from '../../src/scenario/parameters';
import { readStrictLink } from '../../src/scenario/readLink';
import { toPlan } from '../../src/scenario/toPlan';
import { evaluationsBy } from '../../src/study/budget';
import { runsCsv, summaryCsv } from '../../src/study/csv';
import { againstPapers, EVERY_FUNCTION } from '../../src/study/everyFunction';
import { planStudy } from '../../src/study/ownStudy';
import { studyColumns, studyPrint } from '../../src/study/studyPrint';
import { startingSweep } from '../../src/study/sweepable';
import { suggestValue, variantOf } from '../../src/study/variants';
import { reachAside, standings, verdictOn } from '../../src/study/verdict';
import { flightOf, specOf, trialsOf } from '../helpers';
import { resultsOf, studyOf } from './studies';

const PAIR = 'a.vmax=100000&b.vmax=1x';

const valuesIn = ({ cells }, key) => cells.map(({ spec }) => valuesOf(spec.settings)[key]);

describe('an added swarm', () => {
  test.each([
    PAIR,
    'strategy=constant&c1=0',
    'strategy=formula',
    'strategy=linear',
    'method=de',
    'method=ga',
  ])('beside %s is offered a value that differs, for every setting', (link) => {
    const { scenario } = readStrictLink(link);
    const keys = KEYS.filter((key) => PARAMETERS[key].live && isUsed(key, valuesOf(scenario[0].settings)));
    for (const key of ['method', 'population', ...keys])
      expect(() => variantOf(scenario, key, suggestValue(scenario, key)), key).not.toThrow();
  });

  test('is refused as the twin of any swarm', () =>
    expect(() => variantOf(readStrictLink(PAIR).scenario, 'vmax', '1x')).toThrow('swarm B again'));
});

describe('a sweep', () => {
  test.each([
    [PAIR, 'w c'],
    ['method=de', 'population dim'],
    [`${PAIR}&c.method=random`, 'population dim'],
    ['fn=schaffer-f6&b.method=de', 'population shift'],
  ])('of %s starts on what every swarm reads: %s', (link, keys) => {
    const { scenario } = readStrictLink(link);
    const first = startingSweep(scenario);
    expect(`${first.key} ${startingSweep(scenario, first).key}`).toBe(keys);
  });

  test.each([
    ['c:1:2:2', 'w or c₁ = c₂'],
    ['population:5:9:2', 'w'],
  ])('of w against %s still runs a rival, and says what does not affect it', (second, unused) => {
    const { cells, note } = studyOf(`b.method=random&sweep=w:0:1:2&sweep2=${second}`);
    expect(cells).toHaveLength(8);
    expect(note.match(/\w \([^)]*\) is not affected[^.]*/g)).toEqual([
      `B (Random search) is not affected by ${unused}`,
    ]);
  });

  test('of what sets two swarms apart runs one swarm, once, and says so', () => {
    const { cells, entrants, note } = studyOf(`${PAIR}&sweep=vmax:0.1x:10x:3:log`);
    expect([cells.length, entrants.length]).toEqual([3, 1]);
    expect(note).toBe('A and B are one swarm here, so it runs once.');
  });

  test('names the swarms by what still differs', () =>
    expect(studyOf(`${PAIR}&b.phi=4.2&sweep=vmax:1:2:2`).entrants.map(({ title }) => title)).toEqual([
      'φ = 4.1',
      'φ = 4.2',
    ]));

  test('moves and turns the landscape', () => {
    const optima = studyOf('fn=sphere&sweep=shift:0:0.5:2').cells.map(
      ({ spec }) => toPlan(spec).problem.optimum,
    );
    expect(optima.map(({ points }) => points[0])).toEqual([
      [0, 0],
      [50, 50],
    ]);
    expect(valuesIn(studyOf('sweep=rotate:0:90:3'), 'rotate')).toEqual([0, 45, 90]);
  });

  test('is never given as fixed in the small print', () => {
    const { study, experiment } = resultsOf('sweep=phi:4.1:4.4:2&sweep2=dim:2:5:2&runs=2', () => ({}));
    expect(studyPrint(study, experiment)).toMatch(/^Rastrigin · .*φ swept from 4.1 to 4.4.*2 runs a point$/);
    expect(studyPrint(study, experiment)).not.toMatch(/φ = 4|2-D/);
  });
});

describe('equal evaluations', () => {
  test.each(['b.population=10', 'b.method=gradient&dim=5', 'b.method=de', 'sweep=population:10:90:3'])(
    'are what %s is compared at',
    (link) => {
      const { study, measure } = resultsOf(`fn=sphere&iterations=40&measure=reached&${link}`, () => ({}));
      const budget = Number(/equal evaluations: at most ([\d,]+) a run/.exec(study.note)[1].replace(',', ''));
      for (const { spec } of study.cells) {
        const spent = flightOf(spec).series.evaluations[valuesOf(spec.settings).iterations];
        expect(spent).toBeLessThanOrEqual(budget);
        expect(evaluationsBy(spec, valuesOf(spec.settings).iterations + 1)).toBeGreaterThan(budget);
      }
      expect(measure).toBe('evaluations');
    },
  );

  test.each([
    [
      'b.population=10',
      'at most 3,010 a run. The cheapest swarm sets that, which leaves A only 99 iterations.',
    ],
    ['b.population=60&c.population=10', 'which leaves A and B fewer iterations than were set.'],
    ['b.method=gradient&functions=all&dim=5', 'which leaves B fewer iterations than were set.'],
    ['b.method=de', 'at most 9,030 a run. The rivals'],
    ['sweep=population:10:90:3', /a run\.$/],
  ])('say whose iterations they cut in %s', (link, words) => expect(studyOf(link).note).toMatch(words));

  test.each([
    [PAIR, 'population', '10', [300, 300, 902]],
    [PAIR, 'population', '11', [300, 300, 819]],
    [PAIR, 'population', '60', [300, 300, 149]],
    ['method=gradient', 'method', 'pso', [300, 900]],
  ])('stay as they were when %s is joined by %s = %s', (link, key, text, iterations) => {
    const { scenario, view } = readStrictLink(link);
    const study = planStudy([...scenario, variantOf(scenario, key, text)], view);
    expect(valuesIn(study, 'iterations')).toEqual(iterations);
    expect(study.note.includes('cheapest')).toBe(text === '60');
  });

  test('leave like swarms alone', () => {
    const study = studyOf(`${PAIR}&b.iterations=50`);
    expect([study.budgeted, study.note, valuesIn(study, 'iterations')]).toEqual([
      false,
      undefined,
      [300, 50],
    ]);
  });

  test('come with the word that rivals are untuned', () =>
    expect(studyOf('b.method=ga').note).toContain('textbook forms'));
});

describe('a verdict', () => {
  const bIsBetter = ({ swarm }, run) => ({
    error: swarm ? 1 : 2,
    reach: swarm ? 1 : 2,
    timeOutside: swarm ? 0.1 : 0.2,
    reached: swarm ? 10 : run < 3 ? 20 : null,
    evaluationsToGoal: swarm ? 10 : null,
  });

  test.each([
    ['best', 'ends with a lower error', 'final error'],
    ['reached', 'reaches the goal in fewer iterations', 'iterations to the goal'],
    ['evaluations', 'reaches the goal in fewer evaluations', 'evaluations to the goal'],
    ['success', 'reaches the goal more often', 'success rate'],
    ['reach', 'has a shorter reach', 'reach'],
    ['timeOutside', 'spends less time outside the box', 'time outside the box'],
  ])('names its measure, %s, whatever the outcome', (measure, win, name) => {
    const headline = (runs, invent) =>
      verdictOn(resultsOf(`${PAIR}&runs=${runs}&measure=${measure}`, invent)).headline;
    expect(headline(12, bIsBetter)).toBe(`B (Vmax = Xmax) ${win} than A (Vmax = 100000).`);
    expect(headline(12, () => ({ reached: 5 }))).toBe(`No clear difference in ${name}.`);
    expect(headline(4, bIsBetter)).toBe(`Too few runs to tell a difference in ${name}.`);
  });

  test('keeps the reach of two speed limits apart from itself', () => {
    const results = resultsOf(`${PAIR}&runs=12`, ({ swarm }) => ({ reached: 5, reach: swarm ? 1 : 3 }));
    expect(verdictOn(results).headline).toBe('No clear difference in iterations to the goal.');
    expect(reachAside(results)).toBe('B (Vmax = Xmax) has a shorter reach than A (Vmax = 100000).');
  });

  test.each([
    ['b.vmax=2&sweep=phi:4:5:2', 'In median final error, B (Vmax = 2) comes first.'],
    ['b.method=de&c.method=ga', 'B (Differential evolution) ends with a lower error than all the others.'],
    ['swarms=2', 'B ends with a lower error than A.'],
    ['formula=x&swarms=2&measure=reached', 'No goal is set.'],
  ])('on %s is: %s', (link, headline) =>
    expect(
      verdictOn(resultsOf(`${link}&runs=12`, ({ swarm }) => ({ error: swarm === 1 ? 1 : 2 }))).headline,
    ).toBe(headline),
  );

  test.each([
    ['best', 'In final error, all but C (Random search) lead, with no clear winner.'],
    ['reach', 'All but C (Random search) have the shortest reach.'],
  ])('in %s names the one swarm of four that is behind', (measure, headline) => {
    const results = resultsOf(
      `${PAIR}&c.method=random&d.method=de&runs=12&measure=${measure}`,
      ({ swarm }) => swarm === 2 && { error: 2, reach: 2 },
    );
    expect(verdictOn(results).headline).toBe(headline);
  });

  test('on a sweep is an order, and says that it is untested', () =>
    expect(
      verdictOn(resultsOf('sweep=phi:4:5:3&runs=3', ({ point }) => ({ error: Math.abs(point[0] - 4.4) }))),
    ).toEqual({
      headline: 'In median final error, φ = 4.5 comes first.',
      evidence: [expect.stringContaining('not a tested difference')],
    }));
});

describe('on every function', () => {
  test('a new benchmark does not join the released ten', async () => {
    vi.resetModules();
    const { BENCHMARKS } = await import('../../src/problems/benchmarks');
    BENCHMARKS.newcomer = BENCHMARKS.sphere;
    const { planStudy } = await import('../../src/study/ownStudy');
    const { cells } = planStudy([specOf('')], { runs: 1, functions: 'all' });
    expect(cells.map(({ fn }) => fn).join(' ')).toBe(
      'sphere rosenbrock rastrigin griewank ackley dejong-f4 ellipsoid dejong-f2 dejong-f5 schaffer-f6',
    );
  });

  test('constraints and given bests stay behind, and it says so', () => {
    const { cells, note } = studyOf('formula=x*y&subject=x%3D1&dim=3&gbest=1:1:1&functions=all');
    expect(cells.filter(({ spec }) => toPlan(spec).problem.constraints || toPlan(spec).gbest)).toEqual([]);
    expect(note).toContain('without your constraints');
  });

  test('each has its own box, and those of two dimensions keep them', () => {
    const study = studyOf('formula=sum(x)&dim=5&box=0:1&goal=3&functions=all');
    expect(valuesIn(study, 'fn')).toEqual(EVERY_FUNCTION);
    for (const { spec, fn } of study.cells) {
      const { problem, goal } = toPlan(spec);
      expect(problem.box).toEqual(toPlan(specOf(`fn=${fn}&dim=${problem.dim}`)).problem.box);
      expect(problem.dim).toBe(/dejong-f[25]|schaffer/.test(fn) ? 2 : 5);
      expect(goal).not.toBe(3);
    }
  });

  test('a winner must be clear among all the table’s comparisons, and above rounding noise', () => {
    const errors = {
      sphere: (swarm) => 2 - swarm,
      // 15 of 20 has p = 0.04: one table in three would show such a winner by chance.
      griewank: (swarm, run) => (run < 15 ? 1 + swarm : 2 - swarm),
      ackley: (swarm) => 1e-15 * (1 + swarm),
    };
    const results = resultsOf(`${PAIR}&functions=all&runs=20`, ({ fn, swarm }, run) => ({
      error: errors[fn]?.(swarm, run) ?? 1,
    }));
    const winners = standings(results).flatMap(({ winner }) => results.study.cells[winner] ?? []);
    expect(winners).toMatchObject([{ fn: 'sphere', swarm: 1 }]);
    expect(verdictOn(results).headline).toBe(
      `In final error, B (Vmax = Xmax) wins on 1 of ${EVERY_FUNCTION.length} functions.`,
    );
  });

  test.each([
    ['none', 'no swarm clearly wins on any of 10 functions'],
    ['sphere', 'A (PSO) wins on 1 of 10 functions'],
  ])('with an outright winner on %s, it says who beats whom', (won, tally) => {
    const results = resultsOf('b.method=de&c.method=random&functions=all&runs=20', ({ fn, swarm }) => ({
      error: swarm === 2 ? 3 : swarm === 0 && fn === won ? 1 : 2,
    }));
    expect(verdictOn(results).headline).toBe(
      `In final error, ${tally}, but A (PSO) and B (Differential evolution) beat C (Random search) on 10.`,
    );
  });

  test('too few runs are not taken for a draw', () =>
    expect(
      verdictOn(resultsOf(`${PAIR}&functions=all&runs=8`, ({ swarm }) => ({ error: 2 - swarm }))).headline,
    ).toBe('Too few runs to tell a difference in final error.'));

  test('a typed schedule meets the papers’ as published, in their 30-D', () => {
    const swarms = againstPapers(specOf('strategy=formula&wFormula=0.7&c1=3&wStart=2&population=20'));
    expect(swarms.map(({ settings }) => valuesOf(settings))).toMatchObject([
      { strategy: 'formula', dim: 30, population: 20 },
      ...['linear', 'constraint', 'exp1'].map((strategy) => ({
        strategy,
        dim: 30,
        population: 20,
        c1: 2,
        wStart: 0.9,
      })),
    ]);
  });
});

test('every row of a download ends in a link that gives that row again', () => {
  const { study, experiment } = resultsOf(
    'fn=ackley&iterations=8&b.method=de&sweep=rotate:0:30:2&runs=2&seed=a+b',
  );
  const rowsOf = (csv) =>
    csv
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
  const bestOf = (link) => trialsOf(specOf(link.slice(1)), 1)[0].best;
  const runs = rowsOf(runsCsv(experiment, studyColumns(study), { links: true }));
  expect(runs).toHaveLength(8);
  for (const row of runs) expect(bestOf(row.at(-1))).toBe(Number(row[3]));
  expect(rowsOf(summaryCsv(experiment, studyColumns(study))).map((row) => bestOf(row.at(-1)))).toEqual(
    runs.filter(([run]) => run === '1').map((row) => Number(row[3])),
  );
});
