import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { packLesson, readLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { APP, expect, test } from './app';

const LIMITS = 'fn=rastrigin&iterations=60&a.vmax=100000&b.vmax=1x';
const FEW = 'fn=sphere&population=6&iterations=40&strategy=constant&w=0.7&t=10&particle=6';
const LESSON = {
  title: 'Limits',
  summary: 'In a line.',
  intro: [{ link: 'fn=sphere&t=0&phi=4.1', caption: 'To begin.', pictures: ['panes'], controls: ['phi'] }],
  steps: [
    {
      link: `${LIMITS}&speed=60&readouts=reach`,
      caption: 'Two limits.',
      question: 'Who goes farther?',
      answer:
        'A goes farther than B does, and this sentence about it is so long that it takes a second line on the screen.',
      notes: 'As in the paper.',
      pictures: ['panes', 'convergence'],
      until: 20,
    },
    { link: FEW, caption: 'A move.', pictures: ['move'], walk: true },
    { link: `${FEW}&beside=code`, caption: 'The code.', pictures: ['code'], walk: true },
    {
      link: `${LIMITS}&screen=lab&runs=10&measure=reach`,
      caption: 'Ten runs.',
      question: 'Always?',
      answer: 'Mostly.',
      notes: 'One dot a run.',
    },
  ],
  recap: ['One.', 'Two.', ''],
};
const at = (place, lesson = LESSON) => `lesson=own&steps=${packLesson(lesson)}&${place}`;

const partsOf = (page) => ({
  words: page.locator('.lesson-words [aria-hidden=false] p'),
  context: page.locator('.lesson > footer > p'),
  picture: page.getByRole('group', { name: 'The picture' }),
  async press(key, count = 1) {
    for (let click = 0; click < count; click++) await page.keyboard.press(key);
  },
});

async function choose(app, entry) {
  await app.button('Lesson').click();
  await app.button(entry).click();
}

test('every lesson has its picture, and one runs on into the next', async ({ app, page }) => {
  const [[name, { title, steps }], [, next]] = LESSONS;
  await app.open('screen=lessons');
  await expect(page.locator('.lessons li img')).toHaveCount(LESSONS.size);
  await page.getByRole('button', { name: title }).click();
  await page.keyboard.press('F5');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator('.bookend img')).toBeVisible();
  await page.keyboard.press('End');
  await app.expectLink(new RegExp(`lesson=${name}&step=${steps.length}&slide=recap`));
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.bookend h2')).toHaveText(next.title);
});

test('a clicker goes question, flight, answer; the picture stays put, and a reload keeps the click', async ({
  app,
  page,
}) => {
  const { caption, question, answer, until } = LESSON.steps[0];
  const { words, context, picture, press } = partsOf(page);
  await app.open(at('present=on'));
  await expect(words).toHaveText([caption, question]);
  await expect(page.getByText(answer)).toBeHidden();
  await expect(page.locator('[data-readout=reach]')).toHaveText([/1\.0 ×/, /1\.0 ×/]);
  const place = await picture.boundingBox();
  await press('PageDown');
  await expect(context).toHaveText(
    `Minimise 2-D Rastrigin · iteration ${until} · compressed outside the box`,
  );
  await expect(app.button('Play')).toBeAttached();
  await expect(words).toHaveText([caption, question]);
  await press('PageDown');
  await expect(words).toHaveText([question, answer]);
  expect(await picture.boundingBox()).toEqual(place);
  // The address follows the screen at most every 400 ms.
  await app.expectLink(/phase=answered/);
  await page.reload();
  await expect(words).toHaveText([question, answer]);
  await expect(context).toContainText(`iteration ${until} `);
  await press('PageUp', 2);
  await expect(words).toHaveText([caption, question]);
  await expect(context).toContainText('iteration 0 ');
});

test('a slide never shows the swarms of the slide before', async ({ app, page }) => {
  await app.open(at('step=1'));
  const panes = await page.evaluate(async () => {
    dispatchEvent(new KeyboardEvent('keydown', { key: 'PageUp' }));
    await Promise.resolve();
    return [document.querySelector('.lesson-words').textContent, document.querySelectorAll('.pane').length];
  });
  expect(panes).toEqual(['To begin.', 0]);
  await expect(page.locator('.pane')).toHaveCount(1);
});

