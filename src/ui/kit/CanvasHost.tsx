import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type CanvasHTMLAttributes,
  type ReactElement,
} from 'react';
import type { Size } from './useSize';

export interface CanvasSize extends Size {
  /** Device pixels to a CSS pixel. The context is already scaled by it. */
  ratio: number;
}

interface Props extends CanvasHTMLAttributes<HTMLCanvasElement> {
  /** A new function calls for a new picture. */
  draw(context: CanvasRenderingContext2D, size: CanvasSize): void;
  /** Stores whose changes call for a new picture. */
  sources: { subscribe(listener: () => void): () => void }[];
}

/** A canvas that fills its parent. It owns size and pixel ratio, and draws at most once a display frame. */
export function CanvasHost({ draw, sources, ...rest }: Props): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const [error, setError] = useState<unknown>();
  if (error) throw error;

  const latest = useRef({ draw, request() {} });
  useLayoutEffect(() => {
    latest.current.draw = draw;
    latest.current.request();
  }, [draw]);

  useEffect(() => {
    const canvas = ref.current!;
    const listening = new AbortController();
    let size: Size | undefined;
    let frame = 0;

    function paint(): void {
      cancelAnimationFrame(frame);
      frame = 0;
      if (!size?.width || !size.height) return;
      const ratio = devicePixelRatio;
      const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      // A whole number of device pixels: stretched to fit its parent, it would blur.
      Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
      try {
        const context = canvas.getContext('2d', { alpha: false })!;
        context.setTransform(ratio, 0, 0, ratio, 0, 0);
        latest.current.draw(context, { ...size, ratio });
      } catch (thrown) {
        setError(thrown);
      }
    }
    const request = (): void => void (frame ||= requestAnimationFrame(paint));
    latest.current.request = request;

    function watchDensity(): void {
      request();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
        once: true,
        signal: listening.signal,
      });
    }
    watchDensity();
    canvas.addEventListener('contextrestored', request, listening);
    const parent = canvas.parentElement!;
    const observer = new ResizeObserver(() => {
      size = {
        width: parent.clientWidth,
        height: parent.clientHeight,
        em: parseFloat(getComputedStyle(canvas).fontSize),
      };
      paint();
    });
    observer.observe(parent);
    const subscriptions = sources.map((source) => source.subscribe(request));
    return () => {
      subscriptions.forEach((unsubscribe) => unsubscribe());
      observer.disconnect();
      listening.abort();
      cancelAnimationFrame(frame);
    };
  }, [sources]);

  return <canvas ref={ref} {...rest} />;
}
