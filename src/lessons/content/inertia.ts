import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&dim=10&iterations=600&goal=1e-6&speed=50';
const SCHEDULES = 'a.strategy=linear&b.strategy=exp1&c.strategy=exp2';

export const INERTIA: BuiltInLesson = {
  title: 'Inertia',
  summary: 'Constant, linear, the factor f and two exponentials, on the stability map.',
  steps: [
    {
      link: `${BOWL}&strategy=constant&c1=2&c2=2&a.w=0.9&b.w=0.4&chart=stability&t=0`,
      caption:
        'Both swarms pull with c₁ = c₂ = 2, in a 10-D bowl. A keeps 0.9 of its velocity, and B keeps 0.4.',
      question: 'Read the map: which one will settle?',
      answer: 'Only B. With these pulls the swings die down only for w between 1/3 and 1/2.',
      controls: ['w'],
    },
    {
      link: `${BOWL}&strategy=linear&chart=stability`,
      caption:
        'The classic recipe explores first and settles later: w falls from 0.9 to 0.4. Watch the point slide along its track. It enters the settling region only for the last fifth of the run.',
      controls: ['wEnd'],
    },
    {
      link: `${BOWL}&strategy=constraint&a.f=1&b.f=0.05&chart=stability&t=0`,
      caption:
        'Yan, Guo and Wu let w finish its fall in a share f of the run. A takes the whole run, and B a twentieth of it.',
      question: 'Does B pay for its haste on this bowl?',
      answer:
        'No: it reaches the goal in about half the iterations, or fewer. A bowl rewards settling early.',
      controls: ['f'],
    },
    {
      link: `${BOWL}&${SCHEDULES}&chart=w`,
      caption:
        'Chen and colleagues bend the schedule instead. With e1, w drops at once; with e2 it lingers, then drops. Both get below 1/2 long before the straight line does.',
    },
    {
      link: `${BOWL}&${SCHEDULES}&stop=goal&screen=lab&measure=reached`,
      caption:
        'Here is each schedule a hundred times. Remember the order in which they enter the settling region.',
      question: 'In which order do they reach the goal?',
      answer: 'In the same order: e1, then e2, then linear. On a bowl, the map predicts the race.',
    },
  ],
};
