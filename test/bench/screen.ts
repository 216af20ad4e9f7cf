import { readFileSync } from 'node:fs';
import { APP } from '../browser/app';
import { median } from './kernel';

const IN_30D = 'a.vmax=100000&b.vmax=1x&dim=30&goal=100&camera=true';

/** Runs in the page before the app. */
function instruments() {
  /** Resolves with the time at which every pane has next been painted with nothing still to come. */
  window.redrawn = () =>
    new Promise((done) => {
      const painted = new Set();
      const observer = new MutationObserver((records) => {
        for (const { target } of records) painted[target.ariaBusy === 'false' ? 'add' : 'delete'](target);
        if (painted.size < document.querySelectorAll('canvas').length) return;
        observer.disconnect();
        done(performance.now());
      });
      observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
    });
  window.opened = window.redrawn();

  /** The time of the first pane's second picture, with or without its contours. */
  window.moving = new Promise((done) => {
    let pictures = 0;
    const observer = new MutationObserver((records) => {
      pictures += records.filter(({ target }) => target === document.querySelector('canvas')).length;
      if (pictures < 2) return;
      observer.disconnect();
      done(performance.now());
    });
    observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
  });

  /** The milliseconds from giving a control a value to the new picture. */
  window.respond = async (label, value) => {
    const input = document.querySelector(`input[aria-label="${label}"]`);
    const [began, finished] = [performance.now(), window.redrawn()];
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
    await input.dispatchEvent(new Event('input', { bubbles: true }));
    if (input.type === 'text')
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    return (await finished) - began;
  };

  /** The same, and then until the rest of the flights has followed and been drawn. */
  window.respondInFull = async (label, value) => {
    const began = performance.now();
    const first = await window.respond(label, value);
    while (document.querySelector('[aria-busy=true]')) await new Promise(requestAnimationFrame);
    return [first, performance.now() - began];
  };

  /** The milliseconds from choosing a function to its coarse picture, which changes the colour key, and its sharp one. */
  window.chooseFunction = (name) => {
    const began = performance.now();
    const ramp = document.querySelector('[aria-label=Key] > :last-child');
    // The key first loses the old function's values, and then gets the new one's.
    const coarse = new Promise((done) =>
      new MutationObserver(() => /\d/.test(ramp.textContent) && done(performance.now())).observe(ramp, {
        subtree: true,
        childList: true,
        characterData: true,
      }),
    );
    const sharp = coarse.then(window.redrawn);
    const select = document.getElementById('field-fn');
    select.value = name;
    select.dispatchEvent(new Event('change', { bubbles: true }));
    return Promise.all([coarse, sharp]).then((times) => times.map((time) => time - began));
  };

  window.openLessons = async () => {
    const began = performance.now();
    location.hash = 'screen=lessons';
    while (!document.querySelector('.lessons') || document.querySelector('.lessons [aria-busy=true]'))
      await new Promise(requestAnimationFrame);
    return performance.now() - began;
  };

  window.watchFrames = async (seconds) => {
    let [frames, longest] = [0, 0];
    const tasks = new PerformanceObserver(
      (list) => (longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration))),
    );
    tasks.observe({ type: 'longtask' });
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    tasks.disconnect();
    return { rate: frames / seconds, longest };
  };
}

/** A page of its own, with the link's flights computed to their end. */
async function opened(browser, link) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  // A new window loads the browser's own pages first, on the same cores.
  await page.waitForTimeout(2000);
  // The loader that runs this file wraps functions in a helper that the page lacks.
  await page.addInitScript(`window.__name = (f) => f; (${instruments})()`);
  await page.goto(link === undefined ? 'data:text/html,' : `${APP}#${link}`);
  if (link === undefined) return page;
  await page.evaluate('opened');
  await page.waitForTimeout(1000);
  await page.locator('progress').waitFor({ state: 'detached', timeout: 600_000 });
  return page;
}

async function using(browser, link, measure) {
  const page = await opened(browser, link);
  return measure(page).finally(() => page.context().close());
}

async function responses(page, label, values, how = 'respond') {
  const times = [];
  for (const value of values) {
    times.push(await page.evaluate(`${how}(${JSON.stringify(label)}, ${value})`));
    // An uneven pause, so that inputs fall anywhere between two display frames.
    await page.waitForTimeout(40 + ((7 * times.length) % 17));
  }
  return times;
}

const sliderPositions = (count) => Array.from({ length: count }, (_, step) => 41 + ((7 * step) % 60));

/** The private memory of the processes that hold pages and their workers, in MB. Linux only. */
async function memoryOf(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => /RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1000);
  return Math.max(...sizes);
}