test('clicks go through a move’s stages, the code’s lines, and the Lab’s hidden runs', async ({
  app,
  page,
}) => {
  const { picture, press } = partsOf(page);
  await app.open(at('step=2'));
  const stage = picture.getByRole('button', { pressed: true });
  await press('PageDown', 5);
  await expect(stage).toHaveText('5 Move');
  await press('PageUp', 2);
  await expect(stage).toHaveText(/^3 /);
  await press('PageDown', 3);

  const line = picture.locator('[aria-current]');
  await press('PageDown', 5);
  await expect(line).toContainText('inertia ← 0.7·v');
  await press('PageUp');
  await expect(line).toContainText('r₁, r₂');
  await press('PageDown', 7);
  await expect(line).toContainText('f(pbest)');
  await press('PageDown');

  const median = picture
    .locator('svg')
    .getByText(/^median/)
    .first();
  await expect(median).toBeAttached();
  await expect(median).toBeHidden();
  await expect(page.getByRole('note')).toHaveText('Make a guess, then go on.');
  await press('PageDown');
  await expect(median).toBeVisible();
  await press('PageDown');
  await expect(page.getByRole('note')).toHaveText('One dot a run.');
  await press('PageDown');
  await expect(page.locator('.bookend li')).toHaveText(['One.', 'Two.']);
});

test('every ring of a version-2 file is drawn, once, round its own thing', async ({ app, page }) => {
  const lesson = readLesson(readFileSync('test/compatibility/lesson-v2.json', 'utf8'));
  const { picture } = partsOf(page);
  const ringed = () =>
    picture.evaluate((root) =>
      [...root.querySelectorAll('*')]
        .filter((each) => each.matches('[data-ringed]') || getComputedStyle(each).outlineStyle === 'solid')
        .map((each) => each.getBoundingClientRect().toJSON())
        .filter(({ width }) => width > 0),
    );
  const things = {
    2: picture.locator('li').first(),
    3: picture.getByText('cognitive'),
    4: picture.locator('.social'),
    5: picture.getByText('Wheel'),
    6: picture.locator('svg').getByText(/goal/),
    7: picture.locator('svg').getByText('A', { exact: true }),
    10: picture.locator('svg').getByText(/median/),
  };
  await app.open(at('step=1&phase=answered', lesson));
  const withRing = await app.picture();
  await page.keyboard.press('PageUp');
  await expect.poll(() => app.picture()).not.toBe(withRing);
  const encircles = async (thing) => {
    const [{ x, y, width, height }, rings] = [await thing.first().boundingBox(), await ringed()];
    const [across, down] = [x + width / 2, y + height / 2];
    return rings.map(
      ({ left, top, right, bottom }) => left < across && across < right && top < down && down < bottom,
    );
  };
  for (const [step, thing] of Object.entries(things)) {
    await page.goto(`${APP}#${at(`step=${step}`, lesson)}`);
    await expect(page.locator('.lesson-words')).toHaveText(lesson.steps[step - 1].caption);
    await expect.poll(() => encircles(thing), `step ${step}`).toEqual([true]);
  }
  await page.setViewportSize({ width: 900, height: 600 });
  await expect.poll(() => encircles(things[10])).toEqual([true]);
});

test('a handout has every slide, with or without answers, and leaves the slide as it was', async ({
  app,
  page,
}) => {
  await app.open(at('step=1'));
  await choose(app, 'Handout');
  const handout = page.getByRole('dialog', { name: 'Handout', exact: true });
  await expect(handout.locator('article > section > figure')).toHaveCount(5);
  await expect(handout.locator('h3')).toHaveText(['To begin.', /^1 Two/, /^2 /, /^3 /, /^4 /, 'Recap']);
  // Each swarm's curve so far, and faintly the rest of it.
  await expect(handout.locator('article > section').nth(1).locator('.curve')).toHaveCount(4);
  const colours = await handout.locator('canvas').evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size > 100;
    }),
  );
  expect(colours).toEqual([true, true, true]);
  const sizes = await handout
    .locator('svg text')
    .evaluateAll((texts) =>
      texts.map(
        (text) =>
          parseFloat(getComputedStyle(text).fontSize) *
          Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b),
      ),
    );
  // 8 points
  expect(Math.min(...sizes)).toBeGreaterThan(10.6);
  const telling = handout.getByText(/Mostly|^median|Recap/).filter({ visible: true });
  await expect(telling).toHaveCount(4);
  await handout.getByLabel('With the answers').uncheck();
  await expect(telling).toHaveCount(0);
  await expect(handout).not.toContainText('One dot a run.');
  await app.button('Close the handout').click();
  await expect(partsOf(page).words).toHaveText(['Two limits.', 'Who goes farther?']);
  await expect(app.button('Present')).toBeVisible();
});

