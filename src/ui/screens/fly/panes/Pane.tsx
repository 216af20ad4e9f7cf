import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { iterationAt, type Flight } from '../../../../flight/flight';
import { LETTERS } from '../../../../scenario/scenario';
import { useFlights } from '../../../../state/flights';
import { useLandscapes } from '../../../../state/landscapes';
import { useIteration, usePlayback } from '../../../../state/playback';
import { inspect, useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { CanvasHost, type Sheet } from '../../../kit/CanvasHost';
import { Letter } from '../../../views/Letter';
import { Phrases } from '../../../kit/Phrases';
import { swarmStyle } from '../../../kit/palette';
import { outcomeAt, readoutOf, summaryOf } from '../../../views/sky/captions';
import { currentShot } from './currentShot';
import { listenForGestures } from './gestures';
import type { Pixel } from '../../../views/sky/pointing';
import { SkyPainter, type Picture } from '../../../views/sky/SkyPainter';

const SOURCES = [usePlayback, useFlights, useSession, useLandscapes, useTheme];

function Readout({ flight, id, remark }: { flight: Flight; id: string; remark: string }): ReactElement {
  const t = useIteration();
  return (
    <div className="readout">
      {readoutOf(flight, t).map(([name, value]) => (
        <span key={name}>
          {name} <b>{value}</b>
        </span>
      ))}
      <b className="outcome">{outcomeAt(flight, t)}</b>
      <span id={id} hidden>
        {summaryOf(flight, t)}. {remark}
      </span>
    </div>
  );
}

const bandStyle = ([[x0, y0], [x1, y1]]: [Pixel, Pixel]): Record<string, number> => ({
  left: Math.min(x0, x1),
  top: Math.min(y0, y1),
  width: Math.abs(x1 - x0),
  height: Math.abs(y1 - y0),
});

export function Pane({
  swarm,
  flight,
  title,
}: {
  swarm: number;
  flight: Flight;
  title: string;
}): ReactElement {
  const [painter] = useState(() => new SkyPainter());
  const picture = useRef<Picture>(undefined);
  const sky = useRef<HTMLDivElement>(null);
  const [hover, setHover] = useState('');
  const [remark, setRemark] = useState('');
  const [band, setBand] = useState<[Pixel, Pixel]>();

  const draw = useCallback(
    (context: CanvasRenderingContext2D, sheet: Sheet) => {
      if (!useFlights.getState().flights[swarm]) return;
      picture.current = painter.paint(context, currentShot(swarm, sheet));
      const { complete, scene } = picture.current;
      context.canvas.ariaBusy = String(
        !complete || !useFlights.getState().settled || scene.frame.t !== iterationAt(scene.flight, scene.t),
      );
      setRemark([picture.current.remark, picture.current.note].filter(Boolean).join('. '));
    },
    [painter, swarm],
  );
  useEffect(
    () =>
      listenForGestures(sky.current!, { picture: () => picture.current, onHover: setHover, onBand: setBand }),
    [],
  );

  return (
    <section className="pane card" style={swarmStyle(swarm)} aria-label={`Swarm ${LETTERS[swarm]}`}>
      <h2 title={title}>
        <Letter swarm={swarm} /> <Phrases text={title} />
      </h2>
      <div className="sky" ref={sky}>
        <CanvasHost
          draw={draw}
          sources={SOURCES}
          role="img"
          tabIndex={0}
          aria-label={`Swarm ${LETTERS[swarm]} in flight. Enter explains a particle’s move.`}
          aria-describedby={`summary-${swarm}`}
          onKeyDown={({ key }) => key === 'Enter' && inspect(swarm, 0)}
        />
        {hover && <output className="hover">{hover}</output>}
        {band && <div className="band" style={bandStyle(band)} />}
      </div>
      <Readout flight={flight} id={`summary-${swarm}`} remark={remark} />
    </section>
  );
}
