import { readStrictLink } from '../../scenario/readLink';
import type { PAPER_NAMES } from '../../scenario/view';
import { Experiment } from '../experiment';
import type { Trial } from '../trial';
import { CHEN } from './chen';
import { EBERHART_SHI } from './eberhartShi';
import type { Paper, Protocol, Reading } from './paper';
import { YAN_GUO_WU } from './yanGuoWu';
import { ZHANG } from './zhang';

export type PaperName = keyof typeof PAPER_NAMES;

export const PAPERS: Record<PaperName, Paper> = {
  'eberhart-shi-2000': EBERHART_SHI,
  'yan-guo-wu': YAN_GUO_WU,
  'chen-2006': CHEN,
  'zhang-2005': ZHANG,
};

/** A paper's protocol, and our runs of it so far. */
export class Rerun {
  readonly protocol: Protocol;
  readonly experiment: Experiment;
  readonly reading: Reading;
  private readonly cells: Map<string, number>;

  constructor(
    readonly paper: Paper,
    { quick, variant }: Reading,
  ) {
    this.reading = { quick: quick && paper.quick !== undefined, variant };
    this.protocol = paper.protocol(this.reading);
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

  trialsOf(group: string, label: string): Trial[] {
    return this.experiment.trialsOf(this.cellOf(group, label));
  }
}
