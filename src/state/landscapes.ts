import { create } from 'zustand';
import { LandscapeCache, LandscapeSource } from '../landscape/cache';
import type { BrowserBridge } from '../workers/browserBridge';

/** `arrivals` changes whenever a picture has been painted. */
export const useLandscapes = create<{ arrivals: number; error?: string }>(() => ({ arrivals: 0 }));

/** Has every canvas painted again. */
export const announceLandscape = (error?: string): void =>
  useLandscapes.setState((state) => ({ arrivals: state.arrivals + 1, error: error ?? state.error }));

export const retryLandscapes = (): void => useLandscapes.setState({ error: undefined });

let bridge: BrowserBridge;

/** Landscapes have a worker of their own, so that contours never hold up a flight. */
export const startLandscapes = (own: BrowserBridge): void => void (bridge = own);

const cache = new LandscapeCache((request, onDone) => {
  // After a failure nothing is tried until the user asks.
  if (useLandscapes.getState().error) {
    queueMicrotask(onDone);
    return () => {};
  }
  return bridge.start('paintLandscape', request, {
    onReport(landscape) {
      onDone(landscape);
      announceLandscape();
    },
    onError(cause) {
      onDone();
      announceLandscape(cause);
    },
  });
});

/** The app's landscapes, as a pane is handed them. */
export const LANDSCAPES = {
  createSource: (): LandscapeSource => new LandscapeSource(cache),
  subscribe: useLandscapes.subscribe,
};
