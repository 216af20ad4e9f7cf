import { ChevronDown, ChevronRight, FlaskConical } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { isUsed, KEYS, PARAMETERS, type Key } from '../../../../scenario/parameters';
import { valuesAt } from '../../../../scenario/scenario';
import { INITIAL_VIEW } from '../../../../scenario/view';
import { prefersStillness, usePlayback } from '../../../../state/playback';
import { setView, useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Check } from '../../../kit/choices';
import { Parameter } from './Parameter';
import { SwarmTabs } from './SwarmTabs';
import { useHelp } from './useSetting';
import './controls.css';

const ALWAYS: Key[] = ['fn', 'strategy', 'vmax', 'phi', 'f', 'population'];
/** In sight whenever a swarm uses them, in this order among the others. */
const FRONT: Key[] = ['fn', 'formula', 'direction', 'strategy', 'w', 'vmax', 'phi', 'f', 'population'];
const OF_THE_PROBLEM: Key[] = ['dim', 'xmax', 'box', 'start'];
const MORE: Key[] = [
  ...KEYS.filter((key) => ![...FRONT, ...OF_THE_PROBLEM].includes(key)),
  ...OF_THE_PROBLEM,
];

const controls = (keys: Key[]): ReactElement[] => keys.map((key) => <Parameter key={key} name={key} />);

/** Offered only when there is a "here" to speak of. */
function FromHere(): ReactElement | null {
  const fromHere = useSession((session) => session.fromHere);
  const t = usePlayback(({ t: at, playing }) => (playing ? 0 : Math.floor(at)));
  if (t === 0 && !fromHere) return null;
  return (
    <Check
      label={t ? `From here on (iteration ${t})` : 'From here on'}
      checked={fromHere}
      onChange={(checked) => useSession.setState({ fromHere: checked })}
    />
  );
}

function Help(): ReactElement {
  const { key } = useHelp();
  const fromHere = useSession((session) => session.fromHere);
  if (!key)
    return <p className="help">Each dot hunts for the lowest point. Click one to see why it moves.</p>;
  const { label, help, live } = PARAMETERS[key];
  return (
    <p className="help" aria-hidden>
      <b>{label}.</b>{' '}
      {fromHere && !live ? 'This cannot change in flight, so it applies from the start.' : help}
    </p>
  );
}

/** `legend` is the key to the picture. */
export function Sidebar({ legend }: { legend?: ReactNode }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const target = useSession((session) => session.target);
  const notices = useSession((session) => session.notices);
  const [opened, setOpened] = useState(false);
  const phases = scenario.flatMap((spec, swarm) =>
    (target ?? swarm) === swarm ? [0, ...spec.changes.map(({ t }) => t)].map((t) => valuesAt(spec, t)) : [],
  );
  const hasNotice = (key: Key): boolean => notices.some((notice) => notice.key === key);
  const isWanted = (key: Key): boolean =>
    ALWAYS.includes(key) || hasNotice(key) || phases.some((values) => isUsed(key, values));
  const front = FRONT.filter(isWanted);
  const split = front.indexOf('strategy');
  return (
    <aside className="sidebar card" aria-label="Parameters">
      <div className="sidebar-scroll">
        {controls(front.slice(0, split))}
        {!opened && controls(MORE.filter(hasNotice))}
        <SwarmTabs />
        {controls(front.slice(split))}
        <Button
          className="more"
          kind="quiet"
          icon={opened ? ChevronDown : ChevronRight}
          aria-expanded={opened}
          onClick={({ currentTarget }) => {
            setOpened(!opened);
            requestAnimationFrame(() =>
              currentTarget.scrollIntoView({
                block: opened ? 'nearest' : 'start',
                behavior: prefersStillness() ? 'auto' : 'smooth',
              }),
            );
          }}
        >
          More
        </Button>
        {opened && controls(MORE.filter(isWanted))}
      </div>
      <div className="sidebar-foot">
        <FromHere />
        {legend ?? <Help />}
        <Button
          icon={FlaskConical}
          onClick={() =>
            setView({
              screen: 'lab',
              paper: null,
              sweep: null,
              sweep2: null,
              measure: null,
              runs: INITIAL_VIEW.runs,
            })
          }
        >
          Run this {INITIAL_VIEW.runs} times
        </Button>
      </div>
    </aside>
  );
}

/** For presenting: just these controls. */
export function FewControls({ keys }: { keys: Key[] }): ReactElement {
  return (
    <aside className="card few" aria-label="Parameters">
      {controls(keys)}
    </aside>
  );
}
