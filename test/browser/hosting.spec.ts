// The built file on someone else's course page.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test as base } from './app';

const SIGNED = '?v=2&Expires=1799999999&t=1799999999&sig=a%2Fb%2Bc%3D';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  home: async ({}, provide) => {
    const server = createServer(({ url }, response) => {
      response.setHeader('content-type', 'text/html');
      if (url.includes('signed') && !url.endsWith(SIGNED)) response.statusCode = 403;
      if (url.includes('strict'))
        response.setHeader('content-security-policy', "default-src 'unsafe-inline' data:");
      const course = `<link rel=icon href=data:,><iframe src="app#fn=sphere&t=5" width=960 height=600></iframe><p style="height:300vh">`;
      response.end(url.endsWith('course') ? course : readFileSync('dist/index.html'));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await provide(`http://127.0.0.1:${server.address().port}/talks/`);
    server.close().closeAllConnections();
  },
});

test('a signed address survives a change, a reload and Share', async ({ app, page, home }) => {
  await app.open('', `${home}signed${SIGNED}`);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.type('Population', '17');
  await app.expectLink(/population=17/);
  expect((await page.reload()).status()).toBe(200);
  await expect(app.field('Population')).toHaveValue('17');
  await app.button('Share').click();
  expect(await app.field('Link to this moment').inputValue()).toContain(`signed${SIGNED}#v=1`);
  await expect(page.getByRole('dialog')).toContainText('a signature or a key');
});

test('link keys in the query open, and move behind the #', async ({ app, page, home }) => {
  await app.open('', `${home}app?fn=ackley&t=3&course=7`);
  await expect.poll(() => page.url()).toBe(`${home}app?course=7#v=1&fn=ackley&t=3`);
});

test('where workers are forbidden, flights and studies are the same', async ({ app, page, home }) => {
  const seen = [];
  for (const path of ['app', 'strict']) {
    await app.open('fn=sphere&iterations=40&t=20', home + path);
    const flight = [await app.summary().textContent(), await app.picture()];
    await app.open('fn=sphere&iterations=40&screen=lab&runs=5&figure=table', home + path);
    await app.studied();
    seen.push([...flight, await page.getByRole('table').first().textContent()]);
  }
  expect(seen[1]).toEqual(seen[0]);
  expect(app.faults.splice(0).filter((fault) => !/Content Security Policy/.test(fault))).toEqual([]);
});

test('embedded, the wheel scrolls the course page, and zooms only with Ctrl', async ({ page, home }) => {
  await page.goto(`${home}course`);
  const frame = page.frameLocator('iframe');
  await frame.locator('canvas[aria-busy=false]').hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(frame.getByRole('button', { name: 'Reset view' })).toBeVisible();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('a browser that is too old is told so', async ({ app, page }) => {
  await page.addInitScript(() => (CSS.supports = () => false));
  await app.open('t=0');
  await expect(page.getByRole('alert')).toContainText('Safari 16.4');
});
