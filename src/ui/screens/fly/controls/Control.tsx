import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { PARAMETERS, type Key } from '../../../../scenario/parameters';
import { useSession } from '../../../../state/session';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { Tip } from '../../../kit/Tip';

interface Props {
  name: Key;
  /** A message about the value, shown at the field. */
  fault?: string;
  /** Something worth knowing about a value that is in order. */
  note?: string;
  className?: string;
  children: ReactNode;
}

/** What every control has: its name, which explains it when pointed at, and a place for a message. */
export function Control({ name, fault, note, className = '', children }: Props): ReactElement {
  const { label, help, live } = PARAMETERS[name];
  const fromHere = useSession((session) => session.fromHere);
  const [anchor, setAnchor] = useState<Element>();
  const hide = useCallback(() => setAnchor(undefined), []);
  const explained =
    fromHere && !live ? `${help} It cannot change in flight, so it applies from the start.` : help;
  return (
    <div className={`control ${className}`} data-control={name}>
      <label
        htmlFor={`field-${name}`}
        onPointerEnter={({ currentTarget }) => setAnchor(currentTarget)}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && hide()}
      >
        {label}
      </label>
      {children}
      <span id={`help-${name}`} hidden>
        {explained}
      </span>
      {anchor && (
        <Tip anchor={anchor} onClose={hide}>
          {explained}
        </Tip>
      )}
      {note && !fault && <p className="note">{note}</p>}
      <ErrorMessage cause={fault} />
    </div>
  );
}

/** Ties an input to its control's label and help. */
export const fieldOf = (name: Key): { id: string; label: string; 'aria-describedby': string } => ({
  id: `field-${name}`,
  label: PARAMETERS[name].label,
  'aria-describedby': `help-${name}`,
});
