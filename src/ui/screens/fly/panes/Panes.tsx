import { useEffect, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Flight } from '../../../../flight/flight';
import { spanOf } from '../../../../lessons/slides';
import { LETTERS } from '../../../../scenario/scenario';
import { titlesOf } from '../../../../scenario/titles';
import { CAMERAS } from '../../../../scenario/viewKeys/fly';
import { editOrNotify, removeSwarm } from '../../../../state/editing';
import { explainAMove } from '../../../../state/explaining';
import { useFlights, useShownFlights } from '../../../../state/flights';
import { chooseCamera, isAway, resetCamera } from '../../../../state/flyCamera';
import { LANDSCAPES } from '../../../../state/landscapes';
import { useSlide, useStep } from '../../../../state/lesson';
import { prefersStillness } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { PLAYHEAD } from '../../../../state/transport';
import { Segmented } from '../../../kit/choices';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { PALETTES } from '../../../kit/palette';
import { useSize } from '../../../kit/useSize';
import { hasRoomForSwitch, showsBox } from '../../../views/pane/camera';
import { Pane } from '../../../views/pane/Pane';
import { hidesLandscape } from '../../../views/pane/solution';
import { inspectedIn, paneViewOf } from './currentPaneInput';
import { listenForGestures } from './gestures';
import { columnsFor, pictureSize } from './layout';
import { reportTints } from './Legend';
import { useEarlyLandscape } from './useEarlyLandscape';
import styles from './Panes.module.css';

const SCALES = { true: CAMERAS.true, lens: CAMERAS.lens };

function ScaleSwitch({ flight, className }: { flight: Flight; className: string }): ReactElement | null {
  const camera = useSession(({ fly }) => fly.camera);
  if (!showsBox({ camera }) || hidesLandscape(flight.plan.problem, camera)) return null;
  return (
    <div className={className}>
      <Segmented label="Scale" options={SCALES} value={camera as 'true'} onChange={chooseCamera} />
    </div>
  );
}

interface Props {
  flights: Flight[];
  swarm: number;
  title: string;
  titles: string[];
  scaleSwitch?: 'beside' | 'below';
  children?: ReactNode;
  closable: boolean;
}

function ConnectedPane({ closable, ...props }: Props): ReactElement {
  const { flights, swarm } = props;
  const view = useSession(useShallow(paneViewOf));
  const particle = useSession((session) => inspectedIn(session, flights, swarm));
  const drawingStart = useSession((session) => session.drawingStart);
  const settled = useFlights((state) => state.settled);
  const { theme } = useTheme();
  const [slide, step] = [useSlide(), useStep()];
  const noteRequest = useEarlyLandscape(swarm);
  useEffect(() => () => reportTints(swarm), [swarm]);
  return (
    <Pane
      {...props}
      view={view}
      particle={particle}
      palette={PALETTES[theme]}
      playhead={PLAYHEAD}
      landscapes={LANDSCAPES}
      busy={!settled}
      reducedMotion={prefersStillness()}
      blindUntil={slide?.asking ? Infinity : slide && step?.answer ? spanOf(step).from : 0}
      onSlide={slide !== undefined}
      listen={listenForGestures}
      holdsTouch={isAway(view) || drawingStart}
      onInspect={() => explainAMove(swarm)}
      onPainted={({ landscape, request }) => {
        reportTints(swarm, landscape?.values);
        noteRequest(request);
      }}
      {...(!slide && {
        onAddWall: () => editOrNotify({ boundary: 'absorb' }, { swarm: null }),
        onResetView: isAway(view) ? resetCamera : undefined,
        onClose: closable && view.present === 'off' ? () => removeSwarm(swarm) : undefined,
      })}
    />
  );
}

/** With `only`, that swarm's pane alone. */
export function Panes({ only }: { only?: number }): ReactElement {
  const flights = useShownFlights();
  const failed = useFlights(({ error }) => error !== undefined);
  const presenting = useSession(({ app, lesson }) => app.present === 'on' && !lesson.lesson);
  const [ref, size] = useSize();
  const titles = flights.length ? titlesOf(flights.map(({ spec }) => spec)) : [];
  const swarms = [...flights.keys()].filter((swarm) => only === undefined || swarm === only);
  const columns = (size ? columnsFor(swarms.length, size) : swarms.length) || 1;
  const roomy = !size || hasRoomForSwitch(pictureSize(swarms.length, columns, size));
  const switchPlace = useSlide() ? undefined : roomy ? 'beside' : 'below';
  const scaleSwitch = swarms.length > 0 && switchPlace && (
    <ScaleSwitch flight={flights[swarms[0]]} className={styles[switchPlace]} />
  );
  return (
    <div
      ref={ref}
      className={styles.panes}
      style={{ '--columns': columns, '--rows': Math.ceil(swarms.length / columns) || 1 } as CSSProperties}
      data-presenting={presenting}
      aria-busy={swarms.length === 0 && !failed}
    >
      {swarms.map((swarm, place) => (
        <ErrorBoundary key={swarm} name={`Swarm ${LETTERS[swarm]}`}>
          <ConnectedPane
            {...{ flights, swarm }}
            title={titles[swarm]}
            titles={swarms.map((each) => titles[each])}
            scaleSwitch={switchPlace}
            closable={swarms.length > 1}
          >
            {roomy && place === 0 && scaleSwitch}
          </ConnectedPane>
        </ErrorBoundary>
      ))}
      {!roomy && scaleSwitch}
    </div>
  );
}
