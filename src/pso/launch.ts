import { xmaxOf } from '../problems/problem';
import { evaluate } from './evaluate';
import { setGivenBests } from './givenBests';
import type { Plan } from './plan';
import { noteReach } from './reach';
import { conclude } from './step';
import { createStreams, draw } from './streams';
import { createOtherStreams, Swarm } from './swarm';
import { connect } from './topologies';

/** The largest starting speed on an axis. With no Vmax to draw within, `vmax` falls back to Xmax. */
function startingSpeed({ v0, phases, problem }: Plan, axis: number): number {
  const vmax = phases[0].vmax[axis];
  if (v0 === 'zero') return 0;
  return v0 === 'vmax' && vmax < Infinity ? vmax : Math.min(vmax, xmaxOf(problem.box, axis));
}

/** The swarm at iteration 0, evaluated. */
export function launch(plan: Plan): Swarm {
  const { population, seed, start, positions, velocities } = plan;
  const { dim } = plan.problem;
  const bests = population + (plan.gbest ? 1 : 0);
  const swarm = new Swarm({
    plan,
    t: 0,
    x: new Float64Array(population * dim),
    v: new Float64Array(population * dim),
    costs: new Float64Array(population),
    memory: new Float64Array(plan.method === 'pso' ? 0 : population),
    pbest: new Float64Array(bests * dim),
    pbestCosts: new Float64Array(bests).fill(Infinity),
    gbestParticle: -1,
    // `conclude` sets these two.
    coefficients: { w: NaN, c1: NaN, c2: NaN },
    network: connect('global', population, () => 0),
    particleStreams: createStreams(Array.from({ length: population }, (_, i) => `${seed}/${i}`)),
    otherStreams: createOtherStreams(seed),
    reach: 0,
    withinReach: -Infinity,
    evaluations: 0,
    cuts: 0,
    reached: null,
    evaluationsToGoal: null,
    diverged: false,
  });

  const { x, v, particleStreams } = swarm;
  for (let i = 0; i < population; i++) {
    // Both are drawn even when unused, so that neither v0 nor given numbers shift the later r1 and r2.
    for (let d = 0, at = i * dim; d < dim; d++, at++) {
      const place = start.low[d] + draw(particleStreams, i) * (start.high[d] - start.low[d]);
      const velocity = (2 * draw(particleStreams, i) - 1) * startingSpeed(plan, d);
      x[at] = positions ? positions[at] : place;
      v[at] = velocities ? velocities[at] : velocity;
    }
    noteReach(swarm, i);
    evaluate(swarm, i, plan.phases[0].boundary);
  }
  setGivenBests(swarm);
  conclude(swarm, true);
  return swarm;
}
