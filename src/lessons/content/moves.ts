import type { BuiltInLesson } from '../lesson';

const FEW = 'fn=sphere&population=12&seed=4&readouts=&closeup=off';
const PULLS = `${FEW}&strategy=constant&w=0.7&iterations=60&vmax=0.5x&boundary=reflect`;

export const MOVES: BuiltInLesson = {
  title: 'How a particle moves',
  summary: 'The inertia, cognitive and social terms, one at a time.',
  cover: `${FEW}&t=0&iterations=1&vmax=0.3x&layers=velocities`,
  steps: [
    {
      link: `${FEW}&t=0&iterations=1&vmax=0.3x&camera=true&layers=velocities`,
      caption:
        'Each dot is a particle: a position x, which is a guess at the minimum, and a velocity v (arrow).',
      notes:
        'We may only ask the bowl’s height at one place at a time, so no particle sees the contours. Positions and velocities start at random. The star marks the best guess so far.',
      pictures: ['panes'],
    },
    {
      link: `${FEW}&strategy=constant&camera=true&speed=4&w=0.7&c1=0&c2=0&vmax=0.3x&iterations=24&layers=dust,visits,velocities`,
      caption: 'The inertia term: at each move a particle keeps a share w of its velocity.',
      question: 'With inertia alone, where do the particles end up?',
      answer: 'Each particle coasts along a straight line and stops. Nothing steers it to the minimum.',
      notes:
        'With w = 0.7 the steps add up to 0.7 / 0.3 = 2.3 times the starting velocity, wherever that leads.',
      pictures: ['panes', 'equation'],
    },
    {
      link: `${PULLS}&c1=1.5&c2=0&speed=1.5&particle=2&layers=trails,bests&zoom=1.3&ring=cognitive`,
      caption: 'Add the cognitive term: a pull toward p, the particle’s personal best.',
      question: 'Does the cognitive term gather the swarm at the minimum?',
      answer: 'Each particle only swings to and fro, as the white path shows. The swarm stays scattered.',
      notes:
        'The small square in the middle of the white path is that particle’s p. Play on, and each comes to rest on its square. With no word from the others, these are twelve separate searches.',
      pictures: ['panes', 'equation'],
      until: 8,
    },
    {
      link: `${PULLS}&c1=0&c2=1.5&layers=trails,visits&ring=social`,
      caption: 'Swap it for the social term: a pull toward g, the global best.',
      question: 'Does the social term gather the swarm at the minimum?',
      answer:
        'The swarm converges on the minimum: particles overshoot the global best g, and find better places.',
      notes:
        'The star is g. Overshooting is how the swarm searches: a particle that stopped at g would learn nothing.',
      pictures: ['panes', 'equation'],
      until: 40,
    },
    {
      link: `${FEW}&iterations=4&t=3&particle=7&stage=1&layers=bests`,
      caption:
        'A move adds the inertia, cognitive and social terms. Vmax (orange box) cuts the sum; then x ← x + v.',
      notes:
        'Each click adds a stage. Both pulls are scaled by fresh random numbers r₁ and r₂ on each axis, so they do not point straight at p and g.',
      pictures: ['move'],
      walk: true,
    },
    {
      link: 'fn=rastrigin&seed=2&iterations=200&strategy=constant&w=0.7&c1=1.5&c2=1.5&speed=10&readouts=best&layers=trails,bests&beside=code',
      caption:
        'That is the whole algorithm. Among many local minima, it nearly always finds the global one here.',
      notes:
        'Thirty particles search Rastrigin’s function, with no slope to go by. The lowest value is 0. The inset magnifies the swarm once it is too tight to see.',
      pictures: ['panes', 'code'],
      until: 120,
    },
  ],
  recap: [
    'The inertia term keeps a particle going.',
    'The cognitive term alone leaves each particle on its own.',
    'The social term gathers the swarm, and overshooting moves it downhill.',
  ],
};
