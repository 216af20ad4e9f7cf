import { create } from 'zustand';

export interface Playback {
  /** The playhead, in iterations. Between two whole ones the particles glide. */
  t: number;
  playing: boolean;
  /** A single step in progress glides to this iteration. */
  stepTo: number | null;
}

export const usePlayback = create<Playback>(() => ({ t: 0, playing: false, stepTo: null }));

/** The whole iteration, for components that should not render on every frame. */
export const useIteration = (): number => usePlayback(({ t }) => Math.floor(t));

export const seek = (t: number): void => usePlayback.setState({ t, stepTo: null });

export function pause(): void {
  const { t, playing, stepTo } = usePlayback.getState();
  if (playing || stepTo !== null)
    usePlayback.setState({ t: stepTo ?? Math.floor(t), playing: false, stepTo: null });
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
