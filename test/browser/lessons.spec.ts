import { readFileSync } from 'node:fs';
import { LESSONS } from '../../src/lessons/library';
import { expect, test } from './app';

test('a clicker goes title, question, flight, answer, and nothing tells the answer earlier', async ({
  app,
  page,
}) => {
  const [{ question, answer, until }] = LESSONS.get('solar-system').steps;
  const [words, context] = [page.locator('.lesson-words'), page.locator('.slide-context')];
  await app.open('screen=lessons');
  await expect(page.locator('.lesson-list .cover img')).toHaveCount(LESSONS.size);
  await page.getByRole('button', { name: /The Solar System/ }).click();
  await app.button('Present').click();
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator('.bookend.title img')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(words).toContainText(question);
  await app.settled();
  await expect(page.locator('.readout')).toHaveText([/1\.0 ×/, /1\.0 ×/]);
  await page.keyboard.press('PageDown');
  await expect(context).toContainText(`iteration ${until} `);
  await expect(app.button('Play')).toBeAttached();
  await expect(words).toContainText(question);
  await page.keyboard.press('PageDown');
  await expect(words).toHaveText(answer);
  await expect(context).toContainText(`iteration ${until} `);
  await page.keyboard.press('PageUp');
  await expect(words).toContainText(question);
  await expect(context).toContainText('iteration 0 ');
});

test('in the Lab the runs wait for a click, and a recap runs on into the next lesson', async ({
  app,
  page,
}) => {
  await app.open('lesson=solar-system&step=4');
  await expect(page.locator('.slide [aria-busy=true]')).toHaveCount(0);
  const median = page
    .locator('.plot-area')
    .getByText(/^median/)
    .first();
  await expect(median).toBeAttached();
  await expect(median).toBeHidden();
  await expect(page.locator('.slide-notes')).toHaveText('Make a guess, then go on.');
  await page.keyboard.press('PageDown');
  await expect(median).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.locator('.slide-notes')).toContainText('Click any dot');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.recap li')).toHaveCount(3);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.bookend h2')).toHaveText('Inertia');
});

test('a clicker goes through a move’s stages and the code’s lines, and back', async ({ app, page }) => {
  const clicks = async (count, key = 'PageDown') => {
    for (let click = 0; click < count; click++) await page.keyboard.press(key);
  };
  await app.open('lesson=moves&step=5');
  const stage = page.locator('.stages [aria-pressed=true]');
  await clicks(4);
  await expect(stage).toHaveText('5 Move');
  await clicks(2, 'PageUp');
  await expect(stage).toHaveText('3 Swarm’s best');
  await clicks(3);
  await app.expectLink(/step=6/);

  await app.open('lesson=by-hand');
  const line = page.locator('.listing [aria-current]');
  await clicks(5);
  await expect(line).toContainText('inertia ← 0.7·v');
  await clicks(1, 'PageUp');
  await expect(line).toContainText('r₁, r₂');
  await clicks(7);
  await expect(line).toContainText('f(pbest)');
  await clicks(1);
  await app.expectLink(/step=2/);
});

test('a handout has every step’s picture, and leaves the slide as it was', async ({ app, page }) => {
  await app.open('lesson=walls&step=2');
  await app.button('Lesson').click();
  await app.button('Handout').click();
  await expect(app.button('Print')).toBeEnabled();
  const pictures = page.locator('.handout-picture');
  await expect(pictures).toHaveCount(4);
  await expect(pictures.nth(2).locator('.curve')).toHaveCount(4);
  const colours = await pictures
    .locator('canvas')
    .evaluateAll((canvases) =>
      canvases.map(
        (canvas) =>
          new Set(
            new Uint32Array(
              canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
            ),
          ).size,
      ),
    );
  expect(colours.map((count) => count > 100)).toEqual(Array(6).fill(true));
  await app.button('Close the handout').click();
  await expect(page.locator('.lesson-words')).toContainText(LESSONS.get('walls').steps[1].question);
});

