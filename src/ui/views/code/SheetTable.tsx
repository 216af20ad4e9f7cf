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
  /** From 0. */
  particles: number[];
  draw(cell: SheetCell): ReactNode;
  /** For a narrow screen: a column a particle. */
  turned?: boolean;
  /** The iteration that stands out, and the particle. */
  current?: number;
  chosen?: number;
  onChoose?(particle: number): void;
}

function nameOf(particle: number, onChoose: SheetProps['onChoose']): ReactNode {
  if (!onChoose) return particle + 1;
  return (
    <button type="button" aria-label={`Particle ${particle + 1}`} onClick={() => onChoose(particle)}>
      {particle + 1}
    </button>
  );
}

/** One number an axis. */
const stacked = (cells: SheetCell[], draw: SheetProps['draw']): ReactNode =>
  cells.map((cell) => <div key={cell.id}>{draw(cell)}</div>);

/** A row a particle, and under them the global best. */
function Rows({ block, particles, draw, chosen, onChoose }: SheetProps & { block: Block }): ReactElement {
  const { columns } = block;
  return (
    <>
      <tr className={styles.iteration}>
        <th scope="rowgroup" colSpan={columns.length + 1}>
          {titleOf(block)}
        </th>
      </tr>
      {particles.map((particle) => (
        <tr key={particle} className={particle === chosen ? styles.chosen : undefined}>
          <th scope="row">{nameOf(particle, onChoose)}</th>
          {columns.map((column) => (
            <td key={column} className={colourOf(column)}>
              {stacked(cellsAt(block, particle, column), draw)}
            </td>
          ))}
        </tr>
      ))}
      <tr className={styles.gbest}>
        <th scope="row" colSpan={columns.indexOf('pbest') + 1}>
          gbest
        </th>
        {columns.slice(columns.indexOf('pbest')).map((column) => (
          <td key={column}>{stacked(cellsAt(block, GBEST, column), draw)}</td>
        ))}
      </tr>
    </>
  );
}

function TurnedRows({ block, particles, draw, onChoose }: SheetProps & { block: Block }): ReactElement {
  const { columns } = block;
  return (
    <>
      <tr className={styles.iteration}>
        <th scope="rowgroup">{titleOf(block)}</th>
        {particles.map((particle) => (
          <th key={particle} scope="col">
            {nameOf(particle, onChoose)}
          </th>
        ))}
      </tr>
      {columns
        .filter((column) => cellsAt(block, 0, column).length > 0)
        .map((column) => (
          <tr key={column} className={colourOf(column)}>
            <th scope="row">{COLUMNS[column]}</th>
            {particles.map((particle) => (
              <td key={particle}>{stacked(cellsAt(block, particle, column), draw)}</td>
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
    </>
  );
}

/** The table that a student would write. */
export function SheetTable(props: SheetProps): ReactElement {
  const { blocks, turned, current } = props;
  return (
    <table className={`${styles.table} ${turned ? styles.turned : ''}`}>
      {!turned && (
        <thead>
          <tr>
            <th scope="col" aria-label="Particle">
              i
            </th>
            {blocks[0].columns.map((column) => (
              <th key={column} scope="col" className={colourOf(column)}>
                {COLUMNS[column]}
              </th>
            ))}
          </tr>
        </thead>
      )}
      {blocks.map((block) => (
        <tbody key={block.t} aria-current={block.t === current ? 'step' : undefined}>
          {turned ? <TurnedRows {...props} block={block} /> : <Rows {...props} block={block} />}
        </tbody>
      ))}
    </table>
  );
}
