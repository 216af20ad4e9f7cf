import { indexed, targets, withArguments } from './brackets';
import { opens } from './cursor';
import { infixOf, isPythonList, isWhole, operation } from './expressions';
import { assignNode, BLANK, builtIn, LAST, node, targetsOf, type Node } from './nodes';
import type { Parser, NameRole } from './parser';
import type { Token } from './tokens';

const ASSIGNS = /^(([-+*/^%]|\/\/)?=|<-)$/;
const STEPS = /^(\+\+|--)$/;
const DECLARATION = /(?:export|const|let|var|local|static) +(?=[a-zA-Z_[])/y;
const C_TYPE =
  /(?:public|private|protected|final|inline|const(?:expr)?|static|unsigned|long|double|float|int|auto|var|bool(?:ean)?|void|vector|array|[A-Z]\w\w+|\w+_t)(?:<[\w :,<>]*>|\[ *\]|[ *&])+(?=[a-zA-Z_])/y;
/** A second name for what is being defined, as in a = b = 0 or z = f(x, y) = …. */
const ANOTHER_NAME = /\w+\s*(?:\([^()]*\)\s*)?=(?![=>])/y;

/** Takes what comes before a declared name, such as `let` or `const double *`. */
export function takeType(p: Parser): string {
  const word = p.pass(p.language.typed ? C_TYPE : DECLARATION);
  return word ? word + takeType(p) : '';
}

/** Passes over a type hint that begins with one of `marks`. */
function skipHint(p: Parser, marks: string[], ...ends: string[]): void {
  if (p.take(...marks)) while (!p.sees('', ...ends) && !p.next.newLine) p.skip();
}

export function declare(p: Parser, target: Node, role: NameRole, type = '', value = BLANK): Node {
  const whole = /auto|var/.test(type)
    ? isWhole(p, value)
    : /\b(int|long|unsigned|size_t)\b(?! double)/.test(type);
  const holdsList = target.kind === 'name' && isPythonList(p, value);
  for (const name of targetsOf(target)) {
    p.pythonLists[holdsList ? 'add' : 'delete'](name);
    p.declare(name, role);
    if (type) p.wholes[whole ? 'add' : 'delete'](name);
  }
  return { ...target, whole };
}

/** Reads up to whatever ends the list. After `lambda` a colon does, and cannot begin a type. */
function parameters(p: Parser, hinted = true): Node {
  const list = node('list', '', p.origin());
  do {
    // *x alone is the point. After the point, *args is nothing.
    const isRest = p.pass(list.args.length ? /(?:\*+|\.\.\.)\w*/y : /\*\*\w+/y);
    if (isRest || p.sees(')', ']', ':') || p.take('self', 'cls')) continue;
    const type = takeType(p);
    p.take('*');
    const target = targets(p, false);
    if (p.sees('[')) p.skip();
    if (hinted) skipHint(p, [':', '::', '?'], ',', ';', ')', ']', '=');
    const usual = p.take('=') && p.under({ colonEnds: true }, () => p.expression());
    const role = !list.args.length && target.kind === 'name' ? 'point' : usual ? 'value' : 'axis';
    const declared = declare(p, target, role, type);
    list.args.push(usual ? node('option', target.text, target.at, usual) : declared);
  } while (p.take(',', ';'));
  return list;
}

const bracketedParameters = (p: Parser): Node => p.enclosed(() => parameters(p));

const giving = (list: Node, value: Node): Node =>
  node('function', '', list.at, list, node('return', '', value.at, value));

/** A function whose statements come next. Its heading began at `heading`. */
function withBody(p: Parser, heading: Token, list: Node, output = LAST): Node {
  const outer = p.output;
  p.output = output;
  try {
    const body = p.suite(heading);
    if (p.language.blocks === 'end') p.take('end', 'endfunction');
    const result = node('return', '', list.at, node('name', output, p.origin(heading)));
    return node('function', '', list.at, list, node('block', '', body.at, body, result));
  } finally {
    p.output = outer;
  }
}

/** A function with no name: lambda x: …, @(x) …, x => …, x -> … or function(x) …. */
export function anonymous(p: Parser): Node | undefined {
  const { next } = p;
  if (!p.known.has('lambda') && p.pass(/(?<!\\)lambda\b(?=.*:)/y)) {
    const list = parameters(p, false);
    p.expect(':');
    return giving(list, p.expression());
  }
  if (p.pass(/@(?=\s*\()/y)) return giving(bracketedParameters(p), p.expression());
  if (p.pass(/function(?=\s*\()/y)) return withBody(p, next, bracketedParameters(p));
  if (!p.ahead(/(?:\([^()]*\)(?:: *\w+)?|[\p{L}\w]+)\s*[-=]>/uy)) return;
  const list = opens(next) ? bracketedParameters(p) : parameters(p);
  skipHint(p, [':'], '=>');
  p.expect('=>', '->');
  return p.sees('{') ? withBody(p, next, list) : giving(list, p.expression());
}

function assigning(p: Parser, target: Node, value: Node, type = '', how = ''): Node {
  if (value.kind === 'function' && target.kind === 'name')
    return assignNode(declare(p, target, 'function', type), { ...value, text: target.text });
  if (target.kind !== 'index' || !p.roles.has(target.args[0].text)) declare(p, target, 'value', type, value);
  const truncates = p.language.typed && isWhole(p, target) && !isWhole(p, value) && value.kind !== 'list';
  const stored = truncates ? builtIn('int', value.at, value) : value;
  return assignNode(target, stored, !type ? how : type.startsWith('var') ? 'var' : 'let');
}

/** def f(x): …, function y = f(x) … or double f(double x) { … }. */
export function namedFunction(p: Parser, heading: Token, type: string): Node | undefined {
  const keyword = p.pass(/(?:def|function)\b(?!\s*\()/y);
  p.pass(/\w+::(?=\w+ *\(.*\)[\w ]*\s*\{)/y);
  const braced = p.language.blocks === 'braces' && p.language.name !== 'R';
  if (!keyword && !(braced && p.ahead(/\w+ *\([^()]*\)[\w :,]*\s*\{/y))) return;
  const output = p.after(p.next).text === '(' ? undefined : targetsOf(targets(p, false))[0];
  if (output) p.expect('=');
  const name = declare(p, targets(p, false), 'function');
  const list = bracketedParameters(p);
  if (braced) p.pass(/[^{]*/y);
  else skipHint(p, ['->', '::', 'where'], ':');
  return assigning(p, name, withBody(p, heading, list, output), type);
}

/** Whether an assignment, or a heading such as f(x) =, comes next. */
export function assignsAhead(p: Parser): boolean {
  const outline = p.outline();
  const sign = outline.findIndex(({ text }) => ASSIGNS.test(text));
  const shape = outline
    .slice(0, sign)
    .map(({ kind, text }) => (kind === 'word' && text !== 'f' ? 'w' : text));
  return sign > 0 && /^(fw|[wf([]([([{]|[,.][wf]|,)*(::?[wf.[{]+)?)$/.test(shape.join(''));
}

/** In mathematics a line break ends a definition only if its name is used further on; otherwise the formula runs on. */
function rightSide(p: Parser, target: Node, several = false): Node {
  const later = p.tokens(p.next);
  const nextLine = later.findIndex(({ newLine }, at) => at && newLine);
  const names = targetsOf(target);
  const uses = ({ text }: Token): boolean =>
    names.includes(text) || names.includes(text.replace(/[xyz]+\d*$/, ''));
  const lineEnds = p.isProgram || p.setting.lineEnds || (nextLine > 0 && later.slice(nextLine).some(uses));
  return p.under({ lineEnds }, () => values(p, several));
}

/** f(x, y) = …, or Mathematica's f[x_, y_] := …. */
function formulaHeading(p: Parser): Node | undefined {
  const { name } = p.language;
  const isElement = name === 'MATLAB' && (p.setting.lineEnds || p.roles.has(p.next.text));
  const shape = p.outline().map(({ text }, at) => (at ? text : ''));
  const heads = name === 'Mathematica' ? /^\[=/ : /^(\{?\(|x)=/;
  if (p.next.kind !== 'word' || isElement || !heads.test(shape.join(''))) return;
  const target = targets(p, false);
  if (p.sees('{')) p.skip();
  // f(x_1, …, x_n) and f(𝐱) say nothing new.
  const usual = p.pass(/x|\((?=[^()]*(?:\.\.|dots|⋯|𝐱|x_?\{?[in]\b))[^()]*\)/iuy);
  const list = usual ? node('list', '', target.at) : bracketedParameters(p);
  p.expect('=');
  p.pass(ANOTHER_NAME);
  return assigning(p, target, { ...giving(list, rightSide(p, target)), note: 'heading' });
}

/** A value, or several with commas between them where that makes a list. The comma in 0,5*x makes none. */
export function values(p: Parser, several = p.language.name === 'Python'): Node {
  const items = [p.expression()];
  while (
    several &&
    p.pass(/,(?! *\w+ *=[^=])(?!(?<=[-+*/] *\d+,)\d|(?<=\d,)\d+ *\*)/y) &&
    !p.sees('', ';') &&
    !p.next.newLine
  )
    items.push(p.expression());
  return items.length > 1 ? node('list', '', items[0].at, ...items) : items[0];
}

/** double a, b[3], c = 1. */
export function declarations(p: Parser, type: string): Node {
  const found = node('block', '', p.origin());
  do {
    const target = targets(p, false);
    let value = p.sees('[') ? node('list', '', target.at) : BLANK;
    while (p.sees('[')) p.skip();
    skipHint(p, [':', '::'], '=');
    // Braces, and #define, need no = before a value.
    if (p.take('=') || p.sees('{') || type === 'auto') value = rightSide(p, target);
    found.args.push(assigning(p, target, value, type));
  } while (p.take(','));
  return found;
}

/** a = …, a += …, a[i] = …, a, b = …, a++ or a.append(…). */
export function assignment(p: Parser): Node | undefined {
  // A heading's name may begin with a digit.
  if (p.next.kind === 'number' && p.after(p.next).kind === 'word' && p.ahead(/\w+\([^()]*\) *=(?!=)/y))
    p.advance();
  if (p.ahead(/\w+\.(?:append|push)\(/y)) {
    const list = targets(p);
    p.pass(/\.\w+/y);
    return assignNode(list, withArguments(p, builtIn('push', list.at, list)), 'push');
  }
  const early = p.take('++', '--');
  if (!early && !assignsAhead(p) && !STEPS.test(p.after(p.next).text)) return;
  const [first, heading] = [p.next, formulaHeading(p)];
  if (heading) return heading;
  let target = targets(p);
  if (p.sees('(', '[')) target = indexed(p, target, first);
  skipHint(p, [':', '::'], '=');
  const sign = early ?? (ASSIGNS.test(p.next.text) || STEPS.test(p.next.text) ? p.advance() : p.unexpected());
  if (sign.text === '=' && p.ahead(ANOTHER_NAME)) {
    const inner = p.nested(() => assignment(p) ?? p.unexpected());
    if (inner.args[1].kind === 'function') return inner;
    const outer = assigning(p, target, node('name', LAST, target.at));
    return node('block', '', target.at, ...(inner.kind === 'block' ? inner.args : [inner]), outer);
  }
  const value = STEPS.test(sign.text)
    ? { ...node('number', '1', target.at), whole: true }
    : rightSide(p, target, target.kind === 'list' || (p.isProgram && p.language.name === 'Python'));
  if (sign.text === '=' || sign.text === '<-') return assigning(p, target, value);
  const mark = sign.text.slice(0, -1);
  const changed = operation(p, infixOf(p, mark)?.[1] ?? mark, p.origin(sign), target, value);
  return assigning(p, target, changed, '', mark);
}
