import type { Settings } from '../scenario/scenario';
import { diagnose } from './diagnose';
import type { Diagnosis } from './diagnosis';
import type { Log, LogHint } from './log/log';
import { readLog } from './log/readLog';
import { replayLog, type Replay } from './replay';
import { simulate, type Student } from './samples';

export interface LogRequest {
  /** A file's bytes, or the student of a sample. */
  source: Uint8Array | Student;
  hint: LogHint;
  /** The function, if `fn` is set. */
  settings: Settings;
}

/** Each report adds to those before it. */
export interface LogFindings {
  /** From 0 to 1. */
  done: number;
  log?: Omit<Log, 'positions' | 'values'>;
  diagnosis?: Diagnosis;
  replay?: Replay;
}

/** Reads a log, diagnoses it and records its replay. What is wrong with the file or the function is thrown. */
export function* checkLog({ source, hint, settings }: LogRequest): Generator<LogFindings | undefined> {
  const log = source instanceof Uint8Array ? readLog(source, hint) : simulate(source);
  const { iterations, population, dim, firstIteration, notes, guessedLastColumn } = log;
  yield { done: 0.2, log: { iterations, population, dim, firstIteration, notes, guessedLastColumn } };
  for (const progress of diagnose({ log, settings })) {
    // A typed function that came without a direction takes the swarm's.
    if (progress?.diagnosis?.direction === 'max' && settings.fn === 'custom' && !settings.direction)
      return yield* checkLog({ source, hint, settings: { ...settings, direction: 'max' } });
    yield progress && { ...progress, done: 0.2 + 0.7 * progress.done };
    if (progress?.diagnosis) yield { done: 1, replay: yield* replayLog(log, progress.diagnosis, settings) };
  }
}
