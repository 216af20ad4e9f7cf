import type { BuiltInLesson } from '../lesson';

const ORIGINAL = 'fn=sphere&strategy=original&iterations=150&speed=12';

export const EXPLOSION: BuiltInLesson = {
  title: 'Explosion',
  summary: 'The original swarm, and why it needed a speed limit.',
  steps: [
    {
      link: `${ORIGINAL}&vmax=none&t=0`,
      caption:
        'The swarm of 1995 kept all of its velocity: w = 1, with both pulls at 2. Here it has no speed limit, and the easiest landscape there is.',
      question: 'Does it find the bottom of the bowl?',
      answer:
        'It explodes. Within 150 iterations it has been over a million times farther out than the edge of the box.',
    },
    {
      link: `${ORIGINAL}&vmax=none&chart=stability`,
      caption:
        'The landscape is not to blame. Hold p and g still, and one particle alone swings wider and wider. On the map, w = 1 lies outside the region where swings die down.',
    },
    {
      link: `${ORIGINAL}&a.vmax=none&b.vmax=1x&t=0&chart=cut`,
      caption:
        'The first cure was blunt: cut every velocity to ±Vmax. Swarm B may move at most half the box’s width in one step.',
      question: 'B cannot explode. Will it settle?',
      answer:
        'No. It stays near the box but never calms down: to the end, Vmax cuts more than a fifth of its moves.',
      controls: ['vmax'],
    },
    {
      link: `${ORIGINAL}&a.vmax=1x&b.vmax=0.05x&chart=spread`,
      caption:
        'A swarm that never settles is only as precise as its speed limit. With Vmax twenty times smaller, B typically ends with an error over a hundred times smaller. So Vmax had to be tuned for each problem.',
      controls: ['vmax'],
    },
    {
      link: 'fn=sphere&iterations=150&speed=12&a.strategy=original&b.strategy=constant&b.w=0.7&b.vmax=none&chart=spread',
      caption:
        'The better cure is friction. B keeps only 0.7 of its velocity, pulls a little less hard, and has no speed limit at all. It settles by itself and reaches the goal.',
      controls: ['w'],
    },
  ],
};
