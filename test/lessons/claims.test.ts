import { median } from 'd3-array';
import { expect, test } from 'vitest';
import { flyAlone } from '../../src/flight/loneParticle';
import { LESSONS } from '../../src/lessons/library';
import { stabilityOf } from '../../src/pso/stability';
import { readStrictLink } from '../../src/scenario/readLink';
import { specOfRun } from '../../src/scenario/seeds';
import { compare } from '../../src/study/compare';
import { successesIn } from '../../src/study/measures';
import { planStudy } from '../../src/study/ownStudy';
import { PAPERS, Rerun } from '../../src/study/papers/rerun';
import { medianOf } from '../../src/study/statistics';
import { bundledHelpers } from '../bundled';

const { flightOf, trialsOf } = await bundledHelpers();

const SEEDS = 30;
const [ALWAYS, NEARLY_ALWAYS, MOSTLY] = [1, 0.9, 0.6];

const covered = new Set();
function stepOf(name) {
  const [lesson, step] = name.split(' ');
  covered.add(name);
  return readStrictLink(LESSONS.get(lesson).steps[step - 1].link);
}

const flown = new Map();
/** Each seed's flights, the lesson's own seed first. */
function flightsOf(scenario) {
  const key = JSON.stringify(scenario);
  if (!flown.has(key))
    flown.set(
      key,
      Array.from({ length: SEEDS }, (_, run) => scenario.map((spec) => flightOf(specOfRun(spec, run)))),
    );
  return flown.get(key);
}

/** `holds` is true of the seed on show, and of at least this share of all seeds. */
function claim(name, words, share, holds) {
  const { scenario } = stepOf(name);
  test(`${name}: ${words}`, () => {
    const results = flightsOf(scenario).map((flights) => holds(...flights));
    expect(results.filter(Boolean).length / SEEDS).toBeGreaterThanOrEqual(share);
    expect(results[0], 'the seed on show').toBe(true);
  });
}

/** The median over seeds lies in this range, and so does the seed on show. */
function typically(name, words, [low, high], measure) {
  const { scenario } = stepOf(name);
  test(`${name}: ${words}`, () => {
    const values = flightsOf(scenario).map((flights) => measure(...flights));
    for (const value of [median(values), values[0]])
      expect(value).toSatisfy((each) => each >= low && each <= high);
  });
}

/** Runs the step's own study, and hands `check` each cell's runs. */
function study(name, words, check) {
  const { scenario, view } = stepOf(name);
  test(`${name}: ${words}`, () =>
    check(
      planStudy(scenario, view).cells.map(({ spec, runs, point }) =>
        Object.assign(trialsOf(spec, runs), { at: point[0] }),
      ),
    ));
}

const last = ({ series, latest }, name) => series[name][latest.t];
const at = ({ series }, t) => ({ w: series.w[t], c1: series.c1[t], c2: series.c2[t] });
const time = ({ reached }) => reached ?? Infinity;
const total = (values) => values.reduce((a, b) => a + b);
const middleError = (trials) => medianOf(trials.map(({ error }) => error));
const sentence = (a, b, measure) =>
  compare({ name: 'A', trials: a }, { name: 'B', trials: b }, measure, true);
const settlesFrom = (flight) =>
  [...flight.series.w.keys()].find((t) => stabilityOf(at(flight, t)) === 'settles');

claim(
  'moves 2',
  'with inertia alone they come to rest, short of the goal',
  ALWAYS,
  (a) => last(a, 'speed') < 1e-5 && a.reached === null,
);
claim(
  'moves 3',
  'with memory alone they settle apart',
  ALWAYS,
  (a) => last(a, 'speed') < 0.01 && last(a, 'spread') > 0.1,
);
claim(
  'moves 4',
  'with gossip alone they gather at the bottom',
  NEARLY_ALWAYS,
  (a) => last(a, 'spread') < 0.05 && last(a, 'best') < 1,
);
claim('moves 6', 'they nearly always find the deepest pit', NEARLY_ALWAYS, (a) => a.reached !== null);

