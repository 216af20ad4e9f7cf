import { undefinedNote } from '../flight/cautions';
import { InputError } from '../problems/inputError';
import { idleAxesNote } from '../scenario/conflicts';
import { ambiguitiesOf } from '../scenario/ambiguities';
import { readLink } from '../scenario/readLink';
import { valuesOf, type Scenario } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { showUnused, unusedKeys } from '../scenario/unusedKeys';

export const warn = (sentence: string): void => void process.stderr.write(`pso-orrery: ${sentence}\n`);

/** Unlike the app, this refuses any link with a fault: nobody is there to see a notice. */
export function scenarioOf(link: string): Scenario {
  const { scenario, view, notices, hasScenario } = readLink(link);
  const faults = notices.filter(({ harmless }) => !harmless);
  if (faults.length) throw new InputError(faults.map(({ cause }) => cause).join('\n'));
  const warnings = [
    hasScenario
      ? undefined
      : `The link has no settings, so the defaults are used.${view.lesson ? ' For a lesson’s swarms, open the step and copy the whole address.' : ''}`,
    ...notices.map(({ cause, remedy }) => `${cause} ${remedy}`),
    ...unusedKeys(scenario).map(showUnused),
    ...scenario.flatMap((spec) => [
      ...ambiguitiesOf(spec),
      idleAxesNote(valuesOf(spec.settings)),
      undefinedNote(toPlan(spec).problem),
    ]),
  ];
  for (const warning of new Set(warnings)) if (warning) warn(warning);
  return scenario;
}
