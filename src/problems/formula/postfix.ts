import { InputError } from '../inputError';
import { argument } from './atoms';
import { builtIn, readArguments } from './calls';
import { constantOf } from './compile';
import { callback } from './comprehensions';
import { lengthAlong } from './library';
import { refuseName } from './names';
import { expression } from './operators';
import { bind, wanting, type Expression, type Scope } from './scope';
import type { Source } from './source';
import { descendants, minus, number, ONE, plus, ZERO, type Tree } from './tree';
import { asScalar, asVector, elementwise, isVector, range, select, type Value } from './vectors';

type Places = (scope: Scope, length: Tree) => Value;

export const countsFromOne = ({ dialect, text }: Source): boolean =>
  (dialect === 'r' || dialect === 'julia') && !text.includes('[0');

const fromEnd = (place: Tree, length: Tree): Tree => (constantOf(place) < 0 ? plus(length, place) : place);

/** Python's [place] and [start:stop:step]. */
function pythonPlaces(source: Source): Places {
  const parts: (Expression | undefined)[] = [];
  do
    parts.push(
      source.sees(/[:,\]]/y)
        ? undefined
        : source.under({ bar: '[', colonEnds: true }, () => expression(source)),
    );
  while (parts.length < 3 && source.take(/:/y));
  if (parts.length === 1) {
    const place = parts[0] ?? source.unexpected();
    return (scope, length) =>
      elementwise([place(scope)], (at) => {
        if (!descendants(at).some((part) => part.kind === 'index' && part.natural))
          return plus(fromEnd(at, length), ONE);
        if (source.dialect === 'python' && /(?<![a-z[])i\b/.test(source.text))
          source.doubts.add(
            'Here i counts from 1, and x[i] is axis i. To count from 0, add “for i in range(n)”.',
          );
        return at;
      });
  }
  return (scope, length) => {
    const [start, stop, step] = parts.map((part) => part && asScalar(part(scope)));
    const backward = step && constantOf(step) < 0;
    const first = start ? plus(fromEnd(start, length), ONE) : backward ? length : ONE;
    return range(
      first,
      stop ? plus(fromEnd(stop, length), ONE) : backward ? ZERO : plus(length, ONE),
      true,
      step,
    );
  };
}

/** MATLAB's, Julia's and R's places, from 1. In R a negative one is left out. */
function naturalPlaces(source: Source): Places {
  if (source.take(/:/y)) return (_, length) => range(ONE, length, false);
  const places = expression(source);
  return (scope, length) => {
    const value = places(bind(scope, 'end', () => length));
    const left = source.dialect === 'r' && !isVector(value) ? -constantOf(value) : 0;
    if (!(left > 0)) return value;
    if (left === 1) return range(number(2), length, false);
    if (left === constantOf(length)) return range(ONE, minus(length, ONE), false);
    throw new InputError('Only the first or the last element can be left out.');
  };
}

function selection(source: Source, target: Expression, start: number, places: Places): Expression {
  const excerpt = source.excerpt(start);
  return (scope) => {
    const list = asVector(target(wanting(scope, true)));
    return select(list, places(wanting(scope, false), list.length), excerpt);
  };
}

/** An index in brackets. In a batch, as in x[:, 0] or x(1, :), the other index runs over the particles. */
function indexed(source: Source, target: Expression, start: number): Expression {
  const natural = !source.sees(/\[/y) || countsFromOne(source);
  const places = source.enclosed(() => {
    const batch = source.take(/(?::|\.\.\.)?\s*,/y);
    const read = (natural ? naturalPlaces : pythonPlaces)(source);
    if (!batch) source.take(/,\s*:?(?=\s*[)\]])/y);
    return read;
  });
  return selection(source, target, start, places);
}

/** Whether the bracket at `at` holds an index, as in x(n − 1), and not a factor, as in x(y − 1). */
export function holdsIndex(source: Source, at: number): boolean {
  const inside = source.text
    .slice(at + 1, source.after(at) - 1)
    .replace(/(len|length|numel)\(\w+\)|\w+\.(length|size)/g, 'n');
  if (/^\s*\d+\s*$|^[^?]*:|^[\s.]*,|,\s*$/.test(inside)) return true;
  const words = inside.match(/[\p{L}_][\p{L}\w]*/gu);
  if (!words && source.text[at] !== '[') return false;
  const counts = (word: string): boolean =>
    /^(value|index)$/.test(source.roles.get(word) ?? '') || /^(i|n|d|dim|end|mod|floor)$/i.test(word);
  return !/[.^]|(?<!\/)\/(?!\/)/.test(inside) && (words ?? []).every(counts);
}

/** What may follow the name of a vector: x1, xi, x_{i+1}, x(1) or x[0]. */
export function subscripted(source: Source, target: Expression, start: number): Expression | undefined {
  const bracket = source.touches(/_?(?=\[)|(?=[({])| +(?=\[\d+\])/y);
  if (bracket) {
    if (!holdsIndex(source, source.at + bracket[0].length)) return;
    source.at += bracket[0].length;
    return indexed(source, target, start);
  }
  const letter = source.touches(/(?<=x)[a-z\d]/iy)?.[0];
  const bare = letter && (/[i\d]/i.test(letter) || source.roles.get(letter) === 'index');
  if (!bare && !source.take(/_/y)) return;
  const place = argument(source, /\d+/y);
  return selection(source, target, start, (scope) =>
    plus(asScalar(place(scope)), number(1 - scope.reading.firstSubscript)),
  );
}

/** Reads what follows a value: an index, a method, or a transposition, which changes nothing in a list. */
export function postfixed(source: Source, target: Expression, start: number): Expression {
  const transposes = source.take(source.roles.has('T') ? /'/y : /'|\^(?:T\b|T(?=x)|\{\s*T\})/y);
  const member = source.touches(/\.[a-z]\w*/iy) && source.take(/\.(\w+)/y)![1];
  const then = (next: Expression): Expression => source.nested(() => postfixed(source, next, start));
  if (transposes || member === 'T') return then((scope) => target(wanting(scope, true)));
  if (member === 'size' || member === 'length') return then(lengthAlong(source, target));
  if (member === 'shape') return then(lengthAlong(source, target, source.expect(/\[(0|-?1)\]/y)[1] === '0'));
  if (member === 'map' || member === 'reduce') return then(callback(source, member, target));
  if (member) {
    const method = builtIn(source, member) ?? refuseName(source, start, source.excerpt(start).text);
    return then(method([target, ...readArguments(source)]));
  }
  // Outside Python a square bracket may also hold a factor.
  const index = source.dialect === 'python' ? /(?<=[)\]])\[/y : /(?<=[)\]])\[(-?\d+\]|[^\]?]*:)/y;
  return source.touches(index) ? then(indexed(source, target, start)) : target;
}
