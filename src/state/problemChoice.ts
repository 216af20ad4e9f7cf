import { create } from 'zustand';
import type { InputError } from '../problems/inputError';
import { READY_FORMULAS } from '../problems/readyFormulas';
import type { Key, Values } from '../scenario/parameters';
import {
  ownFormulaOf,
  switchDimensions,
  switchFunction,
  switchToOwn,
  switchToReady,
} from '../scenario/presets';
import type { Settings } from '../scenario/scenario';
import { announceDropped, edit } from './editing';
import { useSession } from './session';

/** The typed formula that was last in use, with its box and constraints. */
let ownFormula: Settings | undefined;

const BOX_KEYS: Key[] = ['xmax', 'box', 'start'];
const GIVEN_KEYS: Key[] = ['positions', 'velocities', 'pbest', 'gbest'];

function switchTo(patchOf: (settings: Settings) => Settings): InputError | undefined {
  const { scenario } = useSession.getState();
  let remembered = false;
  const error = edit((settings) => {
    const own = ownFormulaOf(settings);
    if (own) [ownFormula, remembered] = [{ ...own, subject: settings.subject }, true];
    const patch = patchOf(settings);
    // Given bests, like given positions, cannot change dimension.
    return 'positions' in patch ? { ...patch, pbest: undefined, gbest: undefined } : patch;
  });
  announceDropped(scenario, remembered ? GIVEN_KEYS : [...BOX_KEYS, 'subject', ...GIVEN_KEYS]);
  return error;
}

/** `typed` is set in the same step: a formula or constraints that need these dimensions. */
export const chooseDimensions = (dim: number, typed?: Settings): InputError | undefined =>
  switchTo((settings) => ({ ...switchDimensions(settings, dim), ...typed }));

/** `name` is a value of `fn`, or the label of a ready formula. Constraints stay with the function that they were for. */
export function chooseFunction(name: string): InputError | undefined {
  const ready = READY_FORMULAS.find(({ label }) => label === name);
  const patchOf = (settings: Settings): Settings => {
    if (ready) return switchToReady(settings, ready);
    return name === 'custom'
      ? switchToOwn(settings, ownFormula)
      : switchFunction(settings, name as Values['fn']);
  };
  return switchTo((settings) => ({ subject: undefined, ...patchOf(settings) }));
}

/** Which of the problem's fields hold text that was refused, so that the flight on screen is of an older one. */
export const useRefused = create(() => ({ formula: false, subject: false }));

export const setRefused = (name: 'formula' | 'subject', refused: boolean): void =>
  useRefused.setState({ [name]: refused });
