import { clamp } from '../problems/clamp';
import { MAX_ITERATIONS } from '../scenario/parameterTable/run';
import { patched, type Settings } from '../scenario/scenario';
import { USUAL, type Diagnosis } from './diagnosis';
import type { Log } from './log/log';

export interface CorrectSwarm {
  /** They may hold more starting places than a link can. */
  settings: Settings;
  /** The coefficients that have a usual value, because a fault removed them or they were not found. */
  usual: (keyof typeof USUAL)[];
}

/** Standard PSO on the given function, from the log's first swarm and with what was found in it. */
export function correctSwarm(log: Log, diagnosis: Diagnosis, given: Settings): CorrectSwarm {
  const { population, dim, iterations } = log;
  const { vmax, wall, box, update, topology, direction } = diagnosis;
  const usual = (['w', 'c1', 'c2'] as const).filter((name) => !diagnosis[name]);
  const tidy = (value: number, limit: number): number => Number(clamp(value, -limit, limit).toFixed(2));
  const [w, c1, c2] = (['w', 'c1', 'c2'] as const).map((name) =>
    tidy(diagnosis[name] || USUAL[name], name === 'w' ? 2 : 10),
  );
  const wEnd = tidy(diagnosis.wEnd || w, 2);
  const settings = patched(given, {
    method: 'pso',
    dim,
    population,
    iterations: clamp(iterations - 1, 1, MAX_ITERATIONS),
    positions: Array.from({ length: population }, (_, i) => [
      ...log.positions.subarray(i * dim, (i + 1) * dim),
    ]),
    // A log does not show its starting velocities. Particles that start at one point need some.
    v0: 'range',
    ...(wEnd === w ? { strategy: 'constant', w } : { strategy: 'linear', wStart: w, wEnd }),
    c1,
    c2,
    vmax: { amount: vmax ?? Infinity, relative: false },
    boundary: wall ?? 'free',
    ...(box && (wall === 'clamp' || wall === 'absorb') && { box }),
    update: update === 'async' ? 'async' : 'sync',
    topology: topology ?? 'global',
    ...(direction && given.fn === 'custom' && !given.direction && { direction }),
  });
  return { settings, usual };
}
