import { expect, test } from './app';
import { watchCanvases } from './slideForm';

test.beforeEach(({ page }) => page.addInitScript(watchCanvases));

/** The side of the landscape, as it was drawn. */
const boxOf = (app, swarm = 0) => app.canvas(swarm).evaluate(({ drawn }) => drawn.box);

test('at 1280×720 the box and the chart are large, and they grow with the window', async ({ app, page }) => {
  await app.open('t=0');
  expect(await boxOf(app), 'under the opening line').toBeGreaterThanOrEqual(330);
  for (const [link, least] of [
    ['a.vmax=100000&b.vmax=1x&camera=true&t=0', 330],
    ['dim=30&a.vmax=100000&b.vmax=1x&t=0', 300],
    ['fn=rastrigin&t=0', 400],
  ]) {
    await app.open(link);
    expect(await boxOf(app), link).toBeGreaterThanOrEqual(least);
    const plot = await page.getByRole('slider', { name: /Playhead on/ }).boundingBox();
    expect(plot.height, link).toBeGreaterThanOrEqual(140);
  }
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.settled();
  expect(await boxOf(app)).toBeGreaterThanOrEqual(590);
});

const GALAXY = 'fn=rastrigin&dim=30&a.vmax=100000&b.vmax=1x&camera=true&layers=trails,dust';

/** How far from the middle of a picture, up or down, it has a swarm's colour when shrunk to a third. */
const extentIn = (page, url, [left, top, width, height] = [0, 0, 1, 1]) =>
  page.evaluate(
    async ([url, ...part]) => {
      const image = Object.assign(new Image(), { src: url });
      await image.decode();
      const source = part.map((share, at) => share * (at % 2 ? image.height : image.width));
      const [columns, rows] = source.slice(2).map((side) => Math.round(side / 3));
      const context = new OffscreenCanvas(columns, rows).getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, ...source, 0, 0, columns, rows);
      const { data } = context.getImageData(0, 0, columns, rows);
      const lit = [];
      // A band down the middle, clear of the inset. Traces have little blue, unlike the greys and the relief.
      for (let y = 0; y < rows; y++)
        for (let x = Math.round(0.45 * columns); x < 0.55 * columns; x++) {
          const [red, green, blue] = data.slice(4 * (y * columns + x));
          if (red - blue > 40 || (green - red > 40 && green >= blue)) lit.push(y);
        }
      return (lit.at(-1) - lit[0]) / rows;
    },
    [url, left, top, width, height],
  );

test('in 30-D, at a third of its size, A goes at least four times as far as B, on screen and in an export', async ({
  app,
  page,
}) => {
  await app.open(`${GALAXY}&t=60`);
  const opened = await app.picture();
  expect((await extentIn(page, opened)) / (await extentIn(page, await app.picture(1)))).toBeGreaterThan(4);
  await expect(app.summary()).toContainText('all 15 pairs of axes');
  for (const t of ['250', '3', '60']) await app.type('Iteration', t);
  await expect.poll(app.picture).toBe(opened);

  await app.button('Export').click();
  const { bytes } = await app.download(page.getByRole('button', { name: /PNG/ }).first());
  const url = `data:image/png;base64,${bytes.toString('base64')}`;
  const [a, b] = await Promise.all([0, 0.5].map((left) => extentIn(page, url, [left, 0.07, 0.5, 0.8])));
  expect(a / b).toBeGreaterThan(4);
});

test('one switch, clear of the box, changes the scale of all panes', async ({ app }) => {
  await app.open('t=0');
  await expect(app.button('True scale')).toHaveAttribute('aria-pressed', 'true');
  const { x, width } = await app.button('Compressed').boundingBox();
  expect(x + width).toBeLessThan((await app.trueScale())(-1, 1)[0]);
  await app.button('Compressed').click();
  await app.expectLink(/^(?!.*camera=true).*vmax/);
  await expect(app.summary(1)).toContainText('compressed');
});

