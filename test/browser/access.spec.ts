import { expect, test } from './app';
import { violationsOf } from './axe';

/** The dark theme has the same markup, so only its colours are checked. */
async function expectNoViolations(page, colorScheme, where) {
  const rules = colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
  expect.soft(await violationsOf(page, { rules }), where).toEqual([]);
}

/** A link, and the buttons to press there; each state on the way is checked. */
const SCREENS = [
  [
    'a.vmax=100000&b.vmax=1x&dim=3&phi=abc&oops=1&t=9',
    'View',
    'Share',
    'QR code',
    'Embed',
    'Close',
    'Export',
    'Close',
    'Help and shortcuts',
  ],
  ['formula=x/y&a.phi@3=5&d.phi=4.2&particle=2&t=9', 'Compare', 'More'],
  ['a.method=de&b.strategy=formula&b.population=9&boundary=wrap&fn=ellipsoid&chart=stability&t=60'],
  ['fn=masts&t=9'],
  ['formula=5%2B4x-x^2&dim=1&population=4&beside=worksheet&t=1', 'Practice', 'Set up'],
  ['beside=code&t=1', 'Python', 'Check my code', 'A gbest that forgets'],
  ['screen=lab&runs=3&functions=all&iterations=20'],
  ['lesson=inertia&present=on'],
  ['screen=lessons', 'Add the current screen', 'Fly', 'Add step'],
  ['screen=lab&runs=10'],
  ['screen=lab&runs=2&sweep=w:0:1:3&sweep2=c:0:2:3'],
  ['screen=lab&paper=yan-guo-wu', 'Cancel'],
];

for (const colorScheme of ['light', 'dark'])
  test(`no axe violations on any screen in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    for (const [link, ...buttons] of SCREENS) {
      await app.visit(link);
      if (buttons[0] !== 'Cancel') await expectNoViolations(page, colorScheme, link);
      for (const name of buttons) {
        await app.button(name).click();
        if (name !== 'Close') await expectNoViolations(page, colorScheme, `${link}, ${name}`);
      }
    }
  });

test('that check finds a button without a name, and text too pale to read', async ({ app, page }) => {
  await app.open('screen=homework&page=check');
  await page
    .locator('main')
    .evaluate((main) =>
      main.insertAdjacentHTML('afterbegin', '<button></button><p style="color:#ddd">Pale</p>'),
    );
  const found = await violationsOf(page, { scope: 'main' });
  expect(found.map((words) => words.split(':')[0])).toEqual(['button-name', 'color-contrast']);
});

test('Tab reaches every control, with visible focus, and charts have a summary', async ({ app, page }) => {
  await app.open('t=5');
  // Within a toolbar the arrow keys move on, so only one of its buttons is a tab stop.
  const count = await page
    .locator(':is(a, button, input, select, [tabindex="0"]):not(:disabled, [tabindex="-1"]):visible')
    .count();
  for (let stop = 0; stop < count; stop++) {
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus:not([data-visited])')).toHaveCSS('outline-style', 'solid');
    await page.locator(':focus').evaluate((element) => (element.dataset.visited = ''));
  }
  await expect(app.canvas()).toHaveAccessibleDescription(/iteration 5, best/);
  await expect(page.locator('[data-chart]').first()).toHaveAccessibleName(/A goes from .* to \d/);
});

test('with reduced motion it opens paused', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open();
  await expect(app.button('Play')).toBeVisible();
  await app.expectLink(/t=0/);
});

test.describe('on a 390 px phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });
  test('no screen is wider than the phone, and touch works', async ({ app, page }) => {
    for (const [link] of SCREENS) {
      await app.visit(link);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(390);
    }
    await app.open('fn=sphere&t=300');
    await app.canvas().tap();
    await expect(page.getByRole('region', { name: 'One move, explained' })).toBeVisible();
    await app.button('Step back').tap();
    await app.button('100000').tap();
    await app.expectLink(/vmax=100000&t=299/);
  });
});
