import type { Codec } from '../codecs';

export interface Parameter<V> {
  label: string;
  /** One plain sentence. */
  help: string;
  codec: Codec<V>;
  /** The default of link format 1, which must never change. */
  initial: V;
  /** Says what the default is where it follows another setting; see `valuesOf`. */
  follows?: string;
  /** The useful part of a range. A logarithmic slider has no step. */
  slider?: { min: number; max: number; step?: number };
  /** Can be changed in mid-flight. */
  live?: true;
}

/** A row of the table. Its codec decides the type of its value. */
export const parameter = <V>(row: Parameter<NoInfer<V>> & { codec: Codec<V> }): Parameter<V> => row;

export const labels = <N extends string>(table: Record<N, { label: string }>): Record<N, string> =>
  Object.fromEntries(
    Object.entries<{ label: string }>(table).map(([name, { label }]) => [name, label]),
  ) as Record<N, string>;
