import { InputError, quote, suggestion } from '../inputError';
import { application, builtIn, FUNCTION, readArguments } from './calls';
import { FUNCTION_SPELLINGS } from './functions';
import { holdsIndex, subscripted } from './postfix';
import { isTextbook, textbookReduction } from './reductions';
import { deferred, spend, wanting, type Binding, type Expression, type Reading } from './scope';
import type { Source } from './source';
import { BOLD_X } from './spelling';
import { number, ONE, type Excerpt, type Tree } from './tree';
import { PLACE, vector, type Reduction } from './vectors';

export const NAME = /(?![ΣΠ])[\p{L}_][\p{L}\w]*(?:(?<=_)\{\s*\w+\})?/uy;
/** x_{1} and x_1 are one name. */
export const spelled = (name: string): string => name.replace(/[{}\s]/g, '');

const CONSTANTS: Record<string, Tree> = {
  pi: { kind: 'symbol', name: 'pi', value: Math.PI },
  e: { kind: 'symbol', name: 'e', value: Math.E },
  inf: number(Infinity),
};

export const axisOf = ({ n }: Reading, axis: number, excerpt: Excerpt, letter?: string): Tree => ({
  kind: 'bounded',
  args: [{ kind: 'axis', args: [number(axis)], letter }, number(axis), n],
  excerpt,
});

/** The point: all of it where a vector is wanted, and otherwise its first axis. */
export const pointOf =
  (reading: Reading): Binding =>
  (whole) => {
    reading.uses.add(whole ? 'whole' : 'first');
    return whole
      ? vector(reading.n, { kind: 'axis', args: [PLACE] })
      : { kind: 'axis', args: [ONE], letter: 'x' };
  };

function adviceOn(source: Source, name: string): string {
  if (source.given) return ` It knows ${source.given.join(', ')}.`;
  if (/^[yz]\d+$/i.test(name)) return ` For a power, write ${name[0]}^${name.slice(1)}.`;
  if (/^(rand|normal|uniform)/.test(name)) return ' A function must give the same value each time.';
  const known = [...FUNCTION_SPELLINGS.keys(), 'sum', 'prod', 'mean', 'norm'];
  const called = source.text.includes(`${name}(`);
  return (
    (name.length > 2 && suggestion(name, called ? known : ['pi', ...source.roles.keys()])) ||
    (called
      ? ' No such function is known.'
      : ` The axes are x, y, z or x1, x2, … A constant needs a line of its own above, such as ${name} = 10.`)
  );
}

export function refuseName(source: Source, at: number, name: string): never {
  if (/^(for|while|sapply|arrayfun)$/.test(name)) source.refuseLoop(at);
  if (/^(subject|s\.t)\b/.test(name)) source.refuseConstraint(at);
  source.fail(`Unknown name ${quote(name)}.${adviceOn(source, name)}`, at);
}

/** The value of a name: the formula's own, or else the usual meaning. */
function lookUp(source: Source, name: string, excerpt: Excerpt): Expression {
  const usual = name.toLowerCase();
  return (scope) => {
    const { names, reading, whole } = scope;
    const binding = names.get(name) ?? (source.roles.has(name) ? undefined : names.get(usual));
    if (binding) return spend(scope, () => binding(whole));
    if (/^(pi|e|inf)$/.test(usual)) return CONSTANTS[usual];
    if (!source.given) {
      if (/^(n|d|dim)$/.test(usual)) return reading.n;
      if (usual === 'x') return pointOf(reading)(whole);
      if (usual === 'y' || usual === 'z') {
        reading.uses.add('letter');
        return axisOf(reading, usual === 'y' ? 2 : 3, excerpt, usual);
      }
    }
    throw new InputError(
      usual === 'i'
        ? 'i and xi have a meaning only inside sum(…) or prod(…).'
        : `Unknown name ${quote(name)}.${source.given ? adviceOn(source, name) : ' It has no value at this place.'}`,
    );
  };
}

function variable(source: Source, name: string, start: number, alone: boolean): Expression {
  const value = lookUp(source, name, source.excerpt(start));
  const role = source.roles.get(name);
  if (role === 'function') {
    const args = readArguments(source, '');
    return (scope) =>
      spend(scope, () => {
        const apply = scope.names.get(name);
        if (!apply)
          throw new InputError(
            `${name} cannot be used here: a function must be defined first, and cannot call itself.`,
          );
        return apply(
          scope.whole,
          args.map((arg) => deferred(arg, scope)),
        );
      });
  }
  if (alone) return value;
  if (source.touches(/\(\)/y)) source.at += 2;
  const indexable = role === 'point' || role === 'value' || /^x$/i.test(name);
  return (indexable && subscripted(source, value, start)) || value;
}

