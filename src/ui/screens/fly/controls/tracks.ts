import { makeBox, xmaxOf } from '../../../../problems/problem';
import { PARAMETERS, type Key, type Values } from '../../../../scenario/parameters';
import type { Settings } from '../../../../scenario/scenario';
import { PAPER_VMAX, type Vmax } from '../../../../scenario/vmax';

/** A slider's whole-numbered positions, from 0 to `steps`, and what they mean. */
interface Track {
  steps: number;
  position: number;
  settingsAt(position: number): Settings;
}

const STEPS_A_DECADE = 20;

const twoDigits = (value: number): number => Number(value.toPrecision(2));

/** Logarithmic from a thousandth of Xmax to the paper's 100000, and landing exactly on that and on Xmax. */
function vmaxTrack({ vmax, box }: Values): Track {
  const xmax = xmaxOf(makeBox(box, 1), 0);
  const top = Math.max(PAPER_VMAX.amount, 100 * xmax);
  const positionOf = (multiple: number): number => Math.round(STEPS_A_DECADE * (3 + Math.log10(multiple)));
  const steps = positionOf(top / xmax);
  const vmaxAt = (position: number): Vmax => {
    const multiple = 10 ** (position / STEPS_A_DECADE - 3);
    if (position === steps) return { amount: top, relative: false };
    return multiple <= 10
      ? { amount: twoDigits(multiple), relative: true }
      : { amount: twoDigits(multiple * xmax), relative: false };
  };
  return {
    steps,
    position: Math.min(steps, positionOf(vmax.relative ? vmax.amount : vmax.amount / xmax)),
    settingsAt: (position) => ({ vmax: vmaxAt(position) }),
  };
}

export function trackOf(key: Key, values: Values): Track | undefined {
  if (key === 'vmax') return vmaxTrack(values);
  if (!PARAMETERS[key].slider) return undefined;
  const { min, max, step } = PARAMETERS[key].slider;
  const positionOf = (value: number): number =>
    Math.round(step ? (value - min) / step : STEPS_A_DECADE * Math.log10(value / min));
  const valueAt = (position: number): number =>
    step
      ? Number((min + position * step).toFixed(6)) + 0
      : twoDigits(min * 10 ** (position / STEPS_A_DECADE));
  return {
    steps: positionOf(max),
    position: positionOf(values[key] as number),
    settingsAt: (position) => ({ [key]: valueAt(position) }),
  };
}
