import { useRef, type InputHTMLAttributes, type ReactElement } from 'react';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  onChange(value: number): void;
  /** The end of a drag, a tap or a spell of key presses. */
  onRelease?(): void;
}

/** A finger that has moved this far along the track is sliding, not scrolling. */
const SLIDE_PIXELS = 8;

/**
 * A slider that a vertical swipe scrolls past. Browsers move the thumb as soon as a finger lands, so the value is held
 * back until the finger turns out to slide or to tap.
 */
export function RangeInput({ onChange, onRelease, ...rest }: Props): ReactElement {
  const undecided = useRef<{ x: number; y: number; value?: number }>(undefined);

  function decide(): void {
    const value = undecided.current?.value;
    undecided.current = undefined;
    if (value !== undefined) onChange(value);
  }

  return (
    <input
      type="range"
      {...rest}
      onPointerDown={({ pointerType, clientX: x, clientY: y }) => {
        undecided.current = pointerType === 'touch' ? { x, y } : undefined;
      }}
      onPointerMove={({ clientX, clientY }) => {
        const from = undecided.current;
        if (from && Math.abs(clientX - from.x) > Math.max(SLIDE_PIXELS, Math.abs(clientY - from.y))) decide();
      }}
      onPointerUp={() => {
        decide();
        onRelease?.();
      }}
      onTouchEnd={() => (undecided.current = undefined)}
      onBlur={onRelease}
      onChange={({ target }) => {
        if (undecided.current) undecided.current.value = target.valueAsNumber;
        else onChange(target.valueAsNumber);
      }}
    />
  );
}
