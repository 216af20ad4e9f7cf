import { use, useState, type ReactElement, type ReactNode } from 'react';
import { constrictionFactor, STRATEGIES } from '../../../../pso/strategies';
import { showFixed } from '../../../../scenario/format';
import { isUsed, PARAMETERS, strategiesUsing, type Key, type Values } from '../../../../scenario/parameters';
import { LETTERS, type Settings, type SwarmSpec } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { toPlan } from '../../../../scenario/toPlan';
import { PAPER_VMAX, XMAX } from '../../../../scenario/vmax';
import { edit, setDrawingStart } from '../../../../state/editing';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { swarmStyle } from '../../../kit/palette';
import { TypedField } from '../../../kit/TypedField';
import { Letter } from '../../../views/Letter';
import { Control, fieldOf, SideBySide } from './Control';
import { Slider } from './Slider';
import { useSetting, type Edited } from './useSetting';
import styles from './TypedControl.module.css';

/** An empty field gives these back to their default. */
const OPTIONAL: Key[] = ['start', 'box', 'shift', 'positions', 'velocities', 'draws', 'pbest', 'gbest'];

/** Names short enough to share a line with their slider or field. The coefficients have their term's colour. */
const SHORT: Partial<Record<Key, string>> = { w: 'inertia', c1: 'cognitive', c2: 'social', box: '' };

/** Why a field is empty, where its default would mislead. */
function blankReason(name: Key, spec: SwarmSpec, values: Values): string | undefined {
  if (name === 'xmax' && spec.settings.box) return 'see Box';
  if (name === 'goal' && toPlan(spec).goal === undefined) return 'none';
  if (Array.isArray(values[name]) && values[name].length === 0)
    return name.endsWith('best') ? 'not given' : 'random';
}

/** What stands beside a control's name. */
function extraOf(
  name: Key,
  values: Values,
  differs: boolean,
  change: (settings: Settings) => void,
): ReactNode {
  if (name === 'vmax')
    // Setting one value for all swarms would erase a comparison of Vmax.
    return (
      !differs &&
      [XMAX, PAPER_VMAX].map((vmax) => (
        <Button
          key={vmax.amount}
          kind="chip"
          aria-pressed={showValue('vmax', vmax) === showValue('vmax', values.vmax)}
          onClick={() => change({ vmax })}
        >
          {showValue('vmax', vmax)}
        </Button>
      ))
    );
  if (name === 'start')
    return (
      <Button kind="chip" onClick={() => setDrawingStart(true)}>
        Draw
      </Button>
    );
  if (differs)
    return (
      <Button kind="link" onClick={() => change({ [name]: values[name] })}>
        Make equal
      </Button>
    );
  if (name === 'shift') return <span className="muted">× Xmax</span>;
  if (name === 'phi')
    return <span className="muted">χ = {showFixed(constrictionFactor(values.phi, values.k), 4)}</span>;
}

/** For a parameter that the strategy does not use. */
function strategyOffer(name: Key, change: (settings: Settings) => void): ReactElement {
  const [strategy] = strategiesUsing(name);
  const { label } = STRATEGIES[strategy];
  return (
    <Button kind="link" title={`Only the strategy “${label}” uses this`} onClick={() => change({ strategy })}>
      Use {label.toLowerCase().replace('linear w with ', '')}
    </Button>
  );
}

/** A slider for the useful part of a range, and a field that takes all of it. Swarms that differ get a row each. */
export function TypedControl({ name }: { name: Key }): ReactElement {
  const { swarms, differs, partial, fault, report } = useSetting(name);
  const target = useSession((session) => session.target);
  const [held, setHeld] = useState<boolean>();
  const sideBySide = use(SideBySide);
  const [first] = swarms;
  const unused = !isUsed(name, first.values) && strategiesUsing(name).length > 0;
  // Sliders that pass through equal values must not merge under the pointer.
  const apart = held ?? differs;
  const { codec, label } = PARAMETERS[name];
  const unreachable = name === 'goal' && first.values.goal <= 0 && toPlan(first.spec).problem.optimum;
  const change = (settings: Settings): void => report(edit(settings));

  function row({ spec, values, swarm: own }: Edited): ReactElement {
    const swarm = apart ? own : undefined;
    const owner = swarm ?? target;
    const blank = blankReason(name, spec, values);
    return (
      <div key={swarm ?? 'all'} className={styles.row} style={owner === null ? undefined : swarmStyle(owner)}>
        {(apart ? [own] : partial ? swarms.map((each) => each.swarm) : []).map((each) => (
          <Letter key={each} swarm={each} />
        ))}
        <Slider
          name={name}
          values={values}
          swarm={swarm}
          onChange={(settings) => report(edit(settings, { gesture: name, swarm }))}
        />
        <TypedField
          {...fieldOf(name)}
          {...(apart && {
            label: `${label} of ${LETTERS[own]}`,
            id: own === first.swarm ? fieldOf(name).id : undefined,
          })}
          value={blank ? '' : showValue(name, values[name]).replace(' × Xmax', '×')}
          placeholder={blank}
          onCommit={(text) => {
            report(undefined);
            const emptied = text.trim() === '' && OPTIONAL.includes(name);
            return edit({ [name]: emptied ? undefined : codec.read(text) }, { swarm });
          }}
        />
      </div>
    );
  }

  if (unused)
    return (
      <Control
        name={name}
        fault={fault}
        className={`${styles.typed} muted`}
        extra={strategyOffer(name, change)}
      />
    );
  return (
    <Control
      name={name}
      fault={
        fault ?? (unreachable ? 'An error is never below 0, so this goal cannot be reached.' : undefined)
      }
      className={`${styles.typed} ${SHORT[name] ?? ''}`}
      inline={name in SHORT && !apart}
      extra={extraOf(name, first.values, differs, change)}
    >
      <div
        className={sideBySide ? styles.across : styles.rows}
        onFocus={({ target: focused }) => setHeld(focused.matches('[type=range]') ? apart : undefined)}
        onBlur={() => setHeld(undefined)}
      >
        {(apart ? swarms : [first]).map(row)}
      </div>
    </Control>
  );
}
