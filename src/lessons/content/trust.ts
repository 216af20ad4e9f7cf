import type { BuiltInLesson } from '../lesson';

const RACE = 'fn=rosenbrock&dim=30&iterations=2000&goal=100&stop=goal&a.vmax=100000&b.vmax=1x';
const PAPER = 'swarms=1&screen=lab&paper=eberhart-shi-2000&row=sphere';

export const TRUST: BuiltInLesson = {
  title: 'Can you trust a table?',
  summary: 'One run, a hundred runs, and a paper re-run live.',
  cover:
    'fn=custom&formula=(x^2%2By-11)^2%2B(x%2By^2-7)^2&box=-5:5&topology=ring&t=25&layers=trails&closeup=off',
  steps: [
    {
      link: `${RACE}&seed=1&speed=150`,
      caption: 'In this one run, Vmax = Xmax reaches the goal first. Is that enough to publish?',
      notes: 'The function is Rosenbrock’s valley. B wins on most seeds, but one run cannot tell us that.',
      pictures: ['convergence'],
    },
    {
      link: `${RACE}&seed=4&speed=150`,
      caption:
        'Change only the seed, and Vmax = 100000 is first. One run can show whatever its author likes.',
      notes: 'We picked this seed for that: it is the less common outcome.',
      pictures: ['convergence'],
    },
    {
      link: `${RACE}&screen=lab&measure=reached`,
      caption: 'So run many seeds and show them all, failures too. The two velocity limits overlap widely.',
      notes:
        'Only counting the wins, seed by seed, tells them apart: B is first on most, and A on more than a fifth.',
    },
    {
      link: `${PAPER}&ring=a`,
      caption: 'Eberhart and Shi printed every run. We follow their description to the letter.',
      question: 'Does a re-run match the tables of Eberhart and Shi (2000)?',
      answer:
        'Their ranking holds, but our falling w needs over 5,000 iterations where they print about 1,500.',
      notes:
        'Constriction beats the falling w in both. All controls, in the lesson’s menu, opens the whole paper with its other four functions.',
    },
    {
      link: `${PAPER}&variant=on`,
      caption:
        'If w falls over 2,000 iterations, not the stated 10,000, the top row matches. That is a fitted guess.',
      notes:
        'Here w falls over 2,000 iterations, not 10,000. The guess does not mend Rosenbrock or Griewank, which then come out too fast.',
    },
  ],
  recap: [
    'One run proves nothing.',
    'Show every run, failures too.',
    'Trust a ranking sooner than a number.',
  ],
};
