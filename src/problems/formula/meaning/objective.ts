import { attempt, InputError } from '../../inputError';
import { assignmentsIn, LAST, namesIn, node, nodesIn, targetsOf, type Node } from '../syntax/nodes';
import type { Parser } from '../syntax/parser';
import { execute, resultOf } from './execute';
import { entryOf } from './library';
import { axisOf, DIMENSION } from './names';
import { located, type Reading, type Scope } from './scope';
import { asScalar, pointOf, type Binding, type Callable, type Value } from './values';

// Which part of the text is the function to optimise, and what its arguments are.

const CONSTRUCTOR = /^(__init__|constructor)$/;
/** Functions that usually stand beside an objective, and are not it. */
const BYSTANDER =
  /^(?!.*(cost|fit|obj|eval|func))(.*_)?(main|pso|plot|grad(ient)?|jac|hess(ian)?|con(straints?)?|repr|str)(_|\d|$)/i;
const TAKES_LIST = /^(len|length|numel|size|shape|enumerate|zip|map|reduce|sapply|seq_along|eachindex|dot)$/i;

const isDefinition = ({ kind, args }: Node): boolean =>
  kind === 'assign' && args[0].kind === 'name' && args[1].kind === 'function';

/** Whether a parameter is indexed, measured, taken apart or looped over, or is added up with no other. */
function isUsedAsList(name: string, parameters: string[], body: Node): boolean {
  const is = (part: Node): boolean => part.kind === 'name' && part.text === name;
  return nodesIn(body).some(({ kind, text, args }) => {
    if (kind === 'index' || kind === 'spread') return is(args[0]);
    if (kind === 'for' || kind === 'each' || (kind === 'assign' && args[0].kind === 'list'))
      return is(args[1]);
    if (!/^(sum|prod|mean|norm)$/i.test(text) || kind === 'series')
      return TAKES_LIST.test(text) && args.some(is);
    const parts = args.flatMap(nodesIn);
    const isOtherList = (part: Node): boolean =>
      /list|each/.test(part.kind) || /^(:|c|join|a?range)$/.test(part.text);
    return (
      parts.some(is) &&
      !parts.some((part) => isOtherList(part) || (!is(part) && parameters.includes(part.text)))
    );
  });
}

/** The objective's arguments: the point and perhaps the number of axes, or else the axes in their order. */
function argumentsOf(
  { args: [{ args: parameters }, body], note }: Node,
  reading: Reading,
): (Binding | undefined)[] {
  const isHeading = note === 'heading';
  const needed = parameters.filter(({ kind }, at) => !at || kind !== 'option');
  const [names, used] = [needed.flatMap(targetsOf), namesIn(body)];
  const isExtra = (other: Node): boolean =>
    (needed.length < 3 && DIMENSION.test(other.text)) ||
    !(isHeading || targetsOf(other).some((name) => used.includes(name)));
  const listed = isHeading ? undefined : needed.find(({ text }) => isUsedAsList(text, names, body));
  const point = listed ?? (needed.slice(1).every(isExtra) && needed[0]);
  reading.takes = needed.length === 1 ? 'one argument' : !point && !isHeading ? 'axes' : undefined;
  return parameters.map((parameter, at) => {
    const { text } = parameter;
    // Under a heading such as f(x, y) =, x1 and sum(x) keep their usual meanings.
    if (point ? parameter === point : !at && isHeading && /^x$/i.test(text)) return pointOf(reading.n);
    if (!needed.includes(parameter)) return;
    if (!point) return axisOf(reading, at + 1, parameter, 'xyz'[at] === text ? text : undefined);
    if (DIMENSION.test(text) && (needed.length < 3 || parameter.whole || text !== 'd')) return reading.n;
    const advice = `Only the point is passed in, so ${text} has no value. Set it in the function, as in ${text} = 10.`;
    return new InputError(advice, parameter.at);
  });
}

/** The function that no other uses. Of several it is the last, or in a MATLAB file the first. */
function mainOf(definitions: Node[], { language, ambiguities }: Reading): Node {
  const uses = (caller: Node, { text }: Node): boolean =>
    caller.text !== text && namesIn(caller.args[1]).some((name) => name.replace('self.', '') === text);
  const rootsOf = (all: Node[]): Node[] => all.filter((each) => !all.some((other) => uses(other, each)));
  const functions = definitions.filter(({ text }) => !CONSTRUCTOR.test(text) && text !== 'main');
  const roots = rootsOf(functions.filter(({ text }) => !BYSTANDER.test(text)));
  const file = language.name === 'MATLAB' && roots.find(({ args }) => args[1].kind !== 'return');
  const main = file || (roots.at(-1) ?? definitions.at(-1)!);
  if (rootsOf(functions).some(({ text }) => text !== main.text))
    ambiguities.add(
      `Of several functions, ${main.text === LAST ? 'the last' : main.text} is used. Delete the others to choose.`,
    );
  return main;
}

