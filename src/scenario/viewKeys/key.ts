import type { Codec } from '../codecs';

interface ViewKey<V> {
  help: string;
  codec: Codec<V>;
  initial: V;
}

/** A key that may be absent has the initial value null. */
export function key<V>(help: string, codec: Codec<V>, initial: NoInfer<V>): ViewKey<V>;
export function key<V>(help: string, codec: Codec<V>, initial: null): ViewKey<V | null>;
export function key<V>(help: string, codec: Codec<V>, initial: V): ViewKey<V> {
  return { help, codec, initial };
}

/** The values that a table of keys stands for. */
export type ValuesOf<Keys extends Record<string, { initial: unknown }>> = {
  [Name in keyof Keys]: Keys[Name]['initial'];
};
