import { undefinedNote } from '../flight/cautions';
import { infeasibleNote } from '../problems/feasibility';
import { ambiguitiesOf } from '../scenario/ambiguities';
import { idleAxesNote, missingGbestNote } from '../scenario/conflicts';
import { readLink, refuseFaults } from '../scenario/readLink';
import { valuesOf, type Scenario } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { showUnused, unusedKeys } from '../scenario/unusedKeys';

export const warn = (sentence: string): void => void process.stderr.write(`pso-orrery: ${sentence}\n`);

function warnOnce(notes: (string | undefined)[]): void {
  for (const note of new Set(notes)) if (note) warn(note);
}

/** Unlike the app, this refuses any link with a fault: nobody is there to see a notice. */
export function scenarioOf(link: string): Scenario {
  const { scenario, view, notices, hasScenario } = readLink(link);
  refuseFaults(notices);
  warnOnce([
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
  ]);
  return scenario;
}

/** Warns of constraints that nothing satisfies, and of a question that lacks its gbest. */
export const warnAboutProblems = (scenario: Scenario): void =>
  warnOnce(
    scenario.flatMap((spec) => [
      infeasibleNote(toPlan(spec).problem),
      missingGbestNote(valuesOf(spec.settings)),
    ]),
  );
