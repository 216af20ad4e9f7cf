// `npx tsx test/reference/check.ts [NAME [KIND…]]` checks seeded runs whose truth is known. Another name gives other seeds.
import { bundledTrials } from '../check/bundledTrials';

const { isAccused, isExact, runTrials } = bundledTrials();

const [name = 'reference', ...kinds] = process.argv.slice(2);
const isVerdict = (verdict) => (trial) => trial.found.verdict === verdict;

const SETS = [
  [
    'flight',
    500,
    'flights of our kernel; standard, of those on a global or ring topology',
    isVerdict('standard'),
    0.9,
  ],
  ['buggy', 200, 'programs with one fault; exactly that fault', isExact, 0.9],
  ['right', 50, 'right programs; standard', isVerdict('standard'), 0.9],
  ['awkward', 150, 'right programs with awkward choices or logs; standard', isVerdict('standard'), 0],
  ['twoBugs', 30, 'programs with two faults; exactly those', isExact, 0],
  ['drifting', 30, 'programs that keep their first velocity; no-inertia', isExact, 0],
  ['rival', 30, 'runs of other methods; unclear', isVerdict('unclear'), 1],
];

for (const [kind, count, what, isGood, target] of SETS) {
  if (kinds.length && !kinds.includes(kind)) continue;
  const trials = runTrials(kind, count, name);
  const counted = trials.filter(({ isCommon = true }) => isCommon);
  const good = counted.filter(isGood).length;
  const accused = trials.filter(isAccused);
  const passed = trials.filter(({ run, found }) => run.bugs?.length && found.verdict === 'standard');
  const met = accused.length === 0 && good >= target * counted.length;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${count} ${what}: ${good} of ${counted.length}. Wrongly accused: ${accused.length}. Wrongly passed: ${passed.length}.`,
  );
  for (const { run, found } of [...accused, ...passed])
    console.log(`  ${found.faults} ${JSON.stringify(run)}`);
  if (!met) process.exitCode = 1;
}
