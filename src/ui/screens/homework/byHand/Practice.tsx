import { Play } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type FormEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { attempt, InputError } from '../../../../problems/inputError';
import { writeNumber } from '../../../../scenario/numbers';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { addAnswers } from '../../../../state/homeworkView';
import { useIteration } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { stepBy } from '../../../../state/transport';
import { rounded } from '../../../../teaching/decimals';
import { mark, type CellMark } from '../../../../teaching/marking';
import {
  isKnown,
  openSteps,
  practiceSteps,
  readAnswer,
  type PracticeStep,
} from '../../../../teaching/practice';
import { factsFor, taskOf } from '../../../../teaching/practiceWording';
import { showCell, showCells, type SheetCell } from '../../../../teaching/sheet';
import { Button } from '../../../kit/buttons';
import { FittedTable } from './FittedTable';
import { useBlocks } from './useBlocks';
import styles from './Practice.module.css';

const keyOf = (step?: PracticeStep): string => step?.cells[0].id ?? '';

/** What is wrong with an answer: its slip, or else the axis at fault. */
function faultIn({ cells }: PracticeStep, marks: Map<string, CellMark>): ReactNode {
  const faults = cells.flatMap(({ id, axis }) => {
    const found = marks.get(id);
    return found && found.kind !== 'right' ? { ...found, axis } : [];
  });
  if (faults.length === 0) return undefined;
  const { slip, advice = 'Work it out again.', axis } = faults[0];
  const where = faults.length < cells.length ? ` on axis ${axis + 1}` : '';
  return (
    <>
      <b className={styles.wrong}>{slip ?? `Not yet${where}`}.</b> {advice}
    </>
  );
}

/** The student works out the move that the picture is about to make, one vector at a time, and at the start iteration 0 too. */
export function Practice({ spec }: { spec: SwarmSpec }): ReactElement | null {
  const t = useIteration();
  const decimals = useSession(({ homework }) => homework.decimals);
  const entries = useSession(({ homework }) => homework.answers);
  const blocks = useBlocks(spec, t + 1);
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState<{ key: string; text: string; refusal?: string }>();
  const [hinted, setHinted] = useState<string>();
  const [last, setLast] = useState<{ step: PracticeStep; wasShown: boolean }>();

  const answers = useMemo(() => Object.fromEntries(entries), [entries]);
  const asked = useMemo(() => blocks.filter((block) => block.t > t || t === 0), [blocks, t]);
  const steps = useMemo(() => asked.flatMap(practiceSteps), [asked]);
  const marks = useMemo(
    () => new Map(asked.flatMap((block) => [...mark(blocks, block.t, answers, decimals)])),
    [asked, blocks, answers, decimals],
  );
  const open = openSteps(steps, marks);
  const step = open.at(0);
  const key = keyOf(step);
  // Once the student has begun, the keyboard follows the question.
  useEffect(() => {
    if (last)
      form.current?.querySelector<HTMLElement>('input, [type=submit]')?.focus({ preventScroll: true });
  }, [key, last]);
  if (blocks.length === 0) return null;

  const stored = step?.cells.every(({ id }) => id in answers) ? step.cells.map(({ id }) => answers[id]) : [];
  const typing = draft?.key === key ? draft : undefined;
  const text = typing?.text ?? stored.map(writeNumber).join(', ');

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!step) return stepBy(1);
    if (!text.trim()) return;
    const read = attempt(() => readAnswer(step, text));
    setDraft({ key, text, refusal: read instanceof InputError ? read.message : '' });
    setLast({ step, wasShown: false });
    if (!(read instanceof InputError)) addAnswers(read);
  }
  function reveal(shown: PracticeStep): void {
    const written = (value: number): number => (Math.abs(value) < 1e6 ? rounded(value, 6) : value);
    addAnswers(Object.fromEntries(shown.cells.map(({ id, value }) => [id, written(value)])));
    setLast({ step: shown, wasShown: true });
  }
  function verdict(): ReactNode {
    if (typing?.refusal) return <span className={styles.wrong}>{typing.refusal}</span>;
    const fault = step && faultIn(step, marks);
    if (fault) return fault;
    if (!last || !steps.some((each) => keyOf(each) === keyOf(last.step)))
      return step && <span className="muted">Two decimals are enough. Enter checks it.</span>;
    return (
      <>
        {!last.wasShown && <b className={styles.right}>Right: </b>}
        {last.step.label} = {showCells(last.step.cells, decimals)}.
      </>
    );
  }
  function draw(cell: SheetCell): ReactNode {
    if (step?.cells.includes(cell))
      return (
        <b className={styles.asked} data-asked>
          ?
        </b>
      );
    return isKnown(cell, open) ? showCell(cell, decimals) : '\u00a0';
  }

  return (
    <>
      <form ref={form} className={styles.question} aria-label="Question" onSubmit={submit}>
        {step ? (
          <>
            <div className={styles.task}>
              <h2>
                Iteration {step.t}
                {step.particle >= 0 && `, particle ${step.particle + 1}`}
              </h2>
              <span>{taskOf(step, valuesOf(spec.settings))}</span>
              <span className="muted last">
                {steps.length - open.length + 1} of {steps.length}
              </span>
            </div>
            <ul className={styles.facts}>
              {factsFor(step, blocks, decimals).map((fact) => (
                <li key={fact}>{fact}</li>
              ))}
            </ul>
            {hinted === key && (
              <ul className={styles.facts} aria-label="Hint">
                {step.hints.map(({ label, cells }) => (
                  <li key={label} className={label}>
                    {label} = {showCells(cells, decimals)}
                  </li>
                ))}
              </ul>
            )}
            <div className="actions">
              <label className={styles.answer}>
                {step.label} =
                <input
                  type="text"
                  aria-invalid={Boolean(typing?.refusal || faultIn(step, marks)) || undefined}
                  data-idle={typing ? undefined : ''}
                  autoComplete="off"
                  placeholder={step.cells.length > 1 ? `(${step.cells.map(() => '…').join(', ')})` : ''}
                  value={text}
                  onChange={({ target }) => setDraft({ key, text: target.value })}
                />
              </label>
              <Button kind="primary" type="submit">
                Check
              </Button>
              {step.hints.length > 0 && (
                <Button kind="quiet" onClick={() => setHinted(key)}>
                  Hint
                </Button>
              )}
              <Button kind="quiet" onClick={() => reveal(step)}>
                Show me
              </Button>
            </div>
          </>
        ) : (
          <div className="actions">
            <h2>
              {steps.length ? `Iteration ${blocks.at(-1)!.t} is done.` : 'That was the last iteration.'}
            </h2>
            {steps.length > 0 && (
              <Button kind="primary" type="submit" icon={Play}>
                Fly it
              </Button>
            )}
          </div>
        )}
        <p className={styles.verdict} role="status">
          {verdict()}
        </p>
      </form>
      <FittedTable blocks={blocks.filter((block) => !step || block.t <= step.t)} draw={draw} asked={step} />
    </>
  );
}
