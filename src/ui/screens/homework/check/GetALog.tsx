import { FileUp } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { RECORDERS } from '../../../../check/recorders';
import { SAMPLES } from '../../../../check/samples';
import { openLog, openSample, pasteLog } from '../../../../state/checking';
import { Button } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { CopyButton } from '../../../kit/CopyButton';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import styles from './GetALog.module.css';

const LANGUAGES = Object.fromEntries(RECORDERS.map(({ language, label }) => [language, label]));

function RecorderCode(): ReactElement {
  const [chosen, setChosen] = useState<string>(RECORDERS[0].language);
  const { code, where } = RECORDERS.find(({ language }) => language === chosen)!;
  return (
    <section aria-label="Record a log">
      <h3>1. Make your program write a log</h3>
      <div className="actions">
        <Select label="Language" options={LANGUAGES} value={chosen} onChange={setChosen} />
        <CopyButton label="Copy the recorder" text={code} />
      </div>
      <pre tabIndex={0}>{code}</pre>
      <p className="muted">{where}</p>
    </section>
  );
}

function DropZone({ refusal }: { refusal?: string }): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  return (
    <section aria-label="Open a log">
      <h3>2. Bring the log here</h3>
      <div className={styles.zone}>
        <p>Drop the file anywhere on this page, or</p>
        <Button kind="primary" icon={FileUp} onClick={() => chooser.current!.click()}>
          Choose a file
        </Button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.item(0);
            if (file) void openLog(file, file.name);
            // So that the same file, once mended, can be chosen again.
            currentTarget.value = '';
          }}
        />
        <textarea
          aria-label="Paste the log"
          placeholder="or paste its text here"
          rows={2}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onPaste={(event) => {
            event.preventDefault();
            pasteLog(event.clipboardData.getData('text'));
          }}
        />
        {typed && <Button onClick={() => pasteLog(typed)}>Check it</Button>}
        <p className="muted small">CSV or other rows of text, JSON, or .npy. It never leaves your browser.</p>
      </div>
      <ErrorMessage cause={refusal} />
    </section>
  );
}

/** The page before there is a log. `refusal` says why the last one could not be read. */
export function GetALog({ refusal }: { refusal?: string }): ReactElement {
  return (
    <div className={`card ${styles.card}`}>
      <div className={styles.lead}>
        <h2>Is your PSO really PSO?</h2>
        <p>
          A swarm with a bug usually converges all the same. From a log of its positions, this page replays
          your run and names the bug.
        </p>
      </div>
      <RecorderCode />
      <DropZone refusal={refusal} />
      <div className={`actions ${styles.samples}`}>
        <b>No log yet? Try a sample:</b>
        {SAMPLES.map((sample) => (
          <Button key={sample.label} onClick={() => openSample(sample)}>
            {sample.label}
          </Button>
        ))}
      </div>
    </div>
  );
}
