import { useState } from 'react';
import type { InputError } from '../../../../problems/inputError';
import { isUsed, writeValue, type Key, type Values } from '../../../../scenario/parameters';
import { lastChangeOf, valuesAt, type SwarmSpec } from '../../../../scenario/scenario';
import { usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';

export interface Edited {
  swarm: number;
  spec: SwarmSpec;
  /** Those in force at the playhead. */
  values: Values;
}

/** The swarms that the controls edit. It renders again only when the playhead passes a change. */
export function useEdited(): Edited[] {
  const scenario = useSession((session) => session.scenario);
  const target = useSession((session) => session.target);
  const t = usePlayback((playback) => Math.max(...scenario.map((spec) => lastChangeOf(spec, playback.t))));
  return scenario
    .map((spec, swarm) => ({ swarm, spec, values: valuesAt(spec, t) }))
    .filter(({ swarm }) => target === null || swarm === target);
}

export interface Setting {
  /** Those of the edited swarms that use it; all of them if none does. */
  swarms: Edited[];
  differs: boolean;
  /** Some of the edited swarms do not use it. */
  partial: boolean;
  /** Why its last edit was refused, or else why a link's value for it was not used. */
  fault?: string;
  /** Takes the outcome of an edit. */
  report(error?: InputError): void;
}

export function useSetting(key: Key): Setting {
  const edited = useEdited();
  const users = edited.filter(({ values }) => isUsed(key, values));
  const swarms = users.length ? users : edited;
  const notice = useSession(({ notices }) => notices.find((each) => each.key === key));
  const [refusal, setRefusal] = useState<string>();
  return {
    swarms,
    partial: swarms.length < edited.length,
    differs: new Set(swarms.map(({ values }) => writeValue(key, values[key]))).size > 1,
    fault: refusal ?? (notice && `${notice.cause} ${notice.remedy}`),
    report: (error) => setRefusal(error?.message),
  };
}
