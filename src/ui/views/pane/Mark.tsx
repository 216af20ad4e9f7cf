import type { ReactElement } from 'react';

const SHAPES = {
  particle: <circle r={4.6} fill="var(--particle0)" stroke="var(--outline)" />,
  star: (
    <path
      d="M0-7 2-2.2 7-1.8 3.2 1.5 4.4 6.5 0 3.8-4.4 6.5-3.2 1.5-7-1.8-2-2.2z"
      fill="var(--star)"
      stroke="var(--outline)"
      strokeLinejoin="round"
    />
  ),
  optimum: (
    <path
      d="M4 0a4 4 0 1 0-8 0 4 4 0 1 0 8 0h3M-4 0h-3M0 4v3M0-4v-3"
      fill="none"
      stroke="var(--ink)"
      strokeWidth={1.3}
    />
  ),
  pbest: <rect x={-3} y={-3} width={6} height={6} fill="var(--cognitive)" />,
  box: <path d="M-6.5-6.5h13v13h-13zM0 0h6.5" fill="none" stroke="var(--ink)" strokeWidth={1.3} />,
  trace: <path d="M-7 5 7-5-4 7" fill="none" stroke="var(--swarm0)" strokeWidth={1.4} />,
  hatch: <path d="m-7 0 7 7m-7-14 14 14m-7-14 7 7" stroke="var(--ink)" />,
  equality: <path d="m-7 5 14-10" stroke="var(--ink)" strokeWidth={2.2} />,
  site: <path d="M0-6 5.5 5h-11z" fill="var(--swarm0)" stroke="var(--ink)" />,
  ghost: <path d="M-3-6 0 0h-6zM3 0 6 6H0z" fill="var(--swarm0)" opacity={0.4} />,
};

/** A mark as the panes draw it, the size of a letter. */
export const Mark = ({ name }: { name: keyof typeof SHAPES }): ReactElement => (
  <svg
    width="1.15em"
    height="1.15em"
    style={{ flex: 'none', verticalAlign: '-0.17em' }}
    viewBox="-8 -8 16 16"
    aria-hidden
  >
    {SHAPES[name]}
  </svg>
);
