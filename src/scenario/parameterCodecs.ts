import { checkConstraints } from '../problems/constraints';
import { withoutSubjectTo } from '../problems/constraintText';
import { checkSyntax, MAX_PASTED_LENGTH } from '../problems/formula/parse';
import { InputError } from '../problems/inputError';
import { scheduleOf } from '../pso/strategies';
import { bareName, between, text, type Codec } from './codecs';
import { particlesCodec } from './givenNumbers';

const formulaText = text(MAX_PASTED_LENGTH);

const checkedBy = (check: (typed: string) => unknown): Codec<string> => ({
  ...formulaText,
  read(typed) {
    check(typed);
    return formulaText.read(typed);
  },
});

export const formulaCodec = checkedBy(checkSyntax);
export const scheduleCodec = checkedBy(scheduleOf);

/** No constraints is the empty text, written `none`. */
export const subjectCodec: Codec<string> = {
  read(typed) {
    if (['', 'none'].includes(bareName(typed))) return '';
    const subject = formulaText.read(
      withoutSubjectTo(typed)
        .trimEnd()
        .replace(/[.,;]$/, ''),
    );
    checkConstraints(subject);
    return subject;
  },
  write: (subject) => subject || 'none',
  accepts: 'constraints with `<=`, `>=` or `=`, separated by semicolons or line ends',
};

/** One place. Its numbers may stand in a row or in a column. */
export const placeCodec: Codec<number[]> = {
  clarify: particlesCodec.clarify,
  read(typed) {
    const rows = particlesCodec.read(typed);
    if (rows.length > 1 && rows[0].length > 1)
      throw new InputError(`One place is needed here, and these are ${rows.length}.`);
    return rows.flat();
  },
  write: (place) => particlesCodec.write(place.length ? [place] : []),
  accepts: 'one place, with colons between its axes, as in `-1:2`',
};

export const inertiaCodec = between(-2, 2);
const MAX_WEIGHTS = 1000;

export const inertiaListCodec: Codec<number[]> = {
  read(typed) {
    const parts = typed
      .trim()
      .replace(/^(?:w\s*=\s*)?[[({]?|[\])}]$/g, '')
      .split(/[;\s]+/)
      .map((part) => part.replace(/,$/, ''))
      .filter(Boolean);
    // Where something else separates the numbers, 0,9 has a decimal comma.
    const items = parts.flatMap((part) =>
      /^[-−]?\d,\d+$/.test(part) && parts.length > 1 ? part.replace(',', '.') : part.split(','),
    );
    if (items.length === 0 || items.length > MAX_WEIGHTS)
      throw new InputError(`Give from 1 to ${MAX_WEIGHTS} values of w, as in 0.9, 0.8, 0.7.`);
    return items.map(inertiaCodec.read);
  },
  write: (weights) => weights.map(inertiaCodec.write).join(','),
  accepts: `up to ${MAX_WEIGHTS} numbers, comma-separated, each ${inertiaCodec.accepts}`,
};

const angle = between(-180, 180);
export const degreesCodec: Codec<number> = {
  ...angle,
  read: (typed) => angle.read(typed.replace(/(°|º|deg\w*)\s*$/i, '')),
};
