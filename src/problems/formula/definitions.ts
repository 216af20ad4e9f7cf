import { InputError } from '../inputError';
import { constantOf } from './compile';
import { axisOf, NAME, pointOf, spelled } from './names';
import { expression } from './operators';
import { bind, deferred, wanting, type Binding, type Expression, type Scope } from './scope';
import type { Source } from './source';
import { number, type Excerpt } from './tree';
import { asVector, elementAt } from './vectors';

/** Several names take a vector apart, as in ([x, y]) => …. */
export interface Parameter {
  names: string[];
  excerpt: Excerpt;
  fallback?: Expression;
}

/** A function as it was written, waiting for the names around it. */
export type Definition = (scope: Scope) => Binding;

export const TYPE_HINT = /::?\s*[\w.]+(?:\[[^=:]*?\]+|\{\w*\})?/y;
export const C_TYPE = /(?:(?:export|const|let|var|local|static|double|float|int)\b[ *]+(?=[\w[]))*/y;

export function readNames(source: Source): string[] {
  const names = [];
  do names.push(spelled(source.expect(NAME)[0]));
  while (source.take(/,/y));
  return names;
}

/** Binds one name to a value, or several to its elements. */
export const unpack = (scope: Scope, names: string[], value: Binding): Scope =>
  names.reduce(
    (outer, name, place) =>
      bind(
        outer,
        name,
        names.length === 1
          ? value
          : () => {
              const list = asVector(value(true));
              const length = constantOf(list.length);
              if (length === names.length) return elementAt(list, number(place + 1));
              throw new InputError(
                `${names.join(', ')} are ${names.length} names for ${length} values. Check the number of dimensions.`,
              );
            },
      ),
    scope,
  );

/** Reads up to whatever ends the list. After `lambda` a colon does, and cannot begin a type. */
export function readParameters(source: Source, hinted = true): Parameter[] {
  const parameters: Parameter[] = [];
  do {
    if (source.sees(/[):]/y) || source.take(/self\b|\^\w+|(?<=, *)\*\w*/y)) continue;
    source.take(C_TYPE);
    source.take(/\*/y);
    const start = source.next;
    const names = source.sees(/[[(]/y)
      ? source.enclosed(() => readNames(source))
      : [spelled(source.expect(NAME)[0])];
    const excerpt = source.excerpt(start);
    source.take(/\[\]/y);
    if (hinted) source.take(TYPE_HINT);
    const fallback = source.take(/=(?!>)/y) && source.under({ colonEnds: true }, () => expression(source));
    parameters.push({ names, excerpt, fallback: fallback ?? undefined });
    for (const name of names) source.roles.set(name, fallback ? 'value' : 'axis');
  } while (source.take(/[,;]/y));
  const [only] = parameters;
  if (only?.names.length === 1 && takesPoint(parameters)) source.roles.set(only.names[0], 'point');
  return parameters;
}

/** Whether the first argument is the whole point. A second called n or dim is then the number of axes. */
function takesPoint(parameters: Parameter[]): boolean {
  const [, second, third] = parameters.filter(({ fallback }) => !fallback);
  return !second || (!third && /^(n|d|dim)$/i.test(second.names[0]));
}

/** What the arguments are when the function is the objective: the point, or its axes in their order. */
function objectiveArguments(
  parameters: Parameter[],
  { reading }: Scope,
  loose: boolean,
): (Binding | undefined)[] {
  return parameters.map(({ names: [name], excerpt, fallback }, place) => {
    if (fallback && place > 0) return;
    if (parameters.length === 1) reading.uses.add('lone argument');
    if (takesPoint(parameters)) return place ? () => reading.n : pointOf(reading);
    if (loose && place === 0 && /^x$/i.test(name)) return pointOf(reading);
    const letter = 'xyz'[place] === name ? name : undefined;
    return () => {
      reading.uses.add('letter');
      return axisOf(reading, place + 1, excerpt, letter);
    };
  });
}

/** `loose` is for a heading such as f(x, y) =, under which x1 and sum(x) keep their usual meanings. */
export const define =
  (parameters: Parameter[], body: Expression, loose = false): Definition =>
  (scope) =>
  (whole, given) => {
    const args = given ?? objectiveArguments(parameters, scope, loose);
    if (args.length > parameters.length) throw new InputError('The function is given too many values.');
    const inner = parameters.reduce((outer, { names, fallback }, place) => {
      const value = args[place] ?? (fallback && deferred(fallback, outer));
      if (!value) throw new InputError(`The function is given no value for ${names[0]}.`);
      return unpack(outer, names, value);
    }, scope);
    return body(wanting(inner, whole));
  };
