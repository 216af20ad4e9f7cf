import { APP, expect, test } from './app';

test('a crashed worker is replaced, and the scenario survives', async ({ app, page }) => {
  await app.open('fn=sphere&t=10');
  const crashed = page.workers();
  for (const worker of crashed)
    await worker.evaluate(() => {
      const { postMessage } = self;
      self.postMessage = () => setTimeout(() => postMessage.call(undefined, Symbol()));
    });
  await app.select('Function').selectOption('ackley');
  await app.type('Iteration', '10');
  await app.type('φ', '4.5');
  await expect(app.summary()).toContainText(/iteration 10,.*w 0.500/);
  await app.settled();
  expect(page.workers().filter((worker) => crashed.includes(worker))).toEqual([]);
  await expect(page.getByRole('alert')).toHaveCount(0);
  app.faults.length = 0;
});

test('a worker that cannot start is reported, and can be tried again', async ({ app, page }) => {
  await app.open('fn=sphere&screen=lessons');
  await page.addInitScript(() => {
    window.RealWorker = Worker;
    window.Worker = function () {
      throw new Error('blocked by policy');
    };
  });
  await page.reload();
  await app.button('Fly').click();
  await expect(page.getByRole('alert')).toContainText('could not start: blocked by policy');
  await page.evaluate(() => (window.Worker = window.RealWorker));
  await app.button('Try again').click();
  await app.settled();
  await app.expectLink(/fn=sphere/);
});

test('a rendering error takes down one pane only', async ({ app, page }) => {
  await app.open('t=10');
  await app.canvas().evaluate((canvas) => (canvas.getContext = () => null));
  await app.button('Step forward').click();
  await expect(page.getByRole('alert')).toContainText('Swarm A could not be drawn');
  await expect(app.summary(1)).toContainText('iteration 11,');
  await app.button('Try again').click();
  await expect(app.summary(0)).toContainText('iteration 11,');
  app.faults.length = 0;
});

test('a screen of another density is drawn sharp', async ({ app, page }) => {
  await app.open('t=10');
  const screen = await page.context().newCDPSession(page);
  await screen.send('Emulation.setDeviceMetricsOverride', {
    width: 1281,
    height: 720,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(() => app.canvas().evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
});

test('a lost WebGL context recovers', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      const context = getContext.call(this, kind, options);
      if (kind === 'webgl2') window.gl = context;
      return context;
    };
  });
  await app.open('fn=sphere&camera=surface&zoom=1.5&t=3');
  const { x, y, width, height } = await app.canvas().boundingBox();
  // On the surface only while it is zoomed in.
  const edge = () => app.colourAt([x + width / 2 + 0.5 * height, y + 0.4 * height]);
  const shade = await edge();
  await page.keyboard.press('0');
  await expect.poll(edge).toEqual([255, 255, 255]);
  expect(shade).not.toEqual([255, 255, 255]);
  await page.evaluate(() => window.gl.getExtension('WEBGL_lose_context').loseContext());
  await page.keyboard.press('+');
  await expect.poll(edge).toEqual(shade);
});

test('a link that asks for minutes of work opens with progress, plays, and can be stopped', async ({
  app,
  page,
}) => {
  await page.goto(`${APP}#dim=200&population=1000&iterations=100000`);
  await expect(page.getByText(/Computing: [\d,]+ of 100,000/)).toBeVisible();
  await expect(app.summary()).toContainText(/iteration [1-9]/);
  await app.button('Stop').click();
  await expect(page.getByText('Stopped before the end')).toBeVisible();
  await app.type('Population', '2');
  await app.button('2-D').click();
  await app.settled();
  await expect(page.getByText(/Computing:|Stopped before/)).toHaveCount(0);
});
