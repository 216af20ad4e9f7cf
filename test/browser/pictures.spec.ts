// Every view and screen at a fixed link. `npm run pictures` renews those that differ: look at them before you commit.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PNG } from 'pngjs';
import { EXAMPLE } from '../teaching/exampleLink';
import { expect, test } from './app';
import { differences, shrink, STORED_SCALE } from './comparePictures';
import { chromiumOptions } from './findBrowser';

const PAIR = 'a.vmax=100000&b.vmax=1x&seed=56&iterations=150';
const LAB = 'screen=lab&fn=sphere&iterations=80&runs=20';
const PHONE = { width: 360, height: 640 };

const PICTURES = {
  opening: { link: 't=8' },
  'close-up': { link: `${PAIR}&t=62`, dark: true },
  'true-scale-30d': { link: `${PAIR}&dim=30&camera=true&t=60`, dark: true },
  'four-swarms': { link: 'fn=ackley&a.method=de&b.method=ga&c.topology=ring&d.vmax=0.1x&t=12&chart=spread' },
  'one-dimension': { link: 'dim=1&t=4&layers=trails,bests,velocities' },
  follow: { link: 'fn=rosenbrock&camera=follow&t=30&layers=trails,links' },
  surface: { link: 'formula=x^2%2By^2&subject=x%2By>=2&camera=surface&t=3', dark: true },
  'all-axes': { link: 'dim=10&camera=parallel&t=80' },
  masts: { link: 'fn=masts&t=30' },
  move: { link: 'fn=sphere&t=3&particle=2' },
  stability: { link: 'fn=sphere&strategy=constant&a.w=0.5&b.w=0.95&chart=stability&t=20', dark: true },
  formula: { link: 'formula=sin(x)*y^2%2Bx/4&subject=x%2By<=2&t=10' },
  code: { link: 'fn=sphere&t=3&beside=code&line=6' },
  worksheet: { link: `${EXAMPLE}&beside=worksheet&t=0` },
  practice: { link: `${EXAMPLE}&beside=worksheet&sheet=practice&t=0`, dark: true },
  'check-my-code': { link: 'screen=homework&page=check' },
  'lab-summary': { link: `${LAB}&a.vmax=100000&b.vmax=1x&figure=summary` },
  'lab-runs': { link: `${LAB}&a.vmax=100000&b.vmax=1x&measure=reach` },
  'lab-curves': { link: `${LAB}&a.strategy=linear&b.strategy=exp1&figure=curves`, dark: true },
  'lab-table': { link: `${LAB}&a.method=de&b.method=pso&figure=table` },
  'lab-heat-map': { link: `${LAB}&strategy=constant&sweep=w:0:1:4&sweep2=c1:0.5:2:4` },
  lessons: { link: 'screen=lessons' },
  'slide-title': { link: 'lesson=moves&slide=title&present=on', dark: true },
  'slide-panes': { link: 'lesson=solar-system&step=2&present=on' },
  'slide-formula': { link: 'lesson=constriction&step=2&present=on', dark: true },
  'phone-fly': { link: 't=8', viewport: PHONE },
  'phone-slide': { link: 'lesson=stuck&step=1', viewport: PHONE, dark: true },
};

// The machine's font settings must not show.
const { args, env = process.env, ...browser } = chromiumOptions({ whole: true });
test.skip(process.platform !== 'linux', 'The stored pictures have Linux’s way of drawing text.');
test.use({
  launchOptions: {
    ...browser,
    env: { ...env, FONTCONFIG_FILE: resolve('test/browser/fonts.conf') },
    args: [...args, '--disable-lcd-text'],
  },
  reducedMotion: 'no-preference',
});

async function open({ app, page }, { link, dark = false, viewport = { width: 1280, height: 720 } }) {
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' });
  await app.open(link);
  if (link.startsWith(LAB)) await app.studied();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await page.evaluate(() => document.fonts.ready);
  await app.settled();
}

/** Typed code is set in the machine's own fixed-width font, so it is left out. */
const photograph = async (page) =>
  shrink(
    PNG.sync.read(
      await page.screenshot({
        mask: [page.locator('textarea, pre')],
        maskColor: '#888',
        animations: 'disabled',
      }),
    ),
    STORED_SCALE,
  );

const pathOf = (name) => `test/browser/pictures/${name}.png`;
const stored = (name) => PNG.sync.read(readFileSync(pathOf(name)));

for (const [name, picture] of Object.entries(PICTURES))
  test(`the picture of ${name}`, async ({ app, page }, info) => {
    await open({ app, page }, picture);
    const actual = await photograph(page);
    const found = existsSync(pathOf(name)) ? differences(stored(name), actual) : ['it has no stored picture'];
    if (found.length === 0) return;
    const renewing = ['all', 'changed'].includes(info.config.updateSnapshots);
    const path = renewing ? pathOf(name) : info.outputPath(`${name}.png`);
    writeFileSync(path, PNG.sync.write(actual, { colorType: 2 }));
    if (!renewing) expect(found, `Compare ${path} with ${pathOf(name)}`).toEqual([]);
  });

for (const [change, css] of Object.entries({
  'one button moved by 4 px': 'nav button:last-child { translate: 4px 0 }',
  'one swarm’s colour changed a little': ':root { --swarm1: #007a9a !important }',
}))
  test(`the comparison notices ${change}`, async ({ app, page }) => {
    await open({ app, page }, PICTURES.opening);
    const before = await photograph(page);
    await page.addStyleTag({ content: css });
    expect(differences(before, await photograph(page))).not.toEqual([]);
  });
