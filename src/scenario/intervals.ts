import { MAX_DIM } from '../problems/benchmarks';
import { InputError, quote } from '../problems/inputError';
import type { Interval } from '../problems/problem';
import type { Codec } from './codecs';
import { readNumber, tidy, writeLimit, writeNumber, type Range } from './numbers';

export const MAX_COORDINATE = 1e12;
export const MIN_WIDTH = 1e-12;
export const COORDINATE: Range = { min: -MAX_COORDINATE, max: MAX_COORDINATE };

/** One piece of text an axis, each as low:high. Takes [−5, 5] × [0, 1] and decimal commas too. */
function splitAxes(typed: string): string[] {
  const text = tidy(typed)
    .replace(/\s+/g, ' ')
    .replace(/\.{2,}|\bto\b|(?:<=?|≤) ?[a-z]\w* ?(?:<=?|≤)/gi, ':');
  const bracketed = text.includes(':') ? null : text.match(/[[(][^[\]()]+[\])]/g);
  if (bracketed)
    return bracketed.map((pair) => pair.slice(1, -1).replace(/;|, /.test(pair) ? /;|, / : ',', ':'));
  if (/^[^:,;±]+,[^:,;±]+$/.test(text)) return [text.replace(',', ':')];
  if (text.split(/[:±]/).length <= 2) return [text];
  return text
    .split(text.includes(';') ? ';' : text.includes(', ') ? ', ' : ',')
    .filter((part) => part.trim());
}

function readInterval(text: string): Interval {
  const radius = /^\s*(?:±|\+\/?-)(.+)/.exec(text)?.[1];
  const ends = radius ? [`-${radius}`, radius] : text.replace(/[[\]]/g, '').split(':');
  if (ends.length !== 2) throw new InputError(`${quote(text)} is not a range. Write low:high, as in -5:10.`);
  const [low, high] = ends.map((end) => readNumber(end, COORDINATE));
  if (!(high - low >= MIN_WIDTH))
    throw new InputError(`In ${quote(text)} the low end must be below the high end.`);
  return [low, high];
}

export const intervalsCodec: Codec<Interval[]> = {
  read(typed) {
    const axes = splitAxes(typed);
    if (axes.length === 0 || axes.length > MAX_DIM)
      throw new InputError(`Give from 1 to ${MAX_DIM} ranges, as in -5:10.`);
    return axes.map(readInterval);
  },
  write: (intervals) => intervals.map((ends) => ends.map(writeNumber).join(':')).join(','),
  accepts: `\`low:high\` for each axis, comma-separated, the last repeating; within ±${writeLimit(MAX_COORDINATE)}`,
};
