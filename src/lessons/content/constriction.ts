import { constrict } from '../../pso/strategies';
import type { BuiltInLesson } from '../lesson';

const { w, c1, c2 } = constrict({ phi: 4.1, k: 1, share: 0.5 });
const AS_INERTIA = `b.strategy=constant&b.w=${w}&b.c1=${c1}&b.c2=${c2}`;
const UNLIMITED = 'fn=sphere&vmax=none&iterations=150&speed=12';

export const CONSTRICTION: BuiltInLesson = {
  title: 'Constriction',
  summary: 'φ and χ, and the same swarm written as an inertia weight.',
  cover: 'fn=dejong-f2&xmax=2&t=12&layers=trails&closeup=off',
  steps: [
    {
      link: `${UNLIMITED}&a.phi=4&b.phi=4.1&readouts=reach&layers=trails,dust&closeup=off`,
      caption: 'Clerc brakes the whole velocity by a factor χ, worked out from φ.',
      question: 'φ = 4 against φ = 4.1: can so little matter?',
      answer: 'At 4, χ is 1 and the swarm explodes. At 4.1, χ is 0.73 and it settles.',
      notes:
        'Neither swarm has a speed limit. φ is the sum of the two weights inside the brackets. Eberhart and Shi call those c₁ and c₂; we keep these names for the pulls after braking.',
      pictures: ['panes', 'chi'],
      until: 80,
    },
    {
      link: `${UNLIMITED}&t=0&magnify=0.76,3.1,4`,
      caption: 'Raising φ slides the swarm down this curve. By φ = 4.1 it has entered the green.',
      notes:
        'The map shows the pulls after braking: c₁ + c₂ = χφ, which is 0.73 × 4.1 = 2.99. Move the slider, or drag the point along the curve.',
      pictures: ['map'],
      controls: ['phi'],
    },
    {
      link: 'fn=sphere&dim=30&iterations=600&goal=0.01&speed=75&a.phi=4.1&b.phi=5',
      caption: 'A larger φ gives a smaller χ: a harder brake.',
      question: 'Does B get to the bottom of a 30-D bowl sooner?',
      answer: 'B never gets there. It brakes so hard that it freezes on the slope.',
      notes: 'At φ = 5, χ is 0.38. Settling is not the same as arriving: a stable swarm can stop anywhere.',
      pictures: ['convergence'],
    },
    {
      link: `fn=rastrigin&a.strategy=constriction&${AS_INERTIA}&speed=6&readouts=best&layers=trails&closeup=off&ring=brackets`,
      caption: 'Multiply χ into the brackets: B has w = χ and c₁ = c₂ = χφ/2.',
      question: 'How soon will the two flights part?',
      answer: 'Never. Constriction is just a way of choosing w, c₁ and c₂.',
      notes:
        'B is a plain inertia swarm with w = 0.7298 and both pulls at 1.496. It draws the same random numbers as A, and matches it to the last digit.',
      pictures: ['panes', 'chi'],
      until: 40,
    },
  ],
  recap: [
    'χ brakes the whole velocity, once φ is above 4.',
    'φ = 4.1 settles; much more freezes the swarm.',
    'It is the inertia swarm with w = 0.73 and both pulls at 1.5.',
  ],
};
