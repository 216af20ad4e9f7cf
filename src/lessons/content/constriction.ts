import { constrict } from '../../pso/strategies';
import type { BuiltInLesson } from '../lesson';

const { w, c1, c2 } = constrict({ phi: 4.1, k: 1, share: 0.5 });
const AS_INERTIA = `b.strategy=constant&b.w=${w}&b.c1=${c1}&b.c2=${c2}`;
const UNLIMITED = 'fn=sphere&vmax=none&iterations=150';

export const CONSTRICTION: BuiltInLesson = {
  title: 'Constriction',
  summary: 'φ and χ, and the same swarm written as an inertia weight.',
  cover: 'fn=dejong-f2&xmax=2&t=12&layers=trails&closeup=off',
  steps: [
    {
      link: `${UNLIMITED}&a.phi=4&b.phi=4.1&speed=2&camera=true&readouts=reach&layers=trails,dust&closeup=off`,
      caption: 'Clerc (1999) multiplies the whole velocity by a constriction factor χ, worked out from φ.',
      question: 'In Clerc’s constriction, can φ = 4 against φ = 4.1 matter?',
      answer: 'At φ = 4 the swarm diverges, far out of the box. At φ = 4.1 it is stable.',
      notes:
        'Neither swarm has a velocity limit. Play on, and B converges. Eberhart and Shi write c₁ and c₂ for φ₁ and φ₂; we keep those names for χφ₁ and χφ₂.',
      pictures: ['panes', 'chi'],
      until: 12,
    },
    {
      link: `${UNLIMITED}&t=0&magnify=0.76,3.1,4`,
      caption: 'Raising φ slides the swarm down this curve. By φ = 4.1 it is in the region that converges.',
      notes:
        'The map shows c₁ + c₂ = χφ, which is 0.73 × 4.1 = 2.99. Move the slider, or drag the point along the curve.',
      pictures: ['map'],
      controls: ['phi'],
    },
    {
      link: 'fn=sphere&dim=30&iterations=600&goal=0.01&speed=75&a.phi=4.1&b.phi=5',
      caption: 'A larger φ gives a smaller χ: a harder brake.',
      question: 'Does a harder brake, φ = 5, reach the minimum sooner than φ = 4.1?',
      answer: 'With φ = 5 the swarm stops far from the minimum: premature convergence.',
      notes:
        'At φ = 5, χ is 0.38. Converging is not the same as arriving: a stable swarm can stop anywhere, even on a slope.',
      pictures: ['convergence'],
    },
    {
      link: `fn=rastrigin&a.strategy=constriction&${AS_INERTIA}&speed=6&readouts=best&layers=trails&closeup=off&ring=brackets`,
      caption: 'Multiply χ into the brackets, as Eberhart and Shi (2000) did.',
      question: 'B has the inertia weight w = χ, and c₁ = c₂ = χφ/2. How does it differ from A?',
      answer: 'The flights are identical: constriction is a choice of w, c₁ and c₂.',
      notes:
        'B has w = 0.7298 and c₁ = c₂ = 1.496. It draws the same random numbers as A, and matches it to the last digit.',
      pictures: ['panes', 'chi'],
      until: 40,
    },
  ],
  recap: [
    'The constriction factor χ is below 1 once φ is above 4.',
    'φ = 4.1 converges; a much larger φ converges prematurely.',
    'It equals w = 0.73 with c₁ = c₂ = 1.496.',
  ],
};
