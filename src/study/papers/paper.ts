import type { Swept } from '../../scenario/sweep';
import type { StudyMeasure } from '../measures';

/** One setting that a paper ran. It is known by its group and label. */
export interface Setup {
  /** The problem, such as "Sphere". */
  group: string;
  /** The method or value, such as "f = 0.05". */
  label: string;
  link: string;
  runs: number;
  rank?: number;
}

type SetupName = [group: string, label: string];

/** A value is recommended over the rest of its sweep, which has these labels. */
export interface Choice {
  kind: 'choice';
  rivals: string[];
  /** Most of the sweep was left out, so a better value may be found, but never ruled out. */
  partial: boolean;
}

type PrintedFigure =
  /** Iterations to the goal, run by run; null for never. */
  | { kind: 'runs'; runs: (number | null)[] }
  /** A statistic of `count` runs, printed to within ±`rounding`. */
  | { kind: 'mean' | 'sd' | 'iterations'; value: number; count: number; rounding: number }
  | { kind: 'successes'; value: number; count: number }
  | Choice;

export type Printed = PrintedFigure & { table: string; setup: SetupName; note?: string };

/** What a claim says about one problem. */
export type Part =
  /** Each label beats the next. */
  | { kind: 'order'; group: string; labels: string[]; measure: StudyMeasure }
  /** The label beats every rival, or loses to every one. */
  | { kind: 'first' | 'last'; group: string; label: string; rivals: string[]; measure: StudyMeasure }
  /** No rival is much better. */
  | (Choice & { group: string; label: string })
  | { kind: 'always'; group: string; label: string };

export interface Claim {
  text: string;
  parts: Part[];
  /** A rule of thumb, which need not hold on every problem. */
  mostly?: true;
}

export interface PaperSweep {
  title: string;
  sweep: { key: Swept; label: string; log?: true };
  lines: { name: string; group: string }[];
  points: { value: number; label: string }[];
  recommended: number[];
}

export type Figures = { title: string } & (
  | { kind: 'dots' | 'curves'; groups: string[] }
  | { kind: 'schedules'; group: string }
  | { kind: 'sweeps'; charts: PaperSweep[] }
);

/** What is run, and what it is held against. */
export interface Protocol {
  setups: Setup[];
  printed: Printed[];
  claims: Claim[];
  figures: Figures[];
}

export interface PaperReading {
  quick: boolean;
  variant: boolean;
}

export interface Paper {
  title: string;
  citation: string;
  /** Two sentences. */
  question: string;
  method: string;
  /** Misprints, and how we read what is left unsaid. */
  notes: string[];
  /** What the quick pass leaves out, for a paper that has one. */
  quick?: string;
  variant: { label: string; note: string };
  protocol(reading: PaperReading): Protocol;
}
