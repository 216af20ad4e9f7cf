import { liesOutside } from '../flight/cautions';
import { LETTERS, type Scenario } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { runsCsv } from '../study/csv';
import { Experiment } from '../study/experiment';
import { runOnThreads } from '../workers/nodeBridge';
import { warn, warnAboutProblems } from './link';

interface Options {
  runs: number;
  details: boolean;
  workers?: number;
}

export async function printRuns(scenario: Scenario, { runs, details, workers }: Options): Promise<void> {
  warnAboutProblems(scenario);
  const experiment = new Experiment(scenario.map((spec) => ({ spec, runs })));
  await runOnThreads(experiment, workers);
  const several = scenario.length > 1;
  const columns = { names: several ? ['swarm'] : [], of: (cell: number) => (several ? [LETTERS[cell]] : []) };
  process.stdout.write(runsCsv(experiment, columns, { details }));

  scenario.forEach((spec, cell) => {
    const { problem } = toPlan(spec);
    const outside = experiment
      .trialsOf(cell)
      .filter(({ position }) => position && liesOutside(problem, position));
    const where = runs > 1 ? ` in ${outside.length} of ${runs} runs` : '';
    if (outside.length)
      warn(
        `The best point${several ? ` of swarm ${LETTERS[cell]}` : ''} lies outside the box${where}. A wall such as boundary=absorb keeps it inside.`,
      );
  });
}
