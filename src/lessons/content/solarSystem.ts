import type { BuiltInLesson } from '../lesson';

const IN_30D = 'fn=rastrigin&a.vmax=100000&b.vmax=1x&dim=30&goal=100&iterations=1000';
const REACH = 'readouts=reach&layers=trails,dust&closeup=off';

export const SOLAR_SYSTEM: BuiltInLesson = {
  title: 'The Solar System',
  summary: 'Vmax = 100000 against Xmax, in one flight and in a hundred.',
  cover: `${IN_30D}&t=60&${REACH}`,
  steps: [
    {
      link: `fn=rastrigin&a.vmax=100000&b.vmax=1x&seed=22&iterations=300&speed=4&${REACH}`,
      caption: 'The target is inside the box, our Solar System. Both swarms are stable.',
      question: 'Does the speed limit still matter?',
      answer: 'With a loose limit, the swarm strays about twice as far from home.',
      notes:
        'The image is Eberhart and Shi’s. The two swarms start alike and draw the same random numbers. The tint marks the farthest trip: typically 3 × Xmax for A, and 1.4 × for B.',
      pictures: ['panes'],
      until: 30,
    },
    {
      link: `${IN_30D}&speed=8&${REACH}`,
      caption: 'Now in 30 dimensions, as in the paper.',
      question: 'How much farther does A stray now?',
      answer: 'With a loose speed limit, the swarm strays about six times as far.',
      notes:
        'Typically 13 × Xmax against 2 ×. Every axis is another chance to be flung out. The dots show two of the axes; the dust shows where any of the thirty left the box.',
      pictures: ['panes'],
      until: 60,
    },
    {
      link: `${IN_30D}&speed=12&camera=true&${REACH}`,
      caption: 'At true scale: A searches a galaxy for something that is known to be at home.',
      notes:
        'These are the same flights, and the small square is the box. In its first hundred iterations, A spends clearly more of its evaluations outside it than B does.',
      pictures: ['panes'],
      until: 60,
    },
    {
      link: `${IN_30D}&stop=goal&screen=lab&measure=reached`,
      caption: 'One flight proves nothing, so here are a hundred of each.',
      question: 'Does staying home make the search faster?',
      answer: 'Yes: B’s runs lie further left. It reaches the goal first on most seeds, though not on all.',
      notes:
        'Each seed is flown by both swarms, and the goal is an error below 100. Click any dot to watch that run.',
    },
  ],
  recap: [
    'A stable swarm still strays far outside the box.',
    'The more dimensions, the farther it strays.',
    'Vmax = Xmax keeps it near home, and usually saves time.',
  ],
};
