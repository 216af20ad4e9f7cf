import { expect, test } from './app';

/** How many pixels in the right-hand part of an image are in swarm A's full colour, and where they lie on average. */
const boldMarks = (page, url) =>
  page.evaluate(async (url) => {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0.6 * width, 0.15 * height, 0.38 * width, 0.7 * height);
    const bold = [];
    for (let at = 0; at < data.length; at += 4) if (data[at] === 0xbd && data[at + 1] === 0x4a) bold.push(at);
    return { count: bold.length, sum: bold.reduce((a, b) => a + b, 0) };
  }, url);

for (const fn of ['curve-fit', 'masts'])
  test(`the picture of ${fn} follows the playhead, and is in an export`, async ({ app, page }) => {
    await app.open(`fn=${fn}&t=0`);
    await expect(app.summary()).toContainText('synthetic');
    const start = await boldMarks(page, await app.picture());
    await page.keyboard.press('End');
    await expect(app.summary()).toContainText('iteration 300');
    await app.settled();
    const end = await boldMarks(page, await app.picture());
    expect(Math.min(start.count, end.count)).toBeGreaterThan(300);
    expect(end).not.toEqual(start);

    await app.button('Export').click();
    const { bytes } = await app.download(page.getByRole('button', { name: /PNG/ }).first());
    expect(
      (await boldMarks(page, `data:image/png;base64,${bytes.toString('base64')}`)).count,
    ).toBeGreaterThan(300);
  });
