import { useEffect, useMemo, useState } from 'react';
import { Checkpoints } from '../../../../flight/checkpoints';
import type { Swarm } from '../../../../pso/swarm';
import type { SwarmSpec } from '../../../../scenario/scenario';
import { toPlan } from '../../../../scenario/toPlan';

const TURN_MS = 8;

/** Goes on with a replay for one turn, and gives the swarm if that was enough. */
function replayAWhile(replay: Generator<undefined, Swarm>): Swarm | undefined {
  const due = performance.now() + TURN_MS;
  do {
    const { done, value } = replay.next();
    if (done) return value;
  } while (performance.now() < due);
}

/**
 * The whole swarm at iteration `t`, or at its end if that is sooner; frames hold only what is drawn.
 * A long replay takes turns with the page, and gives undefined meanwhile. With no `t`, nothing is computed.
 */
export function useSwarmAt(spec: SwarmSpec, t: number | undefined): Swarm | undefined {
  const wanted = t !== undefined;
  const checkpoints = useMemo(() => (wanted ? new Checkpoints(toPlan(spec)) : undefined), [spec, wanted]);
  const job = useMemo(() => {
    const replay = checkpoints?.seek(t!);
    return replay && { replay, swarm: replayAWhile(replay) };
  }, [checkpoints, t]);
  const [late, setLate] = useState<{ job: typeof job; swarm: Swarm }>();
  useEffect(() => {
    if (!job || job.swarm) return;
    const timer = setInterval(() => {
      const swarm = replayAWhile(job.replay);
      if (!swarm) return;
      clearInterval(timer);
      setLate({ job, swarm });
    });
    return () => clearInterval(timer);
  }, [job]);
  return job?.swarm ?? (late?.job === job ? late?.swarm : undefined);
}