export async function measureScreen(browser, report) {
  const openings = [];
  for (let round = 0; round < 5; round++)
    openings.push(await using(browser, '', (page) => page.evaluate('Promise.all([moving, opened])')));
  for (const [at, what] of ['a moving swarm', 'its contours as well'].entries()) {
    const time = median(openings.map((times) => times[at]));
    report(`Opening the file to ${what}`, `${time.toFixed(0)} ms`, 'under 1,000 ms', time < 1000);
  }

  const slide = (page) => responses(page, 'φ slider', sliderPositions(41), 'respondInFull');
  for (const [name, link, budget] of [
    ['the opening screen with its close-ups', 't=80', 33],
    ['30-D', `${IN_30D}&iterations=1000&t=40`, 100],
  ]) {
    const times = [];
    for (let round = 0; round < 3; round++) times.push(...(await using(browser, link, slide)));
    const [time, whole] = [0, 1].map((at) => median(times.map((pair) => pair[at])));
    const result = `${time.toFixed(0)} ms; with the whole curve, ${whole.toFixed(0)} ms`;
    report(`Slider to flight redrawn, ${name}`, result, `under ${budget} ms`, time < budget);
  }

  const landscapes = await using(browser, '', async (page) => {
    const times = [];
    for (const name of [
      'griewank',
      'ackley',
      'rosenbrock',
      'schaffer-f6',
      'dejong-f5',
      'Eggholder',
      'sphere',
    ])
      times.push(await page.evaluate(`chooseFunction('${name}')`));
    return times;
  });
  for (const [at, [what, budget]] of [
    ['coarse', 150],
    ['sharp', 1000],
  ].entries()) {
    const times = landscapes.map((pair) => pair[at]);
    report(
      `A new function to its ${what} landscape`,
      `median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`,
      `under ${budget} ms`,
      Math.max(...times) < budget,
    );
  }

  for (const iterations of [10_000, 300]) {
    const jumps = await using(browser, `${IN_30D}&iterations=${iterations}&t=0`, (page) =>
      responses(
        page,
        'Iteration',
        Array.from({ length: 30 }, (_, jump) => (3571 * (jump + 1)) % iterations),
      ),
    );
    report(
      `Jump in a 30-D flight of ${iterations.toLocaleString('en-US')} iterations, at true scale`,
      `median ${median(jumps).toFixed(0)} ms, worst ${Math.max(...jumps).toFixed(0)} ms`,
      'under 100 ms',
      Math.max(...jumps) < 100,
    );
  }

  const thumbnails = await using(browser, 't=0', (page) => page.evaluate('openLessons()'));
  report(
    'Lessons to all thumbnails drawn',
    `${thumbnails.toFixed(0)} ms`,
    'under 1,000 ms',
    thumbnails < 1000,
  );

  const idle = await using(browser, undefined, (page) => page.evaluate('watchFrames(2)'));
  const RESTLESS = 'strategy=original&iterations=10100';
  for (const [name, link, starts] of [
    ['the opening screen with its close-ups', '', [65]],
    ['two swarms of 30 in 30-D at true scale', `${IN_30D}&iterations=1100`, [60, 200, 1000]],
    ['two panes of 30', `a.vmax=0.5x&b.vmax=1x&${RESTLESS}`, [100, 10_000]],
    ['one pane of 2,000', `population=2000&${RESTLESS}`, [100, 10_000]],
  ])
    await using(browser, `${link}&t=0`, async (page) => {
      for (const t of starts) {
        await responses(page, 'Iteration', [t]);
        await page.getByRole('button', { name: 'Play', exact: true }).click();
        const { rate, longest } = await page.evaluate('watchFrames(4)');
        const result = `${rate.toFixed(0)} frames a second (${(rate / idle.rate).toFixed(2)}× an empty page), ${longest ? `longest task ${longest} ms` : 'no long task'}`;
        report(
          `Playback of ${name}, at iteration ${t.toLocaleString('en-US')}`,
          result,
          '60, no task over 50 ms',
          rate > 0.97 * idle.rate && !longest,
        );
      }
    });
}

const HEAVY = {
  'four swarms of 5,000 in 40-D, all axes shown':
    'swarms=4&population=5000&dim=40&iterations=300&camera=parallel&speed=100',
  'four flights of 100,000 iterations': 'swarms=4&iterations=100000&strategy=original&particle=1&speed=500',
  'a study of 40,000 runs': 'swarms=4&iterations=50&screen=lab&runs=10000',
};

export async function measureMemory(browser, report) {
  if (process.platform !== 'linux') return;
  const empty = await using(browser, undefined, () => memoryOf(browser));
  const beside = (size) => `${size.toFixed(0)} MB (without the app: ${empty.toFixed(0)})`;
  await using(browser, 't=40', async (page) => {
    const sizes = [];
    for (let round = 0; round < 3; round++) {
      for (const position of sliderPositions(500)) await page.evaluate(`respond('φ slider', ${position})`);
      sizes.push(await memoryOf(browser));
    }
    report(
      'Memory after 500, 1,000 and 1,500 changes',
      `${sizes.slice(0, 2).map(Math.round).join(', ')}, ${beside(sizes[2])}`,
      'under 300 MB, not growing',
      sizes[2] < Math.min(300, 1.1 * sizes[0]),
    );
  });
  for (const [name, link] of Object.entries(HEAVY)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${APP}#${link}`);
    let peak = 0;
    for (let sample = 0; sample < 20 || (await page.locator('progress').count()); sample++) {
      await page.waitForTimeout(500);
      peak = Math.max(peak, await memoryOf(browser));
    }
    await page.context().close();
    report(`Peak memory, ${name}`, beside(peak), 'under 300 MB', peak < 300);
  }
}
