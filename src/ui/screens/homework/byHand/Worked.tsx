import { useMemo, type ReactElement } from 'react';
import type { SwarmSpec } from '../../../../scenario/scenario';
import { MOST_ROUNDS } from '../../../../scenario/viewKeys/homework';
import { useIteration } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { footnotesOf, showCell, type SheetCell, type Column } from '../../../../teaching/sheet';
import { FittedTable } from './FittedTable';
import { Iterations } from './Iterations';
import { useBlocks } from './useBlocks';

/** The stage of a move at which a column is filled in; the rest come with the last. */
const STAGES: Partial<Record<Column, number>> = {
  r1: 1,
  r2: 1,
  gbest: 1,
  inertia: 1,
  cognitive: 2,
  social: 3,
  v: 4,
};

/** The iterations up to the playhead. While a move is shown stage by stage, that move too. */
export function Worked({ spec }: { spec: SwarmSpec }): ReactElement {
  const t = useIteration();
  const stage = useSession(({ fly }) => fly.stage);
  const decimals = useSession(({ homework }) => homework.decimals);
  const blocks = useBlocks(spec, stage ? t + 1 : t, MOST_ROUNDS);
  const notes = useMemo(() => footnotesOf(blocks), [blocks]);
  const draw = (cell: SheetCell): string =>
    cell.t > t && (STAGES[cell.column] ?? 5) > stage! ? '\u00a0' : showCell(cell, decimals);
  return (
    <>
      <FittedTable blocks={blocks} draw={draw} />
      {notes.length > 0 && <p className="muted">{notes.join(';\u2003')}</p>}
      <Iterations main />
    </>
  );
}
