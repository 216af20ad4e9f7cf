import { attempt, InputError } from '../../problems/inputError';
import { logOfArray, readNested } from './arrays';
import type { Log, LogHint } from './log';
import { PICKLED, readNpy, SAVE_AS_NPY } from './npy';
import { readRows } from './rows';

export const MAX_LOG_BYTES = 100_000_000;

const WANTED =
  'The check reads the positions that a program writes down. Add a recorder to yours, run it, and bring its log.';
const PICTURE = /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF|%PDF)/;
const CODE = /^[ \t]*(import|def|function|class|#include|for|while)\b|"cell_type"/m;

/** A log may have some code above it, but is mostly digits. */
function isProgram(text: string): boolean {
  const start = text.slice(0, 20_000);
  return CODE.test(start) && start.replace(/\D/g, '').length < start.length / 5;
}

/** PowerShell's > writes UTF-16. Numbers are ASCII, so any other encoding can pass for UTF-8. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || !first ? 'utf-16be' : first === 0xff || !second ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function readText(text: string, hint: LogHint): Log {
  const start = text.slice(0, 1000);
  if (/^\s*\[\s*\{/.test(start))
    return readRows(`${text.replace(/\s+/g, '').replaceAll('},{', '\n')}\n`, hint);
  // JSON Lines: one swarm a line.
  if (/^\s*\[\[[^[].*\]\]\s*\[/.test(text.slice(0, 1_000_000)))
    return logOfArray(readNested(`[${text}]`), hint);
  if (/^\s*(array\()?\[\s*(array\()?\[/.test(start)) return logOfArray(readNested(text), hint);

  const named = (key: RegExp): string | undefined => {
    const at = /^\s*\{/.test(start) ? text.search(key) : -1;
    return at < 0 ? undefined : text.slice(text.indexOf('[', at));
  };
  const positions = named(/"(pos\w*|x|history)"\s*:\s*\[\s*\[\s*\[/i);
  if (!positions) return readRows(text, hint);
  const log = logOfArray(readNested(positions), hint);
  const values = readNested(named(/"(values?|f|y|fitness|costs?)"\s*:\s*\[\s*\[/i) ?? '').numbers;
  if (values.length === log.iterations * log.population && values.every(Number.isFinite)) log.values = values;
  else if (values.length)
    log.notes.push('The values are left out: there is not one number for each position.');
  return log;
}

/** Reads rows of text, JSON or a .npy file. Throws an InputError that names the cause. */
export function readLog(bytes: Uint8Array, hint: LogHint = {}): Log {
  if (bytes.length > MAX_LOG_BYTES) throw new InputError('The file is over the limit of 100 MB.');
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const magic = String.fromCharCode(...bytes.subarray(0, 6));
  if (magic === '\x93NUMPY') return logOfArray(readNpy(bytes), hint);
  if (bytes[0] === 0x80) throw new InputError(PICKLED);
  if (PICTURE.test(magic)) throw new InputError(`This is a picture or a PDF, not a log. ${WANTED}`);
  const text = decode(bytes);
  if (text.slice(0, 1000).includes('\0'))
    throw new InputError(
      `This is a binary file, such as .xlsx, .npz or .mat. Save it as CSV. From Python: ${SAVE_AS_NPY}.`,
    );
  const log = attempt(() => readText(text, hint));
  // A line of code with three numbers in it can pass for a row.
  if ((log instanceof InputError || log.iterations < 3) && isProgram(text))
    throw new InputError(`This is a program, not its log. ${WANTED}`);
  if (log instanceof InputError) throw log;
  return log;
}
