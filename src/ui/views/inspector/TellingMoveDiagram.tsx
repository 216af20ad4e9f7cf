import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { Pair, TellingMove } from '../../../check/diagnosis';
import type { Point } from '../../kit/plot/clearing';
import { Arrow } from './Arrow';

const [WIDTH, HEIGHT, EM] = [410, 170, 14];
const MARGIN = 1.3 * EM;

interface Props {
  telling: TellingMove;
  firstIteration: number;
}

/** One logged move as arrows, beside the places that standard PSO could have reached instead. */
export function TellingMoveDiagram({ telling, firstIteration }: Props): ReactElement {
  const { x, v, p, g, move, w, region, axes, outside } = telling;
  const plus = (step: Pair, times = 1): Pair => [x[0] + times * step[0], x[1] + times * step[1]];
  const [coasted, landed] = [plus(v, w), plus(move)];
  // Each axis has its own scale, since a move may be far longer on one.
  const spanOn = (side: number): Pair =>
    extent([...region[side], ...[x, p, g, coasted, landed].map((point) => point[side])]) as Pair;
  const across = scaleLinear(spanOn(0), [MARGIN, WIDTH - MARGIN]);
  const up = scaleLinear(spanOn(1), [HEIGHT - MARGIN, MARGIN]);
  const isFlat = axes[0] === axes[1];
  /** In 1-D all lie on one line, so each gets a row of its own. */
  const place = (point: Pair, row = 0): Point => [
    across(point[0]),
    isFlat ? HEIGHT / 2 + 2 * EM * row : up(point[1]),
  ];
  const [[left, bottom], [right, top]] = [0, 1].map((end) =>
    place([region[0][end], region[1][end]], 1.6 - 3.2 * end),
  );
  const best = (point: Pair, letter: string, colour: string, side: number): ReactElement => (
    <g transform={`translate(${place(point)})`} fill={colour}>
      <circle r={4} />
      <text x={0.7 * EM * side} dy="0.3em" textAnchor={side < 0 ? 'end' : 'start'} fontWeight={650}>
        {letter}
      </text>
    </g>
  );
  return (
    <figure>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} fontSize={EM} style={{ maxWidth: '34rem' }} aria-hidden>
        <rect
          x={left - 1}
          y={top - 1}
          width={right - left + 2}
          height={bottom - top + 2}
          fill="var(--good)"
          fillOpacity={0.16}
          stroke="var(--good)"
        />
        <Arrow
          name="inertia"
          from={place(x, -1)}
          to={place(coasted, -1)}
          colour="var(--inertia)"
          em={EM}
          thin
        />
        <Arrow name="move" from={place(x, 1)} to={place(landed, 1)} colour="var(--swarm0)" em={EM} />
        <circle transform={`translate(${place(x)})`} r={5} fill="var(--particle0)" stroke="var(--ink)" />
        {best(p, 'p', 'var(--cognitive)', -1)}
        {best(g, 'g', 'var(--social)', 1)}
      </svg>
      <figcaption className="small">
        <b style={{ color: 'var(--swarm0)' }}>One of your moves</b>, out of iteration{' '}
        {firstIteration + telling.iteration}. With its <b className="inertia">inertia</b> and the pulls to{' '}
        <b className="cognitive">p</b> and <b className="social">g</b>, standard PSO lands in the{' '}
        <b style={{ color: 'var(--good)' }}>green area</b>.{' '}
        {outside ? 'Yours does not.' : 'Yours does too, so only many moves together show the fault.'}
      </figcaption>
    </figure>
  );
}
