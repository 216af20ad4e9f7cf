import { wrapped } from '../../../scenario/format';
import { useSession } from '../../../state/session';
import { download } from '../download';
import { smallPrint } from './smallPrint';

const SVG = 'http://www.w3.org/2000/svg';
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-linejoin',
  'font-size',
  'font-weight',
  'paint-order',
];
const [MARGIN, TITLE, LINE] = [14, 30, 14];

function element(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS(SVG, name) as SVGElement;
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, String(value));
  made.textContent = text;
  return made;
}

/** A copy that needs no style sheet, without the playhead and the like. */
function standalone(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const originals = [chart, ...chart.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((part, index) => {
    const style = getComputedStyle(originals[index]);
    for (const name of STYLES) part.setAttribute(name, style.getPropertyValue(name));
    for (const name of ['class', 'style', 'tabindex']) part.removeAttribute(name);
  });
  copy.querySelectorAll('[data-transient]').forEach((part) => part.remove());
  return copy;
}

const SLIDE_SHAPE = {
  position: 'fixed',
  left: '0',
  top: '0',
  width: '640px',
  height: '320px',
  fontSize: '16px',
  opacity: '0',
};

/** Saves a chart as SVG. For a moment it is laid out in a slide's shape, whatever room it has on screen. */
export async function saveChart(chart: SVGSVGElement): Promise<void> {
  const area = chart.parentElement!;
  Object.assign(area.style, SLIDE_SHAPE);
  while (
    chart.isConnected &&
    `${chart.getAttribute('width')}px ${chart.getAttribute('height')}px` !==
      `${SLIDE_SHAPE.width} ${SLIDE_SHAPE.height}`
  )
    await new Promise(requestAnimationFrame);
  if (chart.isConnected) download(framed(chart), 'image/svg+xml', chart.dataset.chart!, 'svg');
  area.removeAttribute('style');
}

/** The chart as a file's text, with its title above and the parameters below. */
function framed(chart: SVGSVGElement): string {
  const title = chart.dataset.chart!;
  const { scenario, view } = useSession.getState();
  const runs = view.screen === 'lab' ? ` · ${view.runs} runs each` : '';
  const note =
    chart.closest<HTMLElement>('[data-export-note]')?.dataset.exportNote ?? smallPrint(scenario) + runs;
  const colour = (name: string): string => getComputedStyle(chart).getPropertyValue(`--${name}`);
  const lines = wrapped(note, Math.floor(chart.clientWidth / 5.8));
  const [width, height] = [
    chart.clientWidth + 2 * MARGIN,
    TITLE + chart.clientHeight + LINE * (lines.length + 1),
  ];

  const page = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  });
  const body = element('g', { transform: `translate(${MARGIN} ${TITLE})` });
  body.append(standalone(chart));
  page.append(
    element('title', {}, title),
    element('rect', { width, height, fill: colour('panel') }),
    element('text', { x: MARGIN, y: 21, fill: colour('ink'), 'font-size': 14, 'font-weight': 600 }, title),
    body,
    ...lines.map((line, index) =>
      element(
        'text',
        {
          x: MARGIN,
          y: TITLE + chart.clientHeight + LINE * (index + 1),
          fill: colour('muted'),
          'font-size': 10.5,
        },
        line,
      ),
    ),
  );
  // XML has no way to write most control characters.
  return new XMLSerializer().serializeToString(page).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
}
