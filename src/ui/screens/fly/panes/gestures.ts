import { editOrNotify, setDrawingStart } from '../../../../state/editing';
import { dragBy, isAway, zoomBy } from '../../../../state/flyCamera';
import { inspect } from '../../../../state/flyView';
import { endGesture, useSession } from '../../../../state/session';
import { halfSpan } from '../../../views/pane/camera';
import type { GestureListener } from '../../../views/pane/PaneCanvas';
import type { PaintedPane } from '../../../views/pane/PanePainter';
import { describePoint, draggedStart, particleAt, type Pixel } from '../../../views/pane/pointing';
import { handleAt, type Handle } from './handles';

const CLICK_SLOP = 5;
const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Click, hover, drag, wheel and pinch on a pane. Returns a function that ends them. */
export function listenForGestures(
  element: HTMLElement,
  { picture, onHover, onBand }: GestureListener,
): () => void {
  const listening = new AbortController();
  const pointers = new Map<number, Pixel>();
  let pressed: Pixel = [0, 0];
  let dragged = false;
  let sideways = false;
  let held: Handle | undefined;

  function on<Type extends 'pointerdown' | 'pointermove' | 'pointerup' | 'wheel'>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type], pixel: Pixel, shown: PaintedPane) => void,
  ): void {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const { left, top } = element.getBoundingClientRect();
      const shown = picture();
      const pixel: Pixel = [event.clientX - left, event.clientY - top];
      if (!shown) return;
      // The picture of a solution, which lies beyond the pane, has nothing to drag.
      if (pointers.size || (pixel[0] < shown.pane.width && pixel[1] < shown.pane.height))
        return handle(event, pixel, shown);
      element.style.cursor = 'default';
      onHover('');
    };
    element.addEventListener(type, listener, { signal: listening.signal, passive: false });
  }
  const fromMiddle = ({ pane }: PaintedPane, [x, y]: Pixel): number[] => [
    (x - pane.width / 2) / halfSpan(pane),
    (pane.height / 2 - y) / halfSpan(pane),
  ];
  const isDrawing = (): boolean => useSession.getState().drawingStart;

  on('pointerdown', ({ pointerId, button }, pixel, shown) => {
    if (button !== 0) return;
    element.setPointerCapture(pointerId);
    pointers.set(pointerId, pixel);
    [pressed, dragged] = [pixel, pointers.size > 1];
    held = dragged || isDrawing() ? undefined : handleAt(shown, pixel);
  });

  on('pointermove', ({ pointerId, pointerType }, pixel, shown) => {
    const last = pointers.get(pointerId);
    if (!last) {
      const handle = handleAt(shown, pixel);
      const overParticle = particleAt(shown, pixel) !== undefined;
      element.style.cursor = isDrawing() ? 'crosshair' : handle ? 'move' : overParticle ? 'pointer' : '';
      return onHover([describePoint(shown, pixel), handle?.hint].filter(Boolean).join('\n'));
    }
    if (!dragged) sideways = Math.abs(pixel[0] - pressed[0]) > Math.abs(pixel[1] - pressed[1]);
    dragged ||= distance(pixel, pressed) > CLICK_SLOP;
    if (!dragged) return;
    pointers.set(pointerId, pixel);
    if (isDrawing()) return onBand([pressed, pixel]);
    onHover('');
    if (held && (pointerType !== 'touch' || held.kind === 'particle' || sideways)) return held.moveTo(pixel);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    if (other)
      zoomBy(
        Math.max(1, distance(pixel, other)) / Math.max(1, distance(last, other)),
        fromMiddle(shown, other),
      );
    // One finger on an unzoomed picture scrolls the page.
    if (pointerType === 'touch' && !other && !isAway(shown.pane.view) && shown.camera) return;
    const span = halfSpan(shown.pane) * pointers.size;
    dragBy((pixel[0] - last[0]) / span, (last[1] - pixel[1]) / span);
  });

  on('pointerup', ({ pointerId }, pixel, shown) => {
    if (!pointers.delete(pointerId)) return;
    onBand();
    if (held) endGesture();
    const start = dragged && isDrawing() && draggedStart(shown, pressed, pixel);
    if (start) {
      editOrNotify({ start });
      setDrawingStart(false);
    }
    const particle = dragged ? undefined : particleAt(shown, pixel);
    if (particle !== undefined) inspect(shown.pane.swarm, particle);
    else if (!dragged) onHover(describePoint(shown, pixel));
  });

  on('wheel', (event, pixel, shown) => {
    // In a frame the wheel scrolls the page around it. A pinch on a touchpad comes with Ctrl.
    if (self !== top && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    zoomBy(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), fromMiddle(shown, pixel));
  });

  // A finger that comes down on a particle's start may move it in any direction.
  element.addEventListener('touchmove', (event) => held?.kind === 'particle' && event.preventDefault(), {
    signal: listening.signal,
    passive: false,
  });
  element.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType === 'mouse' && onHover(''),
    listening,
  );
  element.addEventListener(
    'pointercancel',
    ({ pointerId }) => pointers.delete(pointerId) && onBand(),
    listening,
  );
  return () => listening.abort();
}
