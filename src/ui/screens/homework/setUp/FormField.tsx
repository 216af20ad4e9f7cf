import type { ComponentProps, ReactElement } from 'react';
import { Select } from '../../../kit/choices';
import { TypedField } from '../../../kit/TypedField';
import styles from './FormField.module.css';

/** What stands before a control, if not its label. */
type Caption = { caption?: string };

/** `width` is in em; without it, the field takes the room that is left. */
export type FormFieldProps = ComponentProps<typeof TypedField> & Caption & { width?: number };

export const FormField = ({ caption, width, ...field }: FormFieldProps): ReactElement => (
  <label className={`${styles.field} ${width ? '' : styles.grows}`}>
    <span>{caption ?? field.label}</span>
    <TypedField {...field} style={{ width: width ? `${width}em` : '100%' }} />
  </label>
);

export const FormSelect = <V extends string>({
  caption,
  ...select
}: ComponentProps<typeof Select<V>> & Caption): ReactElement => (
  <label className={styles.field}>
    <span>{caption ?? select.label}</span>
    <Select {...select} />
  </label>
);
