import type { ReactElement, ReactNode } from 'react';
import {
  cellsAt,
  COLUMNS,
  GBEST,
  labelOf,
  TERMS,
  titleOf,
  type Block,
  type SheetCell,
  type Column,
} from '../../../teaching/sheet';
import styles from './SheetTable.module.css';

const colourOf = (column: Column): string | undefined => TERMS.find((term) => term === column);

export interface SheetProps {
  blocks: Block[];
  columns: Column[];
  /** From 0. */
  particles: number[];
  draw(cell: SheetCell): ReactNode;
  /** The iteration that stands out, and the particle. */
  current?: number;
  chosen?: number;
  onChoose?(particle: number): void;
}

function Name({ particle, onChoose }: { particle: number } & Pick<SheetProps, 'onChoose'>): ReactNode {
  if (!onChoose) return particle + 1;
  return (
    <button type="button" aria-label={`Particle ${particle + 1}`} onClick={() => onChoose(particle)}>
      {particle + 1}
    </button>
  );
}

/** One number an axis, stacked. */
function Entry({
  cells,
  draw,
  className,
}: { cells: SheetCell[]; className?: string } & Pick<SheetProps, 'draw'>): ReactElement {
  return (
    <td className={className}>
      {cells.map((cell) => (
        <div key={cell.id}>{draw(cell)}</div>
      ))}
    </td>
  );
}

/** The table that a student would write: a row a particle, and under them the global best. */
export function SheetTable({
  blocks,
  columns,
  particles,
  draw,
  current,
  chosen,
  onChoose,
}: SheetProps): ReactElement {
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th scope="col" aria-label="Particle">
            i
          </th>
          {columns.map((column) => (
            <th key={column} scope="col" className={colourOf(column)}>
              {COLUMNS[column]}
            </th>
          ))}
        </tr>
      </thead>
      {blocks.map((block) => (
        <tbody key={block.t} aria-current={block.t === current ? 'step' : undefined}>
          <tr className={styles.iteration}>
            <th scope="rowgroup" colSpan={columns.length + 1}>
              {titleOf(block)}
            </th>
          </tr>
          {particles.map((particle) => (
            <tr key={particle} className={particle === chosen ? styles.chosen : undefined}>
              <th scope="row">
                <Name particle={particle} onChoose={onChoose} />
              </th>
              {columns.map((column) => (
                <Entry
                  key={column}
                  cells={cellsAt(block, particle, column)}
                  draw={draw}
                  className={colourOf(column)}
                />
              ))}
            </tr>
          ))}
          <tr className={styles.gbest}>
            <th scope="row" colSpan={columns.indexOf('pbest') + 1}>
              gbest
            </th>
            {columns.slice(columns.indexOf('pbest')).map((column) => (
              <Entry key={column} cells={cellsAt(block, GBEST, column)} draw={draw} />
            ))}
          </tr>
        </tbody>
      ))}
    </table>
  );
}

/** The same for a narrow screen: a column a particle. */
export function TurnedSheetTable({
  blocks,
  columns,
  particles,
  draw,
  current,
  onChoose,
}: SheetProps): ReactElement {
  return (
    <table className={`${styles.table} ${styles.turned}`}>
      {blocks.map((block) => (
        <tbody key={block.t} aria-current={block.t === current ? 'step' : undefined}>
          <tr className={styles.iteration}>
            <th scope="rowgroup">{titleOf(block)}</th>
            {particles.map((particle) => (
              <th key={particle} scope="col">
                <Name particle={particle} onChoose={onChoose} />
              </th>
            ))}
          </tr>
          {columns
            .filter((column) => cellsAt(block, 0, column).length > 0)
            .map((column) => (
              <tr key={column} className={colourOf(column)}>
                <th scope="row">{COLUMNS[column]}</th>
                {particles.map((particle) => (
                  <Entry key={particle} cells={cellsAt(block, particle, column)} draw={draw} />
                ))}
              </tr>
            ))}
          {/* Across the columns: under its holder, gbest would give away an answer in practice. */}
          <tr className={styles.gbest}>
            <td colSpan={particles.length + 1}>
              {columns.slice(columns.indexOf('pbest')).map((column, at) => {
                const cells = cellsAt(block, GBEST, column);
                return (
                  <span key={column}>
                    {at > 0 && '\u2003'}
                    {labelOf(GBEST, column)} = {cells.length > 1 && '('}
                    {cells.map(({ id, axis }) => (
                      <span key={id}>
                        {axis > 0 && ', '}
                        {draw(cells[axis])}
                      </span>
                    ))}
                    {cells.length > 1 && ')'}
                  </span>
                );
              })}
            </td>
          </tr>
        </tbody>
      ))}
    </table>
  );
}
