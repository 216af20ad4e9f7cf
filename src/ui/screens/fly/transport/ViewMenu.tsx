import { range } from 'd3-array';
import { Eye, MousePointerClick } from 'lucide-react';
import type { ReactElement } from 'react';
import { usableAxes } from '../../../../flight/frame';
import { axisName } from '../../../../scenario/format';
import { valuesOf } from '../../../../scenario/scenario';
import { VIEW_KEYS, type View } from '../../../../scenario/view';
import { CAMERAS, LAYERS, type FlyView } from '../../../../scenario/viewKeys/fly';
import { explainAMove } from '../../../../state/explaining';
import { chooseCamera } from '../../../../state/flyCamera';
import { chooseAxes, chooseSlice, setCloseUp, setLayers } from '../../../../state/flyView';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Check, CheckList, Select } from '../../../kit/choices';
import { Popover } from '../../../kit/Popover';

function SliceChoices({ view, dim }: { view: FlyView; dim: number }): ReactElement {
  const axes = usableAxes(view.axes, dim);
  const options = Object.fromEntries(range(dim).map((axis) => [axis, axisName(axis, dim)]));
  // Picking the axis that the other side shows swaps the two.
  const choose = (side: number, axis: number): void =>
    chooseAxes(axes.map((old, index) => 1 + (index === side ? axis : old === axis ? axes[side] : old)));
  return (
    <fieldset className="pairs">
      <legend>Above 2-D</legend>
      {['Across', 'Up'].map((name, side) => (
        <label key={name}>
          {name}{' '}
          <Select
            label={name}
            options={options}
            value={String(axes[side])}
            onChange={(axis) => choose(side, Number(axis))}
          />
        </label>
      ))}
      <label>
        Slice through{' '}
        <Select
          label="Slice through"
          options={VIEW_KEYS.slice.codec.options!}
          value={view.slice}
          onChange={(slice) => chooseSlice(slice as View['slice'])}
        />
      </label>
    </fieldset>
  );
}

export function ViewMenu(): ReactElement {
  const view = useSession((session) => session.fly);
  const target = useSession((session) => session.target);
  const dim = useSession(({ scenario }) =>
    Math.max(...scenario.map(({ settings }) => valuesOf(settings).dim)),
  );
  return (
    <Popover label="View" icon={Eye}>
      <fieldset>
        <legend>Camera</legend>
        {(Object.keys(CAMERAS) as View['camera'][]).map((camera) => (
          <label key={camera} className="check">
            <input
              type="radio"
              name="camera"
              checked={camera === view.camera}
              onChange={() => chooseCamera(camera)}
            />
            {CAMERAS[camera]}
          </label>
        ))}
        <Check label="Close-up" checked={view.closeup === 'on'} onChange={setCloseUp} />
      </fieldset>
      <CheckList label="Layers" options={LAYERS} value={view.layers} onChange={setLayers} />
      {dim > 2 && <SliceChoices view={view} dim={dim} />}
      <div className="actions closes">
        <Button icon={MousePointerClick} onClick={() => explainAMove(target ?? 0)}>
          Explain a move
        </Button>
      </div>
    </Popover>
  );
}
