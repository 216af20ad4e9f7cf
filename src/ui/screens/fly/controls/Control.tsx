import type { ReactElement, ReactNode } from 'react';
import { PARAMETERS, type Key } from '../../../../scenario/parameters';
import { Fault } from '../../../kit/Fault';
import { useHelp } from './useSetting';

interface Props {
  name: Key;
  /** A message about the value, shown at the field. */
  fault?: string;
  className?: string;
  children: ReactNode;
}

/** What every control has: its name, its sentence of help, and a place for a message. */
export function Control({ name, fault, className = '', children }: Props): ReactElement {
  const { label, help } = PARAMETERS[name];
  const offerHelp = (): void => useHelp.setState({ key: name });
  return (
    <div
      className={`control ${className}`}
      data-control={name}
      onPointerEnter={offerHelp}
      onFocus={offerHelp}
    >
      <label htmlFor={`field-${name}`}>{label}</label>
      {children}
      <span id={`help-${name}`} hidden>
        {help}
      </span>
      <Fault cause={fault} />
    </div>
  );
}

/** Ties an input to its control's label and help. */
export const fieldOf = (name: Key): { id: string; label: string; 'aria-describedby': string } => ({
  id: `field-${name}`,
  label: PARAMETERS[name].label,
  'aria-describedby': `help-${name}`,
});
