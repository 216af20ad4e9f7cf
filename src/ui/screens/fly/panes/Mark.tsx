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
  tint: (
    <rect
      x={-6.5}
      y={-6.5}
      width={13}
      height={13}
      rx={3}
      fill="var(--swarm0)"
      fillOpacity={0.15}
      stroke="var(--swarm0)"
    />
  ),
  site: <path d="M0-6 5.5 5h-11z" fill="var(--swarm0)" stroke="var(--ink)" />,
  ghost: <path d="M-3-6 0 0h-6zM3 0 6 6H0z" fill="var(--swarm0)" opacity={0.4} />,
  dust: <path d="M-5-3h2M0-5h2M3 0h2M-2 1h2M-5 5h2M2 5h2" stroke="var(--swarm0)" strokeWidth={2} />,
};

/** A mark as the panes draw it, the size of a letter. */
export const Mark = ({ name }: { name: keyof typeof SHAPES }): ReactElement => (
  <svg className="symbol" viewBox="-8 -8 16 16" aria-hidden>
    {SHAPES[name]}
  </svg>
);
