import type { BuiltInLesson } from '../lesson';

const BOWL = 'fn=sphere&iterations=150&camera=true';
const ORIGINAL = `${BOWL}&strategy=original`;

export const EXPLOSION: BuiltInLesson = {
  title: 'Explosion',
  summary: 'The original swarm, and why it needed a velocity limit.',
  cover: `${ORIGINAL}&vmax=none&t=14`,
  steps: [
    {
      link: `${ORIGINAL}&vmax=none&speed=2&readouts=reach&layers=trails,dust&ring=box`,
      caption: 'The original PSO kept all of its velocity: w = 1, with c₁ = c₂ = 2.',
      question: 'With no velocity limit, does Kennedy and Eberhart’s swarm (w = 1) find the minimum?',
      answer: 'The swarm diverges, or explodes: after 12 moves the search box is this small square.',
      notes:
        'Reach is the farthest that any particle has been, in units of Xmax, half the box’s width. Play on: by iteration 150 it is over a million.',
      pictures: ['panes'],
      until: 12,
    },
    {
      link: `${ORIGINAL}&vmax=none&t=0&chart=stability&magnify=0.9,3.6,1.8`,
      caption:
        'With w = 1, swarm A is just where the red region begins. There, even a lone particle swings ever wider: it diverges.',
      notes:
        'The landscape is not to blame: on the left, p and g are held still. In the green a particle’s variance converges. Where it oscillates only its mean does, and at w = 1 that fails too.',
      pictures: ['chart', 'map'],
    },
    {
      link: `${ORIGINAL}&vmax=1x&speed=12&readouts=reach&layers=trails,dust&chart=cut`,
      caption: 'The first cure, velocity clamping, cuts each axis of v to ±Vmax.',
      question: 'With velocity clamping at Vmax = Xmax, does the swarm converge?',
      answer: 'The swarm stays near the box but keeps oscillating: Vmax never stops cutting its moves.',
      notes:
        'Xmax is half the box’s width. To the very end, Vmax cuts more than a fifth of B’s moves: the swarm is still trying to explode.',
      pictures: ['panes', 'chart'],
      until: 150,
    },
    {
      link: `${ORIGINAL}&a.vmax=1x&b.vmax=0.05x&speed=12&readouts=best&layers=trails&closeup=off`,
      caption:
        'With w = 1, Vmax sets the precision: a limit 20 times tighter gives an error over 100 times smaller.',
      notes:
        'So Vmax had to be tuned for each problem. The lowest value is 0, so the best value is the error.',
      pictures: ['panes'],
    },
    {
      link: `${BOWL}&strategy=constant&c1=2&c2=2&a.w=1&b.w=0.4&speed=12&readouts=best&layers=trails&closeup=off`,
      caption:
        'The better cure is Shi and Eberhart’s inertia weight (1998): lower only w, and the swarm converges.',
      notes:
        'Both swarms have c₁ = c₂ = 2 and Vmax = Xmax. Not every w below 1 will do: 0.4 lies in the green region, and 0.9 does not.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'With w = 1 and no limit, the swarm diverges.',
    'Vmax holds the swarm in, but it still oscillates.',
    'A well-chosen inertia weight w makes it converge.',
  ],
};
