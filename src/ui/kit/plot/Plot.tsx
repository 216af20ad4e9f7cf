import { max } from 'd3-array';
import { Download } from 'lucide-react';
import { useRef, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { saveFigure } from './chartFile';
import { IconButton } from '../buttons';
import { useSize, type Size } from '../useSize';
import { scaleOf, type Axis, type Scale } from './axes';
import { useSavable, type Wording } from './figure';
import styles from './Plot.module.css';

/** A chart's drawing area, in pixels. */
export interface Plane {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
  em: number;
  /** Drawn for a file: leave out the playhead and whatever else belongs to the moment. */
  printed: boolean;
}

interface Props extends Wording {
  /** Follows the title on screen. */
  hint?: string;
  /** Takes the title's place on screen. */
  heading?: ReactNode;
  /** Shows the legend on screen too. */
  keyed?: boolean;
  /** The chart in words. */
  summary: string;
  x: Axis;
  y: Axis;
  /** Axis labels for the file alone, where the screen says it in another way. */
  fileLabels?: { x?: string; y?: string };
  /** Room at the right for labels, in ems. */
  margin?: number;
  children(plane: Plane): ReactNode;
}

function planeOf(props: Props, { width, height, em }: Size, printed: boolean): Plane {
  const [top, bottom] = [0.5 * em, height - (props.x.label ? 2.4 : 1.4) * em];
  const y = scaleOf(props.y, bottom, top, 1.7 * em);
  const widest = max(y.ticks, ({ text }) => Math.max(3, text.length + Number(text.endsWith('%')))) ?? 0;
  const left = (0.5 * widest + (props.y.label ? 1.9 : 0.7)) * em;
  const right = Math.max(left + 1, width - (props.margin ?? 1.3) * em);
  const longest = max(scaleOf(props.x, left, right, 4.5 * em).ticks, ({ text }) => text.length) ?? 0;
  const x = scaleOf(props.x, left, right, Math.max(4.5, 0.7 * longest) * em);
  return { x, y, left, right, top, bottom, em, printed };
}

/** Where a pointer is, in the pixels of the chart that it is over. */
export function pointerIn({ currentTarget, clientX, clientY }: PointerEvent<SVGElement>): [number, number] {
  const { left, top } = currentTarget.ownerSVGElement!.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

function Grid({ plane, xLabel, yLabel }: { plane: Plane; xLabel?: string; yLabel?: string }): ReactElement {
  const { x, y, left, right, top, bottom, em } = plane;
  return (
    <g aria-hidden className="given" fill="var(--muted)">
      {y.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${y(value)})`}>
          <line x1={left} x2={right} stroke="var(--line)" />
          <text x={left - 0.35 * em} dy="0.35em" textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <line x1={left} x2={right} y1={bottom} y2={bottom} stroke="var(--edge)" />
      {x.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${x(value)} ${bottom})`}>
          <line y2={3} stroke="var(--edge)" />
          {/* A long first label moves in, or the edge would cut off its sign. */}
          <text x={Math.max(0, 0.27 * em * text.length - x(value))} y={1.1 * em} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      <text x={(left + right) / 2} y={bottom + 2.1 * em} textAnchor="middle">
        {xLabel}
      </text>
      <text transform={`translate(${0.9 * em} ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {yLabel}
      </text>
    </g>
  );
}

function drawing(props: Props, size: Size, printed: boolean): ReactElement {
  const labels = printed ? props.fileLabels : undefined;
  const x = { ...props.x, label: labels?.x ?? props.x.label };
  const y = { ...props.y, label: labels?.y ?? props.y.label };
  const plane = planeOf({ ...props, x, y }, size, printed);
  return (
    <>
      <Grid plane={plane} xLabel={x.label} yLabel={y.label} />
      {props.children(plane)}
    </>
  );
}

/** Axes, a title and a download button around marks that the caller draws. */
export function Plot(props: Props): ReactElement {
  const { title, hint, heading, summary, keyed, legend = [] } = props;
  const [ref, size] = useSize();
  const card = useRef<HTMLElement>(null);
  const { ref: savable } = useSavable({ ...props, draw: (sheet) => drawing(props, sheet, true) });
  return (
    <figure className={`plot card ${styles.plot}`} ref={card}>
      <figcaption className={styles.caption}>
        {heading ?? (
          <span className={styles.title}>
            <b>{title}</b> {hint && <span className="muted">{hint}</span>}
          </span>
        )}
        <IconButton
          className={styles.save}
          label={`Save as SVG: ${title}`}
          icon={Download}
          onClick={() => saveFigure(card.current!.querySelector('[data-chart]')!, title, 'svg')}
        />
      </figcaption>
      {keyed && legend.length > 0 && (
        <ul className={styles.legend}>
          {legend.map(({ text, colour }) => (
            <li key={text} style={{ color: colour }}>
              {text}
            </li>
          ))}
        </ul>
      )}
      <div className={styles.area} ref={ref}>
        {size && (
          <svg
            ref={savable}
            width={size.width}
            height={size.height}
            role="group"
            aria-label={`${title}. ${summary}`}
            data-chart={title}
          >
            {drawing(props, size, false)}
          </svg>
        )}
      </div>
    </figure>
  );
}

/** Cuts its children off at the drawing area. */
export function Clipped({ plane, children }: { plane: Plane; children: ReactNode }): ReactElement {
  const { left, right, top, bottom } = plane;
  const frame = [left, top - 2, right - left, bottom - top + 4];
  return (
    <svg
      x={frame[0]}
      y={frame[1]}
      width={frame[2]}
      height={Math.max(0, frame[3])}
      viewBox={frame.map((edge) => Math.max(0, edge)).join(' ')}
    >
      {children}
    </svg>
  );
}
