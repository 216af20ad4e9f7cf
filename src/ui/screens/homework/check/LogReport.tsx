import { FileUp } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagnosis } from '../../../../check/diagnosis';
import { reportOf } from '../../../../check/report';
import { counted } from '../../../../scenario/format';
import { chooseLastColumn, closeLog, useChecking } from '../../../../state/checking';
import { Button } from '../../../kit/buttons';
import { Segmented } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { Progress } from '../../../kit/Progress';
import { TellingMoveDiagram } from '../../../views/inspector/TellingMoveDiagram';
import { LogFunction } from './LogFunction';
import styles from './LogReport.module.css';

function Verdict({
  diagnosis,
  firstIteration,
}: {
  diagnosis: Diagnosis;
  firstIteration: number;
}): ReactElement {
  const { headline, details, faults } = reportOf(diagnosis);
  const { verdict, disagreement, telling } = diagnosis;
  const [only] = faults.length === 1 ? faults : [];
  return (
    <>
      <h2
        className={styles.headline}
        data-verdict={disagreement && verdict === 'standard' ? 'unclear' : verdict}
      >
        {only?.title ?? headline}
      </h2>
      {disagreement && <p className="callout">{disagreement}</p>}
      {faults.map(({ fault, title, symptom, cause, fix }) => (
        <div key={fault} className={styles.fault}>
          {!only && <h3>{title}</h3>}
          <p>
            {symptom} {cause} The fix:
          </p>
          <pre>{fix.join('\n')}</pre>
        </div>
      ))}
      {telling && <TellingMoveDiagram telling={telling} firstIteration={firstIteration} />}
      <ul className={styles.details}>
        {details.map((sentence) => sentence !== disagreement && <li key={sentence}>{sentence}</li>)}
      </ul>
    </>
  );
}

/** The log, its function, and the report on it. */
export function LogReport(): ReactElement {
  const { request, findings, error } = useChecking();
  const { name, hint, settings } = request!;
  const { log, diagnosis, done } = findings;
  const lastColumn = hint.lastColumn ?? log?.guessedLastColumn;
  return (
    <section className={`card ${styles.findings}`} aria-label="Report">
      <div className="card-head">
        <p className="clipped" title={name}>
          <b>{name}</b>
        </p>
        <Button className="last" kind="quiet" icon={FileUp} onClick={closeLog}>
          Another log
        </Button>
      </div>
      <LogFunction key={name} settings={settings} found={diagnosis?.direction} />
      {lastColumn && (
        <div className="actions">
          The last column has no heading. It is
          <Segmented
            label="The last column"
            options={{ value: 'the value', axis: 'an axis' }}
            value={lastColumn}
            onChange={chooseLastColumn}
          />
        </div>
      )}
      <ErrorMessage cause={error} />
      <div className={styles.report} aria-live="polite">
        {diagnosis && log && <Verdict diagnosis={diagnosis} firstIteration={log.firstIteration} />}
      </div>
      {done < 1 && !error && (
        <Progress
          share={done}
          text={log ? 'Checking its moves' : 'Reading the log'}
          stopLabel="Cancel"
          onStop={closeLog}
        />
      )}
      {log && (
        <p className="muted small">
          Read as {counted(log.population, 'particle')} in {log.dim}-D, at{' '}
          {counted(log.iterations, 'iteration')}. {log.notes.join(' ')}
        </p>
      )}
    </section>
  );
}
