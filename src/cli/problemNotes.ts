import { infeasibleNote } from '../problems/feasibility';
import { missingGbestNote } from '../scenario/conflicts';
import { valuesOf, type Scenario } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { warn } from './link';

/** Warns of constraints that nothing satisfies, and of a question that lacks its gbest. */
export function warnAboutProblems(scenario: Scenario): void {
  const notes = scenario.flatMap((spec) => [
    infeasibleNote(toPlan(spec).problem),
    missingGbestNote(valuesOf(spec.settings)),
  ]);
  for (const note of new Set(notes)) if (note) warn(note);
}
