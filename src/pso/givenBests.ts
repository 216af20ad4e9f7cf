import { NO_VALUE, type Swarm } from './swarm';

/** Puts a place into row `row` of the personal bests, with its value if it has one. */
function setBest(swarm: Swarm, row: number, place: Float64Array): void {
  const { evaluate, dim, sign, box } = swarm.plan.problem;
  const unscored =
    swarm.plan.phases[0].boundary === 'unscored' && place.some((x, d) => x < box.low[d] || x > box.high[d]);
  const cost = unscored ? NaN : sign * evaluate(place, 0, dim);
  if (!unscored) swarm.evaluations++;
  swarm.pbest.set(place, row * dim);
  swarm.pbestCosts[row] = Number.isFinite(cost) ? cost : NO_VALUE;
}

/** Makes the best personal best the global best, if it is strictly better. */
export function updateGbest(swarm: Swarm): void {
  const { pbestCosts, plan } = swarm;
  for (let i = 0; i < plan.population; i++)
    if (pbestCosts[i] < (pbestCosts[swarm.gbestParticle] ?? Infinity)) swarm.gbestParticle = i;
}

/** Replaces the bests of iteration 0 with the given ones, whatever their values. */
export function setGivenBests(swarm: Swarm): void {
  const { population, problem, gbest } = swarm.plan;
  const { dim } = problem;
  const pbest = swarm.plan.pbest ?? (problem.valueless ? swarm.x : undefined);
  if (pbest) {
    for (let i = 0; i < population; i++) setBest(swarm, i, pbest.subarray(i * dim, (i + 1) * dim));
    swarm.gbestParticle = -1;
    if (!problem.valueless) updateGbest(swarm);
  }
  if (gbest) {
    setBest(swarm, population, gbest);
    swarm.gbestParticle = population;
  }
}
