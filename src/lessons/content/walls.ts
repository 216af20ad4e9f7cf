import type { BuiltInLesson } from '../lesson';

const BEYOND = 'fn=custom&formula=(x-7)^2%2B(y-2)^2&box=-5:5&iterations=60';
const CORNER = 'fn=custom&formula=(x-4.9)^2%2B(y-4.9)^2&box=-5:5';
const fined = (fine: number): string => `formula=x%2By%2B${fine}(x^2%2By^2>1)`;
const DISC = 'fn=custom&box=-2:2&boundary=reflect&iterations=100&layers=trails&closeup=off';

export const WALLS: BuiltInLesson = {
  title: 'Walls and constraints',
  summary: 'Keeping a swarm where the answers are allowed.',
  cover: `${BEYOND}&boundary=clamp&t=4&layers=trails,visits&closeup=off`,
  steps: [
    {
      link: `${BEYOND}&a.boundary=free&b.boundary=clamp&speed=6&readouts=place&layers=trails&closeup=off&ring=best`,
      caption: 'The box is only where a swarm starts. If it is also a limit, it needs a wall.',
      notes:
        'The lowest point is at (7, 2), outside the box, and A goes there. B is stopped at the wall, and finds the best point that is allowed, (5, 2).',
      pictures: ['panes'],
    },
    {
      link: `${CORNER}&iterations=60&a.boundary=clamp&b.boundary=reflect&speed=6&readouts=place&layers=trails&zoom=6&pan=0.83,0.83`,
      caption: 'We zoom in on a corner. The lowest point is just inside it, at (4.9, 4.9).',
      question: 'A stops at the wall and B bounces. Do both find it?',
      answer: 'Only B. A freezes on the wall: with every best there, nothing pulls it back in.',
      notes:
        'Particles overshoot and are put exactly on the wall, which is better than anywhere they have been. Then x, p and g are all 5 on that axis, and both pulls are zero.',
      pictures: ['panes'],
    },
    {
      link: `${CORNER}&goal=1e-6&iterations=120&a.boundary=clamp&b.boundary=absorb&c.boundary=reflect&d.boundary=unscored&screen=lab&measure=success&figure=curves`,
      caption: 'Four kinds of wall, a hundred runs each.',
      question: 'How often does stopping at the wall miss the minimum?',
      answer: 'It misses in 70 runs of 100. Bouncing, or not scoring the outside, never misses.',
      notes:
        'Zeroing the velocity as well still misses about half the time. Stopping is the right wall when the optimum lies on it, as in step 1.',
    },
    {
      link: `${DISC}&a.${fined(0.4)}&b.${fined(5)}&speed=10&readouts=&ring=best`,
      caption: 'Minimise x + y within the circle of radius 1, with a fine for leaving it.',
      question: 'A’s fine is 0.4 and B’s is 5. Do both obey?',
      answer: 'Only B stays within the circle. A fine that is too small is simply paid.',
      notes:
        'A penalty turns a constraint of any shape into landscape. The right answer is (−0.707, −0.707). Always check that the best point found is allowed.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'Without a wall, the answer may lie outside the box.',
    'A swarm that stops at a wall can freeze on it.',
    'Other constraints become fines, which must be large enough.',
  ],
};
