import { execFileSync } from 'node:child_process';
import { showNumber } from '../../src/scenario/format';
import { expect, test } from './app';

const rowsOf = (csv) =>
  String(csv)
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test('a study is one click from Fly, equals the command line’s, and a dot replays to the same best value', async ({
  app,
  page,
}) => {
  const link = 'fn=ackley&iterations=110&a.vmax=100000&b.vmax=0.1x';
  await app.open(link);
  await app.button('Run this 100 times').click();
  await app.studied();
  await expect(page.getByRole('list', { name: 'Comparison' })).toContainText(
    /B .* A on \d+ of 100 seeds.*95% interval/,
  );
  const rows = rowsOf((await app.download(app.button('Runs CSV'))).bytes);
  expect(rows).toEqual(rowsOf(execFileSync(process.execPath, ['dist/cli.js', 'run', link, '--runs', '100'])));
  const successes = rows.filter((row) => row[5] === 'A' && row[2]).length;
  await expect(page.locator('.figures tbody tr').first()).toContainText(`${successes} of 100`);
  expect(rowsOf((await app.download(app.button('Summary CSV'))).bytes)[1].slice(0, 3)).toEqual([
    'A',
    '100',
    String(successes),
  ]);

  await app.select('Compare').selectOption('best');
  await app.button('Mean').click();
  await expect(page.locator('[data-chart="Mean error"] .curve')).toHaveCount(2);
  const dot = await page
    .locator('[data-chart="Final error"] path[fill-opacity]')
    .nth(1)
    .evaluate((path) => {
      const { x, y } = path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
      return [x + 3, y];
    });
  await page.mouse.click(...dot);
  await app.expectLink(/vmax=0.1x&iterations=110&seed=\d+/);
  const best = Number(rows.find((row) => row[5] === 'B' && row[1] === /seed=(\d+)/.exec(page.url())[1])[3]);
  await expect(page.locator('.watching')).toContainText(showNumber(best));
  await app.settled();
  await app.button('Export').click();
  expect(Number(rowsOf((await app.download(app.button('CSV of the flight'))).bytes).at(-1)[2])).toBe(best);
  await app.button('Close').click();
  await app.button('Back to the study').click();
  await expect(page.getByText('200 runs done')).toBeVisible();
});

test('the Lab tab and the browser’s Back button both lead from a run back to its study', async ({
  app,
  page,
}) => {
  await app.open('b.population=60&screen=lab&runs=10&measure=evaluations');
  for (const goBack of [() => app.button('Lab').click(), () => page.goBack(), () => {}]) {
    await expect(page.getByText('20 runs done')).toBeVisible();
    await expect(page.getByRole('list', { name: 'Comparison' })).toContainText('fewer evaluations');
    await app.expectLink(/screen=lab/);
    await page.locator('.picker').press('Enter');
    await app.expectLink(/seed=\d+/);
    await goBack();
  }
});

test('a long study shows progress and time left, and a cancel keeps what is done', async ({ app, page }) => {
  await app.open('dim=30&iterations=1000&screen=lab&runs=10000');
  await expect(page.getByText(/[1-9]\d* of 10,000 runs, about .* left/)).toBeVisible();
  await app.button('Cancel').click();
  const done = Number(/after (\d+) of/.exec(await page.getByRole('status').textContent())[1]);
  await expect(page.locator('.figures')).toContainText(`of ${done}:`);
  expect(rowsOf((await app.download(app.button('Runs CSV'))).bytes)).toHaveLength(done + 1);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(1);
  await app.button('Continue').click();
  await expect(page.locator('.figures')).not.toContainText(`of ${done}:`);
});

test('a sweep is a curve, two are a heat map with the stability boundary, and both are links', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&iterations=40&screen=lab');
  await app.select('Sweep').selectOption('w');
  await app.type('Sweep: points', '5');
  await expect(page.getByText('150 runs done')).toBeVisible();
  await expect(page.locator('.curve[d*=L]')).toHaveCount(1);
  await app.select('Against').selectOption('c');
  await app.expectLink(/runs=10&sweep=w:-0.2:1.2:5&sweep2=c:0:4:11/);
  await page.reload();
  await expect(page.getByText('550 runs done')).toBeVisible();
  await expect(page.locator('[data-boundary] path[d*=L]')).toHaveCount(4);
  for (const key of ['ArrowRight', 'Enter']) await page.locator('.picker').press(key);
  await app.expectLink(/strategy=constant&w=-0.2&c1=0.4&c2=0.4&iterations=40&seed=\d/);
});

test('a paper is judged from the runs just made, and its switch changes them', async ({ app, page }) => {
  await app.open('screen=lab&paper=eberhart-shi-2000');
  await app.studied();
  const first = page.getByRole('row', { name: /^Table 1 / });
  await expect(first).toContainText(/1,538.*5,\d{3}.*differs/);
  await expect(page.locator('.figures .verdict').filter({ hasText: /consistent|differs/ })).toHaveCount(16);
  await expect(page.locator('.claims .verdict').first()).toHaveText('holds');
  await page.getByLabel(/a guess/).check();
  await expect(first).toContainText(/1,538.*1,5\d\d/);
});

for (const [paper, charts, full] of [
  ['yan-guo-wu', 4, '4,800'],
  ['chen-2006', 5],
  ['zhang-2005', 27, '49,950'],
])
  test(`${paper} fills in as runs come`, async ({ app, page }) => {
    await app.open(`screen=lab&paper=${paper}`);
    await expect(page.locator('[data-chart]')).toHaveCount(charts);
    await expect(page.locator('[data-chart]').last().locator('.curve[d*=L]').first()).toBeAttached();
    if (full) {
      await expect(page.getByText('Quick pass:')).toBeVisible();
      await app.button('Full protocol').click();
      await expect(page.getByText(`of ${full} runs`)).toBeVisible();
    }
    await app.button('Cancel').click();
    expect(await page.locator('#root').innerHTML()).not.toMatch(/NaN|undefined|could not be drawn/);
  });
