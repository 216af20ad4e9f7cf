/** For `camera=true` in 2-D, with no inset: takes a place in units of Xmax to a point of the page. */
export async function trueScale(canvas) {
  // The box is the widest square picture of the next frame.
  const [x, y, side] = await canvas.evaluate(async (element) => {
    const context = element.getContext('2d');
    const { left, top } = element.getBoundingClientRect();
    let box = [0, 0, 0];
    context.drawImage = (image, x, y, width, height) => {
      if (width > box[2] && Math.abs(width - height) < 1) box = [left + x, top + y, width];
      CanvasRenderingContext2D.prototype.drawImage.call(context, image, x, y, width, height);
    };
    element.dispatchEvent(new Event('contextrestored'));
    await new Promise(requestAnimationFrame);
    delete context.drawImage;
    return box;
  });
  return (across, up) => [x + (side * (1 + across)) / 2, y + (side * (1 - up)) / 2];
}
