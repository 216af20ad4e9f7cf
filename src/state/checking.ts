import { create } from 'zustand';
import type { LogFindings, LogRequest } from '../check/job';
import type { LogHint } from '../check/log/log';
import { MAX_LOG_BYTES } from '../check/log/readLog';
import { flightsOf } from '../check/replay';
import { SAMPLES } from '../check/samples';
import type { Flight } from '../flight/flight';
import { quote } from '../problems/inputError';
import type { Settings } from '../scenario/scenario';
import type { BrowserBridge } from '../workers/browserBridge';
import { showRecordedFlights } from './flights';
import { notify } from './notices';
import { prefersStillness, usePlayback } from './playback';
import { useSession, type Session } from './session';

/** The log on the page Check my code. It stays in memory, and is in no link. */
export interface Checking {
  request?: LogRequest & { name: string };
  findings: LogFindings;
  flights: Flight[];
  /** What is wrong with the file or the function. */
  error?: string;
}

const NOTHING_YET = { findings: { done: 0 }, flights: [], error: undefined };

export const useChecking = create<Checking>(() => NOTHING_YET);

export const isCheckPage = ({ app, homework }: Session): boolean =>
  app.screen === 'homework' && homework.page === 'check';

let bridge: BrowserBridge;

function check(request: Checking['request']): void {
  // Reading a large file does not pause for a cancellation, so its worker is ended.
  bridge.close();
  useChecking.setState({ ...NOTHING_YET, request });
  if (!request) return;
  bridge.start('checkLog', request, {
    onReport: (news) =>
      useChecking.setState(({ findings }) => ({
        findings: { ...findings, ...news },
        ...(news.replay && { flights: flightsOf(news.replay) }),
      })),
    onError: (error) => useChecking.setState({ error }),
  });
}

export const closeLog = (): void => check(undefined);

export const openSample = ({ label, student }: (typeof SAMPLES)[number]): void =>
  check({ name: `Sample: ${label}`, source: student, hint: {}, settings: student.settings });

export async function openLog(file: Blob, name: string): Promise<void> {
  try {
    if (file.size > MAX_LOG_BYTES) throw new Error(`It is over the limit of ${MAX_LOG_BYTES / 1e6} MB.`);
    check({ name, source: new Uint8Array(await file.arrayBuffer()), hint: {}, settings: {} });
  } catch (error) {
    notify(`${quote(name)} was not opened. ${(error as Error).message}`);
  }
}

export const pasteLog = (text: string): void => void openLog(new Blob([text]), 'Pasted log');

export const chooseLogFunction = (settings: Settings): void =>
  check({ ...useChecking.getState().request!, settings });

export const chooseLastColumn = (lastColumn: LogHint['lastColumn']): void =>
  check({ ...useChecking.getState().request!, hint: { lastColumn } });

/** While the page is open, the transport and the charts work on the log's flights instead of the scenario's. */
export function startChecking(own: BrowserBridge): void {
  bridge = own;
  let shown: Flight[] | undefined;
  const follow = (): void => {
    const flights = isCheckPage(useSession.getState()) ? useChecking.getState().flights : undefined;
    if (flights === shown) return;
    showRecordedFlights((shown = flights));
    if (flights?.length) usePlayback.setState({ t: 0, playing: !prefersStillness(), stepTo: null });
  };
  useChecking.subscribe(follow);
  useSession.subscribe(follow);
  follow();
}
