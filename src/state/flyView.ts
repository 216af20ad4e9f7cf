import { SWARM_KEYS, valuesOf } from '../scenario/scenario';
import type { FlyView } from '../scenario/viewKeys/fly';
import { pause } from './playback';
import { patchViews, useSession, type Session } from './session';

const patch = (fly: Partial<FlyView>): void => patchViews({ fly });

export const setSpeed = (speed: number): void => patch({ speed });

export const setLayers = (layers: FlyView['layers']): void => patch({ layers });

export const setCloseUp = (on: boolean): void => patch({ closeup: on ? 'on' : 'off' });

/** Axes are numbered from 1. */
export const chooseAxes = (axes: number[]): void => patch({ axes });

export const chooseSlice = (slice: FlyView['slice']): void => patch({ slice });

/** Null closes it. */
export const chooseSecondChart = (chart: FlyView['chart']): void => patch({ chart });

export const chooseCount = (count: FlyView['count']): void => patch({ count });

/** Null shows the whole map. */
export const magnifyStabilityMap = (magnify: FlyView['magnify']): void =>
  patch(magnify ? { magnify } : { magnify, stretch: 1 });

export const closeStabilityMap = (): void => patch({ chart: null, magnify: null, stretch: 1 });

export const setRing = (ring: string | null): void => patch({ ring });

/** Null shows the whole move. */
export const showStage = (stage: number | null): void => patch({ stage });

/** The inspected particle and its swarm, both from 0, if the view names one that exists. */
export function inspected({ scenario, fly }: Session): { swarm: number; particle: number } | undefined {
  const swarm = SWARM_KEYS.indexOf(fly.of);
  if (fly.particle === null || swarm >= scenario.length) return undefined;
  const population = valuesOf(scenario[swarm].settings).population;
  return fly.particle <= population ? { swarm, particle: fly.particle - 1 } : undefined;
}

/** Explains a particle's move. If one swarm is selected, it becomes this one. */
export function inspect(swarm: number, particle: number): void {
  pause();
  if (useSession.getState().target !== null) useSession.setState({ target: swarm });
  patch({ of: SWARM_KEYS[swarm], particle: particle + 1 });
}

export const stopInspecting = (): void => patch({ particle: null, of: 'a', stage: null });
