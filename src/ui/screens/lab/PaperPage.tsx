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
  running: boolean;
}

/** How this re-run departs from the paper as written. */
const departuresOf = ({ paper, reading }: Rerun): string[] => [
  ...(reading.quick ? [`Quick pass: ${paper.quick}.`] : []),
  ...(reading.variant ? [`${paper.variant.label}.`] : []),
];

function Page({ name, rerun, running }: Props): ReactElement {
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
        <Claims rerun={rerun} running={running} />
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
          <Cells rerun={rerun} running={running} />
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
function Excerpt({ name, rerun, running }: Props): ReactElement {
  const table = useSession(({ lab }) => lab.figure === 'table');
  const charts = rerun.protocol.figures.map((each) => (
    <PaperCharts key={each.title} rerun={rerun} figures={each} />
  ));
  return (
    <>
      <Findings abreast note={[`${PAPER_NAMES[name]}, re-run.`, ...departuresOf(rerun)].join(' ')}>
        {!rerun.row ? (
          <Claims rerun={rerun} running={running} brief />
        ) : table ? (
          <Cells rerun={rerun} running={running} brief />
        ) : (
          charts
        )}
      </Findings>
      <ProgressLine experiment={rerun.experiment} />
    </>
  );
}

function Running({ name, rerun, bare }: Omit<Props, 'running'> & { bare: boolean }): ReactElement {
  const { paper, experiment } = rerun;
  const running = useExperiment(experiment);
  const Body = bare ? Excerpt : Page;
  const print = [
    `A re-run of ${paper.citation}`,
    paper.method,
    ...departuresOf(rerun),
    experiment.finished ? '' : unfinished(experiment),
  ];
  return (
    <SmallPrint value={print.join(' ').trim()}>
      <Body name={name} rerun={rerun} running={running} />
    </SmallPrint>
  );
}

/** `bare` shows an excerpt that fits the screen. */
export function PaperPage({ name, bare }: { name: PaperName; bare: boolean }): ReactElement {
  const view = useSession((session) => session.lab);
  const rerun = attempt(() => rerunOf(name, view));
  return rerun instanceof InputError ? (
    <Refusal cause={rerun} />
  ) : (
    <Running name={name} rerun={rerun} bare={bare} />
  );
}
