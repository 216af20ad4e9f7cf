import { launch } from '../../src/pso/launch';
import { step } from '../../src/pso/step';
import { isOver } from '../../src/pso/swarm';
import { planOf } from '../helpers';

/** FNV-1a over every bit of every position and best value, at every iteration. */
export function checksumOf(link) {
  const swarm = launch(planOf(link));
  let hash = 0x811c9dc5;
  while (!isOver(swarm)) {
    step(swarm);
    for (const { buffer } of [swarm.x, swarm.pbestCosts])
      for (const word of new Int32Array(buffer)) hash = Math.imul(hash ^ word ^ (hash >>> 15), 0x01000193);
  }
  return `${swarm.t}:${(hash >>> 0).toString(16)}`;
}
