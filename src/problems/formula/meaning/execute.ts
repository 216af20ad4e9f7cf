import { attempt, InputError, quote } from '../../inputError';
import { constantOf } from '../compile';
import { assignmentsIn, LAST, targetsOf, Unreadable, type Node } from '../syntax/nodes';
import { binary, conditional, number, ONE, ZERO, type Tree } from '../tree';
import { OverLimit, spend } from '../work';
import { evaluateNode, fixedValue, placesAt, soleIndex } from './evaluate';
import { COUNTS_PARTICLES } from './library';
import { loop } from './loops';
import { bind } from './names';
import {
  checked,
  alwaysReturns,
  located,
  lookUp,
  innerScope,
  type Names,
  type Return,
  type Scope,
} from './scope';
import { eitherOf } from './totals';
import {
  asScalar,
  elementOf,
  elementwise,
  isList,
  itemsOf,
  listValue,
  NONE,
  valueOf,
  type Binding,
  type Callable,
  type Value,
} from './values';

const MAX_CALLS = 30;
const NO_RESULT = 'The function does not always give a value. End it with one.';

/** The list after `target`, which is one of its elements, is given a value. A list grows at its end. */
function withElement(target: Node, value: Value, scope: Scope): Value {
  const [name, ...places] = target.args;
  const items = itemsOf(valueOf(lookUp(scope, name.text) ?? listValue([])));
  const index = soleIndex(target, places);
  const place = index ? fixedValue(placesAt(target, index, number(items.length), scope)) : NaN;
  if (!(place >= 1 && place <= items.length + 1 && place % 1 === 0))
    throw new InputError(
      `${target.note} cannot be set: only one element of a list can, or the next after its end.`,
    );
  items[place - 1] = value;
  return listValue(items);
}

function assign({ text, args: [target, source], at }: Node, scope: Scope): void {
  const { language, calls } = scope.reading;
  const [name] = targetsOf(target);
  const old = lookUp(scope, name);
  const isShape = target.kind === 'list' && /^(size|shape)$/.test(source.text);
  const write = (): Value => {
    let value = evaluateNode(source, scope);
    if (target.kind === 'index') value = withElement(target, value, scope);
    if (isShape) value = listValue(target.args.map(() => value));
    bind(scope.names, target, checked(value));
    return value;
  };
  // A value that cannot be told matters only if it is used, but a bare call was made for what it changes.
  const binding = attempt(() => located(at, write));
  if (binding instanceof InputError) {
    if (text === LAST && calls.length > 1) throw binding;
    spend(300);
    bind(scope.names, target, binding);
  }
  if (isShape && target.args.length > 1) scope.names.set(name, new InputError(COUNTS_PARTICLES, at));
  scope.names.set(LAST, binding);

  const inPlace =
    target.kind === 'index' || text === 'push' || (/^[-+*/^%]/.test(text) && language.name === 'Python');
  if (!inPlace || !language.sharesLists || !old || old instanceof InputError || !isList(old)) return;
  const changed = new InputError(
    `This changes a list that has another name too. Change a copy of ${name}.`,
    at,
  );
  for (const { names } of [...calls.slice(0, -1), scope])
    for (const [other, value] of names) if (value === old) names.set(other, changed);
}

/** Runs a branch or a round. What it declares with `let` or a type ends with it. */
function run(body: Node, scope: Scope): Return[] {
  const declared = body.args.flatMap(({ text, args }) => (text === 'let' ? targetsOf(args[0]) : []));
  const hidden = [...scope.names].filter(([name]) => declared.includes(name));
  const returns = execute(body, scope);
  for (const [name, value] of hidden) scope.names.set(name, value);
  return returns;
}

/** The names where two paths meet that began at `before`: as in `ours` if the test holds, and otherwise as in `theirs`. */
function merged(test: Tree, ours: Names, theirs: Names, before: Scope): Names {
  const names: Names = new Map();
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const base = lookUp(before, name);
    const [a, b] = [ours, theirs].map((side) => side.get(name) ?? base);
    const either = (): Value => {
      spend(150);
      if (!a || !b) throw new InputError(`${name} has a value in only some cases.`);
      const values = [a, b].map(valueOf);
      // Lists that are written out differ in an item or two.
      if (values.some((value) => elementOf(value).kind === 'item') && values.every(isList)) {
        const [xs, ys] = values.map(itemsOf) as Tree[][];
        if (xs.length && xs.length === ys.length)
          return listValue(xs.map((x, at) => (x === ys[at] ? x : conditional(test, x, ys[at]))));
      }
      const start =
        base && 'kind' in base && base.kind !== 'table' && base.kind !== 'function' && elementOf(base);
      return elementwise(values, (x, y) =>
        start && name !== LAST ? eitherOf(test, x, y, start) : conditional(test, x, y),
      );
    };
    names.set(name, a === b ? a! : attempt(() => checked(either())));
  }
  return names;
}

const onlyIf = (test: Tree, returns: Return[]): Return[] =>
  returns.map(({ when, value }) => ({ when: when ? binary('and', test, when) : test, value }));

