import { execFileSync } from 'node:child_process';
import rivals from '../fixtures/independent-rivals.json';
import runs from '../fixtures/independent-runs.json';
import { agreement, LEVEL } from './agreement';

const references = [...runs, ...rivals.map((each) => ({ ...each, name: each.scenario }))];

let failed = 0;
for (const reference of references) {
  const csv = execFileSync(
    process.execPath,
    ['dist/cli.js', 'run', reference.scenario, '--runs', String(reference.best.length)],
    { encoding: 'utf8' },
  );
  const outcomes = csv
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => {
      const [reached, best, reach] = row
        .split(',')
        .slice(2)
        .map((field) => (field === '' ? null : Number(field)));
      return { reached, best, reach };
    });
  const chances = Object.entries(agreement(reference, outcomes));
  const agrees = chances.every(([, p]) => p > LEVEL);
  failed += Number(!agrees);
  console.log(
    `${agrees ? 'agrees ' : 'DIFFERS'} ${reference.name}: ${chances.map(([name, p]) => `${name} p = ${p.toPrecision(2)}`).join(', ')}`,
  );
}
console.log(`${references.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
