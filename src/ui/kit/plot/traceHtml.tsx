import type { ReactElement } from 'react';

/** The size at which a copy is laid out, whatever the window's. A long table grows taller. */
const SHEET = 'position:fixed;width:60rem;height:30rem;margin:0;border:0;overflow:visible';

interface TextLine {
  text: string;
  left: number;
  right: number;
  middle: number;
}

/** A text node's lines, as the browser broke them. */
function linesIn(node: Text): TextLine[] {
  const [range, lines] = [new Range(), [] as TextLine[]];
  for (const { 0: letter, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const { left, right, top, height, width } = range.getBoundingClientRect();
    const [last, middle] = [lines.at(-1), top + height / 2];
    if (width === 0) continue;
    if (last && Math.abs(last.middle - middle) < height / 2)
      Object.assign(last, { text: last.text + letter, right });
    else if (letter.trim()) lines.push({ text: letter, left, right, middle });
  }
  return lines;
}

/** The text, backgrounds and top borders of an HTML figure, as SVG shapes that are `width` wide. */
export function traceHtml(figure: Element, width: number): { picture: ReactElement; height: number } {
  const copy = document.body.appendChild(figure.cloneNode(true) as HTMLElement);
  copy.style.cssText += SHEET;
  copy.querySelectorAll('svg, [data-transient], .unseen').forEach((part) => part.remove());
  const shapes: ReactElement[] = [];
  for (const element of copy.querySelectorAll('*')) {
    const style = getComputedStyle(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    const round = Math.min(height / 2, parseFloat(style.borderRadius));
    if (style.backgroundColor !== 'rgba(0, 0, 0, 0)')
      shapes.push(
        <rect key={shapes.length} {...{ x, y, width, height }} rx={round} fill={style.backgroundColor} />,
      );
    if (parseFloat(style.borderTopWidth))
      shapes.push(<rect key={shapes.length} {...{ x, y, width }} height={1} fill={style.borderTopColor} />);
    for (const node of element.childNodes)
      for (const { text, left, right, middle } of node instanceof Text ? linesIn(node) : [])
        shapes.push(
          // The length is fixed, so that the text still fits in a font that stands in for ours.
          <text
            key={shapes.length}
            x={left}
            y={middle}
            dy="0.35em"
            textLength={right - left}
            lengthAdjust="spacingAndGlyphs"
            xmlSpace="preserve"
            fill={style.color}
            fontSize={style.fontSize}
            fontWeight={style.fontWeight}
          >
            {text}
          </text>,
        );
  }
  const frame = copy.getBoundingClientRect();
  const scale = width / frame.width;
  const height = scale * (copy.lastElementChild!.getBoundingClientRect().bottom - frame.y + 8);
  copy.remove();
  return {
    picture: <g transform={`scale(${scale}) translate(${-frame.x} ${-frame.y})`}>{shapes}</g>,
    height,
  };
}
