#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { attempt, InputError, quote, suggestion } from '../problems/inputError';
import { whole } from '../scenario/codecs';
import { MAX_RUNS } from '../scenario/seeds';
import { PAPER_NAMES } from '../scenario/viewKeys/lab';
import { serveThread } from '../workers/nodeBridge';
import { check } from './check';
import { scenarioOf, warn } from './link';
import { paper } from './paper';
import { python } from './python';
import { printRuns } from './run';
import { serve } from './serve';
import { trace } from './trace';

const USAGE = `Usage:
  pso-orrery [--port N]
      Serve the app on this computer.
  pso-orrery run "<link, or key=value&…>" [--runs N] [--details] [--workers N]
      Print one CSV row a run. --details adds its status and best position.
  pso-orrery trace "<link>"
      Print one CSV row for each iteration and particle.
  pso-orrery python "<link>" [--swarm a|b|c|d]
      Print the swarm as a Python script that needs only NumPy.
  pso-orrery check FILE… [--link "<keys>"] [--json]
      Say whether each logged run is standard PSO, or name its fault. --link gives the function,
      as in: pso-orrery check run.csv --link "fn=rastrigin"
  pso-orrery paper <${Object.keys(PAPER_NAMES).join('|')}> [--quick] [--variant] [--workers N]
      Re-run a paper, and print the comparison as Markdown.
`;

const OPTIONS = {
  port: { type: 'string' },
  runs: { type: 'string' },
  workers: { type: 'string' },
  swarm: { type: 'string' },
  link: { type: 'string' },
  json: { type: 'boolean' },
  details: { type: 'boolean' },
  quick: { type: 'boolean' },
  variant: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const FLAGS_OF = new Map<string, string[]>([
  ['', ['port']],
  ['run', ['runs', 'details', 'workers']],
  ['trace', []],
  ['python', ['swarm']],
  ['check', ['link', 'json']],
  ['paper', ['quick', 'variant', 'workers']],
]);
const NEEDS: Record<string, string> = { paper: 'a paper’s name', check: 'a log file' };
const MAX_WORKERS = 256;

function count(flag: string, typed: string | undefined, min: number, max: number): number | undefined {
  const value = typed === undefined ? undefined : attempt(() => whole(min, max).read(typed));
  if (value instanceof InputError) throw new InputError(`--${flag}: ${value.message}`);
  return value;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command = '', ...words] = positionals;
  if (values.help || command === 'help') return void process.stdout.write(USAGE);
  const flags = FLAGS_OF.get(command);
  if (!flags)
    throw new InputError(
      `Unknown command ${quote(command)}.${suggestion(command, [...FLAGS_OF.keys()].slice(1))}\n${USAGE}`,
    );
  const stray = Object.keys(values).find((flag) => !flags.includes(flag));
  if (stray) throw new InputError(`--${stray} does not go with ${command || 'serving the app'}.\n${USAGE}`);
  if (command && words.length === 0)
    throw new InputError(`${command} needs ${NEEDS[command] ?? 'a link'}.\n${USAGE}`);

  const workers = count('workers', values.workers, 1, MAX_WORKERS);
  const runs = count('runs', values.runs, 1, MAX_RUNS) ?? 1;
  const link = words.join('&');
  const { details = false, quick = false, variant = false, json = false } = values;
  if (command === 'run') await printRuns(scenarioOf(link), { runs, details, workers });
  else if (command === 'trace') await trace(scenarioOf(link));
  else if (command === 'python') python(scenarioOf(link), values.swarm);
  else if (command === 'check') check(words, values.link ?? '', json);
  else if (command === 'paper') await paper(words.join(' '), { quick, variant }, workers);
  else await serve(count('port', values.port, 0, 65535));
}

if (isMainThread) {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  main().catch((error: Error) => {
    const message = error.message.replace(/ To specify a positional.*/s, `\n${USAGE}`);
    warn(message.trimEnd());
    process.exitCode = 1;
  });
} else serveThread();
