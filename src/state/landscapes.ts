import { create } from 'zustand';
import { LandscapeSource, LandscapeCache } from '../landscape/cache';
import { createBrowserBridge } from '../workers/browserBridge';

/** A worker of its own, so that contours never hold up a flight. */
const bridge = createBrowserBridge();

/** `arrivals` changes whenever a picture has been painted. */
export const useLandscapes = create<{ arrivals: number; error?: string }>(() => ({ arrivals: 0 }));

const announce = (error?: string): void =>
  useLandscapes.setState((state) => ({ arrivals: state.arrivals + 1, error: error ?? state.error }));

const cache = new LandscapeCache((request, onPicture, onEnd) => {
  // After a failure nothing is tried until the user asks.
  if (useLandscapes.getState().error) {
    queueMicrotask(onEnd);
    return () => {};
  }
  return bridge.start('paintLandscape', request, {
    onReport(landscape) {
      onPicture(landscape);
      if (landscape.sharp) onEnd();
      announce();
    },
    onError(cause) {
      onEnd();
      announce(cause);
    },
  });
});

export const createLandscapeSource = (): LandscapeSource => new LandscapeSource(cache);
