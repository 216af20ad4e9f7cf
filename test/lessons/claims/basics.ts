import { ALWAYS, claim, last, NEARLY_ALWAYS } from './helpers';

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
claim('moves 3', 'the swarm stays scattered', ALWAYS, (a) => last(a, 'spread') > 0.1);
claim(
  ['moves 3', { iterations: 60 }],
  'with the cognitive term alone they stop apart',
  ALWAYS,
  (a) => last(a, 'speed') < 0.02 && last(a, 'spread') > 0.1,
);
claim(
  'moves 4',
  'with the social term alone they gather at the bottom',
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
