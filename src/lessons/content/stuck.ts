import type { BuiltInLesson } from '../lesson';

const CORNER =
  'fn=dejong-f5&population=10&start=40:49&vmax=0.1x&iterations=150&layers=trails,visits&closeup=off';
const TOPOLOGIES = 'a.topology=global&b.topology=ring';

export const STUCK: BuiltInLesson = {
  title: 'Getting stuck',
  summary: 'Premature convergence, and how a topology delays it.',
  cover: `${CORNER}&t=8`,
  steps: [
    {
      link: `${CORNER}&speed=5&readouts=&ring=optimum`,
      caption: 'Of these 25 minima, the lower left is the deepest. Ten slow particles start far away.',
      question: 'Will ten slow particles find the global minimum, at the lower left?',
      answer: 'The swarm stops in the first local minimum that it meets: premature convergence.',
      notes:
        'The plateau is at 500, their hole at 24, and the deepest at 1. Once every personal best lies in one hole, both pulls point into it.',
      pictures: ['panes'],
      until: 50,
    },
    {
      link: `fn=rastrigin&dim=30&iterations=1000&speed=50&camera=parallel&readouts=`,
      caption: 'Each upright line is one of 30 axes, and each particle is a zigzag across them.',
      question: 'Does the swarm find the optimum, the dashed line, on all 30 axes?',
      answer:
        'The whole swarm ends on the red line. On over half the axes (shaded) it has converged prematurely.',
      notes: 'Once all particles agree on an axis, none moves along it again.',
      pictures: ['panes'],
      until: 600,
    },
    {
      link: `fn=rastrigin&dim=30&iterations=300&speed=40&${TOPOLOGIES}&chart=spread`,
      caption:
        'The topology says whose bests a particle hears: everyone’s (gbest PSO), or its neighbours’ (lbest).',
      question: 'Which topology keeps the swarm spread out: global (gbest) or ring (lbest)?',
      answer: 'The ring stays spread out for longer, but its error falls more slowly.',
      notes:
        'In a ring, g is the neighbourhood best, and news needs many iterations to go round. Given 1,000 iterations, the two end about level on this function.',
      pictures: ['network', 'chart', 'convergence'],
    },
    {
      link: `fn=dejong-f5&population=10&iterations=800&goal=0.01&${TOPOLOGIES}&screen=lab&measure=success&runs=200&figure=curves`,
      caption: 'Back to the 25 minima, with ten particles starting anywhere, 200 times.',
      question: 'Which topology finds the deepest of 25 minima more often?',
      answer: 'The ring succeeds more often: it explores more minima before it converges.',
      notes: 'Each curve is the share of runs that have found the global minimum so far.',
    },
    {
      link: `fn=sphere&dim=10&iterations=1000&stop=goal&${TOPOLOGIES}&screen=lab&measure=reached`,
      caption: 'Sphere has no local minimum to get stuck in, so there the ring is simply slower.',
      notes: 'No topology is best everywhere. A ring is insurance, and this is its premium.',
    },
  ],
  recap: [
    'Premature convergence: the swarm agrees on a poor place.',
    'A ring topology spreads news slowly, and gets stuck less often.',
    'The price is speed.',
  ],
};
