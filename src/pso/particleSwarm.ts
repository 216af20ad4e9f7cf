import { confine } from './boundaries';
import { evaluate } from './evaluate';
import { updateGbest } from './givenBests';
import type { Method } from './method';
import { move } from './move';
import { noteReach } from './reach';
import { bestNeighbourOf, hearsEveryone } from './topologies';

export const particleSwarm: Method = {
  label: 'PSO',
  help: 'Each particle keeps some of its velocity, and is pulled toward its personal best and the global best.',
  uses: ['strategy', 'vmax', 'v0', 'velocities', 'draws', 'pbest', 'gbest', 'update', 'topology'],
  motion: 'glide',
  evaluations: (population) => population,
  advance(swarm, { vmax, boundary, update }, recorder) {
    const { population, gbest } = swarm.plan;
    // Under any topology, the first move follows a given gbest.
    const given = swarm.t === 0 && gbest !== undefined;
    for (let i = 0; i < population; i++) {
      const bestNeighbour =
        given && !hearsEveryone(swarm.network, i)
          ? population
          : bestNeighbourOf(swarm.network, i, swarm.pbestCosts, swarm.gbestParticle);
      const watched = recorder?.particle === i;
      if (watched) recorder.bestNeighbour = bestNeighbour;
      const far = move(swarm, i, bestNeighbour, vmax, watched ? recorder.axes : undefined);
      confine(swarm, i, boundary);
      if (far) noteReach(swarm, i);
      if (update === 'async') evaluate(swarm, i, boundary);
    }
    if (update === 'sync') for (let i = 0; i < population; i++) evaluate(swarm, i, boundary);
    if (given) updateGbest(swarm);
  },
};
