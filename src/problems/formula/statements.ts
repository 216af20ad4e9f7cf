import { InputError } from '../inputError';
import { group } from './atoms';
import {
  C_TYPE,
  define,
  readNames,
  readParameters,
  TYPE_HINT,
  unpack,
  type Definition,
  type Parameter,
} from './definitions';
import { expression, operate } from './operators';
import { bind, combined, deferred, located, spend, wanting, type Expression, type Scope } from './scope';
import type { Source } from './source';
import { choice } from './tree';
import type { Value } from './vectors';

/** Gives the function's value, by itself or through the statements that follow. */
type Statement = (scope: Scope, rest: Expression) => Value;

/** The name under which the last thing assigned is kept: with no `return`, it is the result. */
const LAST = '=';

const result =
  (name: string): Expression =>
  ({ names, whole }) => {
    const binding = names.get(name);
    if (binding) return binding(whole);
    throw new InputError('The function does not always give a value. End it with “return …”.');
  };

const assigning =
  (names: string[], value: Definition): Statement =>
  (scope, rest) => {
    const binding = value(scope);
    return rest(unpack(bind(scope, LAST, binding), names, binding));
  };

const columnOf = ({ text }: Source, at: number): number => at - text.lastIndexOf('\n', at - 1) - 1;

/** Statements up to a closing word or brace, or while they are indented beyond `column`. */
function block(source: Source, column = -1): Statement {
  const statements: Statement[] = [];
  for (;;) {
    const parted = source.take(/[;,\s]*;|,(?=\s*\w+\s*=)/y) || source.onNewLine || !statements.length;
    const dedented = statements.length && source.onNewLine && columnOf(source, source.next) <= column;
    if (source.ended || dedented || source.sees(/\}|(?:end(?:if|function)?|else|elif|elseif)\b/y)) break;
    if (!parted && !source.touches(/(?<=\}|\bend)/y)) source.unexpected();
    statements.push(statement(source));
  }
  if (!statements.length) source.unexpected();
  return statements.reduceRight((later, first) => (scope, rest) => first(scope, (next) => later(next, rest)));
}

const braced = (source: Source): Statement =>
  source.enclosed(() => source.under({ lineEnds: true }, () => block(source)));

