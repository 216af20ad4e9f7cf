import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { APP, expect, test } from './app';
import { findFirefox, findProgram, findWebKit } from './findBrowser';
import { launchWebKit } from './webkit';

const checksums = JSON.parse(readFileSync('test/compatibility/checksums.json', 'utf8'));

function script() {
  const [{ text }] = buildSync({
    entryPoints: ['test/compatibility/checksum.ts'],
    bundle: true,
    write: false,
    globalName: 'kernel',
  }).outputFiles;
  return `(() => { ${text}; return ${JSON.stringify(Object.keys(checksums))}.map(kernel.checksumOf); })()`;
}

/** Skips the test, and says why, if the program was not found. */
function needs(path, name, remedy) {
  if (!path) console.log(`Skipped: ${name} was not found. ${remedy}`);
  test.skip(!path);
  return path;
}

async function inFirefox(use) {
  const executablePath = needs(findFirefox(), 'Firefox', 'Install it, or set FIREFOX_PATH.');
  const firefox = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': test.info().outputPath() },
  });
  await use(await firefox.newPage()).finally(() => firefox.close());
}

const DRAWN = 'canvas[aria-busy=false]';

test('Chromium computes the same bits as Node', async ({ page }) =>
  expect(await page.evaluate(script())).toEqual(Object.values(checksums)));

test('Firefox computes the same bits as Node, and runs the app', ({ app }) =>
  inFirefox(async (page) => {
    expect(await page.evaluate(script())).toEqual(Object.values(checksums));
    await app.open('t=37');
    await page.goto(`${APP}#t=37`);
    await page.waitForSelector(DRAWN);
    expect(await page.$eval('#summary-0', ({ textContent }) => textContent)).toBe(
      await app.summary().textContent(),
    );
  }));

test('WebKit computes the same bits as Node, and runs every screen', async ({ app }) => {
  const webkit = await launchWebKit(
    needs(findWebKit(), 'WebKitGTK', 'On Linux, install the packages that .ci/run names.'),
  );
  const textOf = (selector) => () =>
    webkit.evaluate(`document.querySelector('${selector}')?.textContent ?? ''`);
  try {
    await webkit.resize(1280, 720);
    expect(await webkit.evaluate(script())).toEqual(Object.values(checksums));
    await app.open('t=37');
    await webkit.goto(`${APP}#t=37`);
    await webkit.waitFor(`document.querySelector('${DRAWN}')`);
    await webkit.evaluate(`(window.faults = [], onerror = (message) => faults.push(message), 0)`);
    const paused = await app.summary().textContent();
    await expect.poll(textOf('#summary-0')).toBe(paused);
    await webkit.click('Play');
    await expect.poll(textOf('#summary-0')).not.toBe(paused);
    await webkit.click('Lab');
    await expect.poll(textOf('main'), { timeout: 120_000 }).toContain('runs done');
    await webkit.click('Lessons');
    await expect.poll(textOf('.lessons')).toContain('inertia');
    expect(await webkit.evaluate('faults')).toEqual([]);
  } finally {
    await webkit.close();
  }
});

const ONE_SECOND = 'iterations=6&speed=6&t=0';
const needsFfprobe = () => needs(findProgram('ffprobe'), 'ffprobe', 'Install FFmpeg.');

/** ffprobe decodes every frame, and complains of what a browser's own player would forgive. */
function expectSoundVideo(ffprobe, path) {
  const flags = '-v warning -count_frames -show_streams -of json'.split(' ');
  const { stdout, stderr } = spawnSync(ffprobe, [...flags, path], { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).streams).toMatchObject([
    { width: 1280, height: 720, avg_frame_rate: '30/1', nb_read_frames: '31', start_pts: 0 },
  ]);
}

test('ffprobe finds no fault in an MP4 from Chromium', async ({ app }) => {
  const ffprobe = needsFfprobe();
  await app.open(ONE_SECOND);
  await app.button('Export').click();
  expectSoundVideo(ffprobe, (await app.download(app.button('MP4'))).path);
});

test('ffprobe finds no fault in an MP4 from Firefox', () =>
  inFirefox(async (page) => {
    const ffprobe = needsFfprobe();
    await page.goto(`${APP}#${ONE_SECOND}`);
    await page.waitForSelector(DRAWN);
    for (const name of ['Export', 'MP4'])
      await page
        .locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`)
        .click();
    const folder = test.info().outputPath();
    const saved = () =>
      readdirSync(folder).find((name) => name.endsWith('.mp4') && statSync(join(folder, name)).size);
    await expect.poll(saved, { timeout: 120_000 }).toBeTruthy();
    expectSoundVideo(ffprobe, join(folder, saved()));
  }));
