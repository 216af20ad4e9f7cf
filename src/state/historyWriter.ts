import { pageAddress } from './query';

/** Safari allows 100 history calls in 30 seconds. */
const REST_MS = 400;

/** What the app keeps with an entry of the browser's history. */
export interface HistoryEntry {
  /** What the address bar shows after the #. */
  address: string;
  /** The same with the settings that have no effect, so that a reload keeps those too. */
  link: string;
}

/** The entry that the browser is on, if the app wrote it and its address has not been edited since. */
export function entryAt(hash: string): HistoryEntry | undefined {
  const entry = history.state as Partial<HistoryEntry> | null;
  return entry?.link && `#${entry.address}` === hash ? (entry as HistoryEntry) : undefined;
}

export function writeEntry(entry: HistoryEntry, as: 'pushState' | 'replaceState'): void {
  try {
    history[as](entry, '', `${pageAddress()}#${entry.address}`);
  } catch {
    // A sandboxed frame may not touch its history. Share still gives the link.
  }
}

/** Throttles `write`: the first call runs at once, and calls during the wait are merged into one at its end. */
export function throttled(write: () => void): () => void {
  let state: 'idle' | 'resting' | 'due' = 'idle';
  return function request(): void {
    if (state !== 'idle') return void (state = 'due');
    state = 'resting';
    setTimeout(() => {
      const due = state === 'due';
      state = 'idle';
      if (due) request();
    }, REST_MS);
    write();
  };
}
