import { ChevronDown, ChevronRight, FlaskConical } from 'lucide-react';
import { Fragment, useState, type ReactElement, type ReactNode } from 'react';
import { SCHEDULE_KEYS } from '../../../../pso/strategies';
import { isUsed, KEYS, type Key } from '../../../../scenario/parameters';
import { ownFormulaOf } from '../../../../scenario/presets';
import { phaseStarts, valuesAt } from '../../../../scenario/scenario';
import { INITIAL_VIEW } from '../../../../scenario/view';
import { setFromHere } from '../../../../state/editing';
import { repeatInLab } from '../../../../state/labView';
import { prefersStillness, usePlayback } from '../../../../state/playback';
import { useRefused } from '../../../../state/problemChoice';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Check } from '../../../kit/choices';
import { TwoThingsAtOnce } from './CompareBy';
import { SideBySide } from './Control';
import { HiddenSettings } from './HiddenSettings';
import { ParameterControl } from './ParameterControl';
import { ScheduleControl } from './ScheduleControl';
import { SwarmTabs } from './SwarmTabs';
import { useEdited } from './useSetting';
import styles from './Sidebar.module.css';

const OF_THE_FUNCTION: Key[] = ['fn', 'formula', 'subject', 'direction'];
const COEFFICIENTS: Key[] = ['w', 'wStart', 'wEnd', 'wList', 'c1', 'c2', 'scale', 'crossover', 'mutation'];
const OF_THE_STRATEGY: Key[] = [...COEFFICIENTS, 'vmax', 'phi', 'f', 'population'];
/** In sight for every PSO swarm. Where its strategy does not use one, a line offers the strategy that does. */
const PAPERS_KEYS: Key[] = ['phi', 'f'];
/** Shown by other controls: the strategy's menu and schedule, and the playhead. */
const ELSEWHERE: Key[] = ['method', 'strategy', ...SCHEDULE_KEYS];

/** Set up on the Homework screen, and shown here only once they are set. */
const GIVEN: Key[] = ['positions', 'velocities', 'draws', 'pbest', 'gbest'];
const THE_PROBLEM: Key[] = ['penalty', 'dim', 'shift', 'rotate', 'xmax', 'box', 'start'];
const THE_RUN: Key[] = ['iterations', 'goal', 'stop', 'seed'];
const PLACED = [...OF_THE_FUNCTION, ...OF_THE_STRATEGY, ...ELSEWHERE, ...GIVEN, ...THE_PROBLEM, ...THE_RUN];
const MORE: Record<string, Key[]> = {
  'The swarm': KEYS.filter((key) => !PLACED.includes(key)),
  'The landscape': THE_PROBLEM,
  'The run': THE_RUN,
  'Given numbers': GIVEN,
};

const controls = (keys: Key[]): ReactElement[] =>
  keys.map((key) => <ParameterControl key={key} name={key} />);

/** Offered only while the flight is paused after its start. */
function FromHere(): ReactElement | null {
  const fromHere = useSession((session) => session.fromHere);
  const paused = usePlayback(({ t, playing }) => !playing && t >= 1);
  if (!paused && !fromHere) return null;
  return <Check label="Change from here on" checked={fromHere} onChange={setFromHere} />;
}

function MoreButton({ opened, onToggle }: { opened: boolean; onToggle(): void }): ReactElement {
  return (
    <Button
      className={`more ${styles.more}`}
      kind="quiet"
      icon={opened ? ChevronDown : ChevronRight}
      aria-expanded={opened}
      onClick={({ currentTarget }) => {
        onToggle();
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
  );
}

/** `legend` is the key to the picture. */
export function Sidebar({ legend }: { legend?: ReactNode }): ReactElement {
  const swarms = useEdited();
  const notices = useSession((session) => session.notices);
  const refused = useRefused(({ formula, subject }) => formula || subject);
  const [opened, setOpened] = useState(false);
  const phases = swarms.flatMap(({ spec }) => phaseStarts(spec).map((t) => valuesAt(spec, t)));
  const hasNotice = (key: Key): boolean => notices.some((notice) => notice.key === key);
  const isSet = (key: Key): boolean => swarms.some(({ spec }) => key in spec.settings);
  const isOffered = (key: Key): boolean =>
    key === 'subject' ? swarms.some(({ spec }) => ownFormulaOf(spec.settings)) : !GIVEN.includes(key);
  const isWanted = (key: Key): boolean =>
    hasNotice(key) ||
    ((isSet(key) || isOffered(key)) &&
      phases.some((values) => isUsed(PAPERS_KEYS.includes(key) ? 'strategy' : key, values)));
  // The ellipsoid is there to show rotation, so that control stays in sight.
  const turning: Key[] = phases.some(({ fn }) => fn === 'ellipsoid') ? ['rotate'] : [];
  // A typed formula brings no box of its own.
  const box: Key[] = isOffered('subject') ? ['box'] : [];
  const [above, below] = [[...OF_THE_FUNCTION, ...box, ...turning], OF_THE_STRATEGY].map((keys) =>
    keys.filter(isWanted),
  );
  const folded = (keys: Key[]): Key[] => keys.filter((key) => isWanted(key) && !above.includes(key));
  const faulty = folded(Object.values(MORE).flat()).filter(hasNotice);
  return (
    <aside className={`${styles.sidebar} card`} aria-label="Parameters">
      <div className={styles.scroll}>
        {controls(above)}
        {!opened && controls(faulty)}
        <SwarmTabs />
        <ParameterControl name="strategy" />
        {SCHEDULE_KEYS.some(isWanted) && <ScheduleControl />}
        {controls(below)}
        {!opened && <HiddenSettings inSight={[...above, ...below, ...faulty, ...ELSEWHERE, 'iterations']} />}
        <MoreButton opened={opened} onToggle={() => setOpened(!opened)} />
        {!opened && <TwoThingsAtOnce />}
        {opened &&
          Object.entries(MORE).map(
            ([heading, keys]) =>
              folded(keys).length > 0 && (
                <Fragment key={heading}>
                  <h2 className={styles.group}>{heading}</h2>
                  {controls(folded(keys))}
                </Fragment>
              ),
          )}
        <div className={styles.legend}>{legend}</div>
      </div>
      <div className={styles.foot}>
        <FromHere />
        <Button
          icon={FlaskConical}
          disabled={refused}
          title={refused ? 'Mend what you typed first' : undefined}
          onClick={repeatInLab}
        >
          Run this {INITIAL_VIEW.runs} times
        </Button>
      </div>
    </aside>
  );
}

/** Just these controls: each on one line under a slide, or `stacked` as in the sidebar beside a presented chart. */
export function FewControls({ keys, stacked }: { keys: Key[]; stacked?: boolean }): ReactElement {
  const shown = new Set(keys.map((key) => (key === 'method' ? 'strategy' : key)));
  return (
    <aside className={stacked ? styles.columns : styles.few} aria-label="Parameters">
      <SideBySide value={!stacked}>{controls([...shown])}</SideBySide>
    </aside>
  );
}
