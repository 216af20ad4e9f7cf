import { confine } from './boundaries';
import { evaluate } from './evaluate';
import type { Method } from './method';
import { move } from './move';
import { noteReach } from './reach';
import { bestNeighbourOf } from './topologies';

export const particleSwarm: Method = {
  label: 'PSO',
  help: 'Each particle keeps some of its velocity, and is pulled toward its own best and the swarm’s.',
  uses: ['strategy', 'vmax', 'v0', 'velocities', 'draws', 'update', 'topology'],
  motion: 'glide',
  evaluations: (population) => population,
  advance(swarm, { vmax, boundary, update }, recorder) {
    const { population } = swarm.plan;
    for (let i = 0; i < population; i++) {
      const bestNeighbour = bestNeighbourOf(swarm.network, i, swarm.pbestCosts, swarm.gbestParticle);
      const watched = recorder?.particle === i;
      if (watched) recorder.bestNeighbour = bestNeighbour;
      const far = move(swarm, i, bestNeighbour, vmax, watched ? recorder.axes : undefined);
      confine(swarm, i, boundary);
      if (far) noteReach(swarm, i);
      if (update === 'async') evaluate(swarm, i, boundary);
    }
    if (update === 'sync') for (let i = 0; i < population; i++) evaluate(swarm, i, boundary);
  },
};
