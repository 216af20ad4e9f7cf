import { createStreams, draw } from '../pso/streams';
import type { Settings } from '../scenario/scenario';
import { USUAL, type ProgramFault } from './diagnosis';
import type { Log } from './log/log';
import { givenProblemOf } from './values';

/** A student's program, with these faults in it. */
export interface Student {
  faults: ProgramFault[];
  seed: string;
  /** The function. */
  settings: Settings;
  w: number;
  c1: number;
  c2: number;
  population: number;
  dim: number;
  /** The count of swarms logged, the starting one included. */
  iterations: number;
}

/** Runs the program. Each fault is made as students make it, by sharing an array or skipping a line. */
export function simulate({ faults, seed, settings, w, c1, c2, population, dim, iterations }: Student): Log {
  const { evaluate, box, sign } = givenProblemOf(settings, dim)!;
  const stream = createStreams([seed]);
  const random = (): number => draw(stream, 0);
  const has = (fault: ProgramFault): boolean => faults.includes(fault);
  const swarm = Array.from({ length: population }, () => {
    const x = box.low.map((low, d) => low + random() * (box.high[d] - low));
    return { x, v: new Float64Array(dim), pbest: has('no-cognitive') ? x : x.slice(), cost: Infinity };
  });
  const positions = new Float64Array(iterations * population * dim);
  const values = new Float64Array(iterations * population);
  let gbest = swarm[0].x;
  let gbestCost = Infinity;
  for (let row = 0; row < values.length;) {
    if (has('gbest-forgets')) gbestCost = Infinity;
    for (const particle of swarm) {
      const { x, pbest } = particle;
      positions.set(x, row * dim);
      const cost = sign * (values[row++] = evaluate(x, 0, dim));
      if (cost < particle.cost && !has('pbest-frozen')) pbest.set(x);
      particle.cost = Math.min(particle.cost, cost);
      if (cost < gbestCost) [gbest, gbestCost] = [has('gbest-moves') ? x : x.slice(), cost];
    }
    for (const { x, v, pbest } of swarm)
      for (let d = 0; d < dim; d++) {
        const velocity = w * v[d] + c1 * random() * (pbest[d] - x[d]) + c2 * random() * (gbest[d] - x[d]);
        if (!has('no-inertia')) v[d] = velocity;
        x[d] += velocity;
      }
  }
  return { iterations, population, dim, positions, values, firstIteration: 0, notes: [] };
}

const RIGHT: Student = {
  faults: [],
  seed: 'right',
  settings: { fn: 'rastrigin' },
  ...USUAL,
  population: 20,
  dim: 2,
  iterations: 61,
};

/** In 2-D a fault may cost nothing, so each has a 10-D problem on which it loses with most seeds. */
const HARDER = { ...RIGHT, dim: 10, iterations: 101 };

/** For a page that has no file yet: `simulate` gives each one's log. */
export const SAMPLES: { label: string; student: Student }[] = [
  { label: 'A right program', student: RIGHT },
  {
    label: 'pbest = x, without a copy',
    student: { ...HARDER, seed: 'aliased', faults: ['no-cognitive'], settings: { fn: 'sphere' }, w: 0.5 },
  },
  { label: 'A gbest that forgets', student: { ...HARDER, seed: 'forgets', faults: ['gbest-forgets'] } },
];
