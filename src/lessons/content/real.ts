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
      caption:
        'Curve fitting: a particle is a frequency and a damping. PSO minimises the curve’s root-mean-square error.',
      notes: 'That RMS error is taken over 20 noisy measurements of an oscillation. The data are synthetic.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: `${FIT}&population=5&ring=optimum`,
      caption: 'Now with only five particles.',
      question: 'Once five particles have converged, is the fit right?',
      answer:
        'These five converged to a local minimum (star), far from the true one (ring). Their curve misses the points.',
      notes:
        'We picked this seed: about a third of runs with five particles end on a wrong fit, and hardly any with thirty.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: `${MASTS}&speed=10&readouts=`,
      caption:
        'Place five masts to minimise the towns’ mean distance to one. A particle is a whole plan: ten coordinates.',
      notes:
        'Each town uses its nearest mast. The towns are synthetic. Nothing in the algorithm has changed: only f.',
      pictures: ['panes'],
      until: 100,
    },
    {
      link: `${MASTS}&a.method=pso&b.method=random&screen=lab&measure=best&runs=50`,
      caption: 'Nobody knows the best plan, so we run 50 times, against random search.',
      question: 'Does every run of PSO end on the same plan for the masts?',
      answer: 'Every run beats random search, but some end on a poorer plan. Run several, and keep the best.',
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
