import type { BuiltInLesson } from '../lesson';

const FEW = 'fn=sphere&population=12&iterations=60&seed=4&speed=3';
const FORCES = `${FEW}&strategy=constant`;

export const MOVES: BuiltInLesson = {
  title: 'How a particle moves',
  summary: 'Inertia, memory and gossip: one force at a time.',
  steps: [
    {
      link: `${FEW}&t=0&layers=velocities&hide=equation,charts`,
      caption:
        'We want the lowest point of this bowl, but may only ask its height at one place at a time. Each dot is a particle: a guess with a velocity, drawn as an arrow. None of them can see the contours.',
    },
    {
      link: `${FORCES}&w=0.8&c1=0&c2=0&t=0&layers=trails,dust,velocities&hide=charts`,
      caption:
        'The first force is inertia. At each move a particle keeps a share w of its velocity, here 0.8.',
      question: 'With nothing else acting, where do the particles end up?',
      answer:
        'Each coasts in a straight line and comes to rest. Nothing steers it, so the goal is not reached.',
      controls: ['w'],
    },
    {
      link: `${FORCES}&w=0.7&c1=1.5&c2=0&t=0&hide=charts`,
      caption:
        'Now add memory. Each particle is pulled toward p, the best place that it has visited itself: the small squares.',
      question: 'Will they gather at the bottom?',
      answer: 'No. Each swings around its own p and settles there, so the swarm stays spread out.',
      controls: ['c1'],
    },
    {
      link: `${FORCES}&w=0.7&c1=0&c2=1.5&t=0&layers=trails,dust&hide=charts`,
      caption:
        'Swap memory for gossip. Each particle is pulled toward g, the best place that anyone has found: the diamond.',
      question: 'And now?',
      answer:
        'They gather at the bottom. Rushing past g, one of them finds a better place, and g moves there.',
      controls: ['c2'],
    },
    {
      link: `${FEW}&t=8&particle=5`,
      caption:
        'A real move adds all three, tip to tail. Both pulls are scaled by fresh random numbers on each axis, so they do not point straight at p and g. Press “Slowly” to take the move apart.',
    },
    {
      link: 'fn=rastrigin&iterations=200&camera=follow&speed=12&chart=spread',
      caption:
        'That is the whole algorithm. Here 30 particles search a field of pits, and the camera follows them in. With no slope to go by, they nearly always find the deepest.',
      controls: ['fn'],
    },
  ],
};
