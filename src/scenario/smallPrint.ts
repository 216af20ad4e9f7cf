import { LETTERS, type Scenario } from './scenario';
import { phrasesOf } from './titles';

/** What all swarms share, then what each has of its own. */
export function printOf(swarms: { name: string; phrases: string[] }[]): string {
  const shared = swarms[0].phrases.filter((phrase) =>
    swarms.every(({ phrases }) => phrases.includes(phrase)),
  );
  const own = swarms.map(({ name, phrases }) => [
    name,
    phrases.filter((phrase) => !shared.includes(phrase)).join(', '),
  ]);
  return [...shared, ...own.filter(([, text]) => text).map((pair) => pair.join(': '))].join(' · ');
}

/** The parameters, for the foot of an export. */
export const smallPrint = (scenario: Scenario): string =>
  printOf(scenario.map((spec, swarm) => ({ name: LETTERS[swarm], phrases: phrasesOf(spec) })));
