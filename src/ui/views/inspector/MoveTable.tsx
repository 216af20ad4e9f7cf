import type { ReactElement } from 'react';
import { axisName, showFixed, showNumber } from '../../../scenario/format';
import { useSession } from '../../../state/session';
import { coefficientsAt } from '../stability/coefficients';
import { sumOf } from './stages';
import { useMove } from './useMove';

const factor = (value: number): string => (value < 0 ? `(${showNumber(value)})` : showNumber(value));

/** The update rule with this move's own numbers, a row an axis. */
export function MoveTable(): ReactElement {
  const explained = useMove();
  const stage = useSession(({ view }) => view.stage ?? 5);
  if (!explained) return <div className="card" />;
  const { flight, t, move } = explained;
  const { w, c1, c2 } = coefficientsAt(flight, t);
  const cell = (from: number, term: string, working: string, result: number): ReactElement => (
    <td className={term}>
      {stage >= from && (
        <>
          <small>{working}</small> <b>{showNumber(result, 4)}</b>
        </>
      )}
    </td>
  );
  return (
    <div className="card move-table" tabIndex={0} role="group" aria-label="The move in numbers">
      <table>
        <thead>
          <tr>
            <td />
            <th className="inertia math">
              <i>w</i>·<i>v</i>
            </th>
            <th className="ownPull math">
              + <i>c</i>
              <sub>1</sub>·<i>r</i>
              <sub>1</sub>·(<i>p</i> − <i>x</i>)
            </th>
            <th className="swarmPull math">
              + <i>c</i>
              <sub>2</sub>·<i>r</i>
              <sub>2</sub>·(<i>g</i> − <i>x</i>)
            </th>
            <th className="math">
              = new <i>v</i>
            </th>
            <th className="math">
              next <i>x</i>
            </th>
          </tr>
        </thead>
        <tbody>
          {move.axes.map((axis, side) => (
            <tr key={side}>
              <th scope="row">{axisName(flight.axes[side], flight.plan.problem.dim)}</th>
              {cell(1, 'inertia', `${showFixed(w, 3)} · ${factor(axis.v)}`, axis.inertia)}
              {cell(
                2,
                'ownPull',
                `${showFixed(c1, 3)} · ${showFixed(axis.r1, 3)} · ${factor(axis.p - axis.x)}`,
                axis.ownPull,
              )}
              {cell(
                3,
                'swarmPull',
                `${showFixed(c2, 3)} · ${showFixed(axis.r2, 3)} · ${factor(axis.g - axis.x)}`,
                axis.swarmPull,
              )}
              {cell(
                4,
                '',
                sumOf(axis) === axis.velocity ? 'not cut' : `${showNumber(sumOf(axis), 4)}, cut to`,
                axis.velocity,
              )}
              {cell(5, '', `from ${showNumber(axis.x, 4)}`, move.landed[side])}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
