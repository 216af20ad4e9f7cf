import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { PARAMETERS, type Key } from '../../../../scenario/parameters';
import { useSession } from '../../../../state/session';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { useTip } from '../../../kit/useTip';
import styles from './Control.module.css';

/** Whether controls stand side by side, each on one line, as under a slide. */
export const SideBySide = createContext(false);

interface Props {
  name: Key;
  /** A message about the value, shown at the field. */
  fault?: string;
  /** Something worth knowing about a value that is in order. */
  note?: string;
  /** What stands beside the name. */
  extra?: ReactNode;
  /** Puts the field on the name's line. */
  inline?: boolean;
  className?: string;
  children?: ReactNode;
}

/** What every control has: its name, which explains it when pointed at, and a place for a message. */
export function Control({ name, fault, note, extra, inline, className = '', children }: Props): ReactElement {
  const { label, help, live } = PARAMETERS[name];
  const fromHere = useSession((session) => session.fromHere);
  const layout = use(SideBySide) ? styles.sideBySide : inline ? styles.inline : styles.stacked;
  const explained =
    fromHere && !live ? `${help} It cannot change in flight, so it applies from the start.` : help;
  const { tip, show, onPointerLeave } = useTip(explained);
  return (
    <div className={`${styles.control} ${layout} ${className}`} data-control={name}>
      <label htmlFor={`field-${name}`} onPointerEnter={show} onPointerLeave={onPointerLeave}>
        {/* Alone, f would be taken for the function. */}
        {name === 'f' ? 'Factor f' : label}
      </label>
      {extra && <span className={styles.extra}>{extra}</span>}
      {children && <div className={styles.body}>{children}</div>}
      <span id={`help-${name}`} hidden>
        {explained}
      </span>
      {tip}
      {note && !fault && <p className="muted small">{note}</p>}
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
