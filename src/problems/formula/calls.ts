import { InputError, quote } from '../inputError';
import { argument, atom, group } from './atoms';
import { constantOf } from './compile';
import { comprehension } from './comprehensions';
import { FUNCTION_SPELLINGS, FUNCTIONS, type FunctionName } from './functions';
import { hasRows, LIBRARY, type Entry } from './library';
import { operate, signed, startsFactor } from './operators';
import { reduction } from './reductions';
import { combined, wanting, type Expression } from './scope';
import type { Source } from './source';
import { binary, call, number, ONE, type Tree } from './tree';
import { asScalar, isVector, reduceVector, type Reduction } from './vectors';

const anyOf = (names: Iterable<string>): string => [...names].sort((a, b) => b.length - a.length).join('|');

/** Names may run together, as in sinx. */
export const FUNCTION = new RegExp(`log(?=_)|(?:${anyOf(FUNCTION_SPELLINGS.keys())})(?![a-w])`, 'iy');

/** The arguments in brackets. `keyword` may name the last one. Those that say how a batch is laid out are dropped. */
export const readArguments = (source: Source, keyword = 'ord'): Expression[] =>
  source.enclosed(() => {
    const args: Expression[] = [];
    while (!source.sees(/[)\]}]/y)) {
      const start = source.next;
      const layout = source.take(/(?:axis|dims?)\s*=\s*(-?1|0|2)\b|(?:dtype|keepdims)\s*=\s*\w+/y);
      if (layout?.[1] === '0' && hasRows(source))
        source.fail('In a batch axis=0 runs over the particles. Write axis=1 for the axes.', start);
      const name = !layout && source.take(/(\w+)\s*=(?!=)/y)?.[1];
      if (name && (name !== keyword || source.sees(/[^,)]*,\s*(?!axis)\w+\s*=/y)))
        source.fail(`The option ${quote(name)} is not read. Give the values alone, in order.`, start);
      if (!layout) args.push(comprehension(source));
      if (!source.take(/,/y)) break;
    }
    return args;
  });

/** sum(x), and sum(x, 2), where the second value says along which way a batch is added up. */
const reducing = (how: Reduction): Entry => [
  1,
  2,
  ([body, along], source) =>
    (scope) => {
      const way = along ? constantOf(asScalar(along(scope))) : -1;
      if (![-1, 1, source.dialect === 'python' ? 0 : 2].includes(way))
        throw new InputError(`${how} takes one list, as in ${how}(x^2) or ${how}([x, y]).`);
      return reduction(source, how, body)(scope);
    },
];

function arithmetic(name: FunctionName, spelling: string): Entry {
  const [fewest, most] = FUNCTIONS[name].arity;
  const apply = (args: Expression[]): Expression =>
    name === 'pow' ? operate('^', ...args) : combined(args, (...values) => call(name, ...values));
  if (name !== 'min' && name !== 'max') return [fewest, most, apply];
  // max(abs(x)) runs over the axes, and max(x, y) does not, except in R.
  const flattened =
    (arg: Expression): Expression =>
    (scope) => {
      const value = arg(wanting(scope, true));
      return isVector(value) ? reduceVector(name, value) : value;
    };
  return [
    1,
    most,
    (args, source) =>
      args.length === 1
        ? reduction(source, name, args[0])
        : apply(source.dialect === 'r' && spelling === name ? args.map(flattened) : args),
  ];
}

/** The function with this name in any notation, which checks how many values it is given. */
export function builtIn(source: Source, typed: string): ((args: Expression[]) => Expression) | undefined {
  const spelling = typed.toLowerCase();
  const name = FUNCTION_SPELLINGS.get(spelling);
  const how = /^(sum|prod|mean)(uct)?$/.exec(spelling)?.[1] as Reduction | undefined;
  const entry = name ? arithmetic(name, spelling) : how ? reducing(how) : LIBRARY.get(spelling);
  if (!entry || (spelling === 'c' && source.dialect !== 'r')) return;
  const [fewest, most, apply] = entry;
  const start = source.at - typed.length;
  return (args) => {
    if (args.length >= fewest && args.length <= most) return apply(args, source);
    const comma = /(\d+),(\d+)/.exec(source.excerpt(start).text);
    if (comma && args.length > most)
      source.fail(`That looks like a decimal comma. Write ${comma[1]}.${comma[2]}.`, start);
    const count = args.length < fewest ? fewest : most;
    source.fail(`${typed} takes ${['one value', 'two values', 'three values'][count - 1]}.`, start);
  };
}

/** An argument with no brackets: all of 2πx in cos 2πx, but only the 2 in √2x. */
function bareArgument(source: Source, name: string): Expression {
  const start = source.next;
  let value = signed(source);
  let doubtful = false;
  for (;;) {
    const { text } = source.excerpt(start);
    const varies = /[a-z]/i.test(text.replace(/pi/gi, ''));
    doubtful ||=
      !!source.sees(varies ? /\//y : /\/[\s(]*[a-z]/iy) || (text.endsWith('pi') && !!source.sees(/\*/y));
    if (!startsFactor(source)) break;
    const call = source.sees(FUNCTION) ?? source.sees(/[ΣΠ\\]|sum|prod|mean|norm/iy);
    const plain = !call && source.sees(/(?![dt]?frac)\p{L}/uy);
    const stops =
      name === 'sqrt' || (plain ? varies && source.sees(/e\s*\^/iy) : varies || !text.endsWith('pi'));
    if (name === 'sqrt') doubtful ||= varies && !call;
    else doubtful ||= stops ? !call : !plain || (varies && source.next > source.at);
    if (stops) break;
    value = operate('*', value, signed(source));
  }
  if (doubtful)
    source.doubts.add(
      `${name} is applied to ${quote(source.excerpt(start).text)}. To say otherwise, write ${name}(…) with brackets.`,
    );
  return value;
}

/** An odd root of a negative number is real. */
function root(radicand: Tree, degree: Tree): Tree {
  const odd = constantOf(degree) % 2 === 1;
  const power = binary('^', odd ? call('abs', radicand) : radicand, binary('/', ONE, degree));
  return odd ? binary('*', call('sign', radicand), power) : power;
}

/** A function's name has just been taken: reads the rest of sin²x, log_3(x), \sqrt[3]{x} or max(x, y). */
export function application(source: Source, name: string): Expression {
  const apply = builtIn(source, name)!;
  if (/sqrt/i.test(name) && source.sees(/\[(?:[^\]]*\]\s*\{|\w\]\s*[\w(])/y)) {
    const degree = group(source);
    return combined([argument(source, /\d+/y), degree], root);
  }
  const base = /^log$/i.test(name) && source.take(/_/y);
  const usual = base && source.take(/\{?(10|2)(?:\}|(?!\d))/y)?.[1];
  const divisor = base && !usual && argument(source, /\d+/y);
  // sin²x raises the result, not the argument.
  const raised = source.take(/\^/y);
  if (raised && !source.sees(/[\d.]|[({[]\s*[\d.]+\s*[)}\]]/y))
    source.fail(`Put this power after the brackets, as in ${name}(x)^2.`);
  const digits = raised && source.take(/\d+(?= +\d)/y);
  const exponent = raised && (digits ? () => number(Number(digits[0])) : atom(source));
  const args = source.sees(/[([{]/y) ? readArguments(source) : [bareArgument(source, name)];
  let value = (usual ? builtIn(source, `log${usual}`)! : apply)(args);
  if (divisor) value = operate('/', value, apply([divisor]));
  return exponent ? operate('^', value, exponent) : value;
}