test('the notes window shows the answer first, and takes the clicker’s keys', async ({ app, page }) => {
  const { question, answer, notes } = LESSON.steps[0];
  await app.open(at('step=1'));
  const [popup] = await Promise.all([page.waitForEvent('popup'), choose(app, 'Notes in a second window')]);
  await expect(popup.getByRole('main')).toContainText(`Not shown yet: ${answer}${notes}`);
  await popup.getByRole('button', { name: 'Back' }).click();
  await expect(popup.getByRole('main')).toContainText('intro 1');
  for (const key of [' ', 'ArrowDown', 'n', 'Enter', 'b']) await popup.keyboard.press(key);
  await expect(partsOf(page).words).toHaveText([question, answer]);
  await expect(popup.getByRole('status')).toHaveText('The screen is black');
  expect(await page.evaluate(() => document.elementFromPoint(9, 9).style.background)).toBe('black');
});

test('in a sandboxed frame, where storage is blocked too, the editor and Notes say what they cannot do', async ({
  app,
  page,
}) => {
  const host = test.info().outputPath('course.html');
  writeFileSync(host, `<iframe sandbox="allow-scripts allow-popups" width="1200" height="680"></iframe>`);
  await page.goto(pathToFileURL(host).href);
  await page
    .locator('iframe')
    .evaluate((frame, html) => (frame.srcdoc = html), readFileSync('dist/index.html', 'utf8'));
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Light or dark' }).click();
  await frame.getByRole('button', { name: 'Lessons', exact: true }).click();
  await frame.getByRole('button', { name: 'Add the current screen' }).click();
  await expect(frame.getByRole('status')).toContainText('save it as a file');
  await frame.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(frame.locator('canvas').first()).toBeVisible();
  await frame.getByRole('button', { name: 'Lesson', exact: true }).click();
  await frame.getByRole('button', { name: 'Notes in a second window' }).click();
  await expect(frame.getByRole('alert')).toContainText('does not allow a window for the notes');
  expect(app.faults).toEqual([]);
});

test('on a small screen, every kind of step fits the width and keeps its button in reach', async ({
  app,
  page,
}) => {
  const { picture } = partsOf(page);
  const steps = [
    'panes equation',
    'worksheet',
    'chi',
    'network chart convergence',
    'map schedule',
    'move',
  ].map((names) => ({ link: `${LIMITS}&population=4&t=3`, caption: names, pictures: names.split(' ') }));
  await app.open(at('step=1', { title: 'Small', steps }));
  for (const { caption } of steps) {
    await expect(page.locator('.lesson-words')).toHaveText(caption);
    for (const [width, height] of [
      [360, 640],
      [640, 360],
      [820, 1180],
    ]) {
      const name = `${caption} at ${width}`;
      await page.setViewportSize({ width, height });
      await app.settled();
      await expect(app.button('Next'), name).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(width);
      expect((await picture.boundingBox()).height, name).toBeGreaterThan(0.47 * height);
      for (const canvas of await picture.locator('canvas').all()) {
        const box = await canvas.boundingBox();
        expect(Math.min(box.width, box.height), name).toBeGreaterThan(150);
      }
    }
    await page.keyboard.press('PageDown');
  }
});

test('controls stay live in a step, with a way back; shortcuts never fire while typing', async ({
  app,
  page,
}) => {
  await app.open(at('slide=intro'));
  await expect(app.button('Back to the step')).toHaveCount(0);
  await app.field('φ').pressSequentially('pnt? ');
  await app.field('φ').press('PageDown');
  await app.type('φ', '4.3');
  await app.expectLink(/fn=sphere&phi=4.3&t=0&labels=off&lesson=own&slide=intro/);
  await app.button('Back to the step').click();
  await expect(app.field('φ')).toHaveValue('4.1');
  await app.type('φ', '4.2');
  await page.keyboard.press('PageDown');
  await expect(partsOf(page).words).toContainText(['Two limits.']);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Page Down');
});

test('a lesson is made, kept over a reload, and saved as a file and a link', async ({ app, page }) => {
  const { words, context } = partsOf(page);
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
  await app.expectLink(/screen=lessons/);
  await page.reload();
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
  await expect(context).toContainText('Sphere · iteration 0');
  await page.keyboard.press('PageDown');
  await expect(context).toContainText(/iteration [1-9]/);
  await page.keyboard.press('PageDown');
  await expect(words).toHaveText('First made');
  await expect(context).toContainText('Ackley · iteration 7');
});

test('a file opens by picker or drop, under a theme stored in format 1', async ({ app, page }) => {
  const text = readFileSync('test/compatibility/lesson-v1.json', 'utf8');
  await page.addInitScript(
    () => location.protocol === 'file:' && (localStorage['pso-orrery.theme'] = 'dark'),
  );
  await app.open('screen=lessons');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await page.locator('input[type=file]').setInputFiles({
    name: 'mine.json',
    mimeType: 'application/json',
    buffer: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  await expect(page.locator('.lesson-words')).toContainText('φ = 4.1');
  await choose(app, 'Leave the lesson');
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'dropped.json'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, text);
  await expect(page.locator('.lesson-words')).toContainText('φ = 4.1');
});
