import { EXAMPLE } from '../teaching/exampleLink';
import { expect, test } from './app';

/** 640×360 is also 1280×720 at 200% zoom. */
const SIZES = [
  { width: 360, height: 640 },
  { width: 640, height: 360 },
  { width: 820, height: 1180 },
  { width: 1280, height: 720 },
];

const LAB = 'screen=lab&fn=sphere&iterations=20&runs=3';
const LINKS = [
  't=5',
  'dim=30&a.phi=4.2&b.phi=4.3&c.method=de&d.strategy=formula&iterations=20&t=5&chart=stability',
  'formula=x*y&direction=max&subject=x%2B2y=8&box=0:10&iterations=20&t=5&particle=2',
  `${EXAMPLE}&beside=worksheet&t=0`,
  `${EXAMPLE}&beside=worksheet&sheet=given&t=0`,
  `${EXAMPLE}&beside=worksheet&sheet=practice&t=0`,
  'beside=code&chart=stability&iterations=20&t=1',
  'screen=homework&page=check',
  `${LAB}&a.vmax=100000&b.vmax=1x`,
  `${LAB}&strategy=constant&sweep=w:0:1:3&sweep2=c1:1:2:3`,
  'screen=lab&paper=yan-guo-wu',
  'screen=lessons',
  'lesson=solar-system&step=2',
];
const DIALOGS = ['Share', 'Export', 'Help and shortcuts'];

/**
 * Runs in the page. A control can be reached if, after the scrolling that a person can do, a tap on its middle lands on it.
 * The page itself may scroll down, but not sideways.
 */
function unreachable() {
  const scope = [...document.querySelectorAll('dialog[open], [role=dialog]')].at(-1) ?? document;
  const { clientWidth, scrollWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`] : [];
  for (const control of scope.querySelectorAll('button, select, textarea, input, a[href], summary')) {
    const before = control.getBoundingClientRect();
    if (!control.checkVisibility({ visibilityProperty: true }) || before.width < 2 || control.disabled)
      continue;
    const isHit = (block) => {
      control.scrollIntoView({ block, inline: 'nearest' });
      const { left, right, top, bottom } = control.getBoundingClientRect();
      const hit = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
      return (
        left > -1 &&
        right < clientWidth + 1 &&
        (control.contains(hit) || hit?.closest('label')?.control === control)
      );
    };
    let isReached = ['nearest', 'center', 'end', 'start'].some(isHit);
    // A script can scroll what hides its overflow, and a person cannot.
    for (let part = control.parentElement; part; part = part.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(part);
      if ((overflowX === 'hidden' && part.scrollLeft > 2) || (overflowY === 'hidden' && part.scrollTop > 2)) {
        isReached = false;
        part.scrollTo(0, 0);
      }
    }
    if (!isReached)
      faults.push(control.ariaLabel ?? (control.textContent.slice(0, 40) || control.outerHTML.slice(0, 80)));
  }
  return faults;
}

for (const viewport of SIZES)
  test(`every control of every screen and menu can be reached at ${viewport.width}×${viewport.height}`, async ({
    app,
    page,
  }) => {
    const check = async (where) => expect.soft(await page.evaluate(unreachable), where).toEqual([]);
    await page.setViewportSize(viewport);
    for (const link of LINKS) {
      await app.visit(link);
      await check(link);
      if (link.includes('page=check')) {
        await page.getByRole('button', { name: /^pbest/ }).click();
        await page.locator('.pane').first().waitFor();
        await check('the report on a log');
      }
      const menus = page
        .locator('[aria-haspopup]:visible')
        .filter(link === LINKS[0] ? {} : { hasNotText: 'Menu' });
      for (const menu of await menus.all()) {
        await menu.click();
        await check(`${link}, ${await menu.textContent()}`);
        await page.keyboard.press('Escape');
      }
      if (link !== LINKS[0]) continue;
      await app.button('More').click();
      await check('More');
      for (const name of DIALOGS) {
        if (!(await app.button(name).isVisible())) await app.button('Menu').click();
        await app.button(name).click();
        await check(name);
        await page.keyboard.press('Escape');
      }
    }
  });

test('that check finds a control that is off the edge, cut off or covered', async ({ app, page }) => {
  await app.open('t=5');
  await page.locator('main').evaluate((main) =>
    main.insertAdjacentHTML(
      'beforeend',
      `<button style="position:fixed;right:-30px;top:50%">off</button>
       <div style="overflow:hidden;height:20px;flex:none"><p style="height:99px"></p><button>cut</button></div>
       <button style="position:fixed;left:50%;top:50%;z-index:-1">covered</button>`,
    ),
  );
  expect(await page.evaluate(unreachable)).toEqual(expect.arrayContaining(['off', 'cut', 'covered']));
});
