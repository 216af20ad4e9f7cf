import type { ReactNode } from 'react';
import type { Picture } from '../../../../lessons/lesson';
import { SWARM_KEYS } from '../../../../scenario/scenario';
import { Convergence, SecondChart } from '../../fly/Charts';
import { FlyInspector } from '../../fly/FlyInspector';
import { FlyStabilityMap } from '../../fly/FlyStabilityMap';
import { Panes } from '../../fly/panes/Panes';
import { ByHand } from '../../homework/byHand/ByHand';
import { ChiFormula, UpdateRule, type FormulaProps } from './formulas';
import { Networks } from './Networks';
import { Schedules } from './Schedules';

interface PictureProps extends FormulaProps {
  /** The inspected particle and its swarm, from 0. */
  swarm?: number;
  particle?: number;
}

interface SlidePicture {
  draw(props: PictureProps): ReactNode;
  /** The values of `ring` that it draws itself. */
  rings?: readonly string[];
  /** It is as tall as its lines, so it can go under another picture. */
  formula?: true;
  /** It is the same at every iteration. */
  still?: true;
  /** Whether it gives each swarm's title, or only its letter. */
  swarms?: 'titled' | 'lettered';
  /** Its least height on an upright phone. */
  height?: string;
}

const TERMS = ['inertia', 'cognitive', 'social'];

export const SLIDE_PICTURES: Record<Picture, SlidePicture> = {
  panes: {
    draw: ({ swarm }) => <Panes only={swarm} />,
    rings: ['best', 'optimum', 'box', 'reach', 'close-up'],
    swarms: 'titled',
    height: '21rem',
  },
  convergence: { draw: () => <Convergence />, swarms: 'lettered', height: '14rem' },
  chart: { draw: () => <SecondChart />, swarms: 'lettered', height: '14rem' },
  map: { draw: () => <FlyStabilityMap />, rings: SWARM_KEYS, swarms: 'lettered', height: '22rem' },
  move: { draw: ({ swarm = 0, particle = 0 }) => <FlyInspector {...{ swarm, particle }} />, height: '26rem' },
  code: { draw: () => <ByHand show="code" />, rings: ['line-1', ...TERMS] },
  worksheet: { draw: () => <ByHand show="worksheet" /> },
  equation: { draw: (props) => <UpdateRule {...props} />, rings: TERMS, formula: true, still: true },
  chi: {
    draw: (props) => <ChiFormula {...props} />,
    rings: ['chi', 'brackets', 'phi'],
    formula: true,
    still: true,
  },
  network: {
    draw: ({ ring }) => <Networks ring={ring} />,
    rings: SWARM_KEYS,
    still: true,
    swarms: 'titled',
    height: '14rem',
  },
  schedule: {
    draw: (props) => <Schedules {...props} />,
    rings: SWARM_KEYS,
    formula: true,
    still: true,
    swarms: 'titled',
  },
};

export const ringsOf = (pictures: Picture[]): string[] => [
  ...new Set(pictures.flatMap((name) => SLIDE_PICTURES[name].rings ?? [])),
];
