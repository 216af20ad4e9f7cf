import { leastIndex } from 'd3-array';
import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import { pointerIn, type Plane } from '../../kit/plot/Plot';

/** A dot, point or cell that stands for a run. */
export interface Target {
  x: number;
  y: number;
  describe(): string;
  open(): void;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -10, ArrowRight: 1, ArrowDown: 10 };

interface Props {
  plane: Plane;
  targets: Target[];
  /** How near a target the pointer must be, in ems. */
  radius?: number;
}

/** Lets pointer, touch and keyboard choose among a chart's runs, however many there are. */
export function Picker({ plane, targets, radius = 2 }: Props): ReactElement {
  const { left, right, top, bottom, em } = plane;
  const [index, setIndex] = useState<number>();
  const picked = index === undefined ? undefined : targets.at(index);

  function nearest(event: PointerEvent<SVGElement>): number | undefined {
    const [x, y] = pointerIn(event);
    const distance = (target: Target): number => Math.hypot(target.x - x, target.y - y);
    const found = leastIndex(targets, distance) ?? -1;
    return found >= 0 && distance(targets[found]) < radius * em ? found : undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.key === 'Enter' || event.key === ' ') picked?.open();
    else if (step) setIndex(clamp((index ?? 0) + step, 0, targets.length - 1));
    else return;
    event.preventDefault();
  }

  const third = (right - left) / 3;
  return (
    <g data-transient>
      {picked && (
        <>
          <circle cx={picked.x} cy={picked.y} r={0.5 * em} fill="none" stroke="var(--ink)" strokeWidth={2} />
          <text
            className="tag halo thick"
            x={picked.x}
            y={picked.y + (picked.y - top < 2 * em ? 1.6 : -0.9) * em}
            textAnchor={picked.x < left + third ? 'start' : picked.x > right - third ? 'end' : 'middle'}
            fill="var(--ink)"
          >
            {picked.describe()}
          </text>
        </>
      )}
      <rect
        className="picker"
        fill="transparent"
        role="button"
        tabIndex={0}
        aria-label={
          picked ? `Watch: ${picked.describe()}` : 'Choose a run with the arrow keys, and watch it with Enter'
        }
        style={{ cursor: picked && 'pointer', outlineOffset: -2 }}
        x={left - 6}
        y={Math.max(1, top - 6)}
        width={right - left + 12}
        height={Math.max(0, bottom - top + 12)}
        onPointerMove={(event) => setIndex(nearest(event))}
        onPointerLeave={() => setIndex(undefined)}
        onPointerUp={(event) => targets[nearest(event) ?? -1]?.open()}
        onFocus={() => setIndex(index ?? 0)}
        onBlur={() => setIndex(undefined)}
        onKeyDown={onKeyDown}
      />
    </g>
  );
}
