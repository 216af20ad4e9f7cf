import { LETTERS, type Scenario } from './scenario';
import { showSettings } from './titles';

/** The parameters, for the foot of an export: what all swarms share, then what each has of its own. */
export function smallPrint(scenario: Scenario): string {
  const all = scenario.map((spec) => showSettings(spec).split(' · '));
  const shared = all[0].filter((setting) => all.every((other) => other.includes(setting)));
  const own = all.map((settings, swarm) => [
    LETTERS[swarm],
    settings.filter((setting) => !shared.includes(setting)).join(', '),
  ]);
  return [...shared, ...own.filter(([, text]) => text).map((pair) => pair.join(': '))].join(' · ');
}
