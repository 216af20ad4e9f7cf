import { MAX_DIM } from '../../problems/benchmarks';
import { between, choice, listOf, onOff, text, whole } from '../codecs';
import { key, type ValuesOf } from './key';

export const LAYERS = {
  trails: 'Trails',
  dust: 'Traces outside the box',
  bests: 'Personal bests',
  velocities: 'Velocities',
  links: 'Neighbour links',
  visits: 'Places visited',
  fog: 'What the swarm sees',
};

export const CAMERAS = {
  true: 'True scale',
  lens: 'Compressed',
  follow: 'Follow the swarm',
  surface: '3-D surface',
  parallel: 'All axes',
};

export const CHARTS = {
  reach: 'Reach',
  w: 'Inertia w',
  stability: 'Stability map',
  spread: 'Spread',
  speed: 'Speed against Vmax',
  cut: 'Moves cut by Vmax',
  outside: 'Outside the box',
};

/** What a pane can say in words. */
export const READOUTS = {
  reach: 'Reach',
  timeOutside: 'Time spent outside the box',
  best: 'Best value',
  place: 'Where the best is',
  w: 'Inertia w',
  evaluations: 'Evaluations',
  goal: 'When the goal was reached',
  state: 'The swarm’s state',
};

export const FLY_KEYS = {
  speed: key('Iterations a second.', between(0.1, 1000), 6),
  camera: key('How the panes show the swarm.', choice(CAMERAS), 'lens'),
  zoom: key('Magnification of all panes.', between(1e-3, 1e12), 1),
  pan: key(
    'The middle of the panes: across and up, in halves of an unzoomed pane.',
    listOf(between(-1e6, 1e6), 2),
    [0, 0],
  ),
  orbit: key('The 3-D surface’s turn and tilt, in degrees.', listOf(between(-360, 360), 2), [30, 45]),
  axes: key('The two axes shown above 2-D, from 1.', listOf(whole(1, MAX_DIM), 2), [1, 2]),
  slice: key(
    'The point that the contours pass through above 2-D.',
    choice({ optimum: 'The optimum', best: 'The global best' }),
    'optimum',
  ),
  layers: key('What is drawn besides the particles.', listOf(choice(LAYERS)), ['trails', 'dust', 'bests']),
  closeup: key('Magnifies the swarm once it is too tight to see.', onOff, 'on'),
  labels: key('Writes the box’s name and corners on it.', onOff, 'on'),
  readouts: key(
    'What each pane says in words. The default also shows `timeOutside` where particles can leave the box.',
    listOf(choice(READOUTS)),
    ['reach', 'best', 'place', 'state'],
  ),
  ring: key(
    'Draws a ring round a thing: `best`, `optimum`, `box`, `reach` or `close-up` in the panes.',
    text(64),
    null,
  ),
  chart: key('A second chart.', choice(CHARTS), null),
  magnify: key(
    'Magnifies the stability map: about this w and c₁ + c₂, this many times.',
    listOf(between(-100, 100), 3),
    null,
  ),
  stretch: key('Magnifies that map’s c₁ + c₂ this many times more.', between(1, 20), 1),
  count: key(
    'What the convergence chart counts. Without it, evaluations where methods or populations differ.',
    choice({ iterations: 'Iterations', evaluations: 'Evaluations' }),
    null,
  ),
  particle: key('The particle whose move is explained, from 1.', whole(1, 5000), null),
  of: key('The swarm that this particle belongs to.', choice({ a: 'A', b: 'B', c: 'C', d: 'D' }), 'a'),
  stage: key('Shows the move only up to this stage.', whole(1, 5), null),
};

export type FlyView = ValuesOf<typeof FLY_KEYS>;
