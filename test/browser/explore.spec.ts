import { replayFrames } from '../../src/flight/jobs';
import { READY_FORMULAS } from '../../src/problems/readyFormulas';
import { showFixed, showNumber } from '../../src/scenario/format';
import { lastReport, specOf } from '../helpers';
import { expect, test } from './app';

const WALLED = 'fn=sphere&population=5&boundary=clamp';

test('a clicked particle’s move is explained with the kernel’s numbers, and its arrows add up', async ({
  app,
  page,
}) => {
  const [{ x, move }] = lastReport(
    replayFrames({ slot: 0, spec: specOf(`${WALLED}&vmax=none`), axes: [0, 1], from: 2, to: 2, particle: 3 }),
  );
  await app.open(`${WALLED}&vmax=none&camera=true&t=2`);
  await page.mouse.click(...(await app.trueScale())(x[6], x[7]));
  await expect(app.field('Particle')).toHaveValue('4');
  for (const [side, { pbest, gbest, r1, r2, velocity }] of move.axes.entries())
    await expect(
      page.getByRole('group', { name: 'The move in numbers' }).locator(`tbody td:nth-child(${side + 2})`),
    ).toContainText([
      ...[pbest, gbest].map((best) => showNumber(best, 4)),
      ...[r1, r2].map((r) => showFixed(r, 3)),
      showNumber(velocity, 4),
    ]);

  const arrows = await page.locator('[data-arrow]').evaluateAll((all) =>
    all.map((arrow) => {
      const length = parseFloat(arrow.querySelector('path').getAttribute('d').slice(1));
      return [0, length]
        .map((along) => new DOMPoint(along, 0).matrixTransform(arrow.getCTM()))
        .map((point) => [point.x, point.y]);
    }),
  );
  const [inertia, own, social, velocity] = arrows;
  for (const [a, b] of [
    [inertia[1], own[0]],
    [own[1], social[0]],
    [social[1], velocity[1]],
    [inertia[0], velocity[0]],
  ])
    expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeLessThan(0.01);
  expect((velocity[0][1] - velocity[1][1]) / (velocity[1][0] - velocity[0][0])).toBeCloseTo(
    move.axes[1].velocity / move.axes[0].velocity,
    3,
  );
});

test('a particle is picked by keyboard, and slow mode walks through the stages', async ({ app, page }) => {
  await app.open(`${WALLED}&vmax=0.01x&t=2`);
  const explanation = page.getByRole('region', { name: 'One move, explained' });
  await app.canvas().press('Enter');
  await expect(explanation).toContainText('The three coloured arrows');
  await explanation.getByRole('textbox', { name: 'Particle' }).fill('1');
  await page.keyboard.press('Enter');
  await app.button('Next particle').press('Enter');
  await app.expectLink(/particle=2/);
  await app.button('Slowly').click();
  await expect(explanation).toContainText('It keeps w = 0.730');
  await expect(page.locator('[data-arrow]')).toHaveCount(1);
  await expect(page.locator('[data-arrow]')).toHaveCount(2);
  await app.button('4 Vmax').click();
  await expect(explanation).toContainText('cut back');
  await expect(app.field('Iteration')).toHaveValue('3');
  await page.keyboard.press('Escape');
  await expect(explanation).toHaveCount(0);
});

test('dragging on the stability map sets the parameters', async ({ app, page }) => {
  await app.open('fn=sphere&t=0');
  await app.button('Second chart').click();
  await app.select('Second chart').selectOption('stability');
  const handle = page.getByRole('slider', { name: /on the stability map/ });
  await expect(handle).toHaveAttribute('aria-valuetext', 'w 0.73, c₁ + c₂ 2.99: converges');
  const [{ x, y, width }, map] = [
    await handle.boundingBox(),
    await page.locator('[cursor=grab] > rect').boundingBox(),
  ];
  const at = (w, pull) => [map.x + ((w + 1) / 2.25) * map.width, map.y + (1 - pull / 8) * map.height];
  await app.drag([x + width / 2, y + width / 2], at(0.5, 2.25));
  await app.expectLink(/strategy=constriction&phi=4\.[45]/);
  await app.drag(at(0.5, 2.25), at(-0.5, 6));
  await app.expectLink(/strategy=constant&w=-0\.(49|5)\d*&c1=(2\.9|3)/);
  await expect(page.locator('[data-chart^="One particle"]')).toContainText('diverges');
  await handle.press('ArrowRight');
  await app.expectLink(/w=-0\.4[78]/);
});

