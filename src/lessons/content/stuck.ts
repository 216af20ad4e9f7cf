import type { BuiltInLesson } from '../lesson';

const FOXHOLES = 'fn=dejong-f5&population=10&iterations=300&goal=0.01';

export const STUCK: BuiltInLesson = {
  title: 'Getting stuck',
  summary: 'Local minima, and how neighbourhoods slow the gossip.',
  steps: [
    {
      link: 'fn=dejong-f5&population=10&start=20:45&vmax=0.1x&iterations=150&speed=12&chart=spread&t=0',
      caption:
        'This plateau has 25 holes, and the deepest is at the lower left. Ten slow particles start in the opposite corner.',
      question: 'Will they find the deepest hole?',
      answer:
        'Hardly ever. They agree on a hole nearby, and a swarm that agrees has nothing left to pull it away.',
      controls: ['vmax', 'population'],
    },
    {
      link: 'fn=rastrigin&dim=30&iterations=1000&goal=1e-6&speed=100&camera=parallel&chart=spread',
      caption:
        'In 30 dimensions a swarm gets stuck axis by axis. Each upright line is an axis, and each particle a zigzag across them. By the end, most axes have closed up in the wrong pit.',
    },
    {
      link: 'fn=rastrigin&dim=30&iterations=1000&goal=100&speed=50&a.topology=global&b.topology=ring&layers=links,trails&chart=spread&t=0',
      caption:
        'In A everyone hears of a new best at once. In B each particle hears only from its two neighbours in a ring.',
      question: 'Which swarm stays spread out for longer?',
      answer: 'B. News needs many iterations to go round, so parts of the ring keep their own ideas.',
      controls: ['topology'],
    },
    {
      link: `${FOXHOLES}&a.topology=global&b.topology=ring&screen=lab&measure=success&runs=200`,
      caption:
        'Back to the 25 holes, with ten particles starting anywhere. Each neighbourhood flies 200 times.',
      question: 'Which finds the deepest hole more often?',
      answer: 'The ring. Slow gossip lets it look into more holes before it agrees on one.',
    },
    {
      link: 'fn=sphere&dim=10&iterations=1000&stop=goal&a.topology=global&b.topology=ring&screen=lab&measure=reached',
      caption:
        'There is a price. In a plain bowl there is nothing to get stuck in, and the ring is simply slower. No neighbourhood is best everywhere.',
    },
  ],
};
