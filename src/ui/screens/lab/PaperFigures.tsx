import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { STRATEGIES } from '../../../pso/strategies';
import { valuesOf } from '../../../scenario/scenario';
import { showProblem } from '../../../scenario/titles';
import type { Figures, PaperSweep } from '../../../study/papers/paper';
import type { Rerun } from '../../../study/papers/rerun';
import { Marker } from '../../kit/plot/marks';
import { swarmVariable } from '../../kit/palette';
import { BandChart, type BandLine, type BandPoint } from './BandChart';
import { DotsChart } from './DotsChart';
import { curveOf, dotsOf, linePointOf } from './lines';

const COLOURS = [...range(4).map(swarmVariable), 'var(--inertia)', 'var(--ink)'];
const DASHES = [undefined, undefined, undefined, undefined, '5 3', '2 3'];

const labelsIn = ({ protocol }: Rerun, group: string): string[] =>
  protocol.setups.filter((setup) => setup.group === group).map(({ label }) => label);

const problemIn = (rerun: Rerun, group: string): string =>
  showProblem(rerun.experiment.cells[rerun.cellOf(group, labelsIn(rerun, group)[0])].spec);

function linesOf(rerun: Rerun, group: string, pointsOf: (cell: number) => BandPoint[]): BandLine[] {
  return labelsIn(rerun, group).map((name, index) => ({
    name,
    colour: COLOURS[index],
    dash: DASHES[index],
    points: pointsOf(rerun.cellOf(group, name)),
  }));
}

function Dots({ rerun, group }: { rerun: Rerun; group: string }): ReactElement {
  const { setups, printed } = rerun.protocol;
  const methods = [...new Set(setups.map(({ label }) => label))];
  const rows = labelsIn(rerun, group).map((label) => {
    const source = printed.find(({ setup }) => setup[0] === group && setup[1] === label)!;
    return {
      name: `${label} (${source.table})`,
      // Counted from the end, so that the two speed limits keep the colours that they have on the opening screen.
      colour: COLOURS[(methods.indexOf(label) + 2) % methods.length],
      dots: dotsOf(rerun.experiment, rerun.cellOf(group, label), 'reached'),
      printed: source.kind === 'runs' ? source.runs.map((run) => run ?? Infinity) : undefined,
    };
  });
  return (
    <DotsChart
      title={rerun.row ? `${problemIn(rerun, group)}: iterations to the goal` : group}
      hint={rerun.row ? 'printed runs hollow, ours filled' : undefined}
      rows={rows}
      quantity="Iterations to the goal"
      measure="reached"
    />
  );
}

function Curves({
  rerun,
  group,
  schedules,
}: {
  rerun: Rerun;
  group: string;
  schedules?: boolean;
}): ReactElement {
  const valuesIn = (cell: number): ReturnType<typeof valuesOf> =>
    valuesOf(rerun.experiment.cells[cell].spec.settings);
  const T = valuesIn(rerun.cellOf(group, labelsIn(rerun, group)[0])).iterations;
  const schedule = (cell: number): BandPoint[] =>
    range(0, T + 1, T / 100).map((t) => {
      const { w } = STRATEGIES[valuesIn(cell).strategy].coefficients(valuesIn(cell), { t, T, chance: 0 });
      return { x: t, low: w, middle: w, high: w };
    });
  const lines = linesOf(
    rerun,
    group,
    schedules ? schedule : (cell) => curveOf(rerun.experiment, cell, 'mean'),
  );
  return (
    <BandChart
      plain
      title={schedules ? 'Inertia w' : rerun.row ? problemIn(rerun, group) : group}
      quantity={schedules ? 'w' : 'Mean error'}
      yLabel={schedules ? undefined : 'mean error'}
      lines={lines}
      measure="best"
      x={{ domain: [0, T], label: 'iteration' }}
    />
  );
}

function SweepChart({
  rerun,
  chart: { title, sweep, lines, points, recommended },
}: {
  rerun: Rerun;
  chart: PaperSweep;
}): ReactElement {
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
export function PaperCharts({
  rerun,
  figures,
}: {
  rerun: Rerun;
  figures: Figures;
}): ReactElement | ReactElement[] {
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
