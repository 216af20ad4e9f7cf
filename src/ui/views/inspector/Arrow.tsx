import type { ReactElement } from 'react';
import type { Point } from '../../kit/plot/clearing';

interface ArrowProps {
  name: string;
  from: Point;
  to: Point;
  colour: string;
  em: number;
  thin?: boolean;
}

export function Arrow({ name, from, to, colour, em, thin }: ArrowProps): ReactElement {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const head = Math.min((thin ? 0.65 : 0.9) * em, length);
  const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return (
    <g data-arrow={name} transform={`translate(${from}) rotate(${degrees})`} fill={colour}>
      <line x2={length - 0.8 * head} stroke={colour} strokeWidth={(thin ? 0.11 : 0.24) * em} />
      <path d={`M${length} 0l${-head} ${0.4 * head}v${-0.8 * head}z`} />
    </g>
  );
}