/** The longest name that the text goes on with. Names may run together, as in xy or 2pixi. */
function shortName(source: Source, alone: boolean): string | undefined {
  const own = [...source.roles.keys()].filter((name) => source.text.startsWith(name, source.next));
  const usual =
    source.sees(
      alone ? /inf\b|pi|dim\b|[xyzenid]/iy : /inf(?:inity)?\b|x|(?:pi|[yzeni])(?!\d)|(?:dim|d)(?![a-z\d])/iy,
    ) ?? [];
  const [name] = [...own, ...usual].sort((a, b) => b.length - a.length);
  if (!name || (!alone && !/^x$/i.test(name) && source.touches(/\d/y, source.next + name.length))) return;
  source.at = source.next + name.length;
  return /^infinity$/i.test(name) ? 'inf' : name;
}

/** Whatever begins with a letter. With `alone`, only a name is taken, as after the _ of a subscript. */
export function named(source: Source, alone = false): Expression {
  const start = source.next;
  if (source.text.startsWith(BOLD_X, start)) {
    source.at = start + BOLD_X.length;
    const point = lookUp(source, 'x', source.excerpt(start));
    return (!alone && subscripted(source, point, start)) || ((scope) => point(wanting(scope, true)));
  }
  const word = source.sees(NAME)?.[0] ?? '';
  const [name, end] = [spelled(word), start + word.length];
  const role = source.roles.get(name);
  const called = !alone && source.touches(/ *\(/y, end) && builtIn(source, word);
  // R keeps functions and values apart, so that sum <- sum(x) spoils nothing.
  const shadows =
    role === 'function' ||
    !called ||
    (source.dialect !== 'r' && !FUNCTION_SPELLINGS.has(word) && word !== 'sum');
  if ((role && shadows) || word === 'end') {
    source.at = end;
    return variable(source, name, start, alone);
  }
  if (!alone) {
    const sign = source.take(
      /[ΣΠ]|\\?(?:sum|prod(?:uct)?|mean|norm)(?![a-w])|(?:max|min)(?![a-w]|\s*[([{])/iy,
    )?.[0];
    if (sign && isTextbook(source, sign)) {
      const how = sign
        .replace('Σ', 'sum')
        .replace('Π', 'prod')
        .replace(/\\|uct/gi, '')
        .toLowerCase();
      return textbookReduction(source, how as Reduction);
    }
    if (sign && !called) return builtIn(source, sign.replace('\\', ''))!(readArguments(source));
    source.at = start;
    const short = source.sees(FUNCTION)?.[0];
    if (short && (!called || short === word)) return application(source, source.take(FUNCTION)![0]);
    if (called) {
      source.at = end;
      return builtIn(source, word)!(readArguments(source));
    }
  }
  const short = shortName(source, alone);
  if (short) return variable(source, short, start, alone);
  const before = /[a-z]*$/i.exec(source.text.slice(0, start))![0].length;
  const unknown = word && source.touches(/[\p{L}\w]+(?:\.[a-z]\w*)*/uy, start - before);
  return unknown ? refuseName(source, unknown.index, unknown[0]) : source.unexpected();
}

/** A constant, or a product or call with its signs left out, as in pix[0] or sinx[0]. */
const RUN_TOGETHER = new RegExp(
  `^(?:pi|[nedi]|(?!xx$)(?:pi|[xyzeni_\\d]|${[...FUNCTION_SPELLINGS.keys()].join('|')})+x)$`,
  'i',
);

/** In a bare expression such as position[0]**2, the one name that is indexed is the point, if x is not there. */
export function strangePoint(source: Source): string | undefined {
  const { text } = source;
  const indexed = [...text.matchAll(/(?<![\w.])[a-z_]\w*(?=\[)/gi)].filter(
    ({ 0: name, index }) =>
      !builtIn(source, name) && !RUN_TOGETHER.test(name) && holdsIndex(source, index + name.length),
  );
  const name = indexed[0]?.[0];
  const others = name && text.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), '');
  return others && !/(?<![a-z])[xyz]|x(?![a-z])(?<!max)/i.test(others) ? name : undefined;
}
