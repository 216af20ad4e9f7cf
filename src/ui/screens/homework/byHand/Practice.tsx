import { Play } from 'lucide-react';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { attempt, InputError } from '../../../../problems/inputError';
import { writeNumber } from '../../../../scenario/numbers';
import { readCell } from '../../../../scenario/pastedTable';
import type { SwarmSpec } from '../../../../scenario/scenario';
import { setAnswers } from '../../../../state/homeworkView';
import { useIteration } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { stepBy } from '../../../../state/transport';
import { mark, type CellMark } from '../../../../teaching/marking';
import { nameOf, showCell, type SheetCell } from '../../../../teaching/sheet';
import { Button } from '../../../kit/buttons';
import { Page } from './Page';
import { useBlocks } from './useBlocks';

const ANY = { min: -1e300, max: 1e300 };

function setAnswer(id: string, value?: number): void {
  const others = useSession.getState().homework.answers.filter(([cell]) => cell !== id);
  setAnswers(value === undefined ? others : [...others, [id, value]]);
}

function showVerdict({ kind, slip, advice }: CellMark): ReactNode {
  if (kind === 'right') return 'Right.';
  return slip ? (
    <>
      <b>{slip}.</b> {advice}
    </>
  ) : (
    (advice ?? 'Not yet. Work it out again.')
  );
}

/** The student works out the move that the picture is about to make, and at the start iteration 0 too. */
export function Practice({ spec }: { spec: SwarmSpec }): ReactElement {
  const t = useIteration();
  const decimals = useSession(({ homework }) => homework.decimals);
  const entries = useSession(({ homework }) => homework.answers);
  const blocks = useBlocks(spec, t + 1);
  const root = useRef<HTMLDivElement>(null);
  /** Text that is being typed or is no number, by cell. */
  const [drafts, setDrafts] = useState<Record<string, string | undefined>>({});
  const [last, setLast] = useState<{ cell: SheetCell; fault?: string }>();

  const answers = useMemo(() => Object.fromEntries(entries), [entries]);
  const open = useMemo(() => blocks.filter((block) => block.t > t || t === 0), [blocks, t]);
  const verdicts = useMemo(
    () => new Map(open.flatMap((block) => [...mark(blocks, block.t, answers, decimals)])),
    [open, blocks, answers, decimals],
  );
  const asked = open
    .flatMap(({ cells }) => cells)
    .filter(({ given, value }) => !given && Number.isFinite(value));
  const right = asked.filter(({ id }) => verdicts.get(id)?.kind === 'right').length;
  const focus = (selector: string): void =>
    void requestAnimationFrame(() => root.current?.querySelector<HTMLElement>(selector)?.focus());

  function commit(cell: SheetCell): void {
    const text = drafts[cell.id];
    if (text === undefined) return;
    const value = text.trim() ? attempt(() => readCell(text, ANY, nameOf(cell))) : undefined;
    const refused = value instanceof InputError;
    setLast({ cell, fault: refused ? value.message : undefined });
    setAnswer(cell.id, refused ? undefined : value);
    if (!refused) setDrafts({ ...drafts, [cell.id]: undefined });
  }

  function onKeyDown({ key }: KeyboardEvent, cell: SheetCell): void {
    if (key !== 'Enter') return;
    commit(cell);
    const next = asked[asked.indexOf(cell) + 1];
    focus(next ? `[name="${next.id}"]` : '.fly-it');
  }

  function draw(cell: SheetCell): ReactNode {
    if (!asked.includes(cell)) return showCell(cell, decimals);
    const { id } = cell;
    const kind = drafts[id] === undefined ? verdicts.get(id)?.kind : undefined;
    return (
      <input
        type="text"
        name={id}
        className={kind}
        aria-label={nameOf(cell)}
        aria-invalid={kind === 'wrong' || kind === 'close' || undefined}
        data-idle={drafts[id] === undefined ? '' : undefined}
        autoComplete="off"
        enterKeyHint="next"
        value={drafts[id] ?? (id in answers ? writeNumber(answers[id]) : '')}
        onChange={({ target }) => setDrafts({ ...drafts, [id]: target.value })}
        onFocus={({ target }) => {
          target.select();
          if (kind && kind !== 'right') setLast({ cell });
        }}
        onBlur={() => commit(cell)}
        onKeyDown={(event) => onKeyDown(event, cell)}
      />
    );
  }

  const verdict = last && verdicts.get(last.cell.id);
  const done = right === asked.length;
  let said: ReactNode = `Fill in the blanks, to two decimals or more. Enter checks each.`;
  if (done) said = asked.length ? 'All right.' : 'That was the last iteration.';
  else if (last?.fault) said = last.fault;
  else if (verdict)
    said = (
      <>
        {nameOf(last.cell)}: {showVerdict(verdict)}
      </>
    );
  return (
    <div className="practice" ref={root}>
      <Page blocks={blocks} draw={draw} fromTop={t === 0} />
      <div className="working">
        <p role="status">{said}</p>
        {asked.length > 0 && (
          <>
            <span className="muted last">
              {right}/{asked.length}
            </span>
            <Button
              className="fly-it"
              kind={done ? 'primary' : 'plain'}
              icon={Play}
              onClick={() => stepBy(1)}
            >
              {done ? 'Fly it' : 'Show me'}
            </Button>
          </>
        )}
      </div>
    </div>
  );
}
