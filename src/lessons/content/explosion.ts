import type { BuiltInLesson } from '../lesson';

const ORIGINAL = 'fn=sphere&strategy=original&iterations=150&speed=12';

export const EXPLOSION: BuiltInLesson = {
  title: 'Explosion',
  summary: 'The original swarm, and why it needed a speed limit.',
  cover: `${ORIGINAL}&vmax=none&t=14`,
  steps: [
    {
      link: 'fn=sphere&strategy=original&vmax=none&iterations=150&speed=2&camera=true&readouts=reach&layers=trails,dust&ring=box',
      caption: 'The swarm of 1995 kept all of its velocity. Here it has no speed limit.',
      question: 'Does it find the bottom of a plain bowl?',
      answer: 'It explodes. After a dozen moves, the box that it should search is this small square.',
      notes:
        'This is w = 1 with both pulls at 2, drawn at true scale while the camera backs away. Play on: by iteration 150 it has been over a million times as far out as the box’s edge.',
      pictures: ['panes'],
      until: 12,
    },
    {
      link: `${ORIGINAL}&vmax=none&t=0&chart=stability&magnify=0.7,3.6,2.2`,
      caption:
        'Even one particle alone swings ever wider: w = 1 is far outside the green region that settles.',
      notes:
        'The landscape is not to blame: on the left, p and g are held still. Under the green line a particle’s variance converges. Within the dashed line only its mean does, and w = 1 is the very edge of that.',
      pictures: ['chart', 'map'],
    },
    {
      link: `${ORIGINAL}&a.vmax=none&b.vmax=1x&readouts=reach`,
      caption: 'The first cure was blunt: cut every velocity to ±Vmax.',
      question: 'B cannot explode. Will it settle?',
      answer: 'No. B stays near the box, but it never calms down.',
      notes:
        'Xmax is half the box’s width. To the very end, Vmax cuts more than a fifth of B’s moves: the swarm is still trying to explode.',
      pictures: ['panes'],
      until: 100,
    },
    {
      link: `${ORIGINAL}&a.vmax=1x&b.vmax=0.05x&readouts=best&layers=trails&closeup=off`,
      caption: 'With a limit twenty times tighter, the error is over a hundred times smaller.',
      notes:
        'A swarm that never settles is only as precise as its speed limit, so Vmax had to be tuned for each problem. The lowest value is 0, so the best value is the error.',
      pictures: ['panes'],
    },
    {
      link: 'fn=sphere&iterations=150&speed=12&a.strategy=original&b.strategy=constant&b.w=0.7&b.vmax=none&readouts=best&layers=trails',
      caption: 'The better cure is friction: B keeps 0.7 of its velocity, and settles with no limit at all.',
      notes:
        'B also pulls a little less hard, 1.5 instead of 2, which puts it inside the green region. The share that is kept is the inertia weight, w.',
      pictures: ['panes'],
    },
  ],
  recap: [
    'With w = 1 the swings grow without end.',
    'Vmax holds the swarm in, but does not calm it.',
    'Friction, a w below 1, lets it settle.',
  ],
};
