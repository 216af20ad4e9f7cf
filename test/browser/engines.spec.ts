import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { APP, expect, test } from './app';
import { findFirefox } from './findBrowser';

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

test('Chromium computes the same bits as Node', async ({ page }) =>
  expect(await page.evaluate(script())).toEqual(Object.values(checksums)));

test('Firefox computes the same bits as Node, and runs the app', async ({ app }) => {
  const executablePath = findFirefox();
  if (!executablePath) console.log('Skipped: Firefox was not found. Install it, or set FIREFOX_PATH.');
  test.skip(!executablePath);
  await app.open('t=77');
  const firefox = await launch({ browser: 'firefox', executablePath });
  try {
    const page = await firefox.newPage();
    expect(await page.evaluate(script())).toEqual(Object.values(checksums));
    await page.goto(`${APP}#t=77`);
    await page.waitForSelector('canvas[aria-busy=false]');
    expect(await page.$eval('#summary-0', ({ textContent }) => textContent)).toBe(
      await app.summary().textContent(),
    );
  } finally {
    await firefox.close();
  }
});
