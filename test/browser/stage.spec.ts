import { expect, test } from './app';
import { watchCanvases } from './slideForm';

test.beforeEach(({ page }) => page.addInitScript(watchCanvases));

/** The side of the landscape, as it was drawn. */
const boxOf = (app, swarm = 0) => app.canvas(swarm).evaluate(({ drawn }) => drawn.box);

test('at 1280×720 the box and the chart are large, and they grow with the window', async ({ app, page }) => {
  for (const [link, least] of [
    ['t=0', 330],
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
  await expect(page.locator('.inspector')).toBeVisible();
});

test('a pane gives the best point, names a stuck swarm, and offers a wall', async ({ app, page }) => {
  await app.open('fn=rastrigin&vmax=100000&population=4&seed=10359&t=300');
  await expect(page.locator('.pane-foot')).toContainText(/at \(.*0\.99.*stuck in a local minimum/);
  await app.open('dim=30&t=9');
  await page.getByRole('button', { name: /^at \(/ }).click();
  await expect(page.getByRole('list', { name: 'The best point' }).getByRole('listitem')).toHaveCount(30);
  await app.open('formula=sum(x)&box=0:10&t=100');
  await app.button('Add a wall').click();
  await expect(page.locator('.pane-foot')).toContainText(/best 0\s*at \(0\.000, 0\.000\)/);
  await expect(app.button('Remove At the wall: stop and lose speed')).toBeVisible();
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

test('a pane can be closed, a zoom undone, and a word explained', async ({ app, page }) => {
  await app.open('t=9&zoom=4');
  await app.button('Reset view').first().click();
  await app.button('Close swarm A').click();
  await app.expectLink(/^(?!.*(zoom|100000))/);
  await page.locator('.pane-head .term', { hasText: 'Xmax' }).hover();
  await expect(page.getByRole('tooltip')).toContainText('half the width of the box');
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