function branch({ args: [condition, then, otherwise] }: Node, scope: Scope): Return[] {
  const test = attempt(() => located(condition.at, () => checked(asScalar(evaluateNode(condition, scope)))));
  if (test instanceof InputError) {
    // A check of the arguments, such as isinstance(x, list), has nothing to say about a point.
    if ((then.args[0] ?? then).kind === 'raise' && otherwise.kind === 'blank') return [];
    throw test;
  }
  const holds = test === NONE ? 0 : constantOf(test);
  if (!isNaN(holds)) return run(holds ? then : otherwise, scope);
  const before = { ...scope };
  const [[ours, ourNames], [theirs, theirNames]] = [then, otherwise].map((body) => {
    spend(15 * before.names.size);
    scope.names = new Map(before.names);
    return [run(body, scope), scope.names] as const;
  });
  if (alwaysReturns(ours)) scope.names = theirNames;
  else scope.names = alwaysReturns(theirs) ? ourNames : merged(test, ourNames, theirNames, before);
  return [
    ...onlyIf(test, ours),
    ...(alwaysReturns(ours) ? theirs : onlyIf(binary('==', test, ZERO), theirs)),
  ];
}

/** Runs a statement on trees in place of numbers. It changes `scope.names`, and gives the ways in which it may return. */
export function execute(statement: Node, scope: Scope): Return[] {
  const { kind, args, at } = statement;
  if (kind === 'if') return branch(statement, scope);
  if (kind === 'for') return located(at, () => loop(statement, scope, run));
  if (kind === 'raise') return [{ value: NONE }];
  if (kind === 'return') return [{ value: located(at, () => checked(evaluateNode(args[0], scope))) }];
  if (kind === 'refused') throw new Unreadable(statement.note!, at);
  const returns: Return[] = [];
  if (kind === 'assign') assign(statement, scope);
  else for (const each of args) if (!alwaysReturns(returns)) returns.push(...execute(each, scope));
  return returns;
}

/** The value of the first return that is taken. */
export const resultOf = (returns: Return[]): Value =>
  returns.reduceRight((later, { when, value }) => ({
    value: checked(elementwise([value, later.value], (a, b) => conditional(when!, a, b))),
  })).value;

/** A call changes only its own names, so those of the function around it that it would change lose their values. */
function forgetChanged(parameters: Node[], body: Node, { names }: Scope): void {
  const assignments = assignmentsIn(body);
  const declared = assignments
    .filter(({ text }) => /let|var/.test(text) || text === LAST)
    .map(({ args }) => args[0]);
  const own = [...parameters, ...declared].flatMap(targetsOf);
  for (const { args, at } of assignments)
    for (const name of targetsOf(args[0]).filter((each) => names.has(each) && !own.includes(each)))
      names.set(name, new InputError(`An inner function cannot change ${name}. Write a for loop.`, at));
}

export function define({ text, args: [{ args: parameters }, body] }: Node, scope: Scope): Callable {
  const { language, calls } = scope.reading;
  if (language.likeC && calls.length > 1) forgetChanged(parameters, body, scope);
  // In mathematics and MATLAB a function keeps the values that its names had where it was defined.
  const home = language.code && language.name !== 'MATLAB' ? scope : innerScope(scope, [...scope.names]);
  const name = /\w/.test(text) ? text : 'The function';
  let isRunning = false;

  function apply(args: (Binding | undefined)[], options = new Map<string, Value>()): Value {
    if (isRunning) throw new Unreadable(`${name} calls itself, and recursion is not read. Write a for loop.`);
    if (calls.length > MAX_CALLS)
      throw new OverLimit(`Calls nest deeper than the limit of ${MAX_CALLS} levels.`);
    if (args.length > parameters.length && language.name !== 'JavaScript' && body.kind !== 'refused')
      throw new InputError(`${name} is given too many values.`);
    for (const option of options.keys())
      if (!parameters.some(({ text }) => text === option))
        throw new InputError(`${name} has no argument ${quote(option)}.`);
    spend(1500);
    const inner = innerScope(home, [['nargout', ONE]]);
    inner.names.set('nargin', number(args.filter((arg) => !(arg instanceof InputError)).length));
    // MATLAB's output has no value until it is given one, even if it is called y or z.
    const output = body.kind === 'block' && body.args[1].args[0].text;
    if (output) inner.names.set(output, new InputError(NO_RESULT));
    parameters.forEach((parameter, at) => {
      const usual = (): Binding =>
        parameter.kind === 'option'
          ? evaluateNode(parameter.args[0], inner)
          : new InputError(`${name} is given no value for ${parameter.text}.`);
      bind(inner.names, parameter, options.get(parameter.text) ?? args[at] ?? attempt(usual));
    });
    isRunning = true;
    calls.push(inner);
    try {
      const result = resultOf(execute(body, inner));
      if (result === NONE) throw new InputError(`${name} raises an error. Check the number of dimensions.`);
      return result;
    } finally {
      isRunning = false;
      calls.pop();
      // What a method gives to self is there for the other methods.
      for (const [field, value] of inner.names)
        if (field.startsWith('self.')) calls[0].names.set(field, value);
    }
  }
  return { kind: 'function', apply };
}
