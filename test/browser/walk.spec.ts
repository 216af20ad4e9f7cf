import { readFileSync } from 'node:fs';
import { expect, test } from './app';

const ACTIONS = 120;

/**
 * Runs in the page: random presses, choices, drags of sliders and typed text, good and bad. It returns the fault that it
 * met, if any. Its path depends on the seed alone: nothing plays, and each action waits for the screen to be at rest.
 */
async function walk([seed, count]) {
  const random = (window.random ??= new Math.seedrandom(seed));
  const pick = (items) => items[Math.floor(random() * items.length)];
  const TEXTS = [
    '0',
    '1',
    '2',
    '3',
    '7',
    '-1',
    '0,5',
    '40',
    '1e9',
    'abc',
    '',
    '0.3x',
    'none',
    '-2:9',
    'x*y',
    'sqrt(x)',
    '1/x+z',
    'sum(xi^4)',
    '<b>',
    '1:2,3:4,0:1,2:2',
    '0.9-t/T',
    '1/(t-3)',
    'def f(p):\n  return np.sum(p[1:]**2)',
  ];
  const KEYS = [
    'ArrowLeft',
    'ArrowRight',
    'ArrowUp',
    'Home',
    'End',
    'e',
    'm',
    'c',
    '+',
    '-',
    '0',
    'PageDown',
    'PageUp',
    'Escape',
  ];
  // Left out: what leaves the page, saves a file, draws its own random number, runs by the clock, or computes for long.
  const LEFT_OUT =
    /CSV|SVG|PNG|MP4|GIF|Download|Save|Open a file|Copy|Print$|Handout|second window|Present|New seed|New problem|Export|Play$|Replay|Slowly|Next iteration|Choose a file|Eberhart|Yan,|Chen|Zhang|Every function|Heat map|Sweep|papers/;
  const set = (element, value) => {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), 'value').set.call(element, value);
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const press = (target, key) =>
    target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));

  const nextFrame = () => new Promise((done) => requestAnimationFrame(done));
  async function rest() {
    await nextFrame();
    do await nextFrame();
    while (document.querySelector('[aria-busy=true]:not(.cover)'));
  }

  await rest();
  for (let action = 0; action < count; action++) {
    const scope = document.querySelector('dialog[open]') ?? document;
    const controls = [
      ...scope.querySelectorAll('button:enabled, select, textarea, input:not([type=file]), .picker'),
    ];
    const control = pick(
      controls.filter((each) => each.checkVisibility() && !LEFT_OUT.test(each.ariaLabel ?? each.textContent)),
    );
    const away = scope === document && !document.querySelector('.pane');
    if (away && random() < 0.15) document.querySelector('nav button').click();
    else if (random() < 0.2) press(document.body, pick(KEYS));
    else if (control.matches('select'))
      set(control, pick([...control.options].filter(({ disabled }) => !disabled)).value);
    else if (control.matches('[type=range]')) set(control, Math.round(random() * control.max));
    else if (control.matches('.picker')) for (const key of ['ArrowRight', 'Enter']) await press(control, key);
    else if (!control.matches('[type=text], textarea')) control.click();
    else {
      await set(control, pick(TEXTS));
      press(control, 'Enter');
    }
    await rest();
    const fault =
      document.querySelector('.panel-fault[role=alert]:not(.fault)')?.textContent ??
      /.{30}NaN/.exec(
        action % 5 ? '' : document.getElementById('root').innerHTML.replace(/base64,[^"]*/g, ''),
      )?.[0];
    if (fault) return `${fault} at ${location.hash}`;
  }
}

const STARTS = {
  one: '',
  two: 'fn=sphere&population=4&iterations=30&beside=worksheet',
  three: 'fn=masts&iterations=60&a.strategy=formula&b.method=de&beside=code',
};

for (const [seed, start] of Object.entries(STARTS))
  test(`a random walk of ${ACTIONS} actions ends with no error and a link that reproduces the screen (seed ${seed})`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.open(start);
    await page.evaluate(readFileSync('node_modules/seedrandom/seedrandom.min.js', 'utf8'));
    expect(await page.evaluate(walk, [seed, ACTIONS])).toBeUndefined();

    const dialog = page.locator('dialog');
    if (await dialog.count()) await dialog.getByRole('button', { name: /^Close/ }).click();
    // Closes any menu, wherever the focus is.
    await page.locator('.header').dispatchEvent('pointerdown');
    await app.button('Fly').click();
    // A title or a recap has no playhead, and a link opens a step as a slide, not with all controls.
    if (await page.locator('.bookend, .exploring').count()) {
      if (!(await app.button('Leave the lesson').isVisible())) await app.button('Lesson').click();
      await app.button('Leave the lesson').click();
    }
    if (await app.button('Compute it all').count()) await app.button('Compute it all').click();

    await app.settled();
    // Text that the field refused during the walk is still in it.
    await app.field('Iteration').press('Escape');
    await app.button('Step back').click();
    await app.button('Step back').click();
    await app.expectLink(new RegExp(`&t=${await app.field('Iteration').inputValue()}(&|$)`));
    const screen = async () => {
      await app.settled();
      return [
        await page
          .locator(
            '.pane h2, [id^=summary-], [aria-label="The update rule"], [aria-label="Changes in flight"], [aria-label*=" move"]',
          )
          .allTextContents(),
        await page.locator('[data-chart]').evaluateAll((charts) => charts.map(({ ariaLabel }) => ariaLabel)),
      ];
    };
    await expect(page.locator('progress')).toHaveCount(0);
    const before = await screen();
    await app.open('', page.url());
    await expect.poll(screen).toEqual(before);
  });