/** The body of a function or a branch whose heading began at `start`. */
const suite = (source: Source, start: number): Statement =>
  source.nested(() =>
    source.under({ lineEnds: true }, () => {
      if (source.take(/:/y)) {
        // A function that lost its indentation in the paste goes on to the end.
        const column = columnOf(source, start);
        const flat =
          source.onNewLine &&
          columnOf(source, source.next) <= column &&
          !/^(if|el)/.test(source.text.slice(start));
        return block(source, flat ? -1 : column);
      }
      if (source.sees(/\{/y)) return braced(source);
      return source.dialect === 'r' || source.dialect === 'js' ? statement(source) : block(source);
    }),
  );

function branch(source: Source, start: number): Statement {
  const bracketed = source.dialect === 'r' || source.dialect === 'js';
  const test = bracketed
    ? group(source)
    : source.under({ lineEnds: true, colonEnds: true }, () => expression(source));
  const indented = source.sees(/:/y);
  source.take(/,/y);
  const then = suite(source, start);
  const ours = !indented || !source.onNewLine || columnOf(source, source.next) === columnOf(source, start);
  const other = ours && source.take(/;?\s*(?:(elif|elseif|else +if)|else)\b/y);
  const otherwise: Statement = other
    ? other[1]
      ? source.nested(() => branch(source, start))
      : suite(source, start)
    : (scope, rest) => rest(scope);
  if (!bracketed && !indented && !(other && other[1])) source.expect(/end(?:if)?\b/y);
  return (scope, rest) =>
    spend(scope, () =>
      combined(
        [(same) => test(wanting(same, false)), (same) => then(same, rest), (same) => otherwise(same, rest)],
        choice,
      )(scope),
    );
}

const bodyOf =
  (statements: Statement, output = LAST): Expression =>
  (scope) => {
    const names = new Map(scope.names);
    names.delete(LAST);
    return statements({ ...scope, names }, result(output));
  };

const bracketedParameters = (source: Source): Parameter[] => source.enclosed(() => readParameters(source));

/** A function with no name: lambda x: …, @(x) …, x => …, x -> … or function(x) …. */
function anonymous(source: Source, start: number): Definition | undefined {
  if (source.take(/lambda\b(?=[^]*:)/y)) {
    const parameters = readParameters(source, false);
    source.expect(/:/y);
    return define(parameters, expression(source));
  }
  if (source.take(/@(?=\s*\()/y)) return define(bracketedParameters(source), expression(source));
  if (source.take(/function(?=\s*\()/y)) {
    const definition = define(bracketedParameters(source), bodyOf(suite(source, start)));
    source.take(/end\b/y);
    return definition;
  }
  if (!source.sees(/(?:\([^()]*\)(?:: *\w+)?|[\p{L}\w]+)\s*[-=]>/uy)) return;
  const parameters = source.sees(/\(/y) ? bracketedParameters(source) : readParameters(source);
  source.take(TYPE_HINT);
  source.expect(/[-=]>/y);
  return define(parameters, source.sees(/\{/y) ? bodyOf(braced(source)) : expression(source));
}

function naming(source: Source, name: string, definition: Definition): Statement {
  source.roles.set(name, 'function');
  return assigning([name], definition);
}

/** A line break ends a definition only if its name is used further on; otherwise the formula merely runs on. */
function rightSide<T>(source: Source, names: string[], read: () => T): T {
  const later = source.text
    .slice(source.next)
    .replace(/.*/, '')
    .split(/[^\p{L}\w]+|\b\d+/u);
  const uses = (word: string): boolean =>
    names.includes(word) || names.includes(word.replace(/[xyz]+\d*$/, ''));
  return source.under({ lineEnds: source.setting.lineEnds || later.some(uses) }, read);
}

/** def f(x): …, function y = f(x) …, double f(double x) { … } or f(x) = …. */
function namedFunction(source: Source, start: number): Statement | undefined {
  const head = source.take(
    /(?:def|function)\b\s*(?:\[?\s*(\w+)\s*\]?\s*=\s*)?(\w+)(?=\s*\()|(?<=(?:double|float) +)(\w+)(?=\()/y,
  );
  if (head) {
    const parameters = bracketedParameters(source);
    source.take(/->[^:]*|::\w+|: *\w+(?= *\{)/y);
    const body = bodyOf(suite(source, start), head[1]);
    source.take(/end(?:function)?\b/y);
    return naming(source, head[2] ?? head[3], define(parameters, body));
  }
  const heading = source.take(
    /([\p{L}\w]+)(?:(?<=_)\{[^{}]*\})?\s*(?=\(([^()]*)\)\s*:?=(?![=>]))|(f) +(?=x *=)/iuy,
  );
  if (!heading) return;
  const name = heading[1] ?? heading[3];
  // f(x_1, …, x_n) and f(𝐱) say nothing new.
  const usual = heading[3] || /\.\.|𝐱|x_?\{?[in]\b/i.test(heading[2]);
  const parameters = usual ? [] : bracketedParameters(source);
  source.expect(/[^=]*=(?:\s*\w+\s*\([^()]*\)\s*=(?!=))?/y);
  const body = rightSide(source, [name], () => expression(source));
  return naming(source, name, define(parameters, body, true));
}

function assignment(source: Source, start: number): Statement | undefined {
  const sign = source.dialect === 'r' ? /([-+*/]?):?=(?![=>])|<-/y : /([-+*/]?):?=(?![=>])/y;
  const targets = source.sees(/[[(]?[\p{L}_][\p{L}\w, ]*(?:\{\s*\w+\})?[\])]?(?:: *[\w.]+)?\s*/uy);
  if (!targets || /\w +\w/.test(targets[0]) || !source.touches(sign, targets.index + targets[0].length))
    return;
  const names = source.sees(/[[(]/y) ? source.enclosed(() => readNames(source)) : readNames(source);
  source.take(TYPE_HINT);
  const [, operator] = source.expect(sign);
  return rightSide(source, names, () => {
    const definition = anonymous(source, start);
    if (definition) return naming(source, names[0], definition);
    const items = [expression(source)];
    while (names.length > 1 && source.take(/,/y)) items.push(expression(source));
    for (const name of names) source.roles.set(name, 'value');
    if (items.length > 1) {
      if (items.length !== names.length)
        source.fail(`${names.join(', ')} are ${names.length} names for ${items.length} values.`);
      return (scope, rest) =>
        rest(items.reduce((next, item, at) => bind(next, names[at], deferred(item, scope)), scope));
    }
    const value = operator ? operate(operator, result(names[0]), items[0]) : items[0];
    return assigning(names, (scope) => deferred(value, scope));
  });
}

function statement(source: Source): Statement {
  const start = source.next;
  if (source.sees(/(?:for|while)\b/y)) source.refuseLoop();
  if (source.sees(/if\b/y) && !source.sees(/if *\([^()]*,.*\)\s*$/y)) {
    source.take(/if/y);
    return branch(source, start);
  }
  source.take(C_TYPE);
  const declared = namedFunction(source, start) ?? assignment(source, start);
  if (declared) return declared;
  const definition = anonymous(source, start);
  if (definition) return assigning([], definition);
  const returns = source.take(/return\b/y);
  const value = located(source.origin(), expression(source));
  // Anything after a value that is not returned would be dropped in silence.
  if (
    !returns &&
    !source.sees(/[;\s]*(?:$|\}|(?:end|else|elseif)\b)/y) &&
    !(source.dialect === 'r' && source.onNewLine)
  ) {
    if (source.sees(/=/y))
      source.fail('Only a name can stand before =. Give the function alone, as in f(x) = x^2.');
    source.unexpected();
  }
  return value;
}

/** The whole text: an expression, a function, or definitions that lead up to one. */
export function program(source: Source): Expression {
  source.take(/:?=/y);
  const statements = block(source);
  if (!source.ended) source.unexpected();
  return bodyOf(statements);
}
