import { packLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { picturesOf, placesOf, spanOf } from '../../src/lessons/slides';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { expect, test } from './app';
import { faultsOfSlide, watchCanvases } from './slideForm';

const SIZES = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];

const LIMITS = 'fn=rastrigin&dim=30&iterations=200&a.vmax=100000&b.vmax=1x';
const FEW = 'fn=sphere&population=4&iterations=20';

/** One step for each kind of picture. */
const SAMPLER = {
  title: 'Every picture',
  summary: 'One step for each.',
  recap: ['Each picture fills a slide.', 'None scrolls.'],
  steps: [
    {
      link: `${LIMITS}&readouts=reach&ring=reach`,
      pictures: ['panes'],
      until: 60,
      question: 'Who strays?',
      answer: 'A.',
    },
    { link: `${LIMITS}&t=200`, pictures: ['convergence'], controls: ['vmax'] },
    { link: `${LIMITS}&t=200&chart=outside`, pictures: ['chart'] },
    { link: `${FEW}&t=9&a.phi=4&b.phi=4.1&ring=b`, pictures: ['map'] },
    { link: `${FEW}&t=3&particle=2`, pictures: ['move'] },
    { link: `${FEW}&t=3&beside=code`, pictures: ['code'] },
    { link: `${FEW}&t=1&beside=worksheet`, pictures: ['worksheet'] },
    { link: `${FEW}&t=3&readouts=best&ring=social`, pictures: ['panes', 'equation'] },
    { link: `${FEW}&t=0&ring=brackets`, pictures: ['chi'] },
    { link: 'a.topology=global&b.topology=ring&t=0', pictures: ['network'] },
    { link: `${LIMITS}&screen=lab&runs=10&measure=reach`, question: 'Always?', answer: 'Yes.' },
  ].map((step) => ({
    caption: 'A sentence of ordinary length stands above the picture that it is about.',
    ...step,
  })),
};

const ownLink = (lesson) => `lesson=own&steps=${packLesson(lesson)}`;

function hasTwoBoxesIn30D(step) {
  const { scenario, view } = readStrictLink(step.link);
  const lensed = view.screen === 'fly' && view.camera === 'lens' && picturesOf(step).includes('panes');
  return lensed && scenario.length === 2 && valuesOf(scenario[0].settings).dim === 30;
}

/** Checks the slide at both sizes, the one in force first. With SHOTS=folder, it saves a picture of each. */
async function expectForm({ app, page }, name, options = {}) {
  for (const size of page.viewportSize().width === SIZES[0].width ? SIZES : SIZES.toReversed()) {
    await page.setViewportSize(size);
    await app.settled();
    await expect(page.locator('.slide [aria-busy=true]')).toHaveCount(0, { timeout: 120_000 });
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${size.width}-${name}.png` });
    expect.soft(await page.evaluate(faultsOfSlide, options), `${name} at ${size.width} px`).toEqual([]);
  }
}

/** Gives a lesson with Page Down alone, and checks each slide as it opens and as it is answered. */
async function give({ app, page }, name, link, lesson, options = {}) {
  await page.addInitScript(watchCanvases);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const places = placesOf(lesson);
  await app.open(`${link}&present=on${places[0].slide ? '&slide=title' : ''}`);
  const slide = page.locator('.slide');
  const clickUntil = async (text) => {
    for (
      let click = 0;
      click < 40 && !(await slide.textContent()).replaceAll('\u00a0', ' ').includes(text);
      click++
    )
      await page.keyboard.press('PageDown');
    await expect(slide).toContainText(text);
  };
  for (const place of places) {
    if (place.slide) {
      await clickUntil(place.slide === 'title' ? lesson.summary : lesson.recap[0]);
      await expect(page.locator('.slide-number')).toHaveCount(0);
      await expectForm({ app, page }, `${name}-${place.slide}`);
      continue;
    }
    const step = lesson.steps[place.step - 1];
    const form = { ...options, boxes: !options.fitted && hasTwoBoxesIn30D(step) };
    await clickUntil(`step ${place.step} / ${lesson.steps.length}`);
    await expect(page.locator('.lesson-words')).toHaveText(step.caption + (step.question ?? ''));
    // With reduced motion, one click shows where a flight ends.
    const { from, to } = spanOf(step);
    if (!step.answer && to > from) await page.keyboard.press('PageDown');
    await expectForm({ app, page }, `${name}-${place.step}`, form);
    if (!step.answer) continue;
    await expect(page.locator('.slide :is(.spoiler, .slide-ring):visible')).toHaveCount(0);
    await clickUntil(step.answer);
    await expectForm({ app, page }, `${name}-${place.step}-answer`, form);
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
}

for (const name of LESSONS.keys())
  test(`the lesson ${name} reads from the back row`, ({ app, page }) =>
    give({ app, page }, name, `lesson=${name}`, LESSONS.get(name)));

test('every kind of picture reads from the back row', ({ app, page }) =>
  give({ app, page }, 'sampler', ownLink(SAMPLER), SAMPLER));

test('the longest words that a version-1 file can hold are fitted', ({ app, page }) => {
  const [caption, question, answer] = ['Caption', 'Question', 'Answer'].map((word) =>
    `${word} of many words. `.repeat(40).slice(0, 599).concat('!'),
  );
  const lesson = {
    title: 'Long',
    steps: [{ link: `${LIMITS}&t=0`, caption, question, answer, controls: ['vmax'] }],
  };
  return give({ app, page }, 'long', ownLink(lesson), lesson, { fitted: true });
});
