import { useSyncExternalStore } from 'react';

/** How a view follows and moves the cursor over a flight, without rendering on every frame. */
export interface Playhead {
  subscribe(listener: () => void): () => void;
  /** In iterations. Between two whole ones the particles glide. */
  now(): number;
  scrub(t: number): void;
}

export const useIterationOf = (playhead: Playhead): number =>
  useSyncExternalStore(playhead.subscribe, () => Math.floor(playhead.now()));
