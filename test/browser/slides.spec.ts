import { packLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { isBookend, picturesOf, placesOf, showPlace, spanOf, stepAt } from '../../src/lessons/slides';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { expect, test } from './app';
import { faultsOfSlide, untilDrawn, watchCanvases } from './slideForm';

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
      question: 'Who goes farther?',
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
    {
      link: `${FEW}&t=9&chart=w&a.strategy=exp2&b.strategy=constraint&c.strategy=formula&ring=b`,
      pictures: ['chart', 'schedule'],
    },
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

/** Checks the slide at the size in force, and with `both` at the other too. With SHOTS=folder, it saves a picture of each. */
async function expectForm(page, name, options = {}, both = true) {
  const sizes = page.viewportSize().width === SIZES[0].width ? SIZES : SIZES.toReversed();
  for (const size of both ? sizes : [sizes[0]]) {
    await page.setViewportSize(size);
    await page.evaluate(untilDrawn);
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${size.width}-${name}.png` });
    expect.soft(await page.evaluate(faultsOfSlide, options), `${name} at ${size.width} px`).toEqual([]);
  }
}

/** Gives a lesson with Page Down alone. A slide is laid out alike before and after its answer, so the question needs one size only. */
async function give({ app, page }, name, link, lesson, options = {}) {
  await page.addInitScript(watchCanvases);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const places = placesOf(lesson);
  await app.open(`${link}&present=on${places[0].slide ? `&slide=${places[0].slide}` : ''}`);
  const words = page.locator('.lesson-words [aria-hidden=false]');
  const clickUntil = async (locator, text) => {
    const reads = async () => (await locator.allTextContents()).join().replace(/\s+/g, ' ').includes(text);
    for (let click = 0; click < 40 && !(await reads()); click++) await page.keyboard.press('PageDown');
    expect(await reads(), text).toBe(true);
  };
  const number = page.locator('.lesson > footer > span');
  for (const place of places) {
    if (isBookend(place.slide)) {
      await clickUntil(page.locator('.bookend'), place.slide === 'title' ? lesson.summary : lesson.recap[0]);
      await expect(number).toHaveCount(0);
      await expectForm(page, `${name}-${place.slide}`);
      continue;
    }
    const step = stepAt(lesson, place);
    const shot = `${name}-${place.slide ?? ''}${place.step}`;
    const form = { ...options, boxes: !options.fitted && hasTwoBoxesIn30D(step) };
    await clickUntil(number, showPlace(lesson, place));
    await expect(words).toHaveText(step.caption + (step.question ?? ''));
    // With reduced motion, one click shows where a flight ends.
    const { from, to } = spanOf(step);
    if (!step.answer && to > from) await page.keyboard.press('PageDown');
    await expectForm(page, shot, { ...form, asking: Boolean(step.answer) }, !step.answer);
    if (!step.answer) continue;
    await clickUntil(words, step.answer);
    await expectForm(page, `${shot}-answer`, form);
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
