import type { ReactElement, SelectHTMLAttributes } from 'react';

interface ChoiceProps<V extends string> {
  label: string;
  options: Partial<Record<V, string>>;
  /** Undefined when no one option applies. */
  value: V | undefined;
  onChange(value: NoInfer<V>): void;
}

export function Segmented<V extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<V>): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {(Object.keys(options) as V[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}

type SelectProps<V extends string> = ChoiceProps<V> &
  Omit<SelectHTMLAttributes<HTMLSelectElement>, 'onChange' | 'value'>;

export function Select<V extends string>({
  label,
  options,
  value,
  onChange,
  children,
  ...rest
}: SelectProps<V>): ReactElement {
  return (
    <select
      aria-label={label}
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value as V)}
      {...rest}
    >
      {value === undefined && (
        <option value="" disabled>
          Differs
        </option>
      )}
      {(Object.keys(options) as V[]).map((option) => (
        <option key={option} value={option}>
          {options[option]}
        </option>
      ))}
      {children}
    </select>
  );
}

interface CheckProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, checked, onChange }: CheckProps): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface CheckListProps<V extends string> {
  label: string;
  options: Partial<Record<V, string>>;
  value: V[];
  onChange(value: V[]): void;
}

export function CheckList<V extends string>({
  label,
  options,
  value,
  onChange,
}: CheckListProps<V>): ReactElement {
  const names = Object.keys(options) as V[];
  return (
    <fieldset className="checks">
      <legend>{label}</legend>
      {names.map((name) => (
        <Check
          key={name}
          label={options[name]!}
          checked={value.includes(name)}
          onChange={(checked) =>
            onChange(names.filter((other) => (other === name ? checked : value.includes(other))))
          }
        />
      ))}
    </fieldset>
  );
}
