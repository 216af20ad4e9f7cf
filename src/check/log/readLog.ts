import { InputError } from '../../problems/inputError';
import type { Log, LogHint } from './log';
import { readNpy } from './npy';

export const MAX_LOG_BYTES = 100_000_000;

/** Reads rows of text, JSON or a .npy file. Throws an InputError that names the cause. */
export function readLog(bytes: Uint8Array, hint: LogHint = {}): Log {
  if (bytes.length > MAX_LOG_BYTES) throw new InputError('The file is over the limit of 100 MB.');
  if (bytes[0] === 0x93) {
    const { shape, numbers, notes } = readNpy(bytes);
    const [iterations, population, dim] = shape;
    return { iterations, population, dim, positions: numbers, firstIteration: 0, notes };
  }
  const text = new TextDecoder().decode(bytes).trim();
  if (text.startsWith('[')) {
    const swarms: number[][][] = JSON.parse(text);
    const [iterations, population, dim] = [swarms.length, swarms[0].length, swarms[0][0].length];
    const positions = Float64Array.from(swarms.flat(2));
    return { iterations, population, dim, positions, firstIteration: 0, notes: [] };
  }
  const rows = text
    .split('\n')
    .filter((line) => /^\s*\d/.test(line))
    .map((line) =>
      (line.includes(';') ? line.replaceAll(',', '.') : line)
        .trim()
        .split(/[\s,;]+/)
        .map(Number),
    );
  if (rows.length === 0) throw new InputError('No rows of numbers were found.');
  const population = rows.filter(([t]) => t === rows[0][0]).length;
  const iterations = Math.floor(rows.length / population);
  const whole = rows.slice(0, iterations * population);
  const dim = hint.dim ?? rows[0].length - (hint.lastColumn === 'axis' ? 2 : 3);
  return {
    iterations,
    population,
    dim,
    positions: Float64Array.from(whole.flatMap((row) => row.slice(2, 2 + dim))),
    values: rows[0].length > 2 + dim ? Float64Array.from(whole, (row) => row[2 + dim]) : undefined,
    firstIteration: rows[0][0],
    notes: [],
  };
}
