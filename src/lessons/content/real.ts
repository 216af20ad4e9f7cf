import type { BuiltInLesson } from '../lesson';

const FIT = 'fn=curve-fit&boundary=reflect&iterations=100&speed=6&readouts=&layers=trails&closeup=off';
const MASTS = 'fn=masts&iterations=150';

export const REAL: BuiltInLesson = {
  title: 'Real problems',
  summary: 'Fit a curve, and place five masts.',
  cover: `${MASTS}&t=150`,
  steps: [
    {
      link: FIT,
      caption: 'Each particle is a guess at a curve. The lower it flies, the better the curve fits.',
      notes:
        'The two axes are the frequency and damping of an oscillation, and the height is its misfit to 20 noisy measurements. The data are synthetic.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: `${FIT}&population=5`,
      caption: 'Now with only five particles.',
      question: 'Once they all agree, is the fit right?',
      answer: 'Not this time: they agree on a local minimum, and the curve misses the points. Always look.',
      notes:
        'We picked this seed: about a third of runs with five particles end on a wrong fit, and hardly any with thirty. Press N for another.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: `${MASTS}&speed=10&readouts=`,
      caption: 'Place five masts near forty towns. One particle is a whole plan, with ten coordinates.',
      notes:
        'The value is the mean distance from a town to its nearest mast. The towns are synthetic. Nothing in the algorithm has changed: only f.',
      pictures: ['panes'],
      until: 100,
    },
    {
      link: `${MASTS}&a.method=pso&b.method=random&screen=lab&measure=best&runs=50`,
      caption: 'Nobody has told us the best plan, so we run fifty times, against pure chance.',
      question: 'Does every swarm end on the same plan?',
      answer: 'No. All beat chance, but some stop at a poorer plan. Run several, and keep the best.',
      notes:
        'On a real problem the optimum is unknown. Many runs that end on one value are evidence, not proof.',
    },
  ],
  recap: [
    'Write a solution as a list of numbers, and score it.',
    'Look at the answer, not only at its value.',
    'Run several times, and keep the best.',
  ],
};
