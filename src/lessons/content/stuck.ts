import type { BuiltInLesson } from '../lesson';

const CORNER =
  'fn=dejong-f5&population=10&start=40:49&vmax=0.1x&iterations=150&layers=trails,visits&closeup=off';
const GOSSIP = 'a.topology=global&b.topology=ring';

export const STUCK: BuiltInLesson = {
  title: 'Getting stuck',
  summary: 'Local minima, and how neighbourhoods slow the gossip.',
  cover: `${CORNER}&t=8`,
  steps: [
    {
      link: `${CORNER}&speed=5&readouts=&ring=optimum`,
      caption: 'Of these 25 holes, the lower left is the deepest. Ten slow particles start far away.',
      question: 'Will they find it?',
      answer: 'No. They agree on the first hole they meet, and nothing is left to pull them out.',
      notes:
        'The plateau is at 500, their hole at 24, and the deepest at 1. Once every p lies in one hole, both pulls point into it. This is called premature convergence.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: 'fn=rastrigin&dim=30&iterations=1000&speed=40&camera=parallel&readouts=',
      caption: 'In 30 dimensions a swarm sticks axis by axis: most end in a pit that is not 0.',
      notes:
        'Each upright line is an axis, and each particle a zigzag across them. The optimum is the level line through 0. Once all particles agree on an axis, none moves along it again.',
      pictures: ['panes'],
      until: 400,
    },
    {
      link: `fn=rastrigin&dim=30&iterations=300&speed=40&${GOSSIP}&chart=spread`,
      caption: 'In A everyone hears of a new best at once. In B it goes round a ring.',
      question: 'Which swarm stays spread out for longer?',
      answer: 'The ring, and it pays for that: after 300 iterations its best is still the worse one.',
      notes:
        'News needs many iterations to go round, so parts of the ring keep their own ideas. Given 1,000 iterations, the two end about level on this function.',
      pictures: ['network', 'chart', 'convergence'],
    },
    {
      link: `fn=dejong-f5&population=10&iterations=800&goal=0.01&${GOSSIP}&screen=lab&measure=success&runs=200&figure=curves`,
      caption: 'Back to the 25 holes, with ten particles starting anywhere, 200 times.',
      question: 'Which finds the deepest hole more often?',
      answer: 'The ring. Slow gossip lets it look into more holes before it agrees on one.',
      notes: 'Each curve is the share of runs that have found the deepest hole so far.',
    },
    {
      link: `fn=sphere&dim=10&iterations=1000&stop=goal&${GOSSIP}&screen=lab&measure=reached`,
      caption: 'In a plain bowl there is nothing to get stuck in, and the ring is simply slower.',
      notes: 'No neighbourhood is best everywhere. Slow gossip is insurance, and this is its premium.',
    },
  ],
  recap: [
    'A swarm that agrees stops searching.',
    'A ring slows the gossip, and gets stuck less often.',
    'The price is speed.',
  ],
};
