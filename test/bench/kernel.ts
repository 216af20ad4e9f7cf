import pso from 'pso';
import { run } from '../../src/pso/run';
import { readStrictLink } from '../../src/scenario/readLink';
import { toPlan } from '../../src/scenario/toPlan';

const [POPULATION, DIM, ITERATIONS, ROUNDS] = [30, 30, 1000, 9];

const planOf = (link) => toPlan(readStrictLink(link).scenario[0]);
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function time(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** The peer gets each function as its users would write it: a plain loop with Math.cos. */
const PLAIN = {
  sphere(x) {
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
    return sum;
  },
  rosenbrock(x) {
    let sum = 0;
    for (let i = 0; i < x.length - 1; i++)
      sum += 100 * (x[i + 1] - x[i] * x[i]) * (x[i + 1] - x[i] * x[i]) + (x[i] - 1) * (x[i] - 1);
    return sum;
  },
  rastrigin(x) {
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += x[i] * x[i] - 10 * Math.cos(2 * Math.PI * x[i]) + 10;
    return sum;
  },
  griewank(x) {
    let [sum, product] = [0, 1];
    for (let i = 0; i < x.length; i++) {
      sum += x[i] * x[i];
      product *= Math.cos(x[i] / Math.sqrt(i + 1));
    }
    return sum / 4000 - product + 1;
  },
};

function runPeer(f, xmax) {
  const optimizer = new pso.Optimizer();
  optimizer.setOptions({ inertiaWeight: 0.7298, social: 1.49618, personal: 1.49618 });
  optimizer.setObjectiveFunction((x) => -f(x));
  optimizer.init(
    POPULATION,
    Array.from({ length: DIM }, () => new pso.Interval(-xmax, xmax)),
  );
  for (let t = 0; t < ITERATIONS; t++) optimizer.step();
}

/** Nanoseconds a particle, axis and iteration: the median of rounds in which the two take turns, after two to warm up. */
export function againstPeer() {
  return Object.entries(PLAIN).map(([fn, f]) => {
    const plan = planOf(`fn=${fn}&dim=${DIM}&population=${POPULATION}&iterations=${ITERATIONS}`);
    const rounds = Array.from({ length: ROUNDS + 2 }, (_, round) => [
      time(() => run({ ...plan, seed: String(round) })),
      time(() => runPeer(f, plan.problem.box.high[0])),
    ]).slice(2);
    const [ours, peer] = [0, 1].map(
      (side) => (1e6 * median(rounds.map((round) => round[side]))) / (POPULATION * DIM * ITERATIONS),
    );
    return { fn, ours, peer };
  });
}

/** The median of how many times longer one link's evaluation takes than another's. The two take turns. */
function costAgainst(link, peer) {
  const [ours, theirs] = [link, peer].map((each) => planOf(`dim=${DIM}&iterations=300&${each}`));
  const cost = (plan) => {
    let evaluations;
    return time(() => ({ evaluations } = run(plan))) / evaluations;
  };
  return median(Array.from({ length: ROUNDS + 4 }, () => cost(ours) / cost(theirs)).slice(4));
}

export const typedAgainstBuiltIn = () =>
  costAgainst('formula=sum(xi^2 - 10cos(2pi xi) + 10)&xmax=5.12', 'fn=rastrigin');

export const rivalAgainstPso = (method, fn) => costAgainst(`fn=${fn}&method=${method}`, `fn=${fn}`);

/** How many times longer a run takes with ten times the population, dimensions or iterations. */
export function scaling() {
  const base = { population: 100, dim: 20, iterations: 200 };
  return ['global', 'ring', 'grid', 'wheel', 'random'].map((topology) => {
    const cost = (sizes) => {
      const plan = planOf(`fn=rastrigin&topology=${topology}&${new URLSearchParams(sizes)}`);
      return time(() => run(plan));
    };
    // The two sizes take turns, so that a slow spell of the machine falls on both.
    const factorOf = (key) =>
      median(Array.from({ length: ROUNDS }, () => cost({ ...base, [key]: 10 * base[key] }) / cost(base)));
    cost(base);
    return { topology, factors: Object.keys(base).map(factorOf) };
  });
}
