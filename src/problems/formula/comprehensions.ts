import { InputError } from '../inputError';
import { constantOf } from './compile';
import { readArguments } from './calls';
import { condition, expression, operate, sum } from './operators';
import { bind, spend, wanting, type Expression } from './scope';
import type { Source } from './source';
import { minus, ONE, plus, substitute, ZERO, type Tree } from './tree';
import { asScalar, asVector, elementAt, PLACE, reduceVector, vector, type Vector } from './vectors';

const LOOP = /\bfor\s+\(?([\p{L}\w, ]+?)\)?\s*(?:\bin\b|=|∈)/uy;
const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

/** A comprehension uses its names before it introduces them, so they are looked for first. */
export function declareLoopNames(source: Source): void {
  for (const [, list] of source.text.matchAll(new RegExp(LOOP, 'gu')))
    for (const name of namesIn(list)) source.roles.set(name, 'value');
}

const counted =
  (list: Expression, start?: Expression): Expression =>
  (scope) =>
    vector(asVector(list(scope)).length, plus(PLACE, minus(start ? asScalar(start(scope)) : ZERO, ONE)));

/** The vector of `body`, with each name running over its list. Like zip, it ends with the shortest. */
const mapped =
  (body: Expression, names: string[], lists: Expression[]): Expression =>
  (scope) =>
    spend(scope, () => {
      if (names.length !== lists.length)
        throw new InputError('Each name after “for” needs a list of its own.');
      const vectors = lists.map((list) => asVector(list(wanting(scope, true))));
      const { length } = vectors.reduce((a: Vector, b) => {
        const excess = constantOf(minus(a.length, b.length));
        if (isNaN(excess)) throw new InputError('These lists have unequal lengths.');
        return excess > 0 ? b : a;
      });
      const place: Tree = { kind: 'index' };
      const inner = names.reduce(
        (outer, name, which) => bind(outer, name, () => elementAt(vectors[which], place)),
        wanting(scope, false),
      );
      return vector(length, substitute(asScalar(body(inner)), place, PLACE));
    });

/** An expression, and the `for … in …` that may follow it. */
export function comprehension(source: Source): Expression {
  const body = expression(source);
  const loop = source.take(LOOP);
  if (!loop) return body;
  const pairing = source.take(/zip\b|enumerate\b/y)?.[0];
  let lists = pairing ? readArguments(source, 'start') : [condition(source)];
  if (pairing === 'enumerate')
    lists = [counted(lists[0], source.dialect === 'julia' ? () => ONE : lists[1]), lists[0]];
  if (source.sees(/if\b/y))
    source.fail('A filter is not read. Write it as in sum(t if t > 0 else 0 for t in x).');
  if (source.sees(/for\b/y))
    source.fail('Give each “for” a sum of its own: sum(sum(… for j in …) for i in …).');
  return mapped(body, namesIn(loop[1]), lists);
}

/** JavaScript's list.map(v => …), and list.reduce((s, v) => s + …, 0). */
export const callback = (source: Source, method: string, list: Expression): Expression =>
  source.enclosed(() => {
    const names = namesIn((source.take(/\(?([\w, ]+)\)?\s*=>/y) ?? source.refuseLoop())[1]);
    const total = method === 'reduce' ? names.shift() : undefined;
    if (total && source.take(/(\w+)\s*\+/y)?.[1] !== total) source.refuseLoop();
    for (const name of names) source.roles.set(name, 'value');
    const body = (total ? sum : expression)(source);
    const terms = mapped(body, names, [list, counted(list)].slice(0, names.length));
    if (!total) return terms;
    source.expect(/,/y);
    return operate('+', expression(source), (scope) => reduceVector('sum', asVector(terms(scope))));
  });
