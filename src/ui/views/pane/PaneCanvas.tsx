import { Scan } from 'lucide-react';
import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { liesOutside } from '../../../flight/cautions';
import { iterationAt } from '../../../flight/flight';
import type { LandscapeSource } from '../../../landscape/cache';
import { LETTERS } from '../../../scenario/scenario';
import { Button } from '../../kit/buttons';
import { CanvasHost, type CanvasSize } from '../../kit/CanvasHost';
import { useIterationOf, type Playhead } from '../playhead';
import { frameNear, type PaneInput } from './paneInput';
import { PanePainter, type PaintedPane } from './PanePainter';
import { describePoint, type Pixel } from './pointing';
import styles from './PaneCanvas.module.css';

export interface GestureListener {
  picture(): PaintedPane | undefined;
  onHover(text: string): void;
  /** The rectangle being dragged out for the start region. */
  onBand(corners?: [Pixel, Pixel]): void;
}

type PictureProps = Omit<PaneInput, keyof CanvasSize | 't' | 'draft'>;

export interface PaneCanvasProps extends PictureProps {
  /** It must also call its listeners when frames arrive in `flight.frames`. */
  playhead: Playhead;
  /** Where pictures of the function come from, and word of their arrival. Not needed with `noFunction`. */
  landscapes?: { createSource(): LandscapeSource; subscribe(listener: () => void): () => void };
  /** Newer flights are on their way. */
  busy?: boolean;
  /** Attaches clicks, drags and zooms, and returns a function that ends them. Without it, pointing only reads. */
  listen?(surface: HTMLElement, listener: GestureListener): () => void;
  /** A finger on the picture never scrolls the page. */
  holdsTouch?: boolean;
  onInspect?(particle: number): void;
  onAddWall?(): void;
  onResetView?(): void;
  onPainted?(picture: PaintedPane): void;
  /** Floats over the picture. */
  children?: ReactNode;
}

const bandStyle = ([[x0, y0], [x1, y1]]: [Pixel, Pixel]): Record<string, number> => ({
  left: Math.min(x0, x1),
  top: Math.min(y0, y1),
  width: Math.abs(x1 - x0),
  height: Math.abs(y1 - y0),
});

/** Only for a best that ends outside too: one that is merely passing through needs no wall. */
function WallOffer({ flights, swarm, playhead, onAddWall }: PaneCanvasProps): ReactElement | null {
  const flight = flights[swarm];
  const { plan, latest } = flight;
  const now = frameNear(flight, iterationAt(flight, useIterationOf(playhead)));
  const isOut = [now, latest].every(
    ({ bestPosition }) => bestPosition && liesOutside(plan.problem, bestPosition),
  );
  if (!isOut || flight.diverged || plan.problem.valueless) return null;
  return (
    <p className={styles.wallOffer}>
      <span className={styles.long}>The best lies outside the box.</span>
      <span className={styles.short}>Best outside.</span>
      {onAddWall && plan.phases.some(({ boundary }) => boundary === 'free') && (
        <Button kind="link" onClick={onAddWall}>
          Add a wall
        </Button>
      )}
    </p>
  );
}

function listenForHover(surface: HTMLElement, { picture, onHover }: GestureListener): () => void {
  surface.onpointermove = ({ offsetX, offsetY }) =>
    onHover(picture() ? describePoint(picture()!, [offsetX, offsetY]) : '');
  surface.onpointerleave = () => onHover('');
  return () => void (surface.onpointermove = surface.onpointerleave = null);
}

/** The props that decide the picture, as one object that changes only when they do. */
function useInputOf(props: PictureProps): PictureProps {
  const { flights, swarm, view, palette, particle, scaleSwitch } = props;
  const { noFunction, hideBests, blindUntil, reducedMotion } = props;
  return useMemo(
    () => ({
      flights,
      swarm,
      view,
      palette,
      particle,
      scaleSwitch,
      noFunction,
      hideBests,
      blindUntil,
      reducedMotion,
    }),
    [flights, swarm, view, palette, particle, scaleSwitch, noFunction, hideBests, blindUntil, reducedMotion],
  );
}

/** A pane's canvas, and what floats over it. `onRemark` is given what the picture says in words. */
export function PaneCanvas(props: PaneCanvasProps & { onRemark(text: string): void }): ReactElement {
  const { swarm, playhead, landscapes, listen = listenForHover, onInspect, onResetView } = props;
  const painter = useMemo(() => new PanePainter(landscapes?.createSource), [landscapes]);
  const sources = useMemo(() => (landscapes ? [playhead, landscapes] : [playhead]), [playhead, landscapes]);
  const picture = useRef<PaintedPane>(undefined);
  const surface = useRef<HTMLDivElement>(null);
  const [hover, setHover] = useState('');
  const [band, setBand] = useState<[Pixel, Pixel]>();

  const newest = useRef(props);
  const isFinal = useRef(false);
  const markBusy = useCallback((): void => {
    surface.current!.firstElementChild!.ariaBusy = String(newest.current.busy || !isFinal.current);
  }, []);

  // A pane renders at each touch of a slider, before its new flight is in. Only a new input is worth a picture.
  const input = useInputOf(props);
  const draw = useCallback(
    (context: CanvasRenderingContext2D, size: CanvasSize): void => {
      picture.current = painter.paint(context, { ...input, ...size, t: playhead.now() });
      const { complete, pane, remark, note } = picture.current;
      isFinal.current = complete && pane.frame.t === iterationAt(pane.flight, pane.t);
      markBusy();
      newest.current.onRemark([remark, note].filter(Boolean).join('. '));
      newest.current.onPainted?.(picture.current);
    },
    [input, painter, playhead, markBusy],
  );
  useLayoutEffect(() => void (newest.current = props));
  useLayoutEffect(() => void (isFinal.current = false), [draw]);
  useLayoutEffect(markBusy, [markBusy, draw, props.busy]);
  useEffect(
    () => listen(surface.current!, { picture: () => picture.current, onHover: setHover, onBand: setBand }),
    [listen],
  );

  return (
    <>
      <div className={styles.surface} data-holds-touch={props.holdsTouch} ref={surface}>
        <CanvasHost
          draw={draw}
          sources={sources}
          role="img"
          aria-busy
          tabIndex={0}
          aria-label={`Swarm ${LETTERS[swarm]} in flight.${onInspect ? ' Enter explains a particle’s move.' : ''}`}
          aria-describedby={`summary-${swarm}`}
          onKeyDown={({ key }) => key === 'Enter' && onInspect?.(0)}
        />
      </div>
      {props.children}
      {hover && <output className={`hover ${styles.hover}`}>{hover}</output>}
      {band && <div className={styles.band} style={bandStyle(band)} />}
      {!props.hideBests && <WallOffer {...props} />}
      {onResetView && (
        <Button className={styles.reset} icon={Scan} onClick={onResetView}>
          Reset view
        </Button>
      )}
    </>
  );
}
