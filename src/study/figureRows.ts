import type { Field } from './csv';
import type { Band, StudyMeasure } from './measures';

/** A run that never got there, or has no best, leaves its field empty, as in the Runs file. */
export const numberField = (value: number): Field => (Number.isFinite(value) ? value : null);

/** The names of a band's two edges, which are in the unit of its middle. */
export const bandColumns = (measure: StudyMeasure): string[] =>
  measure === 'success' ? ['95% interval from', '95% interval to'] : ['Lower quartile', 'Upper quartile'];

/** The middle, then the edges. When maximising, a band's `low` is the higher value. */
export const bandFields = ({ middle, low, high }: Band): Field[] =>
  [middle, Math.min(low, high), Math.max(low, high)].map(numberField);
