import { showNumber } from '../../src/scenario/format';
import { OPENING } from '../../src/scenario/presets';
import { readStrictLink } from '../../src/scenario/readLink';
import { replayFrames } from '../../src/flight/jobs';
import { flightOf, lastReport, specOf } from '../helpers';
import { expect, test } from './app';

const ORANGE = [0xff, 0x94, 0x38];

test('it opens on two swarms in flight, computed by a real worker', async ({ app, page }) => {
  await app.open();
  await expect(page.locator('.pane h2')).toHaveText([/Vmax = 100000/, /Vmax = Xmax/]);
  await expect.poll(async () => Number(await app.field('Iteration').inputValue())).toBeGreaterThan(3);
  expect(page.workers().length).toBeGreaterThan(0);

  await app.type('Iteration', '60');
  for (const [swarm, spec] of readStrictLink(OPENING).scenario.entries()) {
    const { best, reach } = flightOf(spec).series;
    await expect(app.summary(swarm)).toContainText(
      `iteration 60, best ${showNumber(best[60])}, reach ${reach[60].toFixed(1)} × Xmax`,
    );
  }
});

for (const deviceScaleFactor of [1, 2])
  test.describe(`at density ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });
    test('particles and landscape are where they should be, also after a resize', async ({ app, page }) => {
      const link = 'formula=(x-3)^2%2B(y%2B2.5)^2&population=6&boundary=clamp';
      const [{ x, gbestParticle }] = lastReport(
        replayFrames({ slot: 0, spec: specOf(link), axes: [0, 1], from: 0, to: 0, particle: null }),
      );
      await app.open(`${link}&camera=true&layers=none&t=0`);
      for (const size of [
        { width: 1280, height: 720 },
        { width: 1030, height: 900 },
      ]) {
        await page.setViewportSize(size);
        await app.settled();
        const place = await app.trueScale();
        expect(await app.canvas().evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(
          deviceScaleFactor,
        );
        for (const i of [...Array(6).keys()].filter((other) => other !== gbestParticle)) {
          const [across, up] = x.subarray(2 * i);
          expect(await app.colourAt(place(across, up))).toEqual(ORANGE);
          for (const wrong of [place(up, across), place(-across, up), place(across, -up)])
            expect(await app.colourAt(wrong)).not.toEqual(ORANGE);
        }
        const [bottom] = await app.colourAt(place(0.6, -0.5));
        for (const wrong of [place(-0.6, -0.5), place(0.6, 0.5), place(-0.5, 0.6)])
          expect((await app.colourAt(wrong))[0]).toBeGreaterThan(bottom + 10);
      }
    });
  });

test('a slider redraws the flight under a still playhead; undo and reload lose nothing', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&t=40');
  const [before, picture] = [await app.summary().textContent(), await app.picture()];
  await page.getByRole('slider', { name: 'φ slider' }).fill('80');
  await expect(app.summary()).toContainText(/iteration 40.*w 0.582/);
  await expect(page.getByRole('toolbar', { name: 'The update rule' })).toContainText('0.582 v + 1.252');
  await expect.poll(app.picture).not.toBe(picture);
  await app.expectLink(/#v=1&fn=sphere&phi=4.3&t=40$/);
  const after = await app.summary().textContent();

  await page.keyboard.press('Control+z');
  await expect(app.summary()).toHaveText(before);
  await page.keyboard.press('Control+y');
  await app.expectLink(/phi=4.3/);
  await page.reload();
  await expect(app.summary()).toHaveText(after);
});

test('stepping, scrubbing, playing fast, Replay and New seed', async ({ app, page }) => {
  await app.open('fn=rastrigin&t=10');
  const picture = await app.picture();
  await app.button('Step forward').click();
  await expect(app.summary()).toContainText('iteration 11,');
  await app.button('Step back').click();
  await expect(app.summary()).toContainText('iteration 10,');
  await expect.poll(app.picture).toBe(picture);

  const { x, y, width } = await page.getByRole('slider', { name: /Playhead on Error/ }).boundingBox();
  await app.drag([x + 20, y + 30], [x + width / 2, y + 30]);
  await expect(app.field('Iteration')).toHaveValue(/^(149|150|151)$/);
  await expect(page.locator('.plot').first()).toContainText(/A \d.*t = 1\d\d|t = 1\d\d.*A \d/);

  await app.select('Iterations a second').selectOption('500');
  await app.button('Replay').click();
  await expect(app.summary()).toContainText('iteration 300, best 0,');
  expect(await page.locator('.curve').first().getAttribute('d')).toMatch(/^[ML\d.,]+$/);
  await app.expectLink(/#v=1&fn=rastrigin&t=300&speed=500$/);
  await app.button('New seed').click();
  await app.expectLink(/seed=\d{4,}/);
});

test('a bad link opens what it can, and one that cannot be read leaves the flight alone', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&phi=abc&colour=red&t=5');
  await expect(page.locator('[data-control=phi]').getByRole('alert')).toContainText(
    'not a number. Using 4.1',
  );
  await expect(page.locator('.notice')).toContainText('colour');
  await page.evaluate(() => (location.hash = 'v=99&fn=ackley'));
  await expect(page.locator('.notice')).toContainText('newer version');
  await app.expectLink(/#v=1&fn=sphere&t=5$/);
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
])
  test(`the opening screen fits ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open('t=20');
    for (const name of ['Vmax of A', 'Vmax of B', 'φ', 'Population', 'Iteration'])
      await expect(app.field(name)).toBeInViewport({ ratio: 1 });
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]),
    ).toEqual([width, height]);
  });