test('the notes window shows the answer first, and turns the slides', async ({ app, page }) => {
  const { answer, notes } = LESSONS.get('constriction').steps[2];
  await app.open('lesson=constriction&step=3');
  await app.button('Lesson').click();
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    app.button('Notes in a second window').click(),
  ]);
  await expect(popup.locator('.notes-text')).toContainText(`Not shown yet: ${answer}${notes}`);
  await popup.keyboard.press('PageDown');
  await popup.keyboard.press('PageDown');
  await expect(page.locator('.lesson-words')).toHaveText(answer);
});

test('the editor names a step’s picture, ring, stop, answer and notes', async ({ app, page }) => {
  await app.open('fn=sphere&a.phi=4.1&b.phi=4.5&t=0&screen=lessons');
  await app.button('Add the current screen').click();
  await app.field('Summary').fill('In a line');
  await app.field('Recap').fill('One\nTwo\n');
  await app.field('Question of step 1').fill('Which?');
  await app.field('Answer of step 1').fill('That one.');
  await page.getByText('Notes, picture and ring').click();
  await app.field('Notes of step 1').fill('Because.');
  await app.select('Picture of step 1').selectOption('map');
  await app.select('Second picture of step 1').selectOption('none');
  await app.select('Ring of step 1').fill(' B ');
  await app.type('Last iteration of step 1', 'soon');
  await expect(page.locator('.editor .fault')).toContainText('soon');
  await app.type('Last iteration of step 1', '12');
  await app.button('Start').click();
  await expect(page.locator('.bookend')).toContainText('In a line');
  await page.keyboard.press('PageDown');
  await expect(page.locator('[data-picture]')).toHaveAttribute('data-picture', 'map');
  await expect(page.locator('.slide-ring')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.slide-context')).toContainText('iteration 12');
  await expect(page.locator('.slide-notes')).toHaveText('Because.');
  const placeOf = async (selector) => Math.round((await page.locator(selector).boundingBox())?.x);
  await expect
    .poll(async () => Math.abs((await placeOf('.slide-ring')) - (await placeOf('[data-ring=b]'))))
    .toBeLessThan(3);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.recap li')).toHaveText(['One', 'Two']);
});

test('on a phone, every kind of step fits the width and keeps its button in reach', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const step of [
    'moves&step=3',
    'by-hand&step=3',
    'constriction',
    'stuck&step=2',
    'stuck&step=3',
    'walls&step=3',
  ]) {
    await app.open(`lesson=${step}`);
    await expect(page.locator('.slide-turner > .primary')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), step).toBe(390);
    expect((await page.locator('.slide-picture').boundingBox()).height, step).toBeGreaterThan(300);
    for (const canvas of await page.locator('.pane-picture canvas').all()) {
      const { width, height } = await canvas.boundingBox();
      expect(Math.min(width, height), step).toBeGreaterThan(150);
    }
  }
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
  await app.expectLink(/phi=4.3&vmax=none&.*&lesson=constriction&step=2$/);
  await app.button('Back to the step').click();
  await expect(app.field('φ')).toHaveValue('4.1');
  await app.type('φ', '4.2');
  await page.keyboard.press('PageDown');
  await app.expectLink(/step=3$/);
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
  await page.keyboard.type('Second made');
  await app.button('Add the step').click();
  await app.button('Lessons').click();
  await app.button('Move step 2 up').click();
  await app.button('Remove step 1').click();
  await app.button('Previous draft').click();
  await app.open('screen=lessons');
  await expect(app.field('Caption of step 1')).toHaveValue('Second made');

  const saved = JSON.parse((await app.download(app.button('Save as a file'))).bytes);
  expect(saved).toMatchObject({
    version: 2,
    steps: [{ link: 'v=1&fn=sphere&iterations=150' }, { link: 'v=1&fn=ackley&t=7', caption: 'First made' }],
  });
  await app.button('Share as a link').click();
  const link = await app.field('Link to this moment').inputValue();
  await page.evaluate(() => localStorage.clear());
  await app.open('', link);
  await expect(page.locator('.slide-context')).toContainText('Sphere · iteration 0');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.slide-context')).toContainText(/iteration [1-9]/);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.lesson-words')).toHaveText('First made');
  await expect(page.locator('.slide-context')).toContainText('Ackley · iteration 7');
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
  await app.button('Lesson').click();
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
