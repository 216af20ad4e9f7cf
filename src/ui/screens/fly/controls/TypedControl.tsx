import { useState, type ReactElement, type ReactNode } from 'react';
import { constrictionFactor, STRATEGIES } from '../../../../pso/strategies';
import { showFixed } from '../../../../scenario/format';
import { isUsed, PARAMETERS, strategiesUsing, type Key, type Values } from '../../../../scenario/parameters';
import { LETTERS, type SwarmSpec } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { toPlan } from '../../../../scenario/toPlan';
import { edit, endGesture, useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Letter } from '../../../views/Letter';
import { TypedField } from '../../../kit/TypedField';
import { swarmStyle } from '../../../kit/palette';
import { Control, fieldOf } from './Control';
import { PAPER_VMAX, trackOf } from './tracks';
import { useSetting } from './useSetting';

interface SliderProps {
  name: Key;
  values: Values;
  /** Set when each swarm has a slider of its own. */
  swarm?: number;
  onRefusal(cause?: string): void;
}

function Slider({ name, values, swarm, onRefusal }: SliderProps): ReactElement | null {
  const target = useSession((session) => session.target);
  const track = trackOf(name, values);
  if (!track) return null;
  const shown = showValue(name, values[name]);
  const owner = swarm ?? target;
  return (
    <div className="slider" style={owner === null ? undefined : swarmStyle(owner)}>
      {swarm !== undefined && <Letter swarm={swarm} />}
      <input
        type="range"
        aria-label={`${PARAMETERS[name].label} slider${swarm === undefined ? '' : ` of ${LETTERS[swarm]}`}`}
        aria-valuetext={shown}
        aria-describedby={`help-${name}`}
        min={0}
        max={track.steps}
        value={track.position}
        onChange={(event) =>
          onRefusal(edit(track.settingsAt(event.target.valueAsNumber), { gesture: name, swarm })?.message)
        }
        onPointerUp={endGesture}
        onBlur={endGesture}
      />
      {swarm !== undefined && <span className="slider-value">{shown.replace(' × Xmax', '×')}</span>}
    </div>
  );
}

/** Why a field is empty, where its default would mislead. */
function blankReason(name: Key, spec: SwarmSpec): string | undefined {
  if (name === 'xmax' && spec.settings.box) return 'see Box';
  if (name === 'goal' && toPlan(spec).goal === undefined) return 'none';
}

/** What stands between a control's name and its field. */
function extraOf(name: Key, values: Values, differs: boolean): ReactNode {
  if (name === 'phi' && !differs)
    return <span className="muted">χ = {showFixed(constrictionFactor(values.phi, values.k), 4)}</span>;
  if (name === 'start')
    return (
      <Button kind="chip" onClick={() => useSession.setState({ drawingStart: true })}>
        Draw
      </Button>
    );
  if (name !== 'vmax') return null;
  return [
    { amount: 1, relative: true },
    { amount: PAPER_VMAX, relative: false },
  ].map((vmax) => (
    <Button
      key={vmax.amount}
      kind="chip"
      aria-pressed={!differs && showValue('vmax', vmax) === showValue('vmax', values.vmax)}
      onClick={() => edit({ vmax })}
    >
      {showValue('vmax', vmax)}
    </Button>
  ));
}

/** A field that takes the whole range, over a slider for the useful part. Swarms that differ get a slider each. */
export function TypedControl({ name }: { name: Key }): ReactElement {
  const { swarms, differs, notice } = useSetting(name);
  const [refusal, setRefusal] = useState<string>();
  const [held, setHeld] = useState<boolean>();
  const users = swarms.filter(({ values }) => isUsed(name, values));
  const { values } = users[0] ?? swarms[0];
  const offered = users.length === 0 && strategiesUsing(name)[0];
  // Sliders that pass through equal values must not merge under the pointer.
  const apart = (held ?? differs) && users.length > 0;
  const { codec, slider } = PARAMETERS[name];
  const { spec } = swarms[0];
  const blank = differs ? 'differs' : blankReason(name, spec);
  const commit = (text: string): ReturnType<typeof edit> => {
    setRefusal(undefined);
    return edit({
      [name]: text.trim() === '' && (name === 'start' || name === 'box') ? undefined : codec.read(text),
    });
  };

  return (
    <Control
      name={name}
      fault={
        refusal ??
        notice ??
        (name === 'goal' && values.goal <= 0 && toPlan(spec).problem.optimum
          ? 'An error is never below 0, so this goal cannot be reached.'
          : undefined)
      }
      className={`${offered ? 'unused' : ''} ${slider || name === 'vmax' ? '' : 'wide'}`}
    >
      <span className="extra">
        {offered ? (
          <Button
            kind="link"
            title={`Only the strategy “${STRATEGIES[offered].label}” uses this`}
            onClick={() => edit({ strategy: offered })}
          >
            Use {STRATEGIES[offered].label.toLowerCase().replace('linear w with ', '')}
          </Button>
        ) : (
          extraOf(name, values, differs)
        )}
      </span>
      <TypedField
        {...fieldOf(name)}
        value={blank ? '' : showValue(name, values[name]).replace(' × Xmax', '×')}
        placeholder={blank}
        onCommit={commit}
      />
      <div className="sliders" onFocus={() => setHeld(apart)} onBlur={() => setHeld(undefined)}>
        {apart ? (
          users.map((each) => (
            <Slider
              key={each.swarm}
              name={name}
              swarm={each.swarm}
              values={each.values}
              onRefusal={setRefusal}
            />
          ))
        ) : (
          <Slider name={name} values={values} onRefusal={setRefusal} />
        )}
      </div>
    </Control>
  );
}
