import { useMemo } from 'react';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { CARRIED_ITERATIONS } from '../../../../teaching/marking';
import { recordBlocks, type Block } from '../../../../teaching/sheet';
import { useSwarmAt } from './useSwarmAt';

/** The last `count` iterations up to `t`, or up to the flight's end if that is sooner. */
export function useBlocks(spec: SwarmSpec, t: number, count = CARRIED_ITERATIONS): Block[] {
  const last = Math.min(t, valuesOf(spec.settings).iterations);
  const end = useSwarmAt(spec, last)?.t;
  const from = useSwarmAt(spec, Math.max(0, (end ?? last) - count));
  return useMemo(() => (from ? recordBlocks(from, last) : []), [from, last]);
}
