import { BENCHMARKS, type BenchmarkName } from '../../problems/benchmarks';
import { InputError } from '../../problems/inputError';
import { readStrictLink } from '../../scenario/readLink';
import { PAPER_NAMES } from '../../scenario/viewKeys/lab';
import { Experiment } from '../experiment';
import type { Trial } from '../trial';
import { CHEN } from './chen';
import { EBERHART_SHI } from './eberhartShi';
import type { Figures, Paper, PaperReading, Protocol, Setup } from './paper';
import { YAN_GUO_WU } from './yanGuoWu';
import { ZHANG } from './zhang';

export type PaperName = keyof typeof PAPER_NAMES;

export const PAPERS: Record<PaperName, Paper> = {
  'eberhart-shi-2000': EBERHART_SHI,
  'yan-guo-wu': YAN_GUO_WU,
  'chen-2006': CHEN,
  'zhang-2005': ZHANG,
};

const functionOf = ({ link }: Setup): BenchmarkName => new URLSearchParams(link).get('fn') as BenchmarkName;

/** What a protocol says of one function. Claims are of the whole paper, so it has none. */
function rowIn({ setups, printed, figures }: Protocol, fn: BenchmarkName): Protocol {
  const own = setups.filter((setup) => functionOf(setup) === fn);
  if (own.length === 0) throw new InputError(`This paper did not run ${BENCHMARKS[fn].label}.`);
  const isOwn = (group: string): boolean => own.some((setup) => setup.group === group);
  return {
    setups: own,
    printed: printed.filter(({ setup }) => isOwn(setup[0])),
    claims: [],
    figures: figures.flatMap((each): Figures[] => {
      if (each.kind === 'schedules') return [];
      if (each.kind === 'sweeps')
        return [{ ...each, charts: each.charts.filter(({ lines }) => isOwn(lines[0].group)) }];
      return [{ ...each, groups: each.groups.filter(isOwn) }];
    }),
  };
}

/** A paper's protocol, or one function's row of it, and our runs of it so far. */
export class Rerun {
  readonly protocol: Protocol;
  readonly experiment: Experiment;
  readonly reading: PaperReading;
  private readonly cells: Map<string, number>;

  constructor(
    readonly paper: Paper,
    { quick, variant }: PaperReading,
    readonly row: BenchmarkName | null = null,
  ) {
    this.reading = { quick: quick && paper.quick !== undefined, variant };
    const whole = paper.protocol(this.reading);
    this.protocol = row ? rowIn(whole, row) : whole;
    const { setups, figures } = this.protocol;
    const curves = figures.some(({ kind }) => kind === 'curves');
    this.experiment = new Experiment(
      setups.map(({ link, runs, rank }) => ({ spec: readStrictLink(link).scenario[0], runs, rank, curves })),
    );
    this.cells = new Map(setups.map(({ group, label }, cell) => [`${group}/${label}`, cell]));
  }

  cellOf(group: string, label: string): number {
    return this.cells.get(`${group}/${label}`)!;
  }

  /** A group's labels, each with its cell. */
  setupsIn(group: string): { label: string; cell: number }[] {
    return this.protocol.setups.flatMap((setup, cell) =>
      setup.group === group ? { label: setup.label, cell } : [],
    );
  }

  trialsOf(group: string, label: string): Trial[] {
    return this.experiment.trialsOf(this.cellOf(group, label));
  }
}
