// What makes a slide readable from the back row. These functions run in the page.

/** Notes on each canvas the smallest words and the largest square picture drawn at its present size. */
export function watchCanvases() {
  const canvas2d = CanvasRenderingContext2D.prototype;
  const { fillText, drawImage } = canvas2d;
  const drawnOn = ({ canvas }) => {
    const size = `${canvas.width}×${canvas.height}`;
    if (canvas.drawn?.size !== size) canvas.drawn = { size, smallest: Infinity, box: 0 };
    return canvas.drawn;
  };
  const scaleOf = (context) => Math.hypot(context.getTransform().a, context.getTransform().b);
  canvas2d.fillText = function (text, ...rest) {
    const pixels = Number(/([\d.]+)px/.exec(this.font)[1]) * scaleOf(this);
    if (pixels < drawnOn(this).smallest) Object.assign(drawnOn(this), { smallest: pixels, text });
    fillText.call(this, text, ...rest);
  };
  canvas2d.drawImage = function (image, ...place) {
    const [width, height] = place.slice(-2);
    if (place.length > 2 && Math.abs(width - height) < 1)
      drawnOn(this).box = Math.max(drawnOn(this).box, width * scaleOf(this));
    drawImage.call(this, image, ...place);
  };
}

/** Waits until nothing has been busy for three frames. */
export async function untilDrawn() {
  const busy = '.lesson :is([aria-busy=true], canvas:not([aria-busy=false]))';
  for (let quiet = 0; quiet < 3; quiet = document.querySelector(busy) ? 0 : quiet + 1)
    await new Promise(requestAnimationFrame);
}

/** Each way in which the slide on show falls short, in words. A `fitted` slide may have a long caption. */
export function faultsOfSlide({ fitted = false, boxes = false, asking = false }) {
  const faults = [];
  const slide = document.querySelector('.lesson');
  const isShown = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    !element.closest('.unseen, .katex-mathml, footer > div, option, title');
  const sizeOf = (element) => {
    const { a = 1, b = 0 } = element.getScreenCTM?.() ?? {};
    return parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
  };
  const checkSize = (pixels, text) => pixels < 17.95 && faults.push(`“${text}” is ${pixels.toFixed(1)} px`);

  const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement: holder, nodeValue } = texts.currentNode;
    const text = nodeValue.replaceAll('\u200b', '').trim();
    if (!text || !isShown(holder)) continue;
    if (!holder.closest('sub, sup, .msupsub, tspan[dy], tspan[baseline-shift]'))
      checkSize(sizeOf(holder), text);
    const { left, top, right, bottom } = holder.getBoundingClientRect();
    if (left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1)
      faults.push(`“${text}” is off the screen`);
  }
  for (const field of slide.querySelectorAll('input[type=text], select'))
    if (isShown(field)) checkSize(sizeOf(field), field.value);
  for (const { drawn } of slide.querySelectorAll('canvas')) if (drawn) checkSize(drawn.smallest, drawn.text);

  for (const element of [document.documentElement, ...slide.querySelectorAll('*')]) {
    const { overflowX, overflowY, textOverflow, outlineStyle } = getComputedStyle(element);
    const page = element === document.documentElement;
    const wider = element.scrollWidth > element.clientWidth + 1;
    const taller = element.scrollHeight > element.clientHeight + 1;
    if (!isShown(element)) continue;
    if (asking && (element.matches('[data-ringed], [aria-label=Verdict]') || outlineStyle === 'solid'))
      faults.push(`${element.localName} tells the answer`);
    if (
      (wider && (page || /auto|scroll/.test(overflowX))) ||
      (taller && (page || /auto|scroll/.test(overflowY)))
    )
      faults.push(`${element.localName}.${element.className} scrolls`);
    if (wider && textOverflow === 'ellipsis') faults.push(`“${element.textContent}” is cut short`);
  }

  const sentence = slide.querySelector('.lesson-words [aria-hidden=false] p:last-child');
  if (sentence && !fitted) {
    const words = sentence.textContent.match(/\S*\p{L}\S*/gu).length;
    if (words > 22) faults.push(`the sentence has ${words} words`);
    if (sizeOf(sentence) < 28) faults.push(`the sentence is ${sizeOf(sentence)} px`);
    const { width, height } = slide.querySelector('[aria-label="The picture"]').getBoundingClientRect();
    const share = (width * height) / (innerWidth * innerHeight);
    if (share < 0.6) faults.push(`the picture has ${Math.round(100 * share)}% of the screen`);
  }
  if (boxes) {
    const sides = [...slide.querySelectorAll('.pane canvas')].map(({ drawn }) => Math.round(drawn.box));
    if (sides.length !== 2 || Math.min(...sides) < 300)
      faults.push(`the boxes are ${sides.join(' and ')} px`);
  }
  return [...new Set(faults)];
}
