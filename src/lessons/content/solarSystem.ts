import { OPENING } from '../../scenario/presets';
import type { BuiltInLesson } from '../lesson';

const LIMITS = 'fn=rastrigin&a.vmax=100000&b.vmax=1x';
const IN_30D = `${LIMITS}&dim=30&goal=100&iterations=1000`;

export const SOLAR_SYSTEM: BuiltInLesson = {
  title: 'The Solar System',
  summary: 'Vmax = 100000 against Xmax, in one flight and in a hundred.',
  steps: [
    {
      link: `${OPENING}&t=0`,
      caption:
        'We know that the target is inside the box: Eberhart and Shi’s Solar System. These two swarms start alike and draw the same random numbers; only their speed limits differ.',
      question: 'Both are stable and will settle. Does the limit still matter?',
      answer:
        'A keeps leaving home, typically to 3 × Xmax; B strays to about 1.4 ×. The dashed frames mark the farthest trip.',
      controls: ['vmax'],
    },
    {
      link: `${IN_30D}&speed=25&t=0`,
      caption:
        'Now in 30 dimensions, as in the paper. We see two of the axes, and outside the box the scale is logarithmic.',
      question: 'How far does A stray now?',
      answer:
        'Typically to 14 × Xmax, against about 2 × for B. Every axis is another chance to be flung out.',
      controls: ['vmax'],
    },
    {
      link: `${IN_30D}&speed=25&camera=true&chart=outside`,
      caption:
        'The same flights at true scale: A searches a galaxy for something known to be at home. In its first hundred iterations it spends clearly more of its evaluations outside the box than B does.',
    },
    {
      link: `${IN_30D}&stop=goal&screen=lab&measure=reached`,
      caption:
        'One flight proves nothing, so here are a hundred, each seed flown by both swarms. The goal is an error below 100.',
      question: 'Does staying home make the search faster?',
      answer:
        'Yes: B reaches the goal first on most seeds, though not on all. Click any dot to watch that run.',
    },
  ],
};
