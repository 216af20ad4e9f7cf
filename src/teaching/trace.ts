import { range, sum } from 'd3-array';
import { InputError } from '../problems/inputError';
import { launch } from '../pso/launch';
import { step } from '../pso/step';
import { isOver } from '../pso/swarm';
import { writeLimit } from '../scenario/numbers';
import { LETTERS, valuesOf, type Scenario } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { standingOf } from './record';

/** The most numbers in a trace that is held in memory. */
export const MAX_TRACE_NUMBERS = 1_000_000;

const widestDim = (scenario: Scenario): number =>
  Math.max(...scenario.map(({ settings }) => valuesOf(settings).dim));

function headOf(scenario: Scenario): string[] {
  const axes = (name: string): string[] => range(widestDim(scenario)).map((axis) => `${name}${axis + 1}`);
  const swarm = scenario.length > 1 ? ['swarm'] : [];
  return ['t', 'particle', ...axes('x'), ...axes('v'), 'value', ...axes('p'), 'pvalue', ...swarm];
}

/** CSV lines, one for each iteration and particle, at full precision. A field with no number is empty. */
export function* traceLines(scenario: Scenario): Generator<string> {
  yield `${headOf(scenario).join(',')}\n`;
  const dim = widestDim(scenario);
  for (const [index, spec] of scenario.entries()) {
    const swarm = launch(toPlan(spec));
    const pad = Array<number>(dim - swarm.plan.problem.dim).fill(NaN);
    const end = scenario.length > 1 ? `,${LETTERS[index]}\n` : '\n';
    for (; ; step(swarm)) {
      for (let i = 0; i < swarm.plan.population; i++) {
        const { x, v, f, pbest, fbest } = standingOf(swarm, i);
        const fields = [swarm.t, i + 1].concat(x, pad, v, pad, f, pbest, pad, fbest);
        yield fields.map((field) => (Number.isNaN(field) ? '' : field)).join(',') + end;
      }
      if (isOver(swarm)) break;
    }
  }
}

/** The whole trace. One that is too large to be held in memory is refused. */
export function traceCsv(scenario: Scenario): string {
  const swarms = scenario.map(({ settings }) => valuesOf(settings));
  const rows = sum(swarms, ({ population, iterations }) => population * (iterations + 1));
  const numbers = rows * headOf(scenario).length;
  if (numbers > MAX_TRACE_NUMBERS)
    throw new InputError(
      `This trace has ${writeLimit(numbers)} numbers, over the limit of ${writeLimit(MAX_TRACE_NUMBERS)}. The command “pso-orrery trace” writes any size.`,
    );
  return [...traceLines(scenario)].join('');
}
