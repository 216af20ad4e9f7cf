import type { BuiltInLesson } from '../lesson';

const FEW = 'fn=sphere&population=12&seed=4&speed=4&readouts=&closeup=off';
const FORCES = `${FEW}&strategy=constant&camera=true`;

export const MOVES: BuiltInLesson = {
  title: 'How a particle moves',
  summary: 'Inertia, memory and gossip: one force at a time.',
  cover: `${FEW}&t=0&iterations=1&vmax=0.3x&layers=velocities`,
  steps: [
    {
      link: `${FEW}&t=0&iterations=1&vmax=0.3x&camera=true&layers=velocities`,
      caption: 'Each dot is a particle: a guess at the bowl’s lowest point, with a velocity.',
      notes:
        'We may only ask the bowl’s height at one place at a time, so no particle sees the contours. Positions and velocities start at random. The star marks the best guess so far.',
      pictures: ['panes'],
    },
    {
      link: `${FORCES}&w=0.8&c1=0&c2=0&vmax=0.2x&iterations=24&layers=dust,visits,velocities`,
      caption: 'Inertia: at each move a particle keeps a share w of its velocity.',
      question: 'With nothing else acting, where do they end up?',
      answer: 'Each coasts along a straight line and stops. Nothing steers it to the bottom.',
      notes: 'With w = 0.8 the steps add up to four times the starting velocity, wherever that leads.',
      pictures: ['panes', 'equation'],
    },
    {
      link: `${FORCES}&w=0.7&c1=1.5&c2=0&iterations=60&vmax=0.5x&layers=trails,bests&ring=cognitive`,
      caption: 'Add memory: a pull toward p, the best place that the particle itself has seen.',
      question: 'Will they gather at the bottom?',
      answer: 'No. Each swings around its own p and settles there, alone.',
      notes:
        'The small squares are the p’s. With no word from the others, these are twelve separate searches.',
      pictures: ['panes', 'equation'],
      until: 40,
    },
    {
      link: `${FORCES}&w=0.7&c1=0&c2=1.5&iterations=60&vmax=0.5x&layers=trails&ring=social`,
      caption: 'Swap memory for gossip: a pull toward g, the best place that anyone has seen.',
      question: 'Will they gather now?',
      answer: 'Yes. Rushing past g, one of them finds a better place, and g moves downhill.',
      notes:
        'The star is g. Overshooting is how the swarm searches: a particle that stopped at g would learn nothing.',
      pictures: ['panes', 'equation'],
      until: 40,
    },
    {
      link: `${FEW}&iterations=4&t=3&particle=7&camera=true&stage=1&layers=bests`,
      caption: 'A real move adds all three, tip to tail.',
      notes:
        'Each click adds a stage. Both pulls are scaled by fresh random numbers on each axis, so they do not point straight at p and g. The sum is cut to the speed limit Vmax, and the particle moves by it.',
      pictures: ['move', 'panes'],
      walk: true,
    },
    {
      link: 'fn=rastrigin&seed=2&iterations=200&strategy=constant&w=0.7&c1=1.5&c2=1.5&speed=10&readouts=best&layers=trails,bests&beside=code',
      caption: 'That is the whole algorithm. In a field of pits, it nearly always finds the deepest.',
      notes:
        'Thirty particles search Rastrigin’s function, with no slope to go by. The lowest value is 0. The inset magnifies the swarm once it is too tight to see.',
      pictures: ['panes', 'code'],
      until: 120,
    },
  ],
  recap: [
    'Inertia keeps a particle going.',
    'Memory alone leaves each particle on its own.',
    'Gossip gathers the swarm, and overshooting moves it downhill.',
  ],
};
