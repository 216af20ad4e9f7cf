import { readFileSync } from 'node:fs';
import { LESSONS } from '../../src/lessons/library';
import { expect, test } from './app';

test('a clicker walks every step of every lesson, from the file', async ({ app, page }) => {
  await app.open('screen=lessons');
  await page.getByRole('button', { name: /How a particle moves/ }).click();
  await app.button('Present').click();
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  for (const { caption, answer, controls = [], link } of [...LESSONS.values()].flatMap(
    ({ steps }) => steps,
  )) {
    await expect(page.locator('.lesson-words')).toContainText(caption);
    await app.settled();
    await expect(page.locator('[data-control]')).toHaveCount(controls.length);
    if (answer) {
      await expect(page.locator('.lesson-words')).not.toContainText(answer);
      await page.keyboard.press('PageDown');
      await expect(page.locator('.lesson-words')).toContainText(answer);
    }
    await expect(
      page.locator(link.includes('screen=lab') ? '[data-chart]' : 'canvas').first(),
    ).toBeInViewport();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.keyboard.press('PageDown');
  }
  await page.keyboard.press('PageUp');
  await app.expectLink(/lesson=trust&step=4/);
});

test('controls stay live in a step, with a way back; shortcuts never fire while typing', async ({
  app,
  page,
}) => {
  await app.open('lesson=constriction&step=2');
  await expect(app.button('Back to the step')).toHaveCount(0);
  await app.field('φ').pressSequentially('pnt? ');
  await app.field('φ').press('PageDown');
  await app.type('φ', '4.3');
  await app.expectLink(
    /phi=4.3&vmax=none&iterations=150&speed=12&chart=stability&lesson=constriction&step=2$/,
  );
  await app.button('Back to the step').click();
  await expect(app.field('φ')).toHaveValue('4.1');
  await app.type('φ', '4.2');
  await page.keyboard.press('PageDown');
  await app.expectLink(/step=3$/);
  await app.field('φ').blur();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Page Down');
});

test('a lesson is made, reordered, kept over a reload, and saved as a file and a link', async ({
  app,
  page,
}) => {
  await app.open('fn=ackley&t=7');
  await app.button('Lessons').click();
  await app.button('Add the current screen').click();
  await app.field('Caption of step 1').fill('First made');
  await app.button('Fly').click();
  await app.select('Function').selectOption('sphere');
  await app.button('Add step').click();
  await app.field('Caption of the new step').fill('Second made');
  await app.button('Add the step').click();
  await app.button('Lessons').click();
  await app.button('Move step 2 up').click();
  await app.button('Remove step 1').click();
  await app.button('Previous draft').click();
  await app.open('screen=lessons');
  await expect(app.field('Caption of step 1')).toHaveValue('Second made');

  const saved = JSON.parse((await app.download(app.button('Save as a file'))).bytes);
  expect(saved).toMatchObject({
    version: 1,
    steps: [{ link: 'v=1&fn=sphere&t=7' }, { link: 'v=1&fn=ackley&t=7', caption: 'First made' }],
  });
  await app.button('Share as a link').click();
  const link = await app.field('Link to this moment').inputValue();
  await page.evaluate(() => localStorage.clear());
  await app.open('', link);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.lesson-words')).toHaveText('First made');
  await expect(app.select('Function')).toHaveValue('ackley');
});

test('a file opens by picker or drop; a broken one names its cause and changes nothing', async ({
  app,
  page,
}) => {
  const text = readFileSync('test/compatibility/lesson-v1.json', 'utf8');
  const pick = (buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
  await app.open('fn=sphere&screen=lessons');
  await app.button('Add the current screen').click();
  await pick(Buffer.from(text.slice(0, 99)));
  await expect(page.getByRole('alert')).toContainText(
    '“mine.json” was not opened. It is not whole, valid JSON',
  );
  await pick(Buffer.alloc(1_000_001));
  await expect(page.getByRole('alert')).toContainText('limit of 1,000,000 bytes');
  await expect(page.locator('.editor li')).toHaveCount(1);

  await pick(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(page.locator('.lesson-words')).toContainText('φ = 4.1');
  await app.button('Leave the lesson').click();
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'dropped.json'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, text);
  await expect(page.locator('.lesson-words')).toContainText('φ = 4.1');
});

test('a draft and a theme stored in format 1 open whole', async ({ app, page }) => {
  await page.addInitScript(
    (draft) =>
      location.protocol === 'file:' &&
      Object.assign(localStorage, { 'pso-orrery.draft': draft, 'pso-orrery.theme': 'dark' }),
    readFileSync('test/compatibility/lesson-v1.json', 'utf8'),
  );
  await app.open('screen=lessons');
  await expect(app.field('Answer of step 1')).toHaveValue('B does.');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('with storage blocked, everything works and the editor says so', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await app.open('screen=lessons');
  await app.button('Light or dark').click();
  await app.button('Add the current screen').click();
  await expect(page.getByRole('status')).toContainText('save it as a file');
  await app.button('Start').click();
  await expect(app.canvas()).toBeVisible();
});
