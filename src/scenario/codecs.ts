import { InputError, quote, suggestion } from '../problems/inputError';
import { describeRange, readNumber, tidy, writeNumber, type Range } from './numbers';

/** How one kind of value is read from text and written back. */
export interface Codec<V> {
  /** Throws an InputError that names the cause. */
  read(typed: string): V;
  write(value: V): string;
  /** The allowed values, for the reference page. */
  accepts: string;
  /** Set on numbers. */
  range?: Range;
  /** Set on choices: each value with its label. */
  options?: Record<string, string>;
  /** Set on pasted tables: the numbers meant for `key`, written so that they have one reading, and what the user should be told. */
  clarify?(typed: string, key: string): { text: string; remarks: string[] };
}

const numeric = (range: Range): Codec<number> => ({
  read: (typed) => readNumber(typed, range),
  write: writeNumber,
  accepts: describeRange(range),
  range,
});

export const between = (min: number, max: number): Codec<number> => numeric({ min, max });
export const positive = (max: number): Codec<number> => numeric({ min: 0, max, above: true });
export const whole = (min: number, max: number): Codec<number> => numeric({ min, max, whole: true });

/** Case, spaces and punctuation do not matter in a name. */
export const bareName = (name: string): string =>
  tidy(name)
    .toLowerCase()
    .replace(/['’]s\b|[\s_'’"-]/g, '');

export function choice<V extends string>(
  options: Record<V, string>,
  aliases: Record<string, NoInfer<V>> = {},
): Codec<V> {
  const names = Object.keys(options) as V[];
  const spellings = new Map([
    ...names.map((name) => [bareName(options[name]), name] as const),
    ...Object.entries(aliases),
    ...names.map((name) => [bareName(name), name] as const),
  ]);
  return {
    read(typed) {
      const name = spellings.get(bareName(typed));
      if (name !== undefined) return name;
      throw new InputError(`${quote(typed)} is not one of ${names.join(', ')}.${suggestion(typed, names)}`);
    },
    write: (name) => name,
    accepts: names.map((name) => `\`${name}\``).join(', '),
    options,
  };
}

export const onOff: Codec<'on' | 'off'> = choice(
  { on: 'On', off: 'Off' },
  { true: 'on', yes: 'on', 1: 'on', false: 'off', no: 'off', 0: 'off' },
);

/** Free text. A lone half of a surrogate pair cannot be put in a link, so it is replaced. */
export const text = (limit: number): Codec<string> => ({
  read(typed) {
    const value = typed.trim().replace(/\p{Surrogate}/gu, '\ufffd');
    if (value === '') throw new InputError('Some text is needed here.');
    if (value.length > limit)
      throw new InputError(`The text is longer than the limit of ${limit} characters.`);
    return value;
  },
  write: (value) => value,
  accepts: `text, up to ${limit} characters`,
});

/** Comma-separated values; `none` for no values. With `count`, exactly that many. */
export const listOf = <V>(item: Codec<V>, count?: number): Codec<V[]> => ({
  read(typed) {
    const parts = bareName(typed) === 'none' ? [] : typed.split(/[,;]/).filter((part) => part.trim());
    if (count !== undefined && parts.length !== count)
      throw new InputError(`${quote(typed)} must be ${count} values with commas between them.`);
    return parts.map(item.read);
  },
  write: (values) => values.map(item.write).join(',') || 'none',
  accepts: count
    ? `${count} values, comma-separated, each ${item.accepts}`
    : `any of ${item.accepts}, comma-separated`,
});
