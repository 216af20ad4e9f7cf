import type { BuiltInLesson } from '../lesson';

/** An aliased pbest always equals x, which makes the cognitive term zero, as c₁ = 0 does. */
const PAIR = 'strategy=constant&w=0.7&c2=1.5&a.c1=1.5&b.c1=0';
const EASY = `fn=sphere&iterations=100&${PAIR}`;
const PANES = 'camera=true&layers=trails,visits&closeup=off';

export const BUG: BuiltInLesson = {
  title: 'Spot the bug',
  summary: 'A faulty PSO that passes the usual test.',
  cover: `fn=rastrigin&strategy=constant&c1=0&t=12&${PANES}`,
  steps: [
    {
      link: `${EASY}&speed=10&readouts=best&${PANES}`,
      caption: 'A is correct. B’s program says pbest = x, where it needs a copy of x.',
      question: 'B stores pbest = x without a copy, which acts as c₁ = 0. Does 2-D Sphere expose the bug?',
      answer: 'Both swarms converge to the minimum, so the faulty program passes this test.',
      notes:
        'In Python, Java and JavaScript that line gives one array two names, which is called aliasing. When x is then changed in place, pbest moves with it.',
      pictures: ['panes'],
    },
    {
      link: `${EASY}&t=0&ring=cognitive`,
      caption: 'An aliased p always equals x, so p − x = 0. That is exactly c₁ = 0, which is how we fly B.',
      notes:
        'We run no faulty code: the two give the same moves, so long as gbest is properly copied. The cure is pbest = x.copy().',
      pictures: ['equation'],
    },
    {
      link: `${EASY}&screen=lab&measure=best`,
      caption:
        'Many seeds do not expose the bug (B) either: on 2-D Sphere the social term alone finds the minimum.',
      notes:
        'With one minimum and two axes, the swarm has no use for the diversity that personal bests keep.',
    },
    {
      link: `fn=rastrigin&dim=10&${PAIR}&screen=lab&measure=best`,
      caption: 'Now a problem with many local minima, in ten dimensions.',
      question: 'Does 10-D Rastrigin expose the aliased pbest (B)?',
      answer: 'The bug about triples the error. To test your own program, use Homework → Check my code.',
      notes:
        'With every particle pulled only to gbest, the swarm converges prematurely. Check my code finds this fault from a log of positions.',
    },
  ],
  recap: [
    'An aliased pbest removes the cognitive term. Copy the array.',
    'Converging on 2-D Sphere does not show that a program is right.',
    'Test yours under Homework → Check my code.',
  ],
};