test('a change from here on keeps the past, shows on the timeline, and can be removed', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&strategy=constant&t=150');
  const calm = (await app.summary().textContent()).split(', w')[0];
  await page.getByLabel('Change from here on').check();
  await app.type('w', '1.2');
  await app.expectLink(/w@150=1.2/);
  await expect(app.summary()).toContainText(`${calm}, w 1.200`);
  await expect(page.locator('.plot').first()).toContainText('change');
  await app.type('Iteration', '300');
  await expect(app.summary()).toContainText(/[1-9]\d% of 30 particles outside/);
  await app.button('Remove the change at iteration 150').click();
  await expect(app.summary()).toContainText(', 0% of 30 particles outside');
});

test('the chart can count evaluations', async ({ app, page }) => {
  await app.open('a.population=10&b.population=100&t=5&count=iterations');
  await app.select('Count').selectOption('evaluations');
  await expect(page.locator('[data-chart*=evaluations]')).toBeVisible();
});

test('wheel, drag, keys and pinch move all panes together, and hover gives x, y and f', async ({
  app,
  page,
}) => {
  await app.open('swarms=2&formula=x-2y&boundary=clamp&camera=true&t=0');
  const place = await app.trueScale();
  const hovered = async (point) => {
    await page.mouse.move(...point);
    return (await page.locator('.hover').textContent())
      .replaceAll('−', '-')
      .match(/-?[\d.]+/g)
      .map(Number);
  };
  const expectNear = (values, expected) =>
    values.forEach((value, at) => expect(Math.abs(value - expected[at])).toBeLessThan(0.12));
  expectNear(await hovered(place(0.6, -0.4)), [3, -2, 7]);
  const other = await app.picture(1);
  await page.mouse.wheel(0, -500);
  await app.expectLink(/zoom=2.718/);
  expectNear(await hovered(place(0.601, -0.4)), [3, -2, 7]);
  await app.drag(place(0.6, -0.4), place(0, 0));
  await app.settled();
  expectNear(await hovered(place(0.001, 0)), [3, -2, 7]);
  expect(await app.picture(1)).not.toBe(other);
  for (const key of ['0', '+', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await app.expectLink(/zoom=1.5&pan=0.133\d*,0$/);

  const touch = await page.context().newCDPSession(page);
  const fingers = (gap) =>
    [-gap, gap].map((across, id) => ({ id, x: place(across, 0)[0], y: place(0, 0)[1] }));
  for (const [type, touchPoints] of [
    ['touchStart', fingers(0.2)],
    ['touchMove', fingers(0.4)],
    ['touchEnd', []],
  ])
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  await app.expectLink(/zoom=(2\.9|3)/);
});

test('every camera and layer changes the picture, and the following camera keeps its contours', async ({
  app,
  page,
}) => {
  await app.open('fn=sphere&topology=ring&t=25');
  const seen = new Set([await app.picture()]);
  await app.button('View').click();
  for (const name of [
    'Velocities',
    'Neighbour links',
    'Personal bests',
    'Places visited',
    'What the swarm sees',
    'Traces outside the box',
    'Trails',
    'True scale',
    '3-D surface',
    'All axes',
    'Follow the swarm',
  ]) {
    await page.getByLabel(name, { exact: true }).click();
    await app.settled();
    await expect.poll(async () => seen.has(await app.picture()), name).toBe(false);
    seen.add(await app.picture());
  }
  await app.type('Iteration', '200');
  await expect(app.summary()).toContainText('iteration 200,');
  await app.settled();
  const { x, y, width, height } = await app.canvas().boundingBox();
  const shades = await Promise.all(
    [0.02, 0.2, 0.3, 0.4].map((share) => app.colourAt([x + share * width, y + height / 2])),
  );
  expect(new Set(shades.map(String)).size).toBeGreaterThan(2);
  await page.mouse.move(x + 30, y + 90);
  await expect(page.locator('.hover')).toContainText(/x = .*×10⁻/);
});

test('above 2-D the axes and the slice can be chosen, and stuck axes are counted', async ({ app }) => {
  await app.open('fn=rosenbrock&dim=10&t=3');
  await expect(app.summary()).toContainText(
    /only x₁ and x₂ .* slice through the optimum. Outside the box, all 5 pairs of axes/,
  );
  await app.button('View').click();
  await app.select('Up').selectOption('x₇');
  await app.select('Slice through').selectOption('best');
  await expect(app.summary()).toContainText(/only x₁ and x₇ .* slice through the global best/);

  const [{ bestPosition }] = lastReport(
    replayFrames({
      slot: 0,
      spec: specOf('dim=10&iterations=900'),
      axes: [0, 1],
      from: 900,
      to: 900,
      particle: null,
    }),
  );
  await app.open('dim=10&iterations=900&camera=parallel&t=900');
  await expect(app.summary()).toContainText(
    `on ${bestPosition.filter((x) => Math.abs(x) > 0.5).length} of 10 axes`,
  );
});

test('the surface turns and zooms', async ({ app, page }) => {
  await app.open('fn=rastrigin&camera=surface&t=3');
  await expect(app.summary()).not.toContainText('WebGL');
  const [before, { x, y, width, height }] = [await app.picture(), await app.canvas().boundingBox()];
  expect(await app.colourAt([x + width / 2 + 120, y + height / 2])).not.toEqual([255, 255, 255]);
  await app.drag([x + 20, y + 20], [x + 120, y + 50]);
  await page.mouse.wheel(0, -200);
  await app.expectLink(/zoom=1.49\d*&orbit=-/);
  await expect.poll(app.picture).not.toBe(before);
});

test('without WebGL it says so, and the 2-D view stays', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await app.open('fn=sphere&camera=surface&t=3');
  await expect(app.summary()).toContainText('needs WebGL');
  await app.canvas().hover({ position: { x: 50, y: 50 } });
  await expect(page.locator('.hover')).toContainText('f =');
});

test('a typed formula is typeset and flown; an error points at its place and keeps the flight', async ({
  app,
  page,
}) => {
  await app.open('swarms=1&t=300');
  await app.select('Function').selectOption('custom');
  await app.field('Formula').fill('-3 - np.sqrt(x)/2 - (x - 2)**2 - y²');
  await expect(page.locator('[data-control=formula] .mfrac')).toBeVisible();
  await app.select('Aim').selectOption('max');
  await page.keyboard.press('Tab');
  await app.type('Iteration', '100');
  await expect(app.summary()).toContainText(/best −3\.[0-7].*undefined \(hatched\)/);
  await expect(page.locator('[data-chart^="Best value"]')).toContainText('−');

  await app.field('Formula').fill('x + sinn(y)');
  await expect(page.getByRole('alert')).toContainText('Did you mean sin?');
  await expect(page.locator('mark')).toHaveText('sinn');
  await expect(page.getByText('This shows the last function that worked')).toBeVisible();
  await expect(app.summary()).toContainText('best −');

  for (const { label } of READY_FORMULAS) {
    await app.select('Function').selectOption(label);
    await expect(page.locator('[data-chart^="Error"]')).toBeVisible();
    await app.settled();
  }
});

test('the start region is dragged out in a lopsided box', async ({ app }) => {
  await app.open('formula=x*y&boundary=clamp&camera=true&t=0');
  await app.button('More').click();
  await app.type('Box', '0:100, -1:1');
  await app.button('Draw').click();
  const place = await app.trueScale();
  await app.drag(place(-0.8, 0.2), place(0, 0.6));
  await expect
    .poll(async () => (await app.field('Start region').inputValue()).split(/[:,]/).map(Number))
    .toEqual([10, 50, 0.2, 0.6].map((end) => expect.closeTo(end, end > 1 ? 0 : 1)));
});

for (const [link, label] of [
  ['strategy=constant&w=2&vmax=none&iterations=2000&t=2000', /Diverged at iteration \d+/],
  ['population=1&t=9', /One particle/],
  ['fn=sphere&box=5:10&boundary=clamp&t=0', /outside the walls/],
  ['formula=7&t=9', /Flat/],
  ['formula=sqrt(-1-x^2)&t=9', /best none yet.*No finite value/],
])
  test(`an extreme is labelled, with no NaN in any view: ${link}`, async ({ app, page }) => {
    for (const view of [
      'chart=spread&camera=follow',
      'chart=stability&camera=true',
      'chart=speed&camera=parallel',
      'camera=surface',
      'particle=1',
    ]) {
      await app.visit(`${link}&${view}`);
      await expect(app.summary()).toContainText(
        view.includes('parallel') && link.includes('=7') ? /best 7/ : label,
      );
      expect(await page.locator('#root').innerHTML()).not.toMatch(/NaN|(?<!is )undefined|could not be drawn/);
    }
    await app.visit(`${link}&screen=lab&runs=8`);
    await app.studied();
    expect(await page.locator('#root').innerHTML()).not.toMatch(/NaN|undefined|could not be drawn/);
  });
