import type { BuiltInLesson } from '../lesson';

const VALLEY = 'fn=ellipsoid&dim=10&iterations=1000';

export const RIVALS: BuiltInLesson = {
  title: 'Blind spots and rivals',
  summary: 'Where another method wins, and how benchmarks flatter a swarm.',
  cover: 'fn=rastrigin&rotate=30&method=gradient&t=30&layers=trails&closeup=off',
  steps: [
    {
      link: 'fn=sphere&dim=10&iterations=1000&stop=goal&a.method=pso&b.method=gradient&b.population=1&speed=30',
      caption: 'Gradient descent just walks downhill. This is a smooth 10-D bowl.',
      question: 'Who reaches the bottom with fewer evaluations?',
      answer: 'Gradient descent, by far. Where there is a slope to follow, follow it.',
      notes:
        'B is one walker, which pays 11 evaluations a step to measure the slope. The swarm pays 30 a step, and takes more steps. Thirty walkers would cost more than the swarm, and on a bowl they add nothing.',
      pictures: ['convergence'],
    },
    {
      link: 'fn=rastrigin&population=15&seed=2&iterations=100&a.method=pso&b.method=gradient&speed=10&readouts=best&layers=trails&closeup=off',
      caption: 'Now a field of pits.',
      question: 'Does walking downhill still win?',
      answer: 'No. Each walker stops in the nearest pit, while the swarm flies over them.',
      notes:
        'On about a third of seeds a walker is lucky, and starts by the deepest pit. In ten dimensions that luck runs out.',
      pictures: ['panes'],
    },
    {
      link: `${VALLEY}&a.rotate=0&b.rotate=45&speed=125`,
      caption: 'One narrow valley, first along the axes, then turned by 45°.',
      question: 'Does the swarm notice?',
      answer:
        'It all but stalls. PSO searches best along the axes, and most benchmarks are lined up with them.',
      notes:
        'The random numbers are drawn axis by axis, so a step along a slanted valley is thrown against its sides. Real problems are seldom lined up.',
      pictures: ['convergence'],
    },
    {
      link: `${VALLEY}&rotate=45&a.method=pso&b.method=de&c.method=ga&d.method=random&screen=lab&measure=best&runs=40`,
      caption: 'Three rivals try the turned valley, with the same number of evaluations.',
      question: 'Does any of them beat the swarm?',
      answer:
        'Differential evolution does: it steps along the differences between its members, whichever way they lie.',
      notes:
        'The rivals are textbook forms, not tuned ones. Random search is the floor that any method must clear.',
    },
    {
      link: 'fn=rastrigin&dim=30&iterations=300&a.shift=0&b.shift=0.8&screen=lab&measure=best',
      caption: 'Benchmarks put the minimum in the middle of the box. For B we move it aside.',
      question: 'Does the swarm notice?',
      answer:
        'Yes: its error is over a quarter larger. A swarm contracts toward the middle, and benchmarks reward that.',
      notes:
        'The minimum is moved by 0.8 × Xmax on every axis, so it is still inside the box. Shift and turn a benchmark before you believe it.',
    },
  ],
  recap: [
    'On a smooth bowl, follow the slope.',
    'PSO favours the axes and the middle of the box.',
    'No method wins everywhere, so try a rival.',
  ],
};
