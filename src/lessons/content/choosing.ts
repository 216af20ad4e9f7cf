import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&dim=30&goal=0.01';

export const CHOOSING: BuiltInLesson = {
  title: 'Choosing φ, Vmax and the population',
  summary: 'Three sweeps, and what a fair comparison costs.',
  steps: [
    {
      link: `${BOWL}&iterations=400&screen=lab&sweep=phi:4:4.4:9&runs=15&measure=best`,
      caption:
        'To choose a parameter, sweep it. Each point is the median final error of 15 runs in a 30-D bowl.',
      question: 'Too little braking never settles, and too much freezes. Where is the sweet spot?',
      answer: 'Close to 4.1, and it is narrow: both 4.0 and 4.2 are worse by a factor of over a thousand.',
    },
    {
      link: `${BOWL}&iterations=400&speed=25&a.vmax=0.001x&b.vmax=0.1x&chart=cut`,
      caption:
        'A speed limit can also be too low. A may move a thousandth of Xmax at a step, and is still crawling toward the bottom when time runs out. B, with a tenth, reaches the goal.',
      controls: ['vmax'],
    },
    {
      link: `${BOWL}&iterations=400&screen=lab&sweep=vmax:0.001x:1000x:13:log&runs=15&measure=best`,
      caption:
        'Here is the whole range of Vmax. A few percent of Xmax does best on this bowl. Beyond about 30 × Xmax the limit hardly ever bites, and the curve is flat.',
    },
    {
      link: `${BOWL}&iterations=1000&stop=goal&speed=50&a.population=30&b.population=300&t=0`,
      caption: 'Now the population: 30 particles against 300. The chart counts iterations.',
      question: 'Which swarm reaches the goal first?',
      answer: 'B, by this count. But each of its iterations costs ten times as many evaluations.',
      controls: ['population'],
    },
    {
      link: `${BOWL}&iterations=1000&stop=goal&speed=50&a.population=30&b.population=300&count=evaluations`,
      caption:
        'The same flights, counted in evaluations, which is what a real problem charges for. Now A wins, at under half the cost. More particles pay only when evaluations are cheap or run side by side.',
      controls: ['population'],
    },
  ],
};
