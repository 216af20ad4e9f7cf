import { range, sum } from 'd3-array';
import { valuesOf, type SwarmSpec } from '../scenario/scenario';
import type { Batch, Trial } from './trial';

/** One setting to run many times. Run i has the same seed in every cell. */
export interface Cell {
  spec: SwarmSpec;
  runs: number;
  curves?: boolean;
  countsOutside?: boolean;
  /** Cells of lower rank are run first. */
  rank?: number;
}

const UPDATES_A_BATCH = 2e6;
const LARGEST_BATCH = 100;
/** About 10 MB. */
const MOST_COORDINATES = 1.2e6;

/** Ends first, then the middle, then the quarters: a sweep that is run in this order appears coarse, then fine. */
export function coarseRank(index: number, count: number): number {
  if (index === 0 || index === count - 1) return 0;
  return Math.ceil(Math.log2(count)) - Math.log2(index & -index);
}

/** At most this many updates go into one run. */
function workOf({ spec }: Cell): number {
  const { population, dim, iterations } = valuesOf(spec.settings);
  return population * dim * iterations;
}

/** Cells and their results so far. A result depends on its cell and run alone, never on who computed it or when. */
export class Experiment {
  /** By cell and then by run, with gaps. */
  private readonly results: Trial[][];
  private readonly bests: Trial[] = [];
  private readonly work: number[];
  private readonly totalWork: number;
  private doneWork = 0;
  readonly keepsPositions: boolean;
  readonly totalRuns: number;
  doneRuns = 0;

  /** Past `mostCoordinates` in all, only the best run of each cell keeps its position. */
  constructor(
    readonly cells: Cell[],
    mostCoordinates = MOST_COORDINATES,
  ) {
    this.keepsPositions =
      sum(cells, ({ spec, runs }) => runs * valuesOf(spec.settings).dim) <= mostCoordinates;
    this.results = cells.map(() => []);
    this.work = cells.map(workOf);
    this.totalWork = sum(cells, ({ runs }, cell) => runs * this.work[cell]);
    this.totalRuns = sum(cells, ({ runs }) => runs);
  }

  get progress(): number {
    return this.doneWork / this.totalWork;
  }

  get finished(): boolean {
    return this.doneRuns === this.totalRuns;
  }

  /** The finished runs of a cell, in order. */
  trialsOf(cell: number): Trial[] {
    return this.results[cell].filter(Boolean);
  }

  /** The run of a cell with the lowest error so far; the earliest among equals. */
  bestOf(cell: number): Trial | undefined {
    return this.bests[cell];
  }

  private keepBest(cell: number, trial: Trial): void {
    const holder = this.bests[cell];
    const wins = !holder || (trial.error - holder.error || trial.run - holder.run) < 0;
    if (wins) this.bests[cell] = trial;
    if (holder && !this.keepsPositions) (wins ? holder : trial).position = undefined;
  }

  record(cell: number, trials: Trial[]): void {
    for (const trial of trials.filter(({ run }) => !this.results[cell][run])) {
      this.results[cell][trial.run] = trial;
      this.keepBest(cell, trial);
      this.doneRuns++;
      this.doneWork += this.work[cell];
    }
  }

  /** What is left to do, in growing rounds over all cells, so that the whole picture comes first and then sharpens. */
  *batches(): Generator<{ cell: number; batch: Batch }> {
    const { cells } = this;
    const order = [...cells.keys()].sort((a, b) => (cells[a].rank ?? 0) - (cells[b].rank ?? 0));
    const most = Math.max(...cells.map(({ runs }) => runs));
    for (let from = 0, to = 1; from < most; from = to, to = Math.ceil(1.25 * to))
      for (const cell of order) {
        const { spec, runs, curves, countsOutside = false } = cells[cell];
        const missing = range(from, Math.min(to, runs)).filter((run) => !this.results[cell][run]);
        const size = Math.min(LARGEST_BATCH, Math.ceil(UPDATES_A_BATCH / this.work[cell]));
        while (missing.length)
          yield { cell, batch: { spec, curves, countsOutside, runs: missing.splice(0, size) } };
      }
  }
}
