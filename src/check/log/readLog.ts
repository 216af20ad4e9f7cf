import { InputError } from '../../problems/inputError';
import { logOfArray, readNested } from './arrays';
import { BRING_A_LOG, type Log, type LogHint } from './log';
import { PICKLED, readNpy, SAVE_AS_NPY } from './npy';
import { readRows } from './rows';

export const MAX_LOG_BYTES = 100_000_000;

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
  if (/^(.PNG|\xff\xd8|GIF8|%PDF)/.test(magic))
    throw new InputError(`This is a picture or a PDF. ${BRING_A_LOG}`);
  const text = decode(bytes);
  if (text.slice(0, 1000).includes('\0'))
    throw new InputError(
      `This is a binary file, such as .xlsx, .npz or .mat. Save it as CSV. From Python: ${SAVE_AS_NPY}.`,
    );
  return readText(text, hint);
}
