import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&dim=10&iterations=600&goal=1e-6';
const SCHEDULES = 'a.strategy=linear&b.strategy=exp1&c.strategy=exp2';
/** With both pulls at 2, the settling region is a low cap that only a stretched map shows. */
const CAP = 'magnify=0.6,3.95,3&stretch=7';

export const INERTIA: BuiltInLesson = {
  title: 'Inertia',
  summary: 'Constant, linear, the factor f and two exponentials, on the stability map.',
  cover: 'fn=griewank&xmax=30&strategy=linear&t=40&layers=trails,visits&closeup=off',
  steps: [
    {
      link: `${BOWL}&strategy=constant&c1=2&c2=2&a.w=0.9&b.w=0.42&speed=12&${CAP}&readouts=&layers=trails&closeup=off`,
      caption: 'With both pulls at 2, only w between 1/3 and 1/2 is in the green: B settles, A never does.',
      notes:
        'The map is exact for one particle with p and g held still. A real swarm’s bests keep moving, so it can settle a little outside the green too, but more slowly. Drag a point to try.',
      pictures: ['map', 'panes'],
      until: 100,
    },
    {
      link: `${BOWL}&strategy=linear&speed=60&${CAP}`,
      caption: 'The classic recipe explores first: over 600 iterations, w falls from 0.9 to 0.4.',
      question: 'For how much of the run is it in the green?',
      answer: 'Only the last fifth: w passes 1/2 at iteration 480.',
      notes:
        'For most of the run the swarm is held together by Vmax, not by friction. That is why it settles so late.',
      pictures: ['map'],
    },
    {
      link: `${BOWL}&strategy=constraint&a.f=1&b.f=0.05&speed=75&chart=w`,
      caption: 'Let w finish its fall in a share f of the run: all of it, or a twentieth.',
      question: 'Does B pay for its haste on a bowl?',
      answer: 'No: B reaches the goal in under half the iterations. A bowl rewards settling early.',
      notes: 'The factor f is Yan, Guo and Wu’s. Once w has reached 0.4, it stays there.',
      pictures: ['convergence', 'chart'],
    },
    {
      link: `${BOWL}&${SCHEDULES}&speed=100&chart=w`,
      caption: 'Or bend the schedule: all three start at 0.9 and end at 0.4, by different roads.',
      notes:
        'The two natural exponentials are those of Chen, Huang, Jia and Min. Let the room study the shapes: the next step asks about them.',
      pictures: ['chart'],
    },
    {
      link: `${BOWL}&${SCHEDULES}&stop=goal&screen=lab&measure=reached`,
      caption: 'Each schedule flies a hundred times in a 10-D bowl.',
      question: 'In which order do they reach the goal?',
      answer: 'First e1, then e2, then linear: the order in which their w falls below 1/2.',
      notes:
        'On a bowl, the stability map predicts the race. A landscape with many pits can reward the slower fall.',
    },
  ],
  recap: [
    'A large w explores, and a small one settles.',
    'A slowly falling w settles only near the end.',
    'On a bowl, the sooner w falls, the sooner the goal is reached.',
  ],
};
