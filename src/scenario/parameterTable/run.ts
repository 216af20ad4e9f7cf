import { between, choice, text, whole } from '../codecs';
import { vmaxCodec } from '../vmax';
import { parameter } from './parameter';

export const MAX_ITERATIONS = 100_000;

const seedText = text(64);

/** The swarm, its limits and the length of its run. */
export const RUN_PARAMETERS = {
  vmax: parameter({
    label: 'Vmax',
    help: 'The velocity limit: the farthest a particle may move along an axis in one step.',
    codec: vmaxCodec,
    initial: { amount: 1, relative: true },
    follows: '`1x`; `none` for `fn=none`',
    live: true,
  }),
  v0: parameter({
    label: 'Starting velocity',
    help: 'How fast the particles are moving at iteration 0.',
    codec: choice({ range: 'Within Vmax and Xmax', vmax: 'Within Vmax', zero: 'At rest' }, { 0: 'zero' }),
    initial: 'range',
  }),
  population: parameter({
    label: 'Population',
    help: 'How many particles fly.',
    codec: whole(1, 5000),
    initial: 30,
    follows: '30; that of `positions`',
    slider: { min: 1, max: 150, step: 1 },
  }),
  iterations: parameter({
    label: 'Iterations',
    help: 'How long the flight lasts; a falling w is spread over this many.',
    codec: whole(1, MAX_ITERATIONS),
    initial: 300,
    slider: { min: 10, max: 10_000 },
  }),
  goal: parameter({
    label: 'Goal',
    help: 'The error that counts as solved; with no known optimum, the value to beat.',
    codec: between(-1e300, 1e300),
    initial: 1e-6,
  }),
  stop: parameter({
    label: 'Stop',
    help: 'Whether the flight ends as soon as the goal is reached.',
    codec: choice({ end: 'At the last iteration', goal: 'At the goal' }),
    initial: 'end',
  }),
  update: parameter({
    label: 'Update',
    help: 'Whether a new best is shared after everyone has moved, or at once.',
    codec: choice({ sync: 'Synchronous', async: 'Asynchronous' }),
    initial: 'sync',
    live: true,
  }),
  topology: parameter({
    label: 'Topology',
    help: 'Which particles are neighbours: each follows the best personal best among its own.',
    codec: choice(
      { global: 'Global', ring: 'Ring', grid: 'Grid', wheel: 'Wheel', random: 'Three at random' },
      { everyone: 'global', gbest: 'global', lbest: 'ring', vonneumann: 'grid' },
    ),
    initial: 'global',
    live: true,
  }),
  boundary: parameter({
    label: 'At the wall',
    help: 'Boundary handling: what happens to a particle that leaves the box.',
    codec: choice(
      {
        free: 'Fly on',
        clamp: 'Stop (clamp)',
        absorb: 'Stop and lose speed (absorb)',
        reflect: 'Bounce (reflect)',
        wrap: 'Wrap around',
        random: 'Jump inside at random',
        unscored: 'Fly on, unscored',
      },
      { none: 'free' },
    ),
    initial: 'free',
    live: true,
  }),
  seed: parameter({
    label: 'Seed',
    help: 'Any short text; the same seed always gives the same flight.',
    // CSV exports put an apostrophe before a seed that a spreadsheet would run; pasted back, it is the same seed.
    codec: { ...seedText, read: (typed) => seedText.read(typed.replace(/^\s*'+(?=[=+\-@])/, '')) },
    initial: '1',
  }),
};
