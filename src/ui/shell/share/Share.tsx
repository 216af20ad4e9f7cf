import { Check, Copy, Download } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { showProblem } from '../../../scenario/titles';
import type { View } from '../../../scenario/view';
import { PARTS } from '../../../scenario/viewKeys/app';
import { useLesson } from '../../../state/lesson';
import { currentLink } from '../../../state/links';
import { usePlayback } from '../../../state/playback';
import { hostQuery, pageAddress } from '../../../state/query';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { CheckList, Segmented } from '../../kit/choices';
import { copyText } from '../../kit/CopyButton';
import { saveApp } from './appFile';
import { QrCode } from './QrCode';
import styles from './Share.module.css';

const WAYS = { link: 'Link', qr: 'QR code', embed: 'Embed' };

function Copyable({ label, text }: { label: string; text: string }): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    // If the browser refuses, the text is at least selected.
    field.current!.select();
    if (await copyText(text)) setCopied(text);
  }
  return (
    <div className={styles.copyable}>
      <textarea
        ref={field}
        aria-label={label}
        readOnly
        rows={3}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <Button kind="primary" icon={copied === text ? Check : Copy} aria-live="polite" onClick={copy}>
        {copied === text ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}

export function Share(): ReactElement {
  const lesson = useLesson();
  const [way, setWay] = useState<keyof typeof WAYS>('link');
  const [hide, setHide] = useState<View['hide']>(['header', 'controls']);
  const [opened] = useState(usePlayback.getState);
  const t = Math.floor(opened.t);
  const home = pageAddress();
  const moment = `${home}#${currentLink({ t, present: 'off' })}`;
  const start = opened.playing ? null : t;
  const embedded = `${home}#${currentLink({ t: start, present: 'off', hide })}`
    .replaceAll('&', '&amp;')
    .replaceAll('"', '%22');
  const title = lesson?.title ?? showProblem(useSession.getState().scenario[0]);
  const isFile = location.protocol === 'file:';
  const isLocal = isFile || /^(localhost|127\.|\[::1\])/.test(location.hostname);

  return (
    <>
      {isLocal && (
        <p className="callout">
          This app is {isFile ? 'a file on' : 'served from'} your computer, so a link to it is no use to
          others. Send them the file below, or put it on any web site and share from there.
        </p>
      )}
      {hostQuery() && (
        <p className="callout">
          The link keeps the part of this page’s address after the “?”. If that is a signature or a key,
          whoever gets the link gets it too, and it may expire.
        </p>
      )}
      <Segmented label="Way to share" options={WAYS} value={way} onChange={setWay} />
      {way === 'link' && <Copyable label="Link to this moment" text={moment} />}
      {way === 'qr' && <QrCode text={moment} />}
      {way === 'embed' && (
        <>
          <CheckList label="Hide" options={PARTS} value={hide} onChange={setHide} />
          <Copyable
            label="Code to embed"
            text={`<iframe src="${embedded}" title="PSO Orrery" width="960" height="600" style="border:0" allowfullscreen></iframe>`}
          />
        </>
      )}
      <div className={`actions ${styles.ruled}`}>
        <Button
          kind={isLocal ? 'primary' : 'plain'}
          icon={Download}
          disabled={import.meta.env.DEV}
          onClick={() => saveApp(currentLink({ t: start }), title)}
        >
          Download this app
        </Button>
        <span className="muted">
          {import.meta.env.DEV
            ? 'Only the built app can save itself.'
            : `One file that works offline and opens on this ${lesson ? 'lesson' : 'screen'}.`}
        </span>
      </div>
    </>
  );
}
