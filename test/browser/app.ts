import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { trueScale } from './trueScale';

export const APP = pathToFileURL(resolve('dist/index.html')).href;

/** What a user can do and see, on top of a page. */
function appOn(page) {
  const app = {
    /** Loads the file afresh. */
    async open(link = '', address = APP) {
      await page.goto('about:blank');
      await page.goto(link ? `${address}#${link}` : address);
      await app.settled();
    },
    /** Pastes another link into the address bar, which is far quicker than loading the file again. */
    async visit(link) {
      if (!page.url().startsWith(APP)) return app.open(link);
      if (await page.getByRole('dialog').count()) await page.keyboard.press('Escape');
      await page.evaluate(
        (hash) =>
          new Promise((done) => {
            addEventListener('hashchange', done, { once: true });
            // The link that is already there would raise no event.
            history.replaceState(null, '', '#');
            location.hash = hash;
          }),
        link,
      );
      await app.settled();
    },
    /** Waits until every pane shows its current flight and landscape. */
    async settled() {
      await page.locator('.pane, .lab, .lessons, .lesson, .homework').first().waitFor();
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      await expect(page.locator('canvas:not([aria-busy=false]), .pane[aria-busy=true]')).toHaveCount(0);
    },
    button: (name) => page.getByRole('button', { name, exact: true }),
    field: (name) => page.getByRole('textbox', { name, exact: true }),
    select: (name) => page.getByRole('combobox', { name, exact: true }),
    canvas: (swarm = 0) => page.locator('canvas').nth(swarm),
    summary: (swarm = 0) => page.locator(`#summary-${swarm}`),
    picture: (swarm = 0) => app.canvas(swarm).evaluate((canvas) => canvas.toDataURL()),
    async type(name, text) {
      await app.field(name).fill(text);
      await app.field(name).press('Enter');
    },
    expectLink: (pattern) => expect.poll(() => decodeURIComponent(page.url())).toMatch(pattern),
    studied: () => page.getByText(/runs done/).waitFor({ timeout: 120_000 }),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 6 });
      await page.mouse.up();
    },
    /** Red, green and blue at a point of the page. */
    colourAt: (point, swarm = 0) =>
      app.canvas(swarm).evaluate((canvas, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect();
        return [
          ...canvas
            .getContext('2d')
            .getImageData((x - left) * devicePixelRatio, (y - top) * devicePixelRatio, 1, 1)
            .data.slice(0, 3),
        ];
      }, point),
    trueScale: () => trueScale(app.canvas()),
    async download(button) {
      const [file] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), button.click()]);
      const path = test.info().outputPath(file.suggestedFilename());
      await file.saveAs(path);
      return { path, name: file.suggestedFilename(), bytes: readFileSync(path) };
    },
  };
  return app;
}

/** Every test also fails on a console error or a network request that it has not taken off `faults`. */
export const test = base.extend({
  faults: async ({ page }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) =>
        /^(file|blob|data):|^http:\/\/127\.0\.0\.1:\d+\/talks\//.test(request.url()) ||
        faults.push(request.url()),
    );
    await provide(faults);
    expect(faults).toEqual([]);
  },
  app: async ({ page, faults }, provide) => provide({ ...appOn(page), faults }),
});

export { expect };
