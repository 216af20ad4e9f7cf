import { max, min } from 'd3-array';
import type { ReactElement } from 'react';
import { readSchedule } from '../../../../problems/formula/schedule';
import { SCHEDULE_KEYS, scheduleOf, type ScheduleKey } from '../../../../pso/strategies';
import { draw } from '../../../../pso/streams';
import { createOtherStreams, STREAM } from '../../../../pso/swarm';
import { showNumber } from '../../../../scenario/format';
import { PARAMETERS, type Values } from '../../../../scenario/parameters';
import { SCHEDULE_STARTERS } from '../../../../scenario/scheduleStarters';
import { edit } from '../../../../state/editing';
import { compareWithPapers } from '../../../../state/lab';
import { announceLoss } from '../../../../state/losses';
import { notify } from '../../../../state/notices';
import { endGesture } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { TypedField } from '../../../kit/TypedField';
import { Control, fieldOf } from './Control';
import { useSetting } from './useSetting';
import styles from './ScheduleControl.module.css';

const TERMS = { wFormula: 'inertia', c1Formula: 'cognitive', c2Formula: 'social' };
const [WIDTH, HEIGHT, LEFT, POINTS] = [200, 74, 26, 150];

/** The three coefficients over the run. */
function Curves({ values }: { values: Values }): ReactElement {
  const T = values.iterations;
  const streams = createOtherStreams(values.seed);
  const count = Math.min(T, POINTS);
  const moments = Array.from({ length: count }, (_, at) => [
    Math.floor((at * T) / count),
    draw(streams, STREAM.inertia),
  ]);
  const curves = SCHEDULE_KEYS.map((key) =>
    moments.map(([t, chance]) => scheduleOf(values[key])(t, T, chance)),
  );
  const finite = curves.flat().filter(Number.isFinite);
  const [low, high] = [Math.min(0, min(finite) ?? 0), Math.max(1, max(finite) ?? 1)];
  const y = (value: number): number => 6 + ((HEIGHT - 22) * (high - value)) / (high - low);
  return (
    <svg
      className={styles.curves}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="w, c₁ and c₂ over the run"
    >
      {[low, ...(y(1) - y(high) > 10 && y(low) - y(1) > 10 ? [1] : []), high].map((level) => (
        <g key={level} transform={`translate(${LEFT} ${y(level)})`}>
          <line x2={WIDTH - LEFT} stroke="var(--line)" />
          <text x={-4} dy="0.35em" textAnchor="end">
            {showNumber(Number(level.toPrecision(2)), 2)}
          </text>
        </g>
      ))}
      {curves.map((curve, index) => (
        <polyline
          key={index}
          className={TERMS[SCHEDULE_KEYS[index]]}
          // c₂ is dashed, so that c₁ shows through where they are equal.
          strokeDasharray={index === 2 ? '5 4' : undefined}
          points={curve
            .flatMap((value, at) =>
              Number.isFinite(value) ? [LEFT + ((WIDTH - LEFT) * moments[at][0]) / T, y(value)] : [],
            )
            .join(' ')}
        />
      ))}
      <text x={LEFT} y={HEIGHT - 2}>
        t = 0
      </text>
      <text x={WIDTH} y={HEIGHT - 2} textAnchor="end">
        T = {T}
      </text>
    </svg>
  );
}

export function CoefficientControl({ name }: { name: ScheduleKey }): ReactElement {
  const { swarms, differs, fault } = useSetting(name);
  const note = differs ? undefined : readSchedule(swarms[0].values[name]).ambiguities.join(' ');
  return (
    <Control name={name} note={note} fault={fault} inline className={TERMS[name]}>
      <TypedField
        {...fieldOf(name)}
        live
        value={differs ? '' : swarms[0].values[name]}
        placeholder={differs ? 'differs' : undefined}
        onCommit={(text) => edit({ [name]: PARAMETERS[name].codec.read(text) }, { gesture: name })}
      />
    </Control>
  );
}

/** A schedule of one's own: starters, three formulas, their curves, and the way to test them. */
export function ScheduleControl(): ReactElement {
  const [{ values }] = useSetting('wFormula').swarms;
  const starter = SCHEDULE_STARTERS.find(({ formulas }) =>
    SCHEDULE_KEYS.every((key) => formulas[key] === values[key]),
  );
  return (
    <div className={styles.schedule} onBlur={endGesture}>
      <Select
        label="Start from"
        title={starter?.help}
        options={{
          ...(!starter && { own: 'Start from…' }),
          ...Object.fromEntries(SCHEDULE_STARTERS.map(({ label }) => [label, label])),
        }}
        value={(starter?.label ?? 'own') as 'own'}
        onChange={(label) => {
          const error = edit(SCHEDULE_STARTERS.find((each) => each.label === label)!.formulas);
          if (error) notify(error.message, 'The formulas stay.');
          else if (!starter) announceLoss('This replaced your own formulas.');
        }}
      />
      {SCHEDULE_KEYS.map((key) => (
        <CoefficientControl key={key} name={key} />
      ))}
      <Curves values={values} />
      <Button kind="link" onClick={compareWithPapers}>
        Race it against the papers’
      </Button>
    </div>
  );
}
