import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { TypedField } from '../../../kit/TypedField';
import styles from './FormField.module.css';

interface Props extends ComponentProps<typeof TypedField> {
  /** What stands before it. */
  caption: ReactNode;
  /** In em; without it, the field takes the room that is left. */
  width?: number;
}

export const FormField = ({ caption, width, ...field }: Props): ReactElement => (
  <label className={`${styles.field} ${width ? '' : styles.grows}`}>
    <span>{caption}</span>
    <TypedField {...field} style={{ width: width ? `${width}em` : '100%' }} />
  </label>
);

/** A control with words before it. */
export const Captioned = ({ caption, children }: { caption: string; children: ReactNode }): ReactElement => (
  <label className={styles.field}>
    <span>{caption}</span>
    {children}
  </label>
);
