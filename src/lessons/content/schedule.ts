import type { BuiltInLesson } from '../lesson';

const OURS = 'a.strategy=linear&b.strategy=formula&b.wFormula=0.4%2B0.5(1-t/T)^4';
const BOWL = `fn=sphere&dim=10&iterations=600&${OURS}`;
const PITS = `fn=rastrigin&dim=30&iterations=1000&goal=100&${OURS}&screen=lab`;

export const SCHEDULE: BuiltInLesson = {
  title: 'Invent a schedule',
  summary: 'Type a formula for w, then try to prove it wrong.',
  cover: 'fn=schaffer-f6&xmax=20&strategy=linear&t=25&layers=trails&closeup=off',
  steps: [
    {
      link: `${BOWL}&t=600&chart=w`,
      caption: 'Any formula in t is a schedule for w. Ours, B, falls early and lands softly.',
      notes:
        'Here t is the iteration and T the last one. To type another, choose All controls in the lesson’s menu. c₁ and c₂ can follow formulas too.',
      pictures: ['chart', 'schedule'],
    },
    {
      link: `${BOWL}&screen=lab&measure=reached`,
      caption: 'Each schedule is run 100 times on 10-D Sphere.',
      question: 'Does our w = 0.4 + 0.5(1 − t/T)⁴ beat the linear schedule?',
      answer: 'Our schedule reaches the goal first on every seed. It is tempting to stop here.',
      notes: 'Sphere rewards any schedule that falls early, so this test was chosen to be won.',
    },
    {
      link: `${BOWL}&c.strategy=constriction&screen=lab&measure=reached`,
      caption: 'Add a stronger baseline, C: constriction, which has no schedule at all.',
      question: 'Does our w = 0.4 + 0.5(1 − t/T)⁴ beat constriction too?',
      answer: 'Constriction reaches the goal sooner than ours. Always compare with the best known baseline.',
      notes:
        'Constriction is the next lesson. It amounts to a constant w = 0.73 with c₁ = c₂ = 1.5, where A and B have 2.',
    },
    {
      link: `${PITS}&measure=reached`,
      caption: 'Back to the linear schedule, on a function with many local minima.',
      question: 'On Rastrigin, does our schedule still reach the goal before the linear one?',
      answer: 'Our schedule again reaches the goal first, in about half the iterations.',
      notes:
        'The goal is an error below 100, as in Eberhart and Shi’s paper. In the Lab, Every function runs such a comparison on all the benchmarks.',
    },
    {
      link: `${PITS}&measure=best`,
      caption: 'Keep the very same runs, and change only the measure.',
      question: 'Measured by final error instead of speed, is our schedule still far ahead?',
      answer: 'In final error the two schedules overlap widely: sooner is not the same as better.',
      notes: 'Either slide alone would tell half the story. Report both measures.',
    },
  ],
  recap: [
    'A new schedule takes one line.',
    'Compare with the best known baseline, on many seeds.',
    'Choose the measure before you see the results.',
  ],
};
