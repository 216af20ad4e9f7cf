import { Printer, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './buttons';
import { applyPalette } from './palette';
import './printout.css';

function openOnPaper(dialog: HTMLDialogElement | null): void {
  if (!dialog) return;
  applyPalette('light', dialog);
  dialog.showModal();
}

interface Props {
  /** In lower case, as in "Close the handout". */
  name: string;
  tools: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** Pages as they will print. They stand outside the app's root, which is left out of the print. */
export const Printout = ({ name, tools, onClose, children }: Props): ReactElement =>
  createPortal(
    <dialog
      className="printout"
      aria-label={name[0].toUpperCase() + name.slice(1)}
      ref={openOnPaper}
      onClose={onClose}
    >
      <div className="actions printout-tools off-paper">
        <Button kind="primary" icon={Printer} onClick={() => print()}>
          Print
        </Button>
        {tools}
        <IconButton
          className="last"
          label={`Close the ${name}`}
          icon={X}
          onClick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}
        />
      </div>
      <article>{children}</article>
    </dialog>,
    document.body,
  );
