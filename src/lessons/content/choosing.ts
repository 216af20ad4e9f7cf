import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&dim=30&goal=0.01';
const SWEEP = `${BOWL}&iterations=400&screen=lab&runs=15&measure=best`;
const CROWDS = `${BOWL}&iterations=1000&stop=goal&speed=50&a.population=30&b.population=300`;

export const CHOOSING: BuiltInLesson = {
  title: 'Choosing φ, Vmax and the population',
  summary: 'Three sweeps, and what a fair comparison costs.',
  cover: 'fn=ackley&xmax=8&population=300&t=6&layers=trails&closeup=off',
  steps: [
    {
      link: `${SWEEP}&sweep=phi:4:4.4:9`,
      caption: 'Zhang, Yu and Hu (2005) chose parameters by sweeping them, with many runs at each value.',
      question: 'Sweeping φ as Zhang, Yu and Hu did, which value gives the least error?',
      answer: 'φ = 4.1 is best here. At 4.0 and 4.2 the error is over 1,000 times larger.',
      notes: 'Each point is the median final error of 15 runs, and the band holds the middle half of them.',
    },
    {
      link: `${BOWL}&iterations=400&speed=50&a.vmax=0.001x&b.vmax=0.1x`,
      caption: 'Vmax can also be too low: A is still crawling when time runs out, while B reaches the goal.',
      notes: 'A may move a thousandth of Xmax at a step. B, with a tenth, reaches the goal.',
      pictures: ['convergence'],
    },
    {
      link: `${SWEEP}&sweep=vmax:0.001x:1000x:13:log`,
      caption: 'Sweeping Vmax on Sphere, the error is least at a few percent of Xmax.',
      notes:
        'Zhang, Yu and Hu call this ratio γ, and recommend 0.05 for functions with one minimum. Beyond about 30 the limit hardly ever acts, and the curve is flat.',
    },
    {
      link: `${CROWDS}&count=iterations`,
      caption: 'Now the population, or swarm size.',
      question: 'Which needs fewer iterations to the goal: 30 particles, or 300?',
      answer: '300 particles need fewer iterations, but each iteration costs ten times as many evaluations.',
      notes: 'An evaluation is one call of the function. In a real problem that may be a whole simulation.',
      pictures: ['convergence'],
    },
    {
      link: `${CROWDS}&count=evaluations&t=1000`,
      caption: 'Counted in function evaluations, 30 particles reach the goal at under half the cost of 300.',
      notes:
        'These are the same two flights. Evaluations are what a real problem charges for: more particles pay only when they are cheap, or run side by side.',
      pictures: ['convergence'],
    },
  ],
  recap: [
    'Sweep a parameter, with many runs at each value.',
    'φ near 4.1 is a narrow optimum; Vmax has a broad one.',
    'Compare costs in evaluations, not iterations.',
  ],
};
