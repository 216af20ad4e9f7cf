import { InputError } from '../problems/inputError';
import { readLink } from '../scenario/readLink';
import { LETTERS } from '../scenario/scenario';
import { runsCsv } from '../study/csv';
import { Experiment } from '../study/experiment';
import { runOnThreads } from '../workers/nodeBridge';

/** Unlike the app, this refuses any link with a fault: nobody is there to see a notice. */
export async function run(link: string, runs: number, workers?: number): Promise<void> {
  const { scenario, notices } = readLink(link);
  const faults = notices.filter(({ tracking }) => !tracking);
  if (faults.length) throw new InputError(faults.map(({ cause }) => cause).join('\n'));
  for (const { cause, remedy } of notices) process.stderr.write(`pso-orrery: ${cause} ${remedy}\n`);

  const experiment = new Experiment(scenario.map((spec) => ({ spec, runs })));
  await runOnThreads(experiment, workers);
  const several = scenario.length > 1;
  process.stdout.write(
    runsCsv(experiment, { names: several ? ['swarm'] : [], of: (cell) => (several ? [LETTERS[cell]] : []) }),
  );
}
