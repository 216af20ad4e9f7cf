import type { BuiltInLesson } from '../lesson';

const RACE = 'fn=rosenbrock&dim=30&iterations=2000&goal=100&stop=goal&a.vmax=100000&b.vmax=1x';
const PAPER = 'swarms=1&screen=lab&paper=eberhart-shi-2000';

export const TRUST: BuiltInLesson = {
  title: 'Can you trust a table?',
  summary: 'One run, a hundred runs, and a paper re-run live.',
  steps: [
    {
      link: `${RACE}&seed=1&speed=100`,
      caption:
        'A race to the goal in Rosenbrock’s valley, with and without a speed limit. On this seed B wins, as it does on most. Is that enough to publish?',
    },
    {
      link: `${RACE}&seed=4&speed=100`,
      caption:
        'Change nothing but the seed, and A wins. We picked this seed for that: it is the less common outcome. A single run can show whatever its author likes.',
      controls: ['seed'],
    },
    {
      link: `${RACE}&screen=lab&measure=reached`,
      caption:
        'So we run many seeds and show them all, failures too. The two clouds overlap widely, and only the count of wins tells them apart.',
    },
    {
      link: PAPER,
      caption:
        'Eberhart and Shi printed every one of their runs, so we can lay ours beside them. We follow their description to the letter.',
      question: 'Will the numbers match?',
      answer:
        'Often not. Constriction does beat the falling w, but on Sphere our falling w needs over 5,000 iterations where they print about 1,500.',
    },
    {
      link: `${PAPER}&variant=on`,
      caption:
        'Perhaps their w fell faster than they wrote: over 2,000 iterations, Sphere comes out near the printed figure. That is a guess, and it does not mend Rosenbrock or Griewank. Trust a ranking sooner than a number.',
    },
  ],
};
