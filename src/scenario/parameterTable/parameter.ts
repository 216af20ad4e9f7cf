import type { Codec } from '../codecs';
import type { Key, Values } from '../parameters';

/** The useful part of a range. A logarithmic slider has no step. */
export interface SliderRange {
  min: number;
  max: number;
  step?: number;
}

export interface Parameter<V> {
  label: string;
  /** One plain sentence. */
  help: string;
  codec: Codec<V>;
  /** The default of link format 1, which must never change. */
  initial: V;
  /** Says what the default is where it follows another setting; see `valuesOf`. */
  follows?: string;
  slider?: SliderRange;
  /** Can be changed in mid-flight. */
  live?: true;
}

export type ParameterTable = { [K in Key]: Parameter<Values[K]> };

export const labels = <N extends string>(table: Record<N, { label: string }>): Record<N, string> =>
  Object.fromEntries(
    Object.entries<{ label: string }>(table).map(([name, { label }]) => [name, label]),
  ) as Record<N, string>;
