import { constrict } from '../../pso/strategies';
import type { BuiltInLesson } from '../lesson';

const { w, c1, c2 } = constrict({ phi: 4.1, k: 1, share: 0.5 });
const AS_INERTIA = `b.strategy=constant&b.w=${w}&b.c1=${c1}&b.c2=${c2}`;

export const CONSTRICTION: BuiltInLesson = {
  title: 'Constriction',
  summary: 'φ and χ, and the same swarm written as an inertia weight.',
  steps: [
    {
      link: 'fn=sphere&vmax=none&iterations=150&speed=12&a.phi=4&b.phi=4.1&t=0',
      caption:
        'Clerc multiplies the whole new velocity by a factor χ, worked out from the total pull φ. Neither swarm has a speed limit.',
      question: 'φ = 4 against φ = 4.1: can so little matter?',
      answer: 'It decides everything. At 4, χ is 1 and the swarm explodes; at 4.1, χ is 0.73 and it settles.',
      controls: ['phi'],
    },
    {
      link: 'fn=sphere&vmax=none&iterations=150&speed=12&chart=stability',
      caption:
        'Constriction is one curve on the stability map, with φ as the position along it. By φ = 4.1 the curve has just entered the settling region. Drag the point along it.',
      controls: ['phi'],
    },
    {
      link: 'fn=sphere&dim=30&iterations=600&goal=0.01&speed=50&a.phi=4.1&b.phi=5&chart=spread&t=0',
      caption: 'A larger φ gives a smaller χ, which is a harder brake. This is a 30-D bowl.',
      question: 'Does B, with φ = 5, get to the bottom sooner?',
      answer: 'It does not get there at all. It brakes so hard that it freezes on the slope.',
      controls: ['phi'],
    },
    {
      link: `fn=rastrigin&a.strategy=constriction&${AS_INERTIA}&t=0&chart=w`,
      caption:
        'Multiply χ into the brackets: B is a plain inertia swarm with w = χ and c₁ = c₂ = χ·φ/2. It draws the same random numbers as A.',
      question: 'How soon will the two flights part?',
      answer: 'Never: they are the same to the last digit. Constriction is a way of choosing w, c₁ and c₂.',
    },
  ],
};
