import katex from 'katex';
import { compileFormula } from '../../../src/problems/formula/compile';
import { readFormula } from '../../../src/problems/formula/parse';
import { toTex } from '../../../src/problems/formula/tex';

/** A formula's value at a point, and what is said about it. Whatever is read must also typeset. */
export function read(typed, at = [1, 2, 3]) {
  const { tree, ambiguities } = readFormula(typed, at.length);
  katex.renderToString(toTex(tree), { strict: 'error' });
  return { value: compileFormula(tree)(Float64Array.from(at), 0, at.length), said: ambiguities.join(' ') };
}
