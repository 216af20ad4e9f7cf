const elementsOf = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** What a slide may change inside an SVG. */
const SVG_STYLES = ['visibility', 'display', 'font-size', 'stroke-width'];

/**
 * A still copy of a part of the screen. Every box keeps its measured style, since paper has another width and
 * would lay it out anew. What is inside an SVG has its place already.
 */
export function snapshot(original: HTMLElement): HTMLElement {
  const copy = original.cloneNode(true) as HTMLElement;
  const copies = elementsOf(copy);
  elementsOf(original).forEach((element, index) => {
    const twin = copies[index] as HTMLElement;
    const style = getComputedStyle(element);
    if (element instanceof SVGElement && element.ownerSVGElement)
      return SVG_STYLES.forEach((name) => twin.style.setProperty(name, style.getPropertyValue(name)));
    twin.removeAttribute('id');
    // KaTeX's boxes are all in ems, and many.
    if (!element.parentElement!.closest('.katex'))
      twin.style.cssText = Array.from(style, (name) => `${name}:${style.getPropertyValue(name)}`).join(';');
    twin.style.setProperty('print-color-adjust', 'exact');
    if (element instanceof HTMLCanvasElement && element.width > 0 && element.height > 0)
      (twin as HTMLCanvasElement).getContext('2d')!.drawImage(element, 0, 0);
    if (element instanceof HTMLSelectElement) (twin as HTMLSelectElement).value = element.value;
  });
  copy.style.position = 'absolute';
  copy.inert = true;
  return copy;
}
