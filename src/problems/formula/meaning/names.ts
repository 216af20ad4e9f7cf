import { InputError, quote, suggestion } from '../../inputError';
import { constantOf } from '../compile';
import { FUNCTION_SPELLINGS } from '../functions';
import { BOLD_X } from '../syntax/characters';
import { LAST, targetsOf, Unreadable, type Node } from '../syntax/nodes';
import { number, ONE, ZERO, type Tree } from '../tree';
import { E, PI } from './library';
import { lookUp, type Names, type Reading, type Scope } from './scope';
import { asList, asVector, itemAt, NONE, pointOf, valueOf, type Binding, type Value } from './values';

/** What programs call the number of dimensions. */
export const DIMENSION = /^(self\.)?(n|d|nx|(n|num)?_?(dim(ension)?s?|vars?|variables)|size|len|length)$/i;

const CONSTANTS: [RegExp, Tree][] = [
  [/^pi$/i, PI],
  [/^e$/i, E],
  [/^((positive_)?inf(inity)?|HUGE_VAL)$/i, number(Infinity)],
  [/^(MAX_VALUE|DBL_MAX|realmax)$/, number(Number.MAX_VALUE)],
  [/^nan$/i, number(NaN)],
  [/^true$/i, ONE],
  [/^false$/i, ZERO],
  [/^(none|null|nothing|undefined)$/i, NONE],
];

export const axisOf = ({ n }: Reading, axis: number, { text, at }: Node, letter?: string): Tree => ({
  kind: 'bounded',
  args: [{ kind: 'axis', args: [number(axis)], letter }, number(axis), n],
  excerpt: { text, position: at },
});

export function unknown(name: string, { reading, names, outer }: Scope, isCalled = false): InputError {
  const functions = [...FUNCTION_SPELLINGS.keys(), 'sum', 'prod', 'mean', 'norm'];
  const near =
    name.length > 2 &&
    suggestion(name, isCalled ? functions : ['pi', ...names.keys(), ...(outer?.names.keys() ?? [])]);
  const advice = (): string => {
    if (reading.given) return ` It knows ${reading.given.join(', ')}.`;
    if (/^[yz]\d+$/i.test(name)) return ` For a power, write ${name[0]}^${name.slice(1)}.`;
    if (/(^|\.)(r(and|unif|norm)|normal|uniform|gauss)/i.test(name))
      return ' A function must give the same value each time.';
    if (!isCalled && DIMENSION.test(name)) return ' For the number of axes, write n.';
    if (/^[jk]$/.test(name) && !reading.language.code)
      return ` In a sum, name the counter, as in sum_${name} x_${name}^2.`;
    if (near || isCalled) return near || ' No such function is known.';
    const axes = reading.language.code ? '' : ' The axes are x, y, z or x1, x2, …';
    return `${axes} A constant needs a line of its own above, such as ${name.replace('self.', '')} = 10.`;
  };
  return new Unreadable(`Unknown name ${quote(name)}.${advice()}`);
}

/** What the formula itself has given a name. In a class, self.a may also be the class's own a. */
export const ownValue = (scope: Scope, name: string): Binding | undefined =>
  lookUp(scope, name) ??
  (name.startsWith('self.') ? scope.reading.calls[0].names.get(name.slice(5)) : undefined);

/** The value of a name: the formula's own, or else the usual meaning. */
export function named(name: Node, scope: Scope): Value | undefined {
  const { reading } = scope;
  const [{ text }, usual] = [name, name.text.toLowerCase()];
  if (text === BOLD_X) return asVector(named({ ...name, text: 'x' }, scope) ?? ZERO);
  const own =
    ownValue(scope, text) ?? (/^([xyzenid]|pi|dim)$/.test(usual) ? lookUp(scope, usual) : undefined);
  if (own) return valueOf(own);
  const constant = CONSTANTS.find(([spelling]) => spelling.test(text));
  if (constant || reading.given) return constant?.[1];
  if (/^(n|d|dim)$/.test(usual) || (text.startsWith('self.') && DIMENSION.test(text))) return reading.n;
  if (usual === 'x') return pointOf(reading.n);
  if (usual === 'y' || usual === 'z') return axisOf(reading, usual === 'y' ? 2 : 3, name, usual);
  if (/^x_?\d+$/.test(usual)) return axisOf(reading, Number(usual.replace(/\D+/, '')), name);
  if (usual === 'i') throw new InputError('i and xi have a meaning only inside sum(…) or prod(…).');
  if (text === LAST) throw new InputError('The last line gives no value.');
}

/** Gives one name a value, or several its items. */
export function bind(names: Names, target: Node, value: Binding): void {
  if (target.kind !== 'list' || value instanceof InputError)
    return targetsOf(target).forEach((name) => names.set(name, value));
  const list = asList(value);
  const [wanted, length] = [target.args.length, constantOf(list.length)];
  if (length !== wanted)
    throw new InputError(
      `${targetsOf(target).join(', ')} are ${wanted} names for ${length} values. Check the number of dimensions.`,
      target.at,
    );
  target.args.forEach((name, place) => bind(names, name, itemAt(list, number(place + 1))));
}
