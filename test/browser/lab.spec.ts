import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { showNumber } from '../../src/scenario/format';
import { expect, test } from './app';

const rowsOf = (csv) =>
  String(csv)
    .trim()
    .split('\n')
    .map((line) => line.split(','));

const verdictIn = (page) => page.getByRole('group', { name: 'Verdict' });
/** Opens a link without loading the page again. */
const follow = (page, link) => page.evaluate((hash) => (location.hash = hash), link);
async function saveCsv(app, page, name) {
  await app.button('CSV').click();
  return rowsOf((await app.download(page.getByRole('button', { name }))).bytes);
}
const PAIR = 'a.vmax=100000&b.vmax=1x';

test('a study is one click from Fly, equals the command line’s, and a dot replays to the same best value', async ({
  app,
  page,
}) => {
  const link = 'fn=ackley&iterations=110&a.vmax=100000&b.vmax=0.1x';
  await app.open(link);
  await app.button('Run this 100 times').click();
  await app.studied();
  await expect(page.getByRole('region', { name: 'Reach' })).toContainText(/A \(Vmax = 100000\) goes about/);
  await app.button('Every run').click();
  await expect(verdictIn(page)).toContainText(
    /^B .* than A .*\..*B .* A .* on \d+ of 100 seeds.*95% interval/,
  );
  const rows = await saveCsv(app, page, /^Runs A/);
  expect(rows.map((row) => row.slice(0, -1))).toEqual(
    rowsOf(execFileSync(process.execPath, ['dist/cli.js', 'run', link, '--runs', '100', '--details'])),
  );
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy the best point').click();
  const champion = rows.slice(1).reduce((best, row) => (Number(row[3]) < Number(best[3]) ? row : best));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(champion.slice(7, 9).join(', '));
  await app.button('Table').click();
  const successes = rows.filter((row) => row[5] === 'A' && row[2]).length;
  await expect(page.locator('tbody tr').first()).toContainText(`${successes} of 100`);
  expect((await saveCsv(app, page, /^Summary A/))[1].slice(0, 3)).toEqual(['A', '100', String(successes)]);

  await app.select('Measure').selectOption('best');
  await app.button('Mean').click();
  await app.button('Over time').click();
  await expect(page.locator('[data-chart^="Mean error"] .curve')).toHaveCount(2);
  await app.button('Every run').click();
  const dot = await page
    .locator('[data-chart^="Final error"] path[fill-opacity]')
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
  await app.open('fn=sphere&goal=1e-3&stop=goal&b.population=90&screen=lab&runs=10&measure=evaluations');
  for (const goBack of [() => app.button('Lab').click(), () => page.goBack(), () => {}]) {
    await expect(page.getByText('20 runs done')).toBeVisible();
    await expect(verdictIn(page)).toContainText('fewer evaluations');
    await expect(page.getByText('Compared at equal evaluations')).toBeVisible();
    await app.expectLink(/screen=lab/);
    await page.locator('.picker').press('Enter');
    await app.expectLink(/seed=\d+/);
    await goBack();
  }
});

test('a long study shows progress and time left, and a cancel keeps what is done', async ({ app, page }) => {
  await app.open('dim=30&iterations=1000&screen=lab&runs=10000&figure=table');
  await expect(page.getByText(/[1-9]\d* of 10,000 runs, about .* left/)).toBeVisible();
  await app.button('Cancel').click();
  const done = Number(/after (\d+) of/.exec(await page.getByRole('status').textContent())[1]);
  await expect(page.locator('table')).toContainText(`of ${done} `);
  expect(await saveCsv(app, page, /^Runs A/)).toHaveLength(done + 1);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(1);
  await app.button('Continue').click();
  await expect(page.locator('table')).not.toContainText(`of ${done} `);
});

test('a chart’s SVG stands alone', async ({ app, page }) => {
  await app.open(`${PAIR}&iterations=4&screen=lab&runs=5&sweep=vmax:0.001x:1000x:3:log`);
  await app.studied();
  const file = await app.download(page.getByRole('button', { name: /^Save as SVG/ }));
  await page.goto(pathToFileURL(file.path).href);
  const sheet = page.locator(':root');
  await expect(sheet).toContainText(/Shaded: the middle half.*swept ?from 0.001 to 1,000.*5 runs a point/s);
  await expect(sheet).not.toContainText('Vmax =');
  const edges = await page
    .locator('text')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().right));
  expect(Math.max(...edges)).toBeLessThanOrEqual(Number(await sheet.getAttribute('width')));
});