test('the opening line leads to 30-D, and the panes keep their size when it goes', async ({ app, page }) => {
  await app.open('t=0');
  const line = page.getByText(/same random numbers/);
  await expect(line).toBeVisible();
  const { height } = await app.canvas().boundingBox();
  await app.type('Population', '20');
  await expect(line).toHaveCount(0);
  expect((await app.canvas().boundingBox()).height).toBeCloseTo(height, -0.5);
  await page.keyboard.press('Control+z');
  await app.button('30 dimensions, as in Eberhart and Shi').click();
  await app.expectLink(/dim=30.*goal=100.*camera=true/);
  await expect(page.getByRole('group', { name: 'Other settings in force' })).toHaveCount(0);
});

test('View is the fifth tab stop of the screen, and arrows move among the play buttons', async ({
  app,
  page,
}) => {
  await app.open('t=5');
  await page.locator('header button:visible').last().focus();
  for (const key of ['Tab', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(app.field('Iteration')).toHaveValue('4');
  for (let stop = 1; stop < 5; stop++) await page.keyboard.press('Tab');
  await expect(app.button('View')).toBeFocused();
});

test('on small screens the panes and Play stay in sight, and nothing is wider than the window', async ({
  app,
  page,
}) => {
  await app.open('a.vmax=100000&b.vmax=1x&chart=stability&particle=1&t=5');
  for (const [width, height] of [
    [360, 640],
    [640, 360],
    [820, 1180],
  ]) {
    await page.setViewportSize({ width, height });
    await app.field('Population').focus();
    for (const part of [app.field('Population'), app.canvas(), app.button('Play'), app.button('View')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await app.field('Population').click({ trial: true });
    await app.field('Population').blur();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test('a camera follows a swarm that leaves the box far behind', async ({ app, page }) => {
  for (const dim of [1, 2])
    for (const runaway of [
      'formula=x&t=20',
      'formula=-x&t=20',
      'formula=x&vmax=none&w=2&strategy=constant&t=300',
    ]) {
      await app.visit(`${runaway}&dim=${dim}&camera=follow`);
      await page.locator('.pane-picture canvas').hover();
      await expect(page.locator('.hover')).toContainText('x');
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
});
