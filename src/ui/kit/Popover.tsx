import type { LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './buttons';

export function Popover({
  label,
  icon,
  children,
}: {
  label: string;
  icon: LucideIcon;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (!ref.current?.contains(target as Node)) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeFromOutside, listening);
    return () => listening.abort();
  }, []);
  return (
    <div
      ref={ref}
      className="popover"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !open) return;
        event.preventDefault();
        setOpen(false);
        ref.current!.querySelector('button')!.focus();
      }}
    >
      <Button kind="quiet" icon={icon} aria-expanded={open} onClick={() => setOpen(!open)}>
        <span className="button-text">{label}</span>
      </Button>
      {open && (
        <div
          className="popover-body"
          onClick={({ target }) => (target as Element).closest('.closes button') && setOpen(false)}
        >
          {children}
        </div>
      )}
    </div>
  );
}
