import { InputError, quote } from '../problems/inputError';
import { SCHEDULE_KEYS, scheduleOf, type ScheduleKey } from '../pso/strategies';
import { draw } from '../pso/streams';
import { createOtherStreams, STREAM } from '../pso/swarm';
import { isUsed, PARAMETERS } from './parameters';
import { phaseStarts, valuesAt, type SwarmSpec } from './scenario';

interface ScheduleFault {
  key: ScheduleKey;
  /** The iteration whose move it would spoil. */
  t: number;
  error: InputError;
}

/** Other seeds draw other numbers, so the ends of the range are tried too. */
const EXTREME_DRAWS = [1e-9, 1 - 1e-9];

/** The first move for which a typed coefficient is not a finite number. */
export function findScheduleFault(spec: SwarmSpec): ScheduleFault | undefined {
  const starts = phaseStarts(spec);
  const phases = starts.map((t) => valuesAt(spec, t));
  if (!phases.some((values) => isUsed('wFormula', values))) return;
  const { iterations: T, seed } = phases[0];
  const streams = createOtherStreams(seed);
  for (const [index, values] of phases.entries()) {
    const typed = SCHEDULE_KEYS.filter((key) => isUsed(key, values)).map((key) => ({
      key,
      at: scheduleOf(values[key]),
      extremes: /rand/i.test(values[key]) ? EXTREME_DRAWS : [],
    }));
    for (let t = starts[index]; t < Math.min(starts[index + 1] ?? T, T); t++) {
      const chance = draw(streams, STREAM.inertia);
      for (const { key, at, extremes } of typed) {
        const always = !Number.isFinite(at(t, T, chance));
        if (!always && extremes.every((rand) => Number.isFinite(at(t, T, rand)))) continue;
        const cause = `${PARAMETERS[key].label} = ${quote(values[key])} is not a finite number at iteration ${t}`;
        return { key, t, error: new InputError(`${cause}${always ? '' : ' for some values of rand'}.`) };
      }
    }
  }
}