claim('explosion 1', 'over a million times out', ALWAYS, (a) => last(a, 'reach') > 1e6);
claim(
  'explosion 2',
  'a lone particle swings wider',
  NEARLY_ALWAYS,
  (a) =>
    stabilityOf(at(a, 0)) === 'unstable' &&
    Math.max(...flyAlone(at(a, 0), a.plan.seed, 50, 2)[0].map(Math.abs)) > 3,
);
claim(
  'explosion 3',
  'B stays near, with over a fifth of its moves cut',
  ALWAYS,
  (_, b) => last(b, 'reach') < 10 && total(b.series.cut.slice(-20)) / 20 > 0.2,
);
typically(
  'explosion 4',
  'an error over a hundred times smaller',
  [100, 5000],
  (a, b) => last(a, 'best') / last(b, 'best'),
);
claim(
  'explosion 5',
  'friction reaches the goal with no limit',
  NEARLY_ALWAYS,
  (a, b) => b.reached !== null && a.reached === null,
);

typically('solar-system 1', 'A strays to 3', [2.5, 3.5], (a) => last(a, 'reach'));
typically('solar-system 1', 'B strays to 1.4', [1.3, 1.5], (_, b) => last(b, 'reach'));
claim('solar-system 1', 'both settle', NEARLY_ALWAYS, (...both) =>
  both.every(
    (flight) =>
      stabilityOf(at(flight, 0)) === 'settles' && last(flight, 'speed') < flight.series.speed[0] / 20,
  ),
);
typically('solar-system 2', 'A strays to 14', [11, 17], (a) => last(a, 'reach'));
typically('solar-system 2', 'B strays to 2', [1.8, 2.3], (_, b) => last(b, 'reach'));
claim(
  'solar-system 3',
  'A spends more of its early evaluations outside',
  NEARLY_ALWAYS,
  (a, b) => total(a.series.outside.slice(0, 100)) > 1.2 * total(b.series.outside.slice(0, 100)),
);
study('solar-system 4', 'B is first on most seeds, not all', ([a, b]) =>
  expect(sentence(a, b, 'reached')).toMatch(/^B .* on [5-9]\d of 100 seeds, and the reverse on [1-9]/),
);

claim('inertia 1', 'only B settles', ALWAYS, (a, b) => last(a, 'spread') > 0.1 && b.reached !== null);
claim(
  'inertia 2',
  'the region is entered for the last fifth',
  ALWAYS,
  (a) => Math.abs(settlesFrom(a) - 480) <= 1,
);
typically('inertia 3', 'B needs about half the iterations', [0.3, 0.6], (a, b) => time(b) / time(a));
claim(
  'inertia 4',
  'both exponentials get below ½ long before',
  ALWAYS,
  (a, b, c) => settlesFrom(b) < settlesFrom(c) && settlesFrom(c) < settlesFrom(a) / 2,
);
study('inertia 5', 'e1, then e2, then linear', ([linear, e1, e2]) => {
  expect(sentence(e1, e2, 'reached')).toMatch(/^A /);
  expect(sentence(e2, linear, 'reached')).toMatch(/^A /);
});

claim(
  'constriction 1',
  'φ = 4 explodes and 4.1 settles',
  ALWAYS,
  (a, b) => last(a, 'reach') > 1e6 && b.reached !== null && at(b, 0).w.toFixed(2) === '0.73',
);
claim(
  'constriction 2',
  'φ = 4.1 is just inside',
  ALWAYS,
  (a) => stabilityOf(at(a, 0)) === 'settles' && stabilityOf({ w: 0.8, c1: 1.62, c2: 1.62 }) === 'restless',
);
claim(
  'constriction 3',
  'φ = 5 freezes on the slope',
  NEARLY_ALWAYS,
  (a, b) => a.reached !== null && last(b, 'best') > 10 && last(b, 'speed') < 1e-6,
);
claim(
  'constriction 4',
  'the flights are the same to the last digit',
  ALWAYS,
  (a, b) => a.latest.x.join() === b.latest.x.join() && a.series.best.join() === b.series.best.join(),
);

