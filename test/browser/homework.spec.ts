import { EXAMPLE } from '../teaching/exampleLink';
import { expect, test } from './app';
import { violationsOf } from './axe';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const SHEET = `${EXAMPLE}&beside=worksheet&t=0`;
const said = (page) => page.getByRole('region', { name: /^(Worksheet|The code)$/ }).getByRole('status');
const litLine = (page) => page.getByRole('list', { name: 'Pseudocode' }).locator('[aria-current]');
const copied = (page) => page.evaluate(() => navigator.clipboard.readText());
const pagesOf = async (page) =>
  (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g);

test('a student enters a question from the opening screen, and finds Fly as it was', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Homework').click();
  await app.button('Enter your own question').click();
  await app.type('Formula', 'maximise 5 + 4x − x²');
  await page.evaluate(() => navigator.clipboard.writeText('x\tv\r\n1\t0\r\n2\t0\r\n3\t0\r\n4\t0\r\n'));
  await app.field('x of particle 1').click();
  await page.keyboard.press('ControlOrMeta+v');
  await app.button('Use 4 particles in 1-D').click();
  for (const [row, x] of ['-2', '0,5', '3', '5'].entries()) {
    await expect(app.field(`x of particle ${row + 1}`)).toBeFocused();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(`${x}\n`);
  }
  await app.type('Box', '[−3, 6]');
  await app.type('c₂', '1.5');
  await app.button('Work it out').click();
  await expect(page.getByText('Maximise f = 5 + 4x − x² on [−3, 6].')).toBeVisible();
  const first = page.locator('tbody[aria-current] tr').nth(1).getByRole('cell');
  await expect(first).toHaveText('0.4 0.5 0 0 3.75 3.75 1.75 8.938 1.75 8.938'.split(' '));
  await page.keyboard.press('ArrowRight');
  await app.expectLink(/positions=-2,0\.5,3,5.*screen=homework&t=2/);
  await app.button('Fly').click();
  await expect(page.locator('.pane')).toHaveCount(2);
  await app.expectLink(/fn=rastrigin/);
});

test('practice goes by keyboard, and its picture has no star', async ({ app, page }) => {
  await app.open(SHEET);
  const withStar = await app.picture();
  await app.button('Practice').click();
  await expect.poll(() => app.picture()).not.toBe(withStar);
  await app.field('f(x) =').focus();
  for (const text of ['-7', '6.75', '8', '0', '3', '4']) await page.keyboard.type(`${text}\n`);
  await expect(said(page)).toHaveText('Right: v = 4.45 → 4*.');
  await expect(app.field('x =')).toBeFocused();
  await app.expectLink(/answers=.*1\.1\.v\.1:4/);
});

test('a sheet prints on one page, without the app, and copies as a table', async ({ app, page }) => {
  await app.open('fn=sphere&population=8&screen=homework&t=0&rounds=3');
  expect(await pagesOf(page)).toHaveLength(1);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await app.open(SHEET);
  await app.button('Print, copy').click();
  await app.select('Sheets').selectOption('Both sheets');
  await expect(page.getByRole('region', { name: 'Question sheet' })).not.toContainText('8.859');
  await expect(page.getByRole('region', { name: 'Answer sheet' })).toContainText('8.859');
  for (const [format, row] of [
    ['LaTeX', '3.75 & 4.45 $\\to$ 4$^*$ & 2 & 9'],
    ['Markdown', '3.75 | 4.45 → 4\\* | 2 | 9'],
  ]) {
    await app.button(`Copy the answers as ${format}`).click();
    await expect.poll(() => copied(page)).toContain(row);
  }
  expect(await pagesOf(page)).toHaveLength(2);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.pane')).toBeHidden();
  await expect(app.button('Print')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('stepping lights each line with its values, and the code copies and downloads', async ({
  app,
  page,
}) => {
  await app.open(`${EXAMPLE}&beside=code&t=0&present=on`);
  const before = await app.picture();
  await page.getByRole('button', { name: /social ← / }).click();
  await expect(said(page)).toContainText('social = 1.5·0.5·(3 − (−2)) = 3.75');
  await expect.poll(() => app.picture()).not.toBe(before);
  const next = app.button('Step to the next line');
  for (const result of ['4.45', '4', '2', '9 > −7: yes', 't = 1 makes iteration 2']) {
    await next.press('Enter');
    await expect(litLine(page).locator('> span').nth(2)).toHaveText(result);
  }
  await page.keyboard.press('PageUp');
  await expect(litLine(page)).toContainText('if f(x) > f(pbest)');
  await app.expectLink(/t=0.*line=12/);

  await app.button('Copy the code').click();
  await expect.poll(() => copied(page)).toContain('\n        x ← x + v\n');
  await app.button('Python').click();
  const { name, bytes } = await app.download(app.button('Download'));
  expect([name, String(bytes)]).toEqual(['pso-swarm.py', expect.stringContaining('import numpy')]);
});

test('on a phone the newest gbest and the play controls are both in sight', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open(`${EXAMPLE}&boundary=clamp&screen=homework&t=2`);
  const gbest = page.locator('tbody[aria-current] tr').last();
  await expect(gbest).toHaveText(/^gbest = [\d.]+\sf\(gbest\) = [\d.]+$/);
  await expect(gbest).toBeInViewport({ ratio: 0.9 });
  await expect(app.button('Next iteration')).toBeInViewport({ ratio: 1 });
  const [row, button] = [await gbest.boundingBox(), await app.button('Next iteration').boundingBox()];
  expect(row.y + row.height).toBeLessThan(button.y);
});

test('every page fits 320 px and passes the accessibility checks', async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  async function check(...buttons) {
    for (const name of buttons) await app.button(name).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), String(buttons)).toBe(320);
    expect(await violationsOf(page, { scope: '.homework, dialog' })).toEqual([]);
  }
  await app.open(`${SHEET}&answers=0.1.f.1:-7,0.2.f.1:1&line=8`);
  await check();
  await check('Print, copy');
  await check('Close the worksheet', 'Practice');
  await check('Set up');
  await app.button('Paste a table').click();
  await app.field('What was pasted').fill('1 0.5\n2 1.5\n3 2.5');
  await check();
  await check('Close', 'Code');
});
