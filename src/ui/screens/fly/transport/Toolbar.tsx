import { useEffect, useRef, type HTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';

const itemsIn = (toolbar: Element): HTMLElement[] => [
  ...toolbar.querySelectorAll<HTMLElement>('button, [tabindex]'),
];

const makeTabStop = (toolbar: Element, stop: Element | undefined): void =>
  itemsIn(toolbar).forEach((item) => (item.tabIndex = item === stop ? 0 : -1));

function onKeyDown(event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step || event.shiftKey || event.altKey) return;
  event.preventDefault();
  const items = itemsIn(event.currentTarget);
  items.at((items.indexOf(event.target as HTMLElement) + step) % items.length)!.focus();
}

/** Its buttons and terms are one tab stop, at first the one numbered `first`. ← and → move among them. */
export function Toolbar({
  first = 0,
  ...rest
}: HTMLAttributes<HTMLDivElement> & { first?: number }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => makeTabStop(ref.current!, itemsIn(ref.current!)[first]), [first]);
  return (
    <div
      ref={ref}
      role="toolbar"
      onKeyDown={onKeyDown}
      onFocus={({ currentTarget, target }) => makeTabStop(currentTarget, target)}
      {...rest}
    />
  );
}
