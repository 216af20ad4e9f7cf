import { InputError, quote } from '../problems/inputError';
import { LETTERS, valuesOf, type Scenario } from '../scenario/scenario';
import { pythonScript } from '../teaching/python/script';
import { warn, warnAboutProblems } from './link';

/** Prints the script of the swarm with this letter, or else of the first that is PSO. */
export function python(scenario: Scenario, letter?: string): void {
  const letters: string[] = LETTERS.slice(0, scenario.length);
  const firstPso = scenario.findIndex(({ settings }) => valuesOf(settings).method === 'pso');
  const chosen = letter === undefined ? Math.max(0, firstPso) : letters.indexOf(letter.trim().toUpperCase());
  if (chosen < 0) throw new InputError(`--swarm: ${quote(letter!)} is not one of ${letters.join(', ')}.`);
  const { text, leftOut } = pythonScript(scenario[chosen]);
  if (letter === undefined && scenario.length > 1) {
    const note = `This is swarm ${letters[chosen]} of ${scenario.length}. --swarm chooses another.`;
    warn(note);
    process.stdout.write(`# ${note}\n`);
  }
  warnAboutProblems([scenario[chosen]]);
  leftOut.forEach(warn);
  process.stdout.write(text);
}
