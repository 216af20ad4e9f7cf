import { median } from 'd3-array';
import { expect, test } from 'vitest';
import { flyAlone } from '../../src/flight/loneParticle';
import { LESSONS } from '../../src/lessons/library';
import { spanOf } from '../../src/lessons/slides';
import { stabilityOf } from '../../src/pso/stability';
import { readStrictLink } from '../../src/scenario/readLink';
import { withSettings } from '../../src/scenario/scenario';
import { specOfRun } from '../../src/scenario/seeds';
import { contest } from '../../src/study/compare';
import { successesIn } from '../../src/study/measures';
import { planStudy } from '../../src/study/ownStudy';
import { PAPERS, Rerun } from '../../src/study/papers/rerun';
import { medianOf } from '../../src/study/statistics';
import { bundledHelpers } from '../bundled';

const { flightOf, trialsOf } = await bundledHelpers();

const SEEDS = 30;
const [ALWAYS, NEARLY_ALWAYS, MOSTLY] = [1, 0.9, 0.6];

const covered = new Set();
/** "moves 3" is that step, flown as far as its slide goes. With settings and runs, it is what its notes speak of. */
function stepOf(which) {
  const [name, settings, runs] = [which].flat();
  const [lesson, number] = name.split(' ');
  covered.add(name);
  const { link, until } = LESSONS.get(lesson).steps[number - 1];
  const { scenario, view } = readStrictLink(link);
  const patch = settings ?? (until ? { iterations: until } : {});
  return {
    name,
    scenario: scenario.map((spec) => withSettings(spec, patch)),
    view: { ...view, runs: runs ?? view.runs },
  };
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
function claim(which, words, share, holds) {
  const { name, scenario } = stepOf(which);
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
function study(which, words, check) {
  const { name, scenario, view } = stepOf(which);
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
const contestOf = (a, b, measure) => contest({ name: 'A', trials: a }, { name: 'B', trials: b }, measure, 1);
function winnerOf(a, b, measure) {
  const { outcome, winner } = contestOf(a, b, measure);
  return outcome === 'clear' ? winner.name : 'neither';
}
const settlesFrom = (flight) =>
  [...flight.series.w.keys()].find((t) => stabilityOf(at(flight, t)) === 'converges');

claim('flock 1', 'they agree on one spot', NEARLY_ALWAYS, (a) => last(a, 'spread') < 0.05);
claim('flock 2', 'it is the deepest hollow', NEARLY_ALWAYS, (a) => a.series.best[40] < 0.5);
claim(
  'flock 5',
  'A keeps looking, and B refines',
  NEARLY_ALWAYS,
  (a, b) => last(a, 'spread') > 0.05 && last(b, 'spread') < 1e-3,
);

claim(
  'moves 2',
  'with inertia alone they come to rest, short of the goal',
  ALWAYS,
  (a) => last(a, 'speed') < a.series.speed[0] / 100 && a.reached === null,
);
claim(
  'moves 3',
  'with memory alone they settle apart',
  ALWAYS,
  (a) => last(a, 'speed') < 0.02 && last(a, 'spread') > 0.1,
);
claim(
  'moves 4',
  'with gossip alone they gather at the bottom',
  NEARLY_ALWAYS,
  (a) => last(a, 'spread') < 0.05 && last(a, 'best') < 1,
);
claim('moves 6', 'they nearly always find the deepest pit', NEARLY_ALWAYS, (a) => last(a, 'best') < 0.01);

const inUnits = (pairs) =>
  [...pairs].filter((_, index) => index % 2 === 0).map((x) => Number((5 * x).toFixed(9)));
claim('by-hand 2', 'gbest is 2', ALWAYS, (a) => a.series.best[0] === 4 && a.plan.positions[2] === 2);
claim(
  ['by-hand 3', { iterations: 1 }],
  'particle 1 moves by −1.5 to 2.5',
  ALWAYS,
  ({ latest }) => inUnits(latest.v)[0] === -1.5 && inUnits(latest.x)[0] === 2.5,
);
claim(
  ['by-hand 4', { iterations: 1 }],
  'particle 3 is at 2.5 with its pbest at 2, and gbest is 0.5',
  ALWAYS,
  ({ latest }) =>
    inUnits(latest.x)[2] === 2.5 && inUnits(latest.pbest)[2] === 2 && latest.bestPosition[0] === 0.5,
);

claim('explosion 1', 'the box is small after a dozen moves', ALWAYS, (a) => last(a, 'reach') > 5);
claim(
  ['explosion 1', { iterations: 150 }],
  'over a million times out',
  ALWAYS,
  (a) => last(a, 'reach') > 1e6,
);
claim(
  'explosion 2',
  'a lone particle swings wider',
  NEARLY_ALWAYS,
  (a) =>
    stabilityOf(at(a, 0)) === 'diverges' &&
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
  (a, b) => b.reached !== null && a.reached === null && stabilityOf(at(b, 0)) === 'converges',
);

const timesAsFar = (a, b) => last(a, 'reach') / last(b, 'reach');
typically('solar-system 1', 'A strays about twice as far', [1.7, 2.5], timesAsFar);
typically('solar-system 1', 'A strays to 3', [2.5, 3.5], (a) => last(a, 'reach'));
typically('solar-system 1', 'B strays to 1.4', [1.3, 1.5], (_, b) => last(b, 'reach'));
claim('solar-system 1', 'both are stable', ALWAYS, (...both) =>
  both.every((flight) => stabilityOf(at(flight, 0)) === 'converges'),
);
typically('solar-system 2', 'A strays about six times as far', [5.5, 6.9], timesAsFar);
typically('solar-system 2', 'A strays to 13', [11, 15], (a) => last(a, 'reach'));
claim(
  ['solar-system 3', { iterations: 100 }],
  'A spends more of its early evaluations outside',
  NEARLY_ALWAYS,
  (a, b) => total(a.series.outside) > 1.2 * total(b.series.outside),
);
study('solar-system 4', 'B is first on most seeds, not all', ([a, b]) => {
  expect(winnerOf(a, b, 'reached')).toBe('B');
  expect(contestOf(a, b, 'reached').losses).toBeGreaterThan(0);
});

claim('inertia 1', 'only B settles', ALWAYS, (a, b) => last(a, 'spread') > 0.1 && last(b, 'spread') < 0.01);
test('inertia 1: the green runs from 1/3 to 1/2', () =>
  expect([0.33, 0.34, 0.49, 0.51].map((w) => stabilityOf({ w, c1: 2, c2: 2 }) === 'converges')).toEqual([
    false,
    true,
    true,
    false,
  ]));
claim(
  'inertia 2',
  'the green is entered for the last fifth',
  ALWAYS,
  (a) => Math.abs(settlesFrom(a) - 480) <= 1,
);
claim('inertia 3', 'B needs under half the iterations', NEARLY_ALWAYS, (a, b) => time(b) < time(a) / 2);
claim(
  'inertia 4',
  'all go from 0.9 to 0.4, below ½ in the order e1, e2, linear',
  ALWAYS,
  (a, b, c) =>
    [a, b, c].every((each) => Math.abs(each.series.w[0] - 0.9) + Math.abs(last(each, 'w') - 0.4) < 0.001) &&
    settlesFrom(b) < settlesFrom(c) &&
    settlesFrom(c) < settlesFrom(a),
);
study('inertia 5', 'e1, then e2, then linear', ([linear, e1, e2]) =>
  expect([winnerOf(e1, e2, 'reached'), winnerOf(e2, linear, 'reached')]).toEqual(['A', 'A']),
);

claim(
  'schedule 1',
  'B follows the formula in the sentence',
  ALWAYS,
  (_, b) => Math.abs(b.series.w[300] - (0.4 + 0.5 / 16)) < 1e-12,
);
study('schedule 2', 'ours wins on every seed', ([a, b]) =>
  expect(contestOf(a, b, 'reached')).toMatchObject({ winner: { name: 'B' }, wins: 100 }),
);
study('schedule 3', 'constriction beats it', ([, ours, constriction]) =>
  expect(winnerOf(ours, constriction, 'reached')).toBe('B'),
);
study('schedule 4', 'among pits the clouds overlap', ([a, b]) => {
  expect(contestOf(a, b, 'best').losses).toBeGreaterThan(30);
  expect(middleError(a) / middleError(b)).toSatisfy((ratio) => ratio > 0.85 && ratio < 1.15);
});

claim(
  'constriction 1',
  'φ = 4 explodes and 4.1 settles',
  ALWAYS,
  (a, b) =>
    last(a, 'reach') > 1e3 && last(b, 'spread') < 0.1 && at(a, 0).w === 1 && at(b, 0).w.toFixed(2) === '0.73',
);
claim(
  'constriction 2',
  'φ = 4.1 has just entered the green, at a pull of 2.99',
  ALWAYS,
  (a) =>
    stabilityOf(at(a, 0)) === 'converges' &&
    (2 * at(a, 0).c1).toFixed(2) === '2.99' &&
    stabilityOf({ w: 0.8, c1: 1.62, c2: 1.62 }) === 'oscillates',
);
claim(
  'constriction 3',
  'φ = 5 freezes on the slope',
  NEARLY_ALWAYS,
  (a, b) =>
    a.reached !== null && last(b, 'best') > 10 && last(b, 'speed') < 1e-6 && at(b, 0).w.toFixed(2) === '0.38',
);
claim(
  ['constriction 4', { iterations: 300 }],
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
  'they start on the plateau, and agree on the nearest hole',
  NEARLY_ALWAYS,
  (a) => a.series.best[0] > 499 && Math.round(last(a, 'best')) === 24 && last(a, 'spread') < 0.05,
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
claim('stuck 3', 'its best is still the worse one', MOSTLY, (a, b) => last(b, 'best') > last(a, 'best'));
study(['stuck 3', { iterations: 1000 }, 30], 'later the two are about level', ([a, b]) =>
  expect(winnerOf(a, b, 'best')).toBe('neither'),
);
study('stuck 4', 'the ring succeeds more often', ([a, b]) => expect(winnerOf(a, b, 'success')).toBe('B'));
study('stuck 5', 'in a bowl the ring is slower', ([a, b]) => expect(winnerOf(a, b, 'reached')).toBe('A'));

const endsAt = ({ latest }, [x, y], within = 0.02) =>
  Math.hypot(latest.bestPosition[0] - x, latest.bestPosition[1] - y) < within;
claim(
  'walls 1',
  'A leaves the box, and B finds the best point allowed',
  NEARLY_ALWAYS,
  (a, b) => endsAt(a, [7, 2]) && endsAt(b, [5, 2]),
);
claim(
  'walls 2',
  'A freezes on the wall, and B finds the minimum',
  MOSTLY,
  (a, b) => a.latest.bestPosition.includes(5) && endsAt(b, [4.9, 4.9]),
);
study('walls 3', '70 misses, about half, none and none', (walls) => {
  const [clamp, absorb, ...others] = walls.map((trials) => 100 - successesIn(trials));
  expect([clamp, ...others]).toEqual([70, 0, 0]);
  expect(Math.abs(absorb - 50)).toBeLessThan(10);
});
claim(
  'walls 4',
  'only the larger fine is obeyed',
  NEARLY_ALWAYS,
  (a, b) =>
    Math.hypot(...a.latest.bestPosition) > 1.5 &&
    Math.abs(Math.hypot(...b.latest.bestPosition) - 1) < 0.001 &&
    endsAt(b, [-0.707, -0.707], 0.1),
);

claim(
  'rivals 1',
  'gradient descent needs far fewer evaluations',
  ALWAYS,
  (a, b) => last(b, 'evaluations') < last(a, 'evaluations') / 3,
);
claim(
  'rivals 2',
  'no walker finds the deepest pit, and the swarm does',
  MOSTLY,
  (a, b) => last(a, 'best') < 0.5 && last(b, 'best') > 0.5,
);
claim(
  'rivals 3',
  'the turned valley stalls the swarm',
  NEARLY_ALWAYS,
  (a, b) => last(a, 'best') < 1e-30 && last(b, 'best') > 1e-3,
);
study('rivals 4', 'only differential evolution beats it', ([pso, ...rivals]) =>
  expect(rivals.map((rival) => winnerOf(pso, rival, 'best'))).toEqual(['B', 'A', 'A']),
);
study('rivals 5', 'off centre, the error is over a quarter larger', ([a, b]) => {
  expect(winnerOf(a, b, 'best')).toBe('A');
  expect(middleError(b) / middleError(a)).toBeGreaterThan(1.25);
});

const fitsWell = (flight) => last(flight, 'best') < 0.1;
claim('real 1', 'thirty particles find the fit', NEARLY_ALWAYS, fitsWell);
const few = stepOf('real 2');
test('real 2: the seed on show ends on a wrong fit, as about a third do', () => {
  const wrong = flightsOf(few.scenario).map(([a]) => !fitsWell(a));
  expect(wrong[0]).toBe(true);
  expect(total(wrong) / SEEDS).toSatisfy((share) => share > 0.2 && share < 0.47);
});
claim(
  'real 3',
  'the plan improves by over a fifth',
  NEARLY_ALWAYS,
  (a) => a.plan.problem.dim === 10 && last(a, 'best') < 0.8 * a.series.best[0],
);
study('real 4', 'all beat chance, and some end on a poorer plan', ([pso, chance]) => {
  const [ours, theirs] = [pso, chance].map((trials) => trials.map(({ error }) => error));
  expect(Math.max(...ours)).toBeLessThan(Math.min(...theirs));
  expect(ours.filter((error) => error > 1.02 * Math.min(...ours)).length).toBeGreaterThan(4);
});

claim('trust 1', 'B wins here, as on most seeds', MOSTLY, (a, b) => time(b) < time(a));
const rare = stepOf('trust 2');
test('trust 2: on the seed that the notes say was picked, A wins', () =>
  expect(time(flightOf(rare.scenario[0]))).toBeLessThan(time(flightOf(rare.scenario[1]))));
study('trust 3', 'the clouds overlap, yet the wins tell them apart', ([a, b]) => {
  expect(winnerOf(a, b, 'reached')).toBe('B');
  expect(contestOf(a, b, 'reached').losses).toBeGreaterThan(20);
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

test('every step has a test, but for those that only describe the screen', () => {
  const steps = [...LESSONS].flatMap(([name, lesson]) =>
    lesson.steps.map((_, index) => `${name} ${index + 1}`),
  );
  expect(steps.filter((step) => !covered.has(step))).toEqual([
    'flock 3',
    'flock 4',
    'moves 1',
    'moves 5',
    'by-hand 1',
  ]);
});

test('no flight lasts over 15 seconds, and every step has notes', () => {
  for (const [name, { steps }] of LESSONS)
    steps.forEach((step, index) => {
      const { scenario, view } = readStrictLink(step.link);
      const { from, to } = spanOf(step);
      const end =
        to > from ? Math.min(to, Math.max(...scenario.map((spec) => flightOf(spec).latest.t))) : from;
      expect((end - from) / view.speed, `${name} ${index + 1}`).toBeLessThanOrEqual(15);
      expect(step.notes).toBeTruthy();
    });
});
