import { Scan } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { liesOutside } from '../../../../flight/cautions';
import { iterationAt, type Flight } from '../../../../flight/flight';
import { LETTERS } from '../../../../scenario/scenario';
import { edit } from '../../../../state/editing';
import { useFlights } from '../../../../state/flights';
import { isAway, resetCamera } from '../../../../state/flyCamera';
import { inspect } from '../../../../state/flyView';
import { createLandscapeSource, useLandscapes } from '../../../../state/landscapes';
import { useAsking } from '../../../../state/lesson';
import { useIteration, usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { Button } from '../../../kit/buttons';
import { CanvasHost, type CanvasSize } from '../../../kit/CanvasHost';
import { frameNear } from '../../../views/pane/paneInput';
import { PanePainter, type PaintedPane } from '../../../views/pane/PanePainter';
import type { Pixel } from '../../../views/pane/pointing';
import { currentPaneInput } from './currentPaneInput';
import { listenForGestures } from './gestures';
import { reportTints } from './Legend';

const SOURCES = [usePlayback, useFlights, useSession, useLandscapes, useTheme];

const bandStyle = ([[x0, y0], [x1, y1]]: [Pixel, Pixel]): Record<string, number> => ({
  left: Math.min(x0, x1),
  top: Math.min(y0, y1),
  width: Math.abs(x1 - x0),
  height: Math.abs(y1 - y0),
});

/** Only for a best that ends outside too: one that is merely passing through needs no wall. */
function WallOffer({ flight }: { flight: Flight }): ReactElement | null {
  const { plan, latest } = flight;
  const now = frameNear(flight, iterationAt(flight, useIteration()));
  const isOut = [now, latest].every(
    ({ bestPosition }) => bestPosition && liesOutside(plan.problem, bestPosition),
  );
  if (!isOut || flight.diverged) return null;
  return (
    <p className="wall-offer">
      The best lies outside the box.
      {plan.phases.some(({ boundary }) => boundary === 'free') && (
        <Button className="chrome" kind="link" onClick={() => edit({ boundary: 'absorb' }, { swarm: null })}>
          Add a wall
        </Button>
      )}
    </p>
  );
}

interface Props {
  swarm: number;
  flight: Flight;
  /** Given what the picture says in words, whenever it is drawn. */
  onRemark(text: string): void;
}

/** A pane's canvas, and what floats over it. */
export function PaneCanvas({ swarm, flight, onRemark }: Props): ReactElement {
  const [painter] = useState(() => new PanePainter(createLandscapeSource));
  const picture = useRef<PaintedPane>(undefined);
  const surface = useRef<HTMLDivElement>(null);
  const [hover, setHover] = useState('');
  const [band, setBand] = useState<[Pixel, Pixel]>();
  const asking = useAsking();
  const away = useSession(({ fly }) => isAway(fly));
  const drawing = useSession(({ drawingStart }) => drawingStart);

  const draw = useCallback(
    (context: CanvasRenderingContext2D, sheet: CanvasSize) => {
      if (!useFlights.getState().flights[swarm]) return;
      picture.current = painter.paint(context, {
        ...currentPaneInput(swarm, sheet),
        blindUntil: asking ? Infinity : 0,
      });
      const { complete, pane, remark, note, landscape } = picture.current;
      context.canvas.ariaBusy = String(
        !complete || !useFlights.getState().settled || pane.frame.t !== iterationAt(pane.flight, pane.t),
      );
      onRemark([remark, note].filter(Boolean).join('. '));
      reportTints(swarm, landscape?.values);
    },
    [painter, swarm, asking, onRemark],
  );
  useEffect(() => () => reportTints(swarm), [swarm]);
  useEffect(
    () =>
      listenForGestures(surface.current!, {
        picture: () => picture.current,
        onHover: setHover,
        onBand: setBand,
      }),
    [],
  );

  return (
    <div className="pane-picture">
      <div className={`pane-surface ${away || drawing ? 'holds-touch' : ''}`} ref={surface}>
        <CanvasHost
          draw={draw}
          sources={SOURCES}
          role="img"
          aria-busy
          tabIndex={0}
          aria-label={`Swarm ${LETTERS[swarm]} in flight. Enter explains a particle’s move.`}
          aria-describedby={`summary-${swarm}`}
          onKeyDown={({ key }) => key === 'Enter' && inspect(swarm, 0)}
        />
      </div>
      {hover && <output className="hover">{hover}</output>}
      {band && <div className="band" style={bandStyle(band)} />}
      <WallOffer flight={flight} />
      {away && (
        <Button className="way-out chrome" icon={Scan} onClick={resetCamera}>
          Reset view
        </Button>
      )}
    </div>
  );
}
