import type { BuiltInLesson } from '../lesson';

const FLOCK =
  'fn=ackley&xmax=5&shift=0.45,-0.35&population=12&vmax=0.2x&start=-4.5:-1,1:4.5&iterations=60&boundary=reflect&readouts=';

export const FLOCK_IN_FOG: BuiltInLesson = {
  title: 'A flock in the fog',
  summary: 'Where the idea comes from, and the words that go with it.',
  cover: `${FLOCK}&t=9&layers=fog,trails&closeup=off`,
  steps: [
    {
      link: `${FLOCK}&speed=4&layers=fog,trails&closeup=off`,
      caption: 'Twelve birds seek the lowest ground in fog. Each knows only the height beneath it.',
      question: 'Can they find it without a map?',
      answer: 'They call out their finds, and soon agree on one spot, with most of the land unseen.',
      notes:
        'Kennedy and Eberhart came to particle swarm optimization in 1995 from simulations of flocks. The fog is the optimizer’s real position: it can ask for the value at a point, and learns nothing else.',
      until: 40,
      pictures: ['panes'],
    },
    {
      link: `${FLOCK}&t=40&layers=visits&closeup=off&ring=best`,
      caption: 'The fog lifts: of all these hollows, the flock has found the deepest.',
      notes:
        'Dark is low. Each speck is a place whose height was asked for, which is called an evaluation. From here on a bird is a particle, and the flock a swarm.',
      pictures: ['panes'],
    },
    {
      link: `${FLOCK}&t=9&layers=bests&particle=12&zoom=2.2&pan=0.25,-0.2&stage=2&closeup=off`,
      caption: 'Each bird remembers its own best place, pbest. The pull back to it is called cognitive.',
      notes: 'The small squares are the personal bests. Formulas shorten pbest to p.',
      pictures: ['panes', 'move'],
    },
    {
      link: `${FLOCK}&t=9&layers=bests&particle=12&zoom=2.2&pan=0.25,-0.2&stage=3&closeup=off`,
      caption: 'All hear of the flock’s best place, gbest. The pull toward it is called social.',
      notes:
        'The star is the global best: the best of all the pbests. Formulas shorten it to g. No bird leads for long, since whoever finds a better place takes over.',
      pictures: ['panes', 'move'],
    },
    {
      link: `${FLOCK}&a.strategy=constant&a.w=1&b.strategy=constant&b.w=0.3&speed=6&layers=visits,trails&closeup=off`,
      caption: 'A keeps looking in new places: exploration. B refines what it has found: exploitation.',
      notes:
        'A keeps all of its speed from move to move, and B less than a third. Too much exploration never pins the answer down; too much exploitation can settle for a poor hollow. Nearly every setting in this course shifts that balance.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'A swarm needs only the value at each place that it visits.',
    'Each particle is pulled to its pbest (cognitive) and to gbest (social).',
    'A search must balance exploration and exploitation.',
  ],
};
