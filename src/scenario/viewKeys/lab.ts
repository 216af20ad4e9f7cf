import { BENCHMARKS } from '../../problems/benchmarks';
import { choice, onOff, whole } from '../codecs';
import { labels } from '../parameterTable/parameter';
import { MAX_RUNS } from '../seeds';
import { sweepCodec } from '../sweep';
import { key, type ValuesOf } from './key';

export const STUDY_MEASURES = {
  best: 'Best value',
  reached: 'Iterations to goal',
  evaluations: 'Evaluations to goal',
  success: 'Success rate',
  reach: 'Reach',
  timeOutside: 'Time outside the box',
};

export const PAPER_NAMES = {
  'eberhart-shi-2000': 'Eberhart & Shi',
  'yan-guo-wu': 'Yan, Guo & Wu',
  'chen-2006': 'Chen et al.',
  'zhang-2005': 'Zhang et al.',
};

export const LAB_KEYS = {
  runs: key('Lab: runs of each swarm, at each point of a sweep.', whole(1, MAX_RUNS), 100),
  sweep: key('Lab: the parameter to sweep.', sweepCodec, null),
  sweep2: key('Lab: a second one, for a heat map.', sweepCodec, null),
  functions: key(
    'Lab: runs the swarms on their own function, or on every benchmark.',
    choice({ one: 'This one', all: 'Every function' }),
    'one',
  ),
  measure: key('Lab: what is compared. Without it, whichever suits the runs.', choice(STUDY_MEASURES), null),
  average: key('Lab: how runs are averaged.', choice({ median: 'Median', mean: 'Mean' }), 'median'),
  figure: key(
    'Lab: the main picture. The summary always shows reach, time to the goal and best value.',
    choice({ summary: 'Summary', runs: 'Every run', curves: 'Over time', table: 'Table' }),
    'runs',
  ),
  alone: key('Lab: only that picture, or a paper’s claims, filling the screen.', onOff, 'off'),
  paper: key('Lab: the paper to re-run.', choice(PAPER_NAMES), null),
  row: key('Lab: only this function of the paper, filling the screen.', choice(labels(BENCHMARKS)), null),
  quick: key('Lab: the quick pass of a long paper.', onOff, 'on'),
  variant: key('Lab: the paper’s other reading.', onOff, 'off'),
};

export type LabView = ValuesOf<typeof LAB_KEYS>;
