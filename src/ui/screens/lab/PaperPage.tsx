import type { ReactElement } from 'react';
import { attempt, InputError } from '../../../problems/inputError';
import { PAPER_NAMES } from '../../../scenario/viewKeys/lab';
import { rerunOf } from '../../../state/lab';
import { setQuick, setVariant } from '../../../state/labView';
import { useSession } from '../../../state/session';
import { CLAIM_TEST } from '../../../study/papers/claims';
import type { PaperName, Rerun } from '../../../study/papers/rerun';
import { testsIn } from '../../../study/papers/rows';
import { unfinished } from '../../../study/studyPrint';
import { Check, Segmented } from '../../kit/choices';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { SmallPrint } from '../../kit/plot/figure';
import { Findings } from './Findings';
import { PaperCharts } from './PaperFigures';
import { Cells, Claims } from './PaperTables';
import { Refusal } from './Refusal';
import { StudyToolbar } from './StudyToolbar';
import { ProgressLine, useExperiment } from './useExperiment';
import styles from './PaperPage.module.css';

interface Props {
  name: PaperName;
  rerun: Rerun;
}

/** How this re-run departs from the paper as written. */
const departuresOf = ({ paper, reading }: Rerun): string[] => [
  ...(reading.quick ? [`Quick pass: ${paper.quick}.`] : []),
  ...(reading.variant ? [`${paper.variant.label}.`] : []),
];

function Page({ name, rerun }: Props): ReactElement {
  const { paper, reading, protocol, experiment } = rerun;
  const { setups, figures } = protocol;
  return (
    <article className={styles.paper}>
      <div>
        <h2>{paper.title}</h2>
        <p className={styles.question}>{paper.question}</p>
        <p className="muted small">
          {paper.citation} {paper.method}
        </p>
      </div>
      <StudyToolbar
        experiment={experiment}
        name={name}
        figure="Printed beside measured"
        columns={{ names: ['problem', 'setting'], of: (cell) => [setups[cell].group, setups[cell].label] }}
      >
        {paper.quick && (
          <Segmented
            label="Protocol"
            options={{ on: 'Quick pass', off: 'Full protocol' }}
            value={reading.quick ? 'on' : 'off'}
            onChange={setQuick}
          />
        )}
        {departuresOf(rerun).length > 0 && <span className="small">{departuresOf(rerun).join(' ')}</span>}
      </StudyToolbar>
      <ErrorBoundary name="The results">
        <Claims rerun={rerun} />
        {figures.map((each) => (
          <section key={each.title}>
            <h3>{each.title}</h3>
            <div className={`${styles.charts} ${styles[each.kind] ?? ''}`}>
              <PaperCharts rerun={rerun} figures={each} />
            </div>
          </section>
        ))}
        <section>
          <h3>Printed beside measured</h3>
          <Cells rerun={rerun} />
          <div className={`card ${styles.variant}`}>
            <Check label={paper.variant.label} checked={reading.variant} onChange={setVariant} />
            <p className="muted small">{paper.variant.note}</p>
          </div>
          <h3>Tests, misprints and readings</h3>
          <ul className={styles.notes}>
            {[...testsIn(rerun), CLAIM_TEST, ...paper.notes].map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </section>
      </ErrorBoundary>
    </article>
  );
}

/** One function's charts or table; with no function named, the claims. */
function Excerpt({ name, rerun }: Props): ReactElement {
  const table = useSession(({ lab }) => lab.figure === 'table');
  const charts = rerun.protocol.figures.map((each) => (
    <PaperCharts key={each.title} rerun={rerun} figures={each} />
  ));
  return (
    <>
      <Findings abreast note={[`${PAPER_NAMES[name]}, re-run.`, ...departuresOf(rerun)].join(' ')}>
        {!rerun.row ? <Claims rerun={rerun} brief /> : table ? <Cells rerun={rerun} brief /> : charts}
      </Findings>
      <ProgressLine experiment={rerun.experiment} />
    </>
  );
}

/** `bare` shows an excerpt that fits the screen. */
export function PaperPage({ name, bare }: { name: PaperName; bare: boolean }): ReactElement {
  const view = useSession((session) => session.lab);
  const rerun = attempt(() => rerunOf(name, view));
  useExperiment(rerun instanceof InputError ? undefined : rerun.experiment);
  if (rerun instanceof InputError) return <Refusal cause={rerun} />;
  const { paper, experiment } = rerun;
  const Body = bare ? Excerpt : Page;
  const print = [`A re-run of ${paper.citation}`, paper.method, ...departuresOf(rerun)];
  if (!experiment.finished) print.push(unfinished(experiment));
  return (
    <SmallPrint value={print.join(' ')}>
      <Body name={name} rerun={rerun} />
    </SmallPrint>
  );
}
