import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&dim=10&iterations=600&goal=1e-6';
const SCHEDULES = 'a.strategy=linear&b.strategy=exp1&c.strategy=exp2';
/** With c₁ = c₂ = 2, the converging region is a low cap that only a stretched map shows. */
const CAP = 'magnify=0.6,3.95,3&stretch=7';

export const INERTIA: BuiltInLesson = {
  title: 'Inertia',
  summary: 'Constant, linear, the factor f and two exponentials, on the stability map.',
  cover: 'fn=griewank&xmax=30&strategy=linear&t=40&layers=trails,visits&closeup=off',
  steps: [
    {
      link: `${BOWL}&strategy=constant&c1=2&c2=2&a.w=0.9&b.w=0.42&speed=12&${CAP}&readouts=&layers=trails&closeup=off`,
      caption:
        'With c₁ = c₂ = 2, theory promises convergence only for 1/3 < w < 1/2. A oscillates; B converges.',
      notes:
        'The map is exact for one particle with p and g held still. In a real swarm they keep moving, so it can converge a little outside the green too, but more slowly. Drag a point to try.',
      pictures: ['map', 'panes'],
      until: 100,
    },
    {
      link: `${BOWL}&strategy=linear&speed=60&${CAP}`,
      caption: 'Eberhart and Shi let w fall linearly from 0.9 to 0.4, over T = 600 iterations.',
      question: 'For how much of the run is Eberhart and Shi’s linear w in the green?',
      answer: 'Moving from right to left, w is in the green only for the last fifth: t = 480 to 600.',
      notes:
        'w passes 1/2 at iteration 480. Until then Vmax holds the swarm together, which is why it converges so late.',
      pictures: ['map', 'schedule'],
    },
    {
      link: `${BOWL}&strategy=constraint&a.f=1&b.f=0.05&stop=goal&speed=75&chart=w`,
      caption: 'Yan, Guo and Wu end the fall of w after a share f of the run.',
      question: 'Does Yan, Guo and Wu’s factor f = 0.05 reach the goal sooner than f = 1?',
      answer: 'With f = 0.05, the swarm needs under half the iterations.',
      notes:
        'They call f the constraint factor. Once w has reached 0.4 we hold it there. Sphere has one minimum, so it rewards early exploitation.',
      pictures: ['convergence', 'chart', 'schedule'],
    },
    {
      link: `${BOWL}&${SCHEDULES}&speed=100&chart=w`,
      caption: 'Chen et al. (2006) let w fall exponentially, in two ways: e1 and e2.',
      notes: 'All three go from 0.9 to 0.4. Let the room study the shapes: the next step asks about them.',
      pictures: ['chart', 'schedule'],
    },
    {
      link: `${BOWL}&${SCHEDULES}&stop=goal&screen=lab&measure=reached`,
      caption: 'Each schedule is run 100 times on 10-D Sphere.',
      question: 'In which order do the three schedules reach the goal?',
      answer: 'e1 is first, then e2, then linear: medians of 204, 287 and 487 iterations.',
      notes:
        'That is the order in which their w falls below 1/2 in step 4, so on Sphere the stability map predicts the race. A function with many local minima can reward the slower fall.',
    },
  ],
  recap: [
    'A large w favours exploration, and a small one exploitation.',
    'With a linear w, the swarm converges only near the end.',
    'On Sphere, the sooner w falls, the sooner the goal is reached.',
  ],
};
