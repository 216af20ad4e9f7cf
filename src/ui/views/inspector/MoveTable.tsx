import type { ReactElement, ReactNode } from 'react';
import type { AxisMove } from '../../../pso/move';
import { axisName, showFixed, showNumber } from '../../../scenario/format';
import { coefficientsAt } from '../stability/coefficients';
import { nameOfG, sidesOf, type InspectedMove } from './inspectedMove';
import { STAGES, sumOf } from './stages';
import styles from './MoveTable.module.css';

const factor = (value: number): string => (value < 0 ? `(${showNumber(value)})` : showNumber(value));

const pull = (index: number, toward: string): ReactElement => (
  <>
    + <i>c</i>
    <sub>{index}</sub>
    <i>r</i>
    <sub>{index}</sub>(<i>{toward}</i> − <i>x</i>)
  </>
);

const named = (words: string, symbol: string): ReactElement => (
  <>
    <small>{words}</small> <i>{symbol}</i>
  </>
);

interface Props {
  explained?: InspectedMove;
  stage?: number;
  /** For the presented screen, whose type is large. */
  small?: boolean;
}

/** The update rule with this move's own numbers, a column an axis. */
export function MoveTable({ explained, stage = STAGES.length, small }: Props): ReactElement {
  if (!explained) return <div />;
  const { flight, t, move } = explained;
  const { w, c1, c2 } = coefficientsAt(flight, t);
  const sides = sidesOf(explained);
  const row = (
    fromStage: number,
    className: string,
    name: ReactNode,
    cell: (axis: AxisMove, side: number) => [result: number, working?: string],
  ): ReactElement => (
    <tr className={className}>
      <th scope="row" className="math">
        {name}
      </th>
      {sides.map(cell).map(([result, working], side) => (
        <td key={side}>
          {stage >= fromStage && (
            <>
              <small>{working}</small> <b>{showNumber(result, 4)}</b>
            </>
          )}
        </td>
      ))}
    </tr>
  );
  const pulled = (c: number, r: number, gap: number): string =>
    `${showFixed(c, 3)}·${showFixed(r, 3)}·${factor(gap)} =`;
  return (
    <div
      className={`${styles.numbers} ${small ? styles.small : ''}`}
      tabIndex={0}
      role="group"
      aria-label="The move in numbers"
    >
      <table>
        <thead>
          <tr>
            <td />
            {sides.map((_, side) => (
              <th key={side} className="muted">
                along {axisName(flight.axes[side], flight.plan.problem.dim)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row(0, '', named('position', 'x'), ({ x }) => [x])}
          {row(0, 'cognitive', named('personal best', 'p'), ({ pbest }) => [pbest])}
          {move.bestNeighbour >= 0 &&
            row(0, 'social', named(nameOfG(explained), 'g'), ({ gbest }) => [gbest])}
        </tbody>
        <tbody>
          {row(1, 'inertia', <i>w v</i>, (a) => [a.inertia, `${showFixed(w, 3)}·${factor(a.v)} =`])}
          {row(2, 'cognitive', pull(1, 'p'), (a) => [a.cognitive, pulled(c1, a.r1, a.pbest - a.x)])}
          {row(3, 'social', pull(2, 'g'), (a) => [a.social, pulled(c2, a.r2, a.gbest - a.x)])}
          {row(4, '', named('new', 'v'), (a) => [
            a.velocity,
            sumOf(a) === a.velocity ? '' : `${showNumber(sumOf(a), 4)}, cut to`,
          ])}
          {row(5, '', named('next', 'x'), (_, side) => [move.landed[side]])}
        </tbody>
      </table>
    </div>
  );
}
