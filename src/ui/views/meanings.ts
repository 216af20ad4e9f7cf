/** One line for each word and symbol that the Fly screen uses. */
export const MEANINGS = {
  particle: 'A particle is one candidate answer. Click one to see why it moves.',
  optimum:
    'The best place there is. The swarm cannot see it, nor the contours. Drag it to move the landscape.',
  star: 'The global best, g: the best place that any particle has found so far, and the swarm’s answer.',
  pbest: 'A personal best, p: the best place that one particle has found so far.',
  xmax: 'Xmax is half the width of the box in which the particles start.',
  reach:
    'The reach is the farthest that any particle has been from the middle of the box. The box ends at 1 × Xmax.',
  timeOutside: 'The share of all positions so far that lay outside the box along any axis.',
  theory: 'The stability map holds p and g still, and has no Vmax or walls. A real flight can do otherwise.',
  solarSystem: 'The Solar System is the box, ±Xmax, in which the answer is known to lie.',
  ring: 'This many times Xmax from the middle. Outside the box the scale is logarithmic.',
  square: 'This many times Xmax from the middle of the box, at true scale.',
  corner: 'The coordinates of this corner of the box.',
  v: 'The velocity: the step that a particle takes at each iteration.',
  x: 'Then the particle moves from its place x by its new velocity v.',
  inertia: 'Inertia: the particle keeps the share w of its last velocity v.',
  cognitive: 'A pull from its place x toward p, its personal best. r₁ is random, from 0 to 1.',
  social: 'A pull from its place x toward g, the global or neighbourhood best. r₂ is random, from 0 to 1.',
};
