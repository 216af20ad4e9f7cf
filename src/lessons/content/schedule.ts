import type { BuiltInLesson } from '../lesson';

const OURS = 'a.strategy=linear&b.strategy=formula&b.wFormula=0.4%2B0.5(1-t/T)^4';
const BOWL = `fn=sphere&dim=10&iterations=600&${OURS}`;

export const SCHEDULE: BuiltInLesson = {
  title: 'Invent a schedule',
  summary: 'Type a formula for w, then try to prove it wrong.',
  cover: 'fn=schaffer-f6&xmax=20&strategy=linear&t=25&layers=trails&closeup=off',
  steps: [
    {
      link: `${BOWL}&t=600&chart=w`,
      caption: 'Any formula is a schedule. Ours is w = 0.4 + 0.5 (1 − t/T)⁴.',
      notes:
        'Here t is the iteration and T the last one, so B falls fast and lands softly. To type another, choose All controls in the lesson’s menu. The two pulls can follow formulas too.',
      pictures: ['chart'],
    },
    {
      link: `${BOWL}&screen=lab&measure=reached`,
      caption: 'A hundred runs of each, in a 10-D bowl.',
      question: 'Does ours beat the straight line?',
      answer: 'Yes, on every seed. It is tempting to stop here.',
      notes: 'The bowl rewards any schedule that falls early, so this test was chosen to be won.',
    },
    {
      link: `${BOWL}&c.strategy=constriction&screen=lab&measure=reached`,
      caption: 'Now add a stronger opponent: C, which has no schedule at all.',
      question: 'Does ours still win?',
      answer: 'No. A well-chosen constant w gets there first: always compare with the best that is known.',
      notes: 'C is constriction, the subject of the next lesson: w = 0.73 with both pulls at 1.5.',
    },
    {
      link: `fn=rastrigin&dim=30&iterations=1000&${OURS}&screen=lab&measure=best`,
      caption: 'Back to the straight line, but on a landscape full of pits.',
      question: 'Is ours still far ahead?',
      answer: 'No: the two clouds overlap. A win on one function says little about the next.',
      notes: 'In the Lab, Every function runs such a comparison on all the benchmarks at once.',
    },
  ],
  recap: [
    'A new schedule takes one line.',
    'Beating a weak opponent on a bowl is easy.',
    'Test against the best, on many functions and many seeds.',
  ],
};
