import type { BuiltInLesson } from '../lesson';

const LIMITS = 'a.vmax=100000&b.vmax=1x';
// Each shows the first seed whose two reaches are within 5% of the medians of 100 seeds: 22 in 2-D, and 1 in 30-D.
const IN_2D = 'fn=rastrigin&seed=22';
const IN_30D = `fn=rastrigin&${LIMITS}&dim=30&goal=100&iterations=1000`;
const TRACES = 'camera=true&layers=trails,dust&closeup=off';

export const SOLAR_SYSTEM: BuiltInLesson = {
  title: 'The Solar System',
  summary: 'Eberhart and Shi’s two velocity limits: Vmax = 100000 against Xmax.',
  cover: `${IN_2D}&vmax=1x&t=6&zoom=0.6&${TRACES}`,
  intro: [
    {
      link: `${IN_2D}&t=0&camera=true&zoom=0.6&readouts=&layers=velocities&ring=optimum`,
      caption:
        'Eberhart and Shi (2000) picture particles as spacecraft, whose target is known to be in the Solar System, this square.',
      notes: 'The target is the optimum, ringed here. Nothing stops a particle from leaving the square.',
      pictures: ['panes'],
    },
    {
      link: `${IN_2D}&t=0&camera=true&zoom=0.48&readouts=&layers=&ring=box`,
      caption: 'The Solar System is the search box. It runs from −Xmax to Xmax on each axis.',
      notes: 'For Rastrigin’s function Xmax is 5.12. The outer square is twice as far from the middle.',
      pictures: ['panes'],
    },
    {
      link: `${IN_2D}&vmax=1x&t=0&particle=1&stage=4`,
      caption: 'The velocity limit Vmax cuts each axis of a velocity to ±Vmax. Here Vmax = Xmax.',
      notes:
        'This is the first move of particle 1. Vmax limits the step, not the position, so a particle can still leave the box.',
      pictures: ['move'],
    },
  ],
  steps: [
    {
      link: `${IN_2D}&${LIMITS}&speed=4&readouts=reach&${TRACES}`,
      caption: 'Two stable swarms get the same start and random numbers. Only Vmax differs.',
      question: 'A stable swarm cannot diverge. Does Vmax still matter?',
      answer: 'In 2-D, the loose limit gives about twice the reach: the farthest that any particle has been.',
      notes:
        'Both use constriction, which has a lesson of its own. The median reach of 100 seeds is 3 × Xmax for A and 1.4 × for B. We show the first seed that is within 5% of both.',
      pictures: ['panes'],
      until: 30,
    },
    {
      link: `${IN_30D}&speed=6&readouts=reach&${TRACES}`,
      caption: 'Now in 30 dimensions, as in Eberhart and Shi’s paper.',
      question: 'In 30 dimensions, how much farther does the swarm go with a loose limit?',
      answer: 'With Vmax = 100000 the swarm goes about six times as far.',
      notes:
        'The median reach is 13 × Xmax against 2 ×, and the seed is chosen by the same rule. Every axis is another chance to be flung out, so all 15 pairs of axes are drawn on top of each other.',
      pictures: ['panes'],
      until: 60,
    },
    {
      link: `${IN_30D}&t=60&readouts=timeOutside&${TRACES}`,
      caption:
        'With a loose limit, the swarm searches a galaxy for a target known to be in the Solar System.',
      notes:
        'The image is Eberhart and Shi’s, and these are the same flights. A position is outside if any of its 30 coordinates is, and each one costs an evaluation.',
      pictures: ['panes'],
    },
    {
      link: `${IN_30D}&stop=goal&screen=lab&measure=reached`,
      caption: 'One flight proves nothing, so here are a hundred of each.',
      question: 'Does Vmax = Xmax also reach the goal sooner?',
      answer: 'Vmax = Xmax is typically sooner: a median of 142 iterations against 182.',
      notes:
        'Seed by seed, B is first on most, though not on all. The goal is an error below 100. Eberhart and Shi’s rule of thumb follows: use constriction, with Vmax = Xmax.',
    },
  ],
  recap: [
    'Even a stable swarm flies far outside the box.',
    'The more dimensions, the greater its reach.',
    'Vmax = Xmax keeps it near the box, and in 30-D usually saves time.',
  ],
};
