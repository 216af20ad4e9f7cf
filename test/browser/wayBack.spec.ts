import { expect, test } from './app';

test('unused keys are named, and the offer puts them to use', async ({ app, page }) => {
  await app.open('w=0.4&c1=0.5&c2=0.3&t=10');
  await expect(page.getByRole('alert')).toContainText('w, c1 and c2 have no effect');
  await app.button('Use “Constant w”').click();
  await app.expectLink(/strategy=constant&w=0.4&c1=0.5&c2=0.3/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('neither Back nor the title loses the work', async ({ app, page }) => {
  const population = app.field('Population');
  await app.open('fn=sphere&t=10');
  await app.type('Population', '17');
  await app.expectLink(/population=17/);
  await page.goBack();
  await expect(population).toHaveValue('30');
  await page.goForward();
  await expect(population).toHaveValue('17');

  await app.button('Lab').click();
  await app.expectLink(/screen=lab/);
  await app.button('Compare').click();
  await app.button('φ').click();
  await app.expectLink(/a.phi=4.05/);
  await app.button('Fly').click();
  await app.expectLink(/^(?!.*screen=lab)/);
  await expect(page.locator('.pane h2').first()).toContainText('4.05');

  await page.getByRole('link', { name: 'PSO Orrery' }).click();
  await expect(page.getByText('This replaced your set-up.')).toBeVisible();
  await expect(page.locator('.pane h2').first()).toContainText('Vmax');
  await page.goBack();
  await expect(population).toHaveValue('17');
  await expect(page.locator('.pane h2').first()).toContainText('4.05');
});

test('Back undoes each change in turn, and Forward redoes it', async ({ app, page }) => {
  await app.open('fn=sphere&t=10');
  for (const fn of ['ackley', 'griewank', 'rosenbrock']) {
    await app.select('Function').selectOption(fn);
    await app.expectLink(new RegExp(fn));
  }
  for (const fn of ['griewank', 'ackley', 'sphere']) {
    await page.goBack();
    await expect(app.select('Function')).toHaveValue(fn);
  }
  for (const fn of ['ackley', 'griewank']) {
    await page.goForward();
    await expect(app.select('Function')).toHaveValue(fn);
  }
  await app.button('Undo').click();
  await expect(app.select('Function')).toHaveValue('ackley');
});

test('on a phone the header is one row, and a new screen opens at its top', async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 500 });
  await app.open('fn=sphere&t=10');
  await app.type('Population', '17');
  const header = page.locator('.header');
  expect(await header.evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  expect((await header.boundingBox()).height).toBeLessThan(46);
  await app.button('Menu').click();
  await app.button('Undo').click();
  await expect(app.field('Population')).toHaveValue('30');
  await page.evaluate(() => scrollTo(0, 200));
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await app.button('Lessons').dispatchEvent('click');
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});