test('the close-up is the same however the playhead got there, can be clicked, and switched off', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&t=60');
  const opened = await app.picture();
  for (const t of ['200', '3', '60']) await app.type('Iteration', t);
  await expect.poll(app.picture).toBe(opened);

  await app.button('View').click();
  await page.getByLabel('Close-up').uncheck();
  await app.expectLink(/closeup=off/);
  await expect.poll(app.picture).not.toBe(opened);
  await page.getByLabel('Close-up').check();
  await page.keyboard.press('Escape');
  await expect.poll(app.picture).toBe(opened);

  // The swarm itself is one dot in the middle, so a particle far from there is in the close-up.
  const particle = await app.canvas().evaluate((canvas) => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
    for (let at = 0; at < data.length / 4; at++) {
      const [x, y] = [at % width, Math.floor(at / width)];
      const isOrange = data.slice(4 * at, 4 * at + 3).join() === '255,148,56';
      if (isOrange && Math.hypot(x - width / 2, y - height / 2) > 70) return [left + x, top + y + 2];
    }
  });
  await page.mouse.click(...particle);
  await app.expectLink(/particle=\d/);
});

test('a pane offers a wall when the best lies outside the box', async ({ app, page }) => {
  await app.open('formula=sum(x)&box=0:10&t=100');
  await app.button('Add a wall').click();
  await expect(page.locator('.pane')).toContainText(/best 0\s*at \(0\.000, 0\.000\)/);
  await expect(app.button('Remove At the wall: stop and lose speed (absorb)')).toBeVisible();
});

test('the optimum and a starting place can be dragged', async ({ app, page }) => {
  await app.open('fn=sphere&boundary=clamp&positions=-50:50,80:-80&t=0');
  const { x, y, width, height } = await app.canvas().boundingBox();
  const half = (await boxOf(app)) / 2;
  const at = (across, up) => [x + width / 2 + half * across, y + height / 2 - half * up];
  await app.drag(at(0, 0), at(0.5, 0.3));
  await app.expectLink(/shift=0\.(49|5|51),0\.(29|3|31)&/);
  await app.drag(at(0.8, -0.8), at(-0.4, -0.6));
  await app.expectLink(/positions=-50:50,-(39|40)[\d.]*:-(59|60)/);
  await page.keyboard.press('Control+z');
  await app.expectLink(/positions=-50:50,80:-80/);
});

test('a pane can be closed, and a zoom undone', async ({ app }) => {
  await app.open('t=9&zoom=4');
  await app.button('Reset view').first().click();
  await app.button('Close swarm A').click();
  await app.expectLink(/^(?!.*(zoom|100000))/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function swipe(page, target, across, down) {
    const { x, y, width, height } = await target.boundingBox();
    const touch = await page.context().newCDPSession(page);
    const send = (type, share) =>
      touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints:
          type === 'touchEnd'
            ? []
            : [{ x: x + 0.7 * width + share * across, y: y + height / 2 + share * down }],
      });
    await send('touchStart', 0);
    for (let step = 1; step <= 10; step++) await send('touchMove', step / 10);
    await send('touchEnd');
  }

  test('a vertical swipe scrolls and changes nothing; a slider moves with the swarm in sight', async ({
    app,
    page,
  }) => {
    const slider = page.getByRole('slider', { name: 'Vmax slider' });
    for (const target of [app.canvas(), slider]) {
      await app.open('fn=rastrigin&t=20');
      const address = page.url();
      await swipe(page, target, 2, -90);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(30);
      await expect(app.field('Vmax')).toHaveValue('Xmax');
      expect(page.url()).toBe(address);
    }
    await page.evaluate(() => scrollTo(0, 250));
    await swipe(page, page.getByRole('slider', { name: 'φ slider' }), -60, 3);
    await app.expectLink(/phi=4\.[12]\d/);
    await expect(app.canvas()).toBeInViewport({ ratio: 0.99 });
  });
});
