import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { download } from '../download';
import { figureOf, type Figure } from './figure';
import { ChartPage, ROOM } from './ChartPage';
import { traceHtml } from './traceHtml';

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
function print(figure: Figure, element: Element): string {
  const traced = figure.draw ? undefined : traceHtml(element, ROOM);
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  try {
    flushSync(() => root.render(createElement(ChartPage, { ...figure, traced })));
    return standalone(holder.querySelector('svg')!);
  } finally {
    root.unmount();
    holder.remove();
  }
}

const PNG_SCALE = 2;

async function toPng(svg: string): Promise<Blob> {
  // An image cannot use the page's fonts, so it gets copies.
  const fonts = [...document.styleSheets]
    .flatMap(({ cssRules }) => [...cssRules])
    .flatMap(({ cssText }) => (/^@font-face.*Inter/s.test(cssText) ? cssText : []));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg.replace(/<\/svg>$/, `<style>${fonts.join('')}</style>$&`))}`;
  await image.decode();
  const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return new Promise((done) => canvas.toBlob((blob) => done(blob!)));
}

/** The figures on screen, with their titles. */
export const figuresOnScreen = (): { element: Element; title: string }[] =>
  [...document.querySelectorAll<HTMLElement>('[data-chart], [data-figure]')].map((element) => ({
    element,
    title: element.dataset.chart ?? element.dataset.figure!,
  }));

/** Saves the figure that `element` shows. A chart that was not made savable is copied as it stands. */
export async function saveFigure(element: Element, title: string, format: 'svg' | 'png'): Promise<void> {
  const figure = figureOf(element);
  const svg = figure ? print(figure, element) : standalone(element as SVGSVGElement);
  if (format === 'svg') download(svg, 'image/svg+xml', title, format);
  else download(await toPng(svg), 'image/png', title, format);
}