study('choosing 1', 'best at 4.1, and a thousand times worse at 4.0 and 4.2', (points) => {
  const [best] = points.toSorted((a, b) => middleError(a) - middleError(b));
  expect(best.at).toBe(4.1);
  for (const end of [points[0], points[4]])
    expect(middleError(end) / middleError(best)).toBeGreaterThan(1000);
});
claim(
  'choosing 2',
  'A is still crawling, and B gets there',
  NEARLY_ALWAYS,
  (a, b) => last(a, 'best') > 1000 && last(a, 'best') < a.series.best[390] && b.reached !== null,
);
study('choosing 3', 'a few percent is best, and from 30 × Xmax it is flat', (points) => {
  expect(points.toSorted((a, b) => middleError(a) - middleError(b))[0].at).toSatisfy(
    (vmax) => vmax > 0.01 && vmax < 0.1,
  );
  const far = points.filter(({ at: vmax }) => vmax > 30).map(middleError);
  expect(Math.max(...far) / Math.min(...far)).toBeLessThan(1.5);
});
claim('choosing 4', 'the large swarm is first by iterations', NEARLY_ALWAYS, (a, b) => time(b) < time(a));
claim(
  'choosing 5',
  'the small one costs under half',
  NEARLY_ALWAYS,
  (a, b) => a.reached !== null && last(a, 'evaluations') < last(b, 'evaluations') / 2,
);

claim(
  'stuck 1',
  'they agree on a wrong hole',
  NEARLY_ALWAYS,
  (a) => last(a, 'best') > 1.5 && last(a, 'best') < 25 && last(a, 'speed') < 0.02,
);
claim(
  'stuck 2',
  'most axes end in the wrong pit',
  NEARLY_ALWAYS,
  (a) => a.latest.bestPosition.filter((x) => Math.abs(x) > 0.5).length > 15,
);
claim(
  'stuck 3',
  'the ring stays spread out',
  NEARLY_ALWAYS,
  (a, b) => total(b.series.spread) > 2 * total(a.series.spread),
);
study('stuck 4', 'the ring succeeds more often', ([a, b]) =>
  expect(sentence(a, b, 'success')).toMatch(/^B /),
);
study('stuck 5', 'in a bowl the ring is slower', ([a, b]) =>
  expect(sentence(a, b, 'reached')).toMatch(/^A /),
);

claim('trust 1', 'B wins here, as on most seeds', MOSTLY, (a, b) => time(b) < time(a));
const rare = stepOf('trust 2');
test('trust 2: on the seed that the caption says was picked, A wins', () =>
  expect(time(flightOf(rare.scenario[0]))).toBeLessThan(time(flightOf(rare.scenario[1]))));
study('trust 3', 'the clouds overlap, yet the wins tell them apart', ([a, b]) => {
  expect(sentence(a, b, 'reached')).toMatch(/^B .* the reverse on [2-4]\d/);
  expect(successesIn(a)).toBeLessThan(100);
});

function paperTimes(name, group, label) {
  const { paper, variant } = stepOf(name).view;
  const rerun = new Rerun(PAPERS[paper], { variant: variant === 'on' });
  return () => medianOf(trialsOf(rerun.experiment.cells[rerun.cellOf(group, label)].spec, 20).map(time));
}
test.each([
  ['Sphere as written', paperTimes('trust 4', 'Sphere', 'Falling w'), 5000, 6000],
  ['Sphere under constriction', paperTimes('trust 4', 'Sphere', 'χ, Vmax = Xmax'), 300, 1000],
  [
    'Sphere with a faster fall, near the printed 1,538',
    paperTimes('trust 5', 'Sphere', 'Falling w'),
    1450,
    1650,
  ],
  [
    'Rosenbrock with it, far from the printed 3,517',
    paperTimes('trust 5', 'Rosenbrock', 'Falling w'),
    0,
    2500,
  ],
  ['Griewank with it, far from the printed 2,758', paperTimes('trust 5', 'Griewank', 'Falling w'), 0, 2000],
])('trust 4 and 5: %s', (_, measure, low, high) =>
  expect(measure()).toSatisfy((value) => value > low && value < high),
);

test('every step has a test, but for two that only describe the screen', () => {
  const steps = [...LESSONS].flatMap(([name, lesson]) =>
    lesson.steps.map((_, index) => `${name} ${index + 1}`),
  );
  expect(steps.filter((step) => !covered.has(step))).toEqual(['moves 1', 'moves 5']);
});