test('tables, the summary and charts export as SVG, PNG and CSV', async ({ app, page }) => {
  await app.open('screen=lessons');
  for (const [link, title, text] of [
    [`${PAIR}&figure=summary`, 'Summary of 2-D Rastrigin', 'Too few runs to tell'],
    ['b.method=de&figure=table', 'Final error on 2-D Rastrigin', 'Differential evolution'],
    ['sweep=w:0:1:3&sweep2=c:1:2:3', 'Median final error on 2-D Rastrigin', 'c₁ = c₂'],
    ['paper=eberhart-shi-2000&row=schaffer-f6&figure=table', 'Printed beside measured', '512'],
  ]) {
    await follow(page, `screen=lab&iterations=10&runs=3&${link}`);
    await page.locator(`[data-chart="${title}"], [data-figure="${title}"]`).waitFor();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await app.button('Export').dispatchEvent('click');
    const files = {};
    for (const format of ['SVG', 'PNG', 'CSV']) {
      await page
        .getByRole('dialog')
        .getByRole('button', { name: format, exact: true })
        .dispatchEvent('click');
      files[format] = (await app.download(app.button(title))).bytes;
    }
    await page.keyboard.press('Escape');
    for (const format of ['SVG', 'CSV']) expect(String(files[format])).toContain(text);
    expect(String(files.SVG)).not.toMatch(/class=|var\(|NaN/);
    const { width, data } = PNG.sync.read(files.PNG);
    expect(width).toBe(1920);
    let dark = 0;
    for (let at = 0; at < data.length; at++) if (data[at] < 100) dark++;
    expect(dark / data.length).toBeGreaterThan(0.005);
  }
});

test('one picture, or one row of a paper, fills the screen without scrolling', async ({ app, page }) => {
  for (const [link, charts] of [
    [`${PAIR}&runs=5&figure=curves&alone=on`, 1],
    ['paper=eberhart-shi-2000&row=schaffer-f6', 1],
  ]) {
    await app.open(`screen=lab&${link}`);
    await expect(page.locator('[data-chart]')).toHaveCount(charts);
    await expect(page.locator('aside').or(verdictIn(page)).or(app.button('CSV'))).toHaveCount(0);
    const { width, height, y } = await page.locator('[data-chart]').boundingBox();
    expect((width * height) / (1280 * 720)).toBeGreaterThan(0.6);
    expect(y + height).toBeLessThan(720);
  }
});

test('on a phone a table is read in full, and a new screen opens at its top', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const four = `${PAIR}&c.method=de&d.population=10&iterations=20&runs=3`;
  for (const link of [`${four}&figure=table`, 'paper=yan-guo-wu', `${four}&functions=all`]) {
    await app.open(`screen=lab&${link}`);
    if (link.startsWith('paper')) await app.button('Cancel').dispatchEvent('click');
    await expect(page.locator('tbody tr').nth(5)).toBeVisible();
    const cut = await page
      .locator('tbody :is(th, td)')
      .evaluateAll((cells) =>
        cells
          .filter(
            (cell) =>
              cell.getBoundingClientRect().right > innerWidth || cell.scrollWidth > cell.clientWidth + 1,
          )
          .map(({ textContent }) => textContent),
      );
    expect(cut).toEqual([]);
  }
  // Low enough for the page to scroll, however short the verdict is.
  await page.setViewportSize({ width: 390, height: 500 });
  await page.locator('tbody tr').last().scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
  await app.button('Set up the study').click();
  // A real click would scroll to the button first.
  await app.button('Change the swarms').dispatchEvent('click');
  await app.settled();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a paper is judged from the runs just made, and its switch changes them', async ({ app, page }) => {
  await app.open('screen=lab&paper=eberhart-shi-2000');
  await app.studied();
  const first = page.getByRole('row', { name: /^Table 1 / });
  await expect(first).toContainText(/1,538.*5,\d{3}.*differs/);
  await expect(page.getByRole('cell', { name: /^(consistent|differs)$/ })).toHaveCount(16);
  await expect(page.getByRole('listitem').first().locator('span').first()).toHaveText('holds');
  await page.getByLabel(/a guess/).check();
  await expect(first).toContainText(/1,538.*1,5\d\d/);
  const top = async (locator) => (await locator.boundingBox()).y;
  expect(await top(page.getByLabel(/a guess/))).toBeGreaterThan(await top(first));
});
