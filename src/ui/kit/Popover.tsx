import type { LucideIcon } from 'lucide-react';
import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { Button } from './buttons';
import { layerAbove, useAnchored } from './useAnchored';

interface BodyProps {
  label: string;
  trigger: HTMLElement;
  onClose(): void;
  children: ReactNode;
}

const stopsIn = (body: Element): HTMLElement[] => [
  ...body.querySelectorAll<HTMLElement>(
    ':is(button, select, textarea, input:not([type=radio]), :checked:is(input), a[href], [tabindex]):not(:disabled, [tabindex="-1"])',
  ),
];

const DISMISS = 'dismisspopovers';

export const closePopovers = (): void => void document.dispatchEvent(new Event(DISMISS, { bubbles: true }));

function Body({ label, trigger, onClose, children }: BodyProps): ReactElement {
  const {
    refs: { setFloating },
    elements: { floating: body },
    floatingStyles,
  } = useAnchored(trigger, 'bottom-start');

  // Focus goes in, stays in when a choice replaces the contents, and comes back to the button.
  useEffect(() => {
    if (!body) return;
    const contents = new MutationObserver(() => document.activeElement === document.body && body.focus());
    contents.observe(body, { childList: true, subtree: true });
    return () => contents.disconnect();
  }, [body]);
  useLayoutEffect(() => {
    body?.focus({ preventScroll: true });
    return () => {
      if (body && (document.activeElement === document.body || body.contains(document.activeElement)))
        trigger.focus({ preventScroll: true });
    };
  }, [body, trigger]);

  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (body && ![body, trigger].some((part) => part.contains(target as Node))) onClose();
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin', DISMISS])
      addEventListener(type, closeFromOutside, listening);
    return () => listening.abort();
  }, [body, trigger, onClose]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, currentTarget } = event;
    const target = event.target as HTMLElement;
    // Undo and the clicker still work; no other key is a shortcut here.
    if (!ctrlKey && !metaKey && !key.startsWith('Page')) event.stopPropagation();
    const stops = stopsIn(currentTarget);
    const at = stops.indexOf(target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (key === 'Escape' || (key === 'Tab' && (shiftKey ? at <= 0 : at === stops.length - 1))) onClose();
    else if (step && (target === currentTarget || target.matches('button, [type=checkbox]')))
      stops.at(at < 0 ? Math.min(0, step) : (at + step) % stops.length)?.focus();
    else return;
    event.preventDefault();
  }

  return createPortal(
    <div
      ref={setFloating}
      className="popover-body"
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      style={floatingStyles}
      onKeyDown={onKeyDown}
      onClick={({ target }) => (target as Element).closest('.closes button') && onClose()}
    >
      {children}
    </div>,
    layerAbove(trigger),
  );
}

interface Props {
  label: string;
  icon: LucideIcon;
  children: ReactNode;
}

/** A button that opens a menu. A button within an element of the class `closes` also closes it. */
export function Popover({ label, icon, children }: Props): ReactElement {
  const [trigger, setTrigger] = useState<HTMLElement>();
  const close = useCallback(() => setTrigger(undefined), []);
  return (
    <div className="popover">
      <Button
        kind="quiet"
        icon={icon}
        aria-haspopup="dialog"
        aria-expanded={trigger !== undefined}
        onClick={({ currentTarget }) => setTrigger(trigger ? undefined : currentTarget)}
      >
        <span>{label}</span>
      </Button>
      {trigger && (
        <Body label={label} trigger={trigger} onClose={close}>
          {children}
        </Body>
      )}
    </div>
  );
}
