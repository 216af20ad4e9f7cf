import { readFileSync, statSync } from 'node:fs';
import { diagnoseAtOnce } from '../check/diagnose';
import { UNCLEAR, type Diagnosis } from '../check/diagnosis';
import type { Log } from '../check/log/log';
import { MAX_LOG_BYTES, readLog } from '../check/log/readLog';
import { reportOf } from '../check/report';
import { MAX_DIM } from '../problems/benchmarks';
import { attempt, InputError } from '../problems/inputError';
import { sentences, wrapped } from '../scenario/format';
import { splitLink } from '../scenario/linkText';
import { readLink, readStrictLink } from '../scenario/readLink';
import type { Settings } from '../scenario/scenario';
import { warn } from './link';

const EXAMPLE = 'For example: --link "fn=rastrigin"';
const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'There is no permission to read it.',
};

function readBytes(file: string): Uint8Array {
  try {
    if (statSync(file).size <= MAX_LOG_BYTES) return readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(FILE_ERRORS[code] ?? message);
  }
  throw new InputError(`The file is over the limit of ${MAX_LOG_BYTES / 1e6} MB. Record fewer iterations.`);
}

const statesDim = (link: string): boolean =>
  splitLink(link).some(({ name }) => /^dim(ensions)?$/i.test(name));

/** A formula can only be read in a dimension, so the log's is added to a link that has none. */
function settingsOf(link: string, dim: number): Settings {
  if (!link) return {};
  return readStrictLink(statesDim(link) ? link : `${link}&dim=${dim}`).scenario[0].settings;
}

/** What is wrong with a link that fails in every dimension that is likely to suit it. */
function errorOf(link: string): InputError | undefined {
  const readings = [2, 10, MAX_DIM].map((dim) => attempt(() => settingsOf(link, dim)));
  if (readings.every((reading) => reading instanceof InputError)) return readings[0];
}

function checkLink(link: string): void {
  const error = errorOf(link);
  if (!error) return;
  if (link.split('&')[0].includes('=')) throw error;
  const meant = [`fn=${link}`, `formula=${link}`].find((each) => !errorOf(each));
  throw new InputError(`--link takes key=value. ${meant ? `Did you mean --link "${meant}"?` : EXAMPLE}`);
}

function checkFile(file: string, link: string): { diagnosis: Diagnosis; notes: string[] } {
  const bytes = readBytes(file);
  const dim = statesDim(link) ? readLink(link).scenario[0].settings.dim : undefined;
  const diagnoseLog = (log: Log): Diagnosis => {
    if (dim && dim !== log.dim)
      throw new InputError(`The log is in ${log.dim}-D, but --link has dim=${dim}.`);
    return diagnoseAtOnce({ log, settings: settingsOf(link, log.dim) });
  };
  const log = readLog(bytes, { dim });
  const diagnosis = attempt(() => diagnoseLog(log));
  // A last column without a heading may be a value or an axis. If one reading gives no verdict, the other is tried.
  if (log.guessedLastColumn && (diagnosis instanceof InputError || diagnosis.verdict === 'unclear')) {
    const other = attempt(() => {
      const reread = readLog(bytes, { lastColumn: log.guessedLastColumn === 'value' ? 'axis' : 'value' });
      return { diagnosis: diagnoseLog(reread), notes: reread.notes };
    });
    if (!(other instanceof InputError) && other.diagnosis.verdict !== 'unclear') return other;
  }
  if (diagnosis instanceof InputError) throw diagnosis;
  return { diagnosis, notes: log.notes };
}

function jsonOf(file: string, diagnosis: Diagnosis, verdict: string | null = diagnosis.verdict): string {
  const { faults, update, topology, reason, disagreement } = diagnosis;
  const [w, wEnd, c1, c2] = [diagnosis.w, diagnosis.wEnd, diagnosis.c1, diagnosis.c2].map(
    (value) => value && Number(value.toFixed(3)),
  );
  const vmax = diagnosis.vmax && Number(diagnosis.vmax.toPrecision(6));
  const said = sentences([reason, disagreement]) || null;
  return `${JSON.stringify({ file, verdict, faults, w, wEnd, c1, c2, vmax, update, topology, reason: said })}\n`;
}

/** `wrapped` breaks at any space, so no-break ones are hidden from it. They are printed plain, for grep. */
const linesOf = (text: string): string[] =>
  wrapped(text.replaceAll('\u00a0', '\0'), 98).map((line) => line.replaceAll('\0', ' '));

function textOf(file: string, diagnosis: Diagnosis, notes: string[]): string {
  const { headline, details, faults } = reportOf(diagnosis);
  const hint = diagnosis.needsFunction ? [EXAMPLE] : [];
  const lines = [
    ...faults.flatMap(({ fault, title, symptom, cause, fix }) => [
      ...linesOf(`${title} (${fault}). ${symptom} ${cause} The fix:`),
      ...fix.map((line) => `    ${line}`),
    ]),
    ...[...details, ...hint, ...notes].flatMap(linesOf),
  ];
  return `${file}: ${headline.replaceAll('\u00a0', ' ')}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Reports on each file in turn. One that cannot be read sets the exit status, and does not stop the rest. */
export function check(files: string[], link: string, json: boolean): void {
  checkLink(link);
  for (const file of files) {
    const result = attempt(() => checkFile(file, link));
    if (result instanceof InputError) {
      warn(`${file}: ${result.message}`);
      if (json) process.stdout.write(jsonOf(file, { ...UNCLEAR, reason: result.message }, null));
      process.exitCode = 1;
    } else
      process.stdout.write(
        json ? jsonOf(file, result.diagnosis) : textOf(file, result.diagnosis, result.notes),
      );
  }
}
