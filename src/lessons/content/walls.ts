import type { BuiltInLesson } from '../lesson';

const BEYOND = 'fn=custom&formula=(x-7)^2%2B(y-2)^2&box=-5:5&iterations=60';
const CORNER = 'fn=sphere&xmax=5&shift=0.98';
const DISC =
  'fn=custom&formula=x%2By&subject=x^2%2By^2<=1&box=-2:2&boundary=reflect&iterations=100&layers=trails&closeup=off';

export const WALLS: BuiltInLesson = {
  title: 'Walls and constraints',
  summary: 'Boundary handling, and penalties for other constraints.',
  cover: `${BEYOND}&boundary=clamp&t=4&layers=trails,visits&closeup=off`,
  steps: [
    {
      link: `${BEYOND}&a.boundary=free&b.boundary=clamp&speed=6&camera=true&zoom=2.8&readouts=place&layers=trails&closeup=off&ring=best`,
      caption:
        'Boundary handling: A’s answer leaves the box. B stops at the wall (clamping), at the best point allowed.',
      notes:
        'The lowest point is at (7, 2), outside the box, and A goes there. B is stopped at the wall, and finds the best point that is allowed, (5, 2).',
      pictures: ['panes'],
    },
    {
      link: `${CORNER}&iterations=60&a.boundary=clamp&b.boundary=reflect&speed=6&readouts=best&layers=trails,visits&closeup=off&zoom=14&pan=0.89,0.89&ring=optimum`,
      caption: 'We zoom in on a corner of the box. The minimum is just inside it, at (4.9, 4.9).',
      question: 'The minimum is just inside a corner. Do clamping (A) and reflecting (B) both find it?',
      answer:
        'The clamped swarm sticks to the wall, and misses the ringed minimum. The reflected swarm finds it.',
      notes:
        'Particles overshoot and are put exactly on the wall, which is better than anywhere they have been. Then x, p and g are all 5 on that axis, and both pulls are zero.',
      pictures: ['panes'],
    },
    {
      link: `${CORNER}&goal=1e-6&iterations=120&a.boundary=clamp&b.boundary=absorb&c.boundary=reflect&d.boundary=unscored&screen=lab&measure=reached&ring=a`,
      caption: 'Four kinds of boundary handling, 100 runs each.',
      question: 'How often does clamping at the wall (A) miss a minimum just inside it?',
      answer: 'Stopping at the wall misses in 70 runs of 100 (far right). C and D never miss.',
      notes:
        'Zeroing the velocity as well (B, an absorbing wall) still misses about half the time. Clamping is right when the optimum lies on the wall, as in step 1.',
    },
    {
      link: `${DISC}&a.penalty=0.1&b.penalty=1000&speed=10&readouts=place&ring=best`,
      caption: 'To keep x² + y² ≤ 1, the penalty method minimises f + penalty · violation².',
      question: 'Minimising f + penalty · violation², does the answer stay within x² + y² ≤ 1?',
      answer: 'Too small a penalty leaves the answer infeasible, outside the circle.',
      notes:
        'The right answer is (−0.707, −0.707). Even B misses the constraint by a hair, which shrinks as the penalty grows. Always check the violation.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'Without a wall, the answer may lie outside the box.',
    'A swarm that is clamped to a wall can stick to it.',
    'Other constraints become penalties, which must be large enough.',
  ],
};
