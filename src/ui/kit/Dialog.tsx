import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './buttons';
import { ErrorBoundary } from './ErrorBoundary';

interface Props {
  title: string;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, onClose, children }: Props): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    ref.current!.showModal();
    ref.current!.querySelector<HTMLElement>('[data-first]')?.focus();
    // The element hands focus back by itself only when it is closed, not when it is removed.
    return () => opener?.focus({ preventScroll: true });
  }, []);
  const close = (): void => ref.current!.close();
  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      onClose={onClose}
      onPointerDown={(event) => event.target === ref.current && close()}
    >
      <div className="dialog-body">
        <div className="card-head">
          <h2 id={id}>{title}</h2>
          <IconButton className="last" label="Close" icon={X} onClick={close} />
        </div>
        <ErrorBoundary name={title}>{children}</ErrorBoundary>
      </div>
    </dialog>
  );
}
