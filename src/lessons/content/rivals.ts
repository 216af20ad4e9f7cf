import type { BuiltInLesson } from '../lesson';

const VALLEY = 'fn=ellipsoid&dim=10&iterations=1000';

export const RIVALS: BuiltInLesson = {
  title: 'Blind spots and rivals',
  summary: 'Where another method wins, and how benchmarks flatter a swarm.',
  cover: 'fn=rastrigin&rotate=30&method=gradient&t=30&layers=trails&closeup=off',
  steps: [
    {
      link: 'fn=sphere&dim=10&iterations=1000&stop=goal&a.method=pso&b.method=gradient&b.population=1&speed=30',
      caption: 'Gradient descent just walks downhill. Sphere is smooth, with one minimum.',
      question: 'On a smooth function, which needs fewer evaluations: PSO or gradient descent?',
      answer: 'Gradient descent needs far fewer evaluations. Where there is a slope to follow, follow it.',
      notes:
        'B is one walker, which pays 11 evaluations a step to measure the slope. The swarm pays 30 a step, and takes more steps. Thirty walkers would cost more than the swarm, and on a bowl they add nothing.',
      pictures: ['convergence'],
    },
    {
      link: 'fn=rastrigin&population=15&seed=2&iterations=100&a.method=pso&b.method=gradient&speed=10&readouts=best&layers=trails&closeup=off',
      caption: 'Rastrigin’s function is multimodal: it has many local minima.',
      question: 'Does gradient descent still win on a multimodal function?',
      answer: 'Each descent stops in a nearby local minimum, while PSO finds the global one.',
      notes:
        'On about a third of seeds one descent is lucky, and starts by the global minimum. In ten dimensions that luck runs out.',
      pictures: ['panes'],
    },
    {
      link: `fn=ellipsoid&iterations=100&a.rotate=0&b.rotate=45&speed=10&readouts=best&layers=trails&closeup=off&ring=optimum`,
      caption: 'One narrow valley, first along an axis, then turned by 45°.',
      question: 'Does turning a narrow valley by 45° matter to PSO?',
      answer: 'In the turned valley the swarm stalls short of the minimum: PSO is not rotation invariant.',
      notes:
        'The random numbers are drawn axis by axis, so a step along a slanted valley is thrown against its sides. Real problems are seldom lined up.',
      pictures: ['panes'],
    },
    {
      link: `${VALLEY}&rotate=45&a.method=pso&b.method=de&c.method=ga&d.method=random&screen=lab&measure=best&runs=40&ring=b`,
      caption: 'Three rivals try the turned valley in 10-D, with equal numbers of evaluations.',
      question: 'Does any rival beat PSO in a turned valley?',
      answer:
        'Differential evolution (ringed) ends with the smallest error: in a turned valley it beats PSO.',
      notes:
        'It steps along the differences between its members, so it follows the valley whichever way that lies. The rivals are textbook forms, not tuned ones. Random search is the floor that any method must clear.',
    },
    {
      link: 'fn=rastrigin&dim=30&iterations=300&a.shift=0&b.shift=0.8&screen=lab&measure=best',
      caption: 'Benchmarks put the minimum in the middle of the box. For B we move it aside.',
      question: 'Does it matter to PSO that the minimum is in the middle of the box?',
      answer: 'With the minimum shifted aside, the error is over a quarter larger: PSO has a centre bias.',
      notes:
        'The minimum is moved by 0.8 × Xmax on every axis, so it is still inside the box. Shift and turn a benchmark before you believe it.',
    },
  ],
  recap: [
    'On a smooth function with one minimum, follow the slope.',
    'PSO favours the axes and the middle of the box.',
    'No method wins everywhere, so try a rival.',
  ],
};
