import type { BuiltInLesson } from '../lesson';

const EXAM =
  'fn=sphere&xmax=5&positions=4,-3,2&velocities=-1,2,1&draws=0.5&strategy=constant&w=0.5&c1=1&c2=1&vmax=none&iterations=30&beside=worksheet&decimals=2&readouts=&layers=bests,velocities';

export const BY_HAND: BuiltInLesson = {
  title: 'As code and by hand',
  summary: 'Line by line, then with pencil and paper.',
  cover: `${EXAM}&t=0`,
  steps: [
    {
      link: 'fn=sphere&population=6&iterations=40&seed=4&strategy=constant&w=0.7&c1=1.5&c2=1.5&t=10&particle=6&zoom=2.6&pan=0,0.15&closeup=off&beside=code&readouts=&layers=bests',
      caption: 'One iteration for particle 6: add three terms, move, and keep the better place.',
      notes:
        'Each click runs a line and shows what it came to. Only the comparison with pbest asks for f, and it needs no slope: any program that scores a point will do.',
      pictures: ['code', 'panes'],
      walk: true,
    },
    {
      link: `${EXAM}&t=0&ring=best`,
      caption:
        'Three particles minimise f(x) = x². The global best (ringed) is a position, x = 2, and not the height there.',
      notes: 'A common slip is to take the value, f(2) = 4, for gbest. Both pbest and gbest are positions.',
      pictures: ['panes'],
    },
    {
      link: `${EXAM}&t=0&particle=1`,
      caption: 'The rule is v ← wv + c₁r₁(p − x) + c₂r₂(g − x), then x ← x + v.',
      question: 'Particle 1 has x = 4 and v = −1. Where does it land?',
      answer: 'v ← wv + c₁r₁(p − x) + c₂r₂(g − x) = −0.5 + 0 − 1 = −1.5, so it lands at x = 2.5.',
      notes:
        'v = 0.5·(−1) + 1·0.5·(4 − 4) + 1·0.5·(2 − 4). At the first move every particle stands on its own pbest, so the cognitive term is zero.',
      pictures: ['worksheet'],
      walk: true,
    },
    {
      link: `${EXAM}&t=1&particle=3`,
      caption: 'A personal best changes only for a better value.',
      question: 'Particle 3 went from 2 to 2.5, which is worse. What pulls it back?',
      answer: 'Its pbest is still 2, so the cognitive term pulls too: 1 · 0.5 · (2 − 2.5) = −0.25.',
      notes:
        'Particle 2 has landed at 0.5 and is the new gbest. For practice with marking, go to Homework → By hand.',
      pictures: ['worksheet'],
      walk: true,
    },
  ],
  recap: [
    'New velocity = inertia + cognitive + social. Then move.',
    'pbest and gbest are positions, not values.',
    'A particle may get worse; its pbest never does.',
  ],
};
