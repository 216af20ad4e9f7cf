import type { BuiltInLesson } from '../lesson';

const HOLLOWS = 'fn=ackley&xmax=5&shift=0.45,-0.35&population=12&iterations=60&boundary=reflect&readouts=';
const FLOCK = `${HOLLOWS}&vmax=0.2x&start=-4.5:-1,1:4.5`;
/** A move in which both pulls are long enough to see. */
const ONE_MOVE = `${FLOCK}&t=12&particle=12&layers=bests&zoom=2.2&pan=0.3,-0.15&closeup=off`;

export const FLOCK_IN_FOG: BuiltInLesson = {
  title: 'A flock in the fog',
  summary: 'Where the idea comes from, and the words that go with it.',
  cover: `${FLOCK}&t=9&layers=fog,trails&closeup=off`,
  steps: [
    {
      link: `${FLOCK}&speed=4&layers=fog,trails&closeup=off`,
      caption:
        'Kennedy and Eberhart (1995) began with a flock. In fog, each bird knows only the height beneath it.',
      question: 'Can twelve birds find the lowest ground without a map?',
      answer:
        'By sharing their finds, the birds converge on one spot. This is Kennedy and Eberhart’s particle swarm optimization (PSO).',
      notes:
        'PSO grew out of simulations of flocks. The fog is the optimizer’s real position: it can ask for the value at a point, and learns nothing else.',
      until: 40,
      pictures: ['panes'],
    },
    {
      link: `${FLOCK}&t=40&layers=visits&closeup=off&ring=best`,
      caption: 'The fog lifts. Among many local minima, the swarm has found the global minimum.',
      notes:
        'Dark is low. Each speck is a place whose height was asked for, which is called an evaluation. From here on a bird is a particle, and the flock a swarm.',
      pictures: ['panes'],
    },
    {
      link: `${ONE_MOVE}&stage=2`,
      caption:
        'The cognitive term pulls toward the personal best, p. Arrow 2 is the dotted line, randomly scaled per axis.',
      notes:
        'The small squares are the personal bests, called pbest in code. Arrow 1 is inertia: what the particle keeps of its last move. The arrows are drawn tip to tail, so arrow 2 starts where arrow 1 ends.',
      pictures: ['panes', 'move'],
    },
    {
      link: `${ONE_MOVE}&stage=3`,
      caption:
        'The social term pulls it toward the global best, g (the star). Arrow 3 is the dotted line to g, scaled likewise.',
      notes:
        'The star is the best of all the personal bests, called gbest in code. No particle leads for long: whichever finds a better place takes over.',
      pictures: ['panes', 'move'],
    },
    {
      link: `${HOLLOWS}&a.w=1&b.w=0.3&strategy=constant&speed=6&layers=visits,trails&closeup=off`,
      caption:
        'A keeps trying new places: exploration. B refines the best place that it knows: exploitation.',
      notes:
        'Each speck is a place visited. A keeps all of its velocity from move to move, and B less than a third. Too much exploration never pins the answer down; too much exploitation can end in a local minimum.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'A swarm needs only the value at each place that it visits.',
    'Each particle is pulled to its personal best (cognitive) and the global best (social).',
    'A search must balance exploration and exploitation.',
  ],
};
