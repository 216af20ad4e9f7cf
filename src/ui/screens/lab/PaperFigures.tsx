import { range } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { STRATEGIES } from '../../../pso/strategies';
import { valuesOf } from '../../../scenario/scenario';
import { showProblem } from '../../../scenario/titles';
import type { Figures, PaperSweep } from '../../../study/papers/paper';
import type { Rerun } from '../../../study/papers/rerun';
import { swarmVariable } from '../../kit/palette';
import { Marker } from '../../kit/plot/marks';
import { BandChart, type BandPoint } from './BandChart';
import { DotsChart } from './DotsChart';
import { curveOf, dotsOf, linePointOf } from './lines';

const COLOURS = [...range(4).map(swarmVariable), 'var(--inertia)', 'var(--ink)'];
const DASHES = [undefined, undefined, undefined, undefined, '5 3', '2 3'];

interface Props {
  rerun: Rerun;
  group: string;
}

function Dots({ rerun, group }: Props): ReactElement {
  const { protocol, experiment, row } = rerun;
  const methods = [...new Set(protocol.setups.map(({ label }) => label))];
  const rows = rerun.setupsIn(group).map(({ label, cell }) => {
    const source = protocol.printed.find(({ setup }) => setup[0] === group && setup[1] === label)!;
    return {
      name: `${label} (${source.table})`,
      // Counted from the end, so that the two speed limits keep the colours that they have on the opening screen.
      colour: COLOURS[(methods.indexOf(label) + 2) % methods.length],
      ...dotsOf(experiment, cell, 'reached'),
      printed: source.kind === 'runs' ? source.runs.map((run) => run ?? Infinity) : undefined,
    };
  });
  return (
    <DotsChart
      title={row ? `${showProblem(experiment.cells[0].spec)}: iterations to the goal` : group}
      hint={row ? 'printed runs hollow, ours filled' : undefined}
      rows={rows}
      quantity="Iterations to the goal"
      measure="reached"
    />
  );
}

/** The mean error by iteration, or with `schedules` the inertia. */
function Curves({ rerun, group, schedules }: Props & { schedules?: boolean }): ReactElement {
  const { experiment, row } = rerun;
  const setups = rerun.setupsIn(group);
  const { spec } = experiment.cells[setups[0].cell];
  const T = valuesOf(spec.settings).iterations;
  function scheduleOf(cell: number): BandPoint[] {
    const values = valuesOf(experiment.cells[cell].spec.settings);
    return range(0, T + 1, T / 100).map((t) => {
      const { w } = STRATEGIES[values.strategy].coefficients(values, { t, T, chance: 0 });
      return { x: t, low: w, middle: w, high: w };
    });
  }
  const lines = setups.map(({ label, cell }, index) => ({
    name: label,
    colour: COLOURS[index],
    dash: DASHES[index],
    points: schedules ? scheduleOf(cell) : curveOf(experiment, cell, 'mean'),
  }));
  return (
    <BandChart
      plain
      title={schedules ? 'Inertia w' : row ? showProblem(spec) : group}
      quantity={schedules ? 'w' : 'Mean error'}
      yLabel={schedules ? undefined : 'mean error'}
      lines={lines}
      measure="best"
      x={{ domain: [0, T], label: 'iteration' }}
    />
  );
}

function SweepChart({ rerun, chart }: { rerun: Rerun; chart: PaperSweep }): ReactElement {
  const { title, sweep, lines, points, recommended } = chart;
  const drawn = lines.map(({ name, group }, index) => ({
    name,
    colour: COLOURS[name === '30-D' ? 0 : 1 + index],
    points: points.flatMap(({ value, label }) =>
      linePointOf(rerun.experiment, rerun.cellOf(group, label), value, 'best', 'mean'),
    ),
  }));
  return (
    <BandChart
      plain
      title={title}
      caption="A dotted line marks a value that the paper recommends."
      quantity="Mean error"
      yLabel="mean error"
      lines={drawn}
      measure="best"
      x={{ domain: [points[0].value, points.at(-1)!.value], log: sweep.log, label: sweep.label }}
    >
      {(plane, curves) =>
        recommended.map((value, row) => (
          <Marker key={value} plane={plane} value={value} text={String(value)} row={row} avoid={curves} />
        ))
      }
    </BandChart>
  );
}

/** The charts of one set, for the caller to lay out. */
export function PaperCharts({ rerun, figures }: { rerun: Rerun; figures: Figures }): ReactNode {
  switch (figures.kind) {
    case 'sweeps':
      return figures.charts.map((chart) => <SweepChart key={chart.title} rerun={rerun} chart={chart} />);
    case 'schedules':
      return <Curves rerun={rerun} group={figures.group} schedules />;
    case 'curves':
      return figures.groups.map((group) => <Curves key={group} rerun={rerun} group={group} />);
    case 'dots':
      return figures.groups.map((group) => <Dots key={group} rerun={rerun} group={group} />);
  }
}
