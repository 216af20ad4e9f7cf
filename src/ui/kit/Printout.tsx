import { Printer, X } from 'lucide-react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './buttons';
import { PALETTES } from './palette';
import './printout.css';

const PAPER_COLOURS = Object.fromEntries(
  Object.entries(PALETTES.light).map(([name, colour]) => [`--${name}`, colour]),
) as CSSProperties;

interface Props {
  /** In lower case, as in "Close the handout". */
  name: string;
  className?: string;
  ready?: boolean;
  tools: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** Pages as they will print. They stand outside the app's root, which is left out of the print. */
export const Printout = ({
  name,
  className = '',
  ready = true,
  tools,
  onClose,
  children,
}: Props): ReactElement =>
  createPortal(
    <dialog
      className={`printout ${className}`}
      aria-label={name[0].toUpperCase() + name.slice(1)}
      style={PAPER_COLOURS}
      ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}
      onClose={onClose}
    >
      <div className="actions printout-tools off-paper">
        <Button kind="primary" icon={Printer} disabled={!ready} onClick={() => print()}>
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
