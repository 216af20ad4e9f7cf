import { splitConstraints } from '../../problems/constraintText';
import { parseFormula } from '../../problems/formula/parse';
import { hasConstraints, type Values } from '../../scenario/parameters';
import { pythonExpression, pythonNumber } from './expression';
import { def, indent, type Lines } from './lines';

/** Defines `penalty` and violations(x). */
export function constraintCode(values: Values): Lines {
  if (!hasConstraints(values)) return false;
  const side = (text: string): string => {
    const code = pythonExpression(parseFormula(text, values.dim));
    return /^[\w.[\]]+$/.test(code) ? code : `(${code})`;
  };
  const rows = splitConstraints(values.subject).map(({ left, relation, right }) => {
    const difference = (relation === '≥' ? [right, left] : [left, right]).map(side).join(' - ');
    return relation === '=' ? `np.abs(${difference}),` : `np.maximum(0, ${difference}),`;
  });
  return [
    def(
      'violations(x)',
      '# by how much each constraint is missed, or 0',
      'return np.array([',
      indent(rows),
      '], dtype=float)',
    ),
    '',
    `penalty = ${pythonNumber(values.penalty)}`,
  ];
}