/** Whether the last statement reads the point, and so is the formula itself and no mere setting. */
function endsInFormula(statements: Node[], { point, language, known, isProgram }: Parser): boolean {
  const last = statements.at(-1)!;
  const source = last.kind === 'assign' ? last.args[1] : last;
  // A call such as plot(x, f(x)) is made for its own sake.
  const isForeign =
    /^[a-z]{3}/i.test(source.text) && !known.has(source.text) && !entryOf(source.text, language);
  const isUnread =
    source.kind === 'refused' && (source !== last || /^(if|for|while)$/.test(source.args[0]?.text));
  const triesStart = nodesIn(source).some(({ note }) => note === 'x0');
  if (isDefinition(last) || (isProgram && (isForeign || isUnread || triesStart))) return false;
  /** For each name that the statements set, whether it comes from the point. */
  const fromPoint = new Map<string, boolean>();
  const reads = (name: string): boolean => fromPoint.get(name) ?? (/^[xyz𝐱]$/iu.test(name) || name === point);
  for (const statement of statements.filter((each) => !isDefinition(each)))
    for (const part of nodesIn(statement)) {
      if (part === last || !/^(for|each|function|assign)$/.test(part.kind)) continue;
      const derived =
        part.kind === 'assign' && part.args[1].kind !== 'refused' && namesIn(part.args[1]).some(reads);
      for (const name of targetsOf(part.args[0])) fromPoint.set(name, derived);
    }
  return last.kind === 'return' || namesIn(source).some(reads);
}

/** The value of the whole text. */
export function valueOfProgram(program: Node, parser: Parser, reading: Reading): Value {
  const statements = program.args;
  const scope: Scope = { reading, names: new Map() };
  reading.calls.push(scope);
  reading.given?.forEach((name, at) =>
    scope.names.set(name, axisOf(reading, at + 1, node('name', name, 0), name)),
  );
  if (parser.point) scope.names.set(parser.point, pointOf(reading.n));
  const definitions = statements.filter(isDefinition).map(({ args }) => ({ ...args[1], text: args[0].text }));

  const isBare = !definitions.length || (reading.given && !isDefinition(statements.at(-1)!));
  if (isBare || endsInFormula(statements, parser)) {
    const mentions = namesIn(program);
    const unused = definitions.find(({ text }) => mentions.indexOf(text) === mentions.lastIndexOf(text));
    if (unused) reading.ambiguities.add(`The last line gives the value, and ${unused.text} is not used.`);
    const { at } = statements.at(-1)!;
    const result = node('return', '', at, node('name', LAST, at));
    return resultOf(execute(node('block', '', 0, program, result), scope));
  }

  const functions: Callable[] = [];
  for (const statement of statements) {
    const done = attempt(() => execute(statement, scope));
    if (isDefinition(statement)) functions.push(scope.names.get(LAST) as Callable);
    if (!(done instanceof InputError)) continue;
    // A setting that cannot be read is passed over, and so is whatever it may have changed.
    const changed =
      statement.kind === 'refused' ? [statement] : assignmentsIn(statement).map(({ args }) => args[0]);
    for (const name of changed.flatMap(namesIn))
      if (scope.names.has(name) && parser.roles.get(name) !== 'function') scope.names.set(name, done);
  }
  scope.names.delete(LAST);
  const call = (definition: Node, args: (Binding | undefined)[]): Value =>
    located(definition.at, () => functions[definitions.indexOf(definition)].apply(args));
  for (const each of definitions.filter(({ text }) => CONSTRUCTOR.test(text))) {
    const args = each.args[0].args.map(({ text }) => (DIMENSION.test(text) ? reading.n : undefined));
    attempt(() => call(each, args));
  }
  const main = mainOf(definitions, reading);
  const value = call(main, argumentsOf(main, reading));
  return located(nodesIn(main).findLast(({ kind }) => kind === 'return')!.at, () => asScalar(value));
}
