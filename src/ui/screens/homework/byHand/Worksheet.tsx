import { Dices, Printer } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { SHEETS } from '../../../../scenario/viewKeys/homework';
import { chooseSheet } from '../../../../state/homeworkView';
import { useSession } from '../../../../state/session';
import { openNewProblem, openProblem } from '../../../../state/worksheet';
import { FIRST_PROBLEM, onPaper } from '../../../../teaching/newProblem';
import { problemOf } from '../../../../teaching/question';
import { sheetRefusal } from '../../../../teaching/sheet';
import { Button } from '../../../kit/buttons';
import { Segmented } from '../../../kit/choices';
import { SetUp } from '../setUp/SetUp';
import { Head } from './Head';
import { Practice } from './Practice';
import { PrintedSheets } from './PrintedSheets';
import { Worked } from './Worked';
import styles from './ByHand.module.css';

function Problem({ spec }: { spec: SwarmSpec }): ReactElement {
  const [aim, numbers] = useMemo(() => problemOf(spec), [spec]);
  const canEdit = useSession(
    ({ app, homework }) => app.screen === 'homework' && app.present === 'off' && homework.sheet === 'worked',
  );
  return (
    <p>
      <b>{aim}</b> <span className={styles.numbers}>{numbers}</span>{' '}
      {canEdit && (
        <Button kind="link" onClick={() => chooseSheet('given')}>
          {spec.settings === FIRST_PROBLEM ? 'Enter your own question' : 'Change the question'}
        </Button>
      )}
    </p>
  );
}

export function Worksheet({ spec }: { spec: SwarmSpec }): ReactElement {
  const sheet = useSession(({ homework }) => homework.sheet);
  const origin = useSession((session) => session.origin);
  const [printing, setPrinting] = useState(false);
  const isPage = useSession(({ app }) => app.screen === 'homework');
  // A button that opens another sheet is unmounted with the old sheet, so the focus moves to the new sheet's name.
  const focused = document.activeElement;
  const card = focused?.closest('section');
  useLayoutEffect(() => {
    if (!focused?.isConnected) card?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
  });
  // The browser's own Print gives the sheet too.
  useEffect(() => {
    if (!isPage || printing) return;
    const open = (): void => {
      flushSync(() => setPrinting(true));
      addEventListener('afterprint', () => setPrinting(false), { once: true });
    };
    addEventListener('beforeprint', open);
    return () => removeEventListener('beforeprint', open);
  }, [isPage, printing]);
  const refusal = sheetRefusal(valuesOf(spec.settings));
  if (refusal)
    return (
      <>
        <Head>
          <h2>Worksheet</h2>
        </Head>
        <div className="panel-fault">
          <p>{refusal}</p>
          <div className="actions">
            <Button kind="primary" icon={Dices} onClick={() => openNewProblem()}>
              New problem
            </Button>
            <Button onClick={() => openProblem(onPaper(spec.settings), 'given')}>Set up your own</Button>
          </div>
        </div>
      </>
    );
  return (
    <>
      <Head>
        <Segmented label="Worksheet" options={SHEETS} value={sheet} onChange={chooseSheet} />
        <Button className="last" kind="quiet" icon={Dices} onClick={() => openNewProblem()}>
          <span className={styles.word}>New problem</span>
        </Button>
        <Button kind="quiet" icon={Printer} onClick={() => setPrinting(true)}>
          <span className={styles.word}>Print, copy</span>
        </Button>
      </Head>
      {sheet === 'given' ? <SetUp key={origin} spec={spec} /> : <Problem spec={spec} />}
      {sheet === 'practice' && <Practice key={origin} spec={spec} />}
      {sheet === 'worked' && <Worked spec={spec} />}
      {printing && (
        <PrintedSheets
          spec={spec}
          first={sheet === 'worked' ? 'answers' : 'questions'}
          onClose={() => setPrinting(false)}
        />
      )}
    </>
  );
}
