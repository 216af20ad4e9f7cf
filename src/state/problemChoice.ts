import type { InputError } from '../problems/inputError';
import { READY_FORMULAS } from '../problems/readyFormulas';
import type { Values } from '../scenario/parameters';
import {
  ownFormulaOf,
  paceOf,
  switchDimensions,
  switchFunction,
  switchToOwn,
  switchToReady,
} from '../scenario/presets';
import { valuesOf, type Settings } from '../scenario/scenario';
import { edit } from './editing';
import { setSpeed } from './flyView';
import { useSession } from './session';

/** The typed formula that was last in use, with its box. */
let ownFormula: Settings | undefined;

const pace = (): number =>
  paceOf(Math.max(...useSession.getState().scenario.map(({ settings }) => valuesOf(settings).iterations)));

/** The playing speed follows the flight's length, unless it was set by hand. */
function switchTo(patchOf: (settings: Settings) => Settings): InputError | undefined {
  const follows = useSession.getState().fly.speed === pace();
  const error = edit((settings) => {
    ownFormula = ownFormulaOf(settings) ?? ownFormula;
    return patchOf(settings);
  });
  if (follows) setSpeed(pace());
  return error;
}

export const chooseDimensions = (dim: number): InputError | undefined =>
  switchTo((settings) => switchDimensions(settings, dim));

/** `name` is a value of `fn`, or the label of a ready formula. */
export function chooseFunction(name: string): InputError | undefined {
  const ready = READY_FORMULAS.find(({ label }) => label === name);
  return switchTo((settings) => {
    if (ready) return switchToReady(settings, ready);
    return name === 'custom'
      ? switchToOwn(settings, ownFormula)
      : switchFunction(settings, name as Values['fn']);
  });
}
