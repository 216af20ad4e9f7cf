import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { download } from '../download';
import { figureOf, type Figure } from './figure';
import { ChartPage } from './ChartPage';

const STYLES = [
  'fill',
  'fill-opacity',
  'opacity',
  'stroke',
  'stroke-width',
  'stroke-linejoin',
  'font-size',
  'font-weight',
  'paint-order',
];

/** As a file's text that needs no style sheet, without the parts that only answer a pointer. */
function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = [svg, ...svg.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((part, index) => {
    const style = getComputedStyle(originals[index]);
    for (const name of STYLES) part.setAttribute(name, style.getPropertyValue(name));
    for (const name of ['class', 'style', 'tabindex']) part.removeAttribute(name);
  });
  copy.querySelectorAll('[data-transient]').forEach((part) => part.remove());
  // XML has no way to write most control characters.
  return new XMLSerializer().serializeToString(copy).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
}

/** Draws the figure afresh on a sheet of its own. It is in the page for an instant, to be styled. */
function print(figure: Figure): string {
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  try {
    flushSync(() => root.render(createElement(ChartPage, figure)));
    return standalone(holder.querySelector('svg')!);
  } finally {
    root.unmount();
    holder.remove();
  }
}

/** Saves the figure that `chart` shows, as SVG. One that was not made savable is copied as it stands. */
export async function saveChart(chart: SVGSVGElement): Promise<void> {
  const figure = figureOf(chart);
  download(figure ? print(figure) : standalone(chart), 'image/svg+xml', chart.dataset.chart!, 'svg');
}
