import { create } from 'zustand';
import { PARAMETERS, writeValue, type Key, type Values } from '../../../../scenario/parameters';
import { valuesAt, type SwarmSpec } from '../../../../scenario/scenario';
import { usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';

export interface Setting {
  /** The swarms that the controls edit, each with the values that it has. */
  swarms: { swarm: number; spec: SwarmSpec; values: Values }[];
  differs: boolean;
  /** Why a link's value for it was not used. */
  notice?: string;
}

export function useSetting(key: Key): Setting {
  const scenario = useSession((session) => session.scenario);
  const target = useSession((session) => session.target);
  const live = useSession(({ fromHere }) => fromHere && PARAMETERS[key].live);
  const notice = useSession(({ notices }) => notices.find((each) => each.key === key));
  const t = usePlayback((playback) => (live ? Math.floor(playback.t) : 0));
  const swarms = scenario
    .map((spec, swarm) => ({ swarm, spec, values: valuesAt(spec, t) }))
    .filter(({ swarm }) => target === null || swarm === target);
  return {
    swarms,
    differs: new Set(swarms.map(({ values }) => writeValue(key, values[key]))).size > 1,
    notice: notice && `${notice.cause} ${notice.remedy}`,
  };
}

/** The control last pointed at or focused, whose help is on show. */
export const useHelp = create<{ key?: Key }>(() => ({}));
