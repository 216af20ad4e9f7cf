import AxeBuilder from '@axe-core/playwright';
import { EXAMPLE } from '../teaching/exampleLink';
import { expect, test } from './app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const SHEET = `${EXAMPLE}&beside=worksheet&t=0`;
const said = (page) => page.locator('.by-hand').getByRole('status');
const litLine = (page) => page.locator('.listing [aria-current]');

async function paste(page, field, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field.click();
  await page.keyboard.press('ControlOrMeta+v');
}

test('a lecturer sets up an exam problem from the opening screen', async ({ app, page }) => {
  await app.open();
  await app.button('View').click();
  await app.button('Worksheet').click();
  await app.button('Set up your own').click();
  await app.select('Aim of the problem').selectOption('Maximise');
  await app.type('Formula of the problem', '5 + 4x − x²');
  await app.type('Box of the problem', '[−3, 6]');
  await app.field('Starting x of particle 1').click();
  for (const [row, x] of ['-2', '0,5', '3', '5'].entries()) {
    await expect(app.field(`Starting x of particle ${row + 1}`)).toBeFocused();
    await page.keyboard.type(`${x}\n`);
  }
  await app.button('Worked').click();
  await expect(page.locator('.problem')).toHaveText(
    'Maximise f = 5 + 4x − x² on [−3, 6]. w = 0.7, c₁ = c₂ = 1.5.',
  );
  await page.keyboard.press('ArrowRight');
  const first = page.locator('tbody[aria-current] tr').nth(1).getByRole('cell');
  await expect(first).toHaveText('0.5 0.5 0 0 3.75 3.75 1.75 8.938 1.75 8.938'.split(' '));
  await app.expectLink(/positions=-2,0\.5,3,5.*draws=0\.5.*t=1/);
});

test('a pasted table is taken whole, and a faulty one is named and kept', async ({ app, page }) => {
  await app.open(`${SHEET}&sheet=given`);
  await paste(page, app.field('Starting x of particle 1'), 'x\tv\r\n1\t2\r\n3\tfour\r\n');
  await expect(page.getByRole('alert')).toContainText('Particle 2, axis 2: “four”');
  await expect(app.field('What was pasted')).toHaveValue('x\tv\n1\t2\n3\tfour\n');
  await app.field('What was pasted').fill('x\tv\n1\t2\n3\t4');
  await page.keyboard.press('Tab');
  await app.expectLink(/positions=1,3&velocities=2,4&/);

  await app.type('Starting x of particle 3', 'oops');
  await expect(page.getByRole('alert')).toContainText('Particle 3');
  await expect(app.field('Starting x of particle 3')).toHaveValue('oops');
  await app.type('Starting x of particle 3', '0');
  await app.button('Remove particle 1').click();
  await app.type('Formula of the problem', 'x^2 + y^2');
  await app.expectLink(/positions=3:1\.5,0:1\.5&velocities=4:0,0:0&/);
});

test('practice marks each answer, names a slip, and keeps the work in the link', async ({ app, page }) => {
  await app.open(`${SHEET}&sheet=practice`);
  await app.type('v of particle 1, iteration 1', '4,45');
  await expect(said(page)).toContainText('Vmax forgotten');
  await expect(app.field('x of particle 1, iteration 1')).toBeFocused();
  await app.type('f(x) of particle 2, iteration 1', '8.86');
  await expect(said(page)).toContainText('Right');
  await app.type('x of particle 3, iteration 1', 'far');
  await expect(said(page)).toContainText('“far” is not a number');
  await expect(app.field('x of particle 3, iteration 1')).toHaveValue('far');

  await app.expectLink(/answers=.*8\.86/);
  await page.reload();
  await app.settled();
  await expect(app.field('v of particle 1, iteration 1')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText('1/48')).toBeVisible();
  await app.button('Show me').click();
  await expect(app.field('v of particle 1, iteration 2')).toHaveValue('');
  await expect(page.getByRole('cell', { name: '4*' })).toBeVisible();
});

test('a seed always makes the same problem, and New problem another', async ({ app, page }) => {
  await app.open(`${SHEET}&sheet=given&answers=1.1.v.1:4`);
  await app.type('Seed of a new problem', 's1234');
  await app.expectLink(/seed=s1234/);
  const link = page.url();
  expect(link).not.toContain('answers');
  await app.button('New problem').click();
  await expect.poll(() => page.url()).not.toContain('s1234');
  await app.type('Seed of a new problem', 's1234');
  await expect.poll(() => page.url()).toBe(link);
});

test('the sheets print a page each, without the app, and copy as tables', async ({ app, page }) => {
  await app.open(SHEET);
  await app.button('Print, copy').click();
  await expect(page.getByRole('region', { name: 'Question sheet' })).not.toContainText('8.859');
  await expect(page.getByRole('region', { name: 'Answer sheet' })).toContainText('8.859');
  for (const [format, row] of [
    ['LaTeX', '3.75 & 4$^*$ & 2 & 9'],
    ['Markdown', '3.75 | 4\\* | 2 | 9'],
  ]) {
    await app.button(`Copy the answers as ${format}`).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(row);
  }
  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.pane')).toBeHidden();
  await expect(app.button('Print')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('stepping lights each line with its values, and goes round the loop', async ({ app, page }) => {
  await app.open(`${EXAMPLE}&beside=code&t=0&present=on`);
  const before = await app.picture();
  await page.getByRole('button', { name: /social ← / }).click();
  await expect(said(page)).toContainText('social = 1.5·0.5·(3 − (−2)) = 3.75');
  await expect.poll(() => app.picture()).not.toBe(before);
  const next = app.button('Step to the next line');
  for (const result of ['4.45', '4', '2', '9 > −7: yes', 't = 1']) {
    await next.press('Enter');
    await expect(litLine(page).locator('.result')).toHaveText(result);
  }
  await page.keyboard.press('PageUp');
  await expect(litLine(page)).toContainText('if f(x) > f(pbest)');
  await app.expectLink(/t=0.*line=12/);
});

test('every view beside the panes passes the accessibility checks', async ({ app, page }) => {
  const faults = async () =>
    (await new AxeBuilder({ page }).include('.by-hand, dialog').analyze()).violations;
  for (const view of [
    'sheet=given',
    'sheet=practice&answers=0.1.f.1:-7,0.2.f.1:1',
    'beside=code&line=8',
    'sheet=worked',
  ]) {
    await app.open(`${EXAMPLE}&t=0&${view}${view.includes('beside') ? '' : '&beside=worksheet'}`);
    expect(await faults()).toEqual([]);
  }
  await app.button('Print, copy').click();
  expect(await faults()).toEqual([]);
});
