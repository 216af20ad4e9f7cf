import type { BuiltInLesson } from '../lesson';

const EXAM =
  'fn=sphere&xmax=5&positions=4,-3,2&velocities=-1,2,1&draws=0.5&strategy=constant&w=0.5&c1=1&c2=1&vmax=none&iterations=30&beside=worksheet&decimals=2&readouts=&layers=bests,velocities';

export const BY_HAND: BuiltInLesson = {
  title: 'As code and by hand',
  summary: 'Line by line, then with pencil and paper.',
  cover: `${EXAM}&t=0`,
  steps: [
    {
      link: 'fn=sphere&population=6&iterations=40&seed=4&strategy=constant&w=0.7&c1=1.5&c2=1.5&t=10&particle=6&beside=code&readouts=&layers=bests',
      caption: 'Follow one particle through one turn of the loop.',
      notes:
        'Each click runs a line and shows what it came to. Only the comparison with pbest asks for f, and it needs no slope: any program that scores a point will do.',
      pictures: ['code', 'panes'],
      walk: true,
    },
    {
      link: `${EXAM}&t=0&ring=best`,
      caption: 'By hand: three particles minimise x². The lowest stands at x = 2, so gbest is 2.',
      notes: 'A common slip is to take the value, 4, for gbest. Both pbest and gbest are places.',
      pictures: ['panes'],
    },
    {
      link: `${EXAM}&t=0&particle=1`,
      caption: 'Particle 1 is at 4 with velocity −1. Both random numbers are 0.5.',
      question: 'Where does it land?',
      answer: 'Inertia gives −0.5, cognitive 0 and social −1, so it moves by −1.5 and lands at 2.5.',
      notes:
        'v = 0.5·(−1) + 1·0.5·(4 − 4) + 1·0.5·(2 − 4). At the first move every particle stands on its own pbest, so the cognitive term is zero.',
      pictures: ['worksheet'],
      walk: true,
    },
    {
      link: `${EXAM}&t=1&particle=3`,
      caption: 'Particle 3 has coasted from 2 to 2.5, which is worse.',
      question: 'What pulls it back?',
      answer:
        'Its pbest stayed at 2, so the cognitive term pulls too. A pbest changes only for a better value.',
      notes:
        'Particle 2 has landed at 0.5 and is the new gbest. For practice with marking, choose All controls in the lesson’s menu, then Practice.',
      pictures: ['worksheet'],
      walk: true,
    },
  ],
  recap: [
    'New velocity = inertia + cognitive + social. Then move.',
    'pbest and gbest are places, not values.',
    'A particle may get worse; its pbest never does.',
  ],
};
