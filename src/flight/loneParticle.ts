import { launch } from '../pso/launch';
import { move } from '../pso/move';
import type { Coefficients } from '../pso/strategies';
import { toPlan } from '../scenario/toPlan';

/**
 * One particle let go at rest at 1, with p and g held at 0 and no Vmax: its position at each iteration.
 * Axes do not affect each other here, so each gives one independent try.
 */
export function flyAlone(
  { w, c1, c2 }: Coefficients,
  seed: string,
  iterations: number,
  tries: number,
): number[][] {
  const plan = toPlan({
    settings: { fn: 'sphere', dim: tries, population: 1, seed, vmax: { amount: Infinity, relative: false } },
    changes: [],
  });
  const swarm = Object.assign(launch(plan), { coefficients: { w, c1, c2 } });
  swarm.x.fill(1);
  swarm.v.fill(0);
  swarm.pbest.fill(0);
  const paths = Array.from(swarm.x, (x) => [x]);
  for (let t = 0; t < iterations; t++) {
    move(swarm, 0, 0, plan.phases[0].vmax);
    paths.forEach((path, axis) => path.push(swarm.x[axis]));
  }
  return paths;
}
