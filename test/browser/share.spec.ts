import jsQR from 'jsqr';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { packLesson } from '../../src/lessons/lessonFile';
import { expect, test } from './app';

const MARKUP = '</script><img src=x onerror="document.title=1">"\'&amp;$&';

/** Decodes a picture, or frames of a GIF or video, in the browser: each as a small greyscale thumbnail. */
const opened = (page, { bytes }, type) =>
  page.evaluate(
    async ([base64, type]) => {
      const blob = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], {
        type,
      });
      const thumbnail = (source) => {
        const context = new OffscreenCanvas(160, 90).getContext('2d');
        context.drawImage(source, 0, 0, 160, 90);
        return [...context.getImageData(0, 0, 160, 90).data.filter((_, at) => at % 4 === 1)];
      };
      const frames = [];
      if (type === 'video/mp4') {
        const video = Object.assign(document.createElement('video'), { src: URL.createObjectURL(blob) });
        await new Promise((done, fail) => Object.assign(video, { onloadeddata: done, onerror: fail }));
        for (const share of [0.01, 0.5, 0.99]) {
          await new Promise((done) =>
            Object.assign(video, { onseeked: done, currentTime: share * video.duration }),
          );
          frames.push(thumbnail(video));
        }
        return { width: video.videoWidth, length: video.duration, frames };
      }
      const decoder = new ImageDecoder({ data: await blob.arrayBuffer(), type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const length = decoder.tracks.selectedTrack.frameCount;
      const images = await Promise.all(
        [0, length >> 1, length - 1].map(async (frameIndex) => (await decoder.decode({ frameIndex })).image),
      );
      return { width: images[0].displayWidth, length, frames: images.map(thumbnail) };
    },
    [bytes.toString('base64'), type],
  );

const inked = (frame) => frame.filter((green) => green < 220).length / frame.length;
const changed = (a, b) => a.filter((green, at) => Math.abs(green - b[at]) > 30).length;

test('from a sub-path of a static host: the link, the QR code and the embed all give this moment', async ({
  app,
  page,
}) => {
  let host = '';
  const server = createServer(({ url }, response) =>
    response
      .setHeader('content-type', 'text/html')
      .end(url.endsWith('/host') ? `<link rel=icon href=data:,>${host}` : readFileSync('dist/index.html')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${server.address().port}/talks/`;
  try {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.open('fn=ackley&t=33', home);
    await app.button('Share').click();
    await app.button('Copy').click();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(link).toBe(`${home}#v=1&fn=ackley&t=33`);

    await app.button('QR code').click();
    const pixels = await page.locator('.qr path').evaluate((path) => {
      const context = new OffscreenCanvas(240, 240).getContext('2d');
      context.fillStyle = '#fff';
      context.fillRect(0, 0, 240, 240);
      context.scale(5, 5);
      context.fillStyle = path.getAttribute('fill');
      context.fill(new Path2D(path.getAttribute('d')));
      return [...context.getImageData(0, 0, 240, 240).data];
    });
    expect(jsQR(Uint8ClampedArray.from(pixels), 240, 240).data).toBe(link);

    await app.button('Embed').click();
    await page.getByLabel('Charts').check();
    host = await app.field('Code to embed').inputValue();
    await page.goto(`${home}host`);
    const frame = page.frameLocator('iframe');
    await expect(frame.locator('#summary-0')).toContainText('iteration 33,');
    await expect(frame.locator('.header, aside, [data-chart]')).toHaveCount(0);
    await expect(frame.getByRole('slider', { name: 'Playhead' })).toBeVisible();
  } finally {
    server.close().closeAllConnections();
  }
});

test('from a file it offers the app instead, and users’ text stays text in the copy and in exports', async ({
  app,
  page,
}) => {
  const link = `formula=${encodeURIComponent('x^2 + |y|')}&a.seed=${encodeURIComponent(MARKUP)}&b.seed=${encodeURIComponent('=cmd()')}&t=4`;
  await app.open(
    `lesson=own&steps=${packLesson({ title: `../${MARKUP}`, steps: [{ link, caption: MARKUP }] })}`,
  );
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('no use to others');
  const copy = await app.download(app.button('Download this app'));
  expect(copy.name).toMatch(/^[\w-]+\.html$/);

  await app.open('', pathToFileURL(copy.path).href);
  await expect(page.locator('.lesson-words')).toHaveText(MARKUP);
  await expect(page.locator('.pane h2').first()).toContainText(MARKUP);
  await expect(page.locator('img')).toHaveCount(0);
  await expect(page).toHaveTitle('PSO Orrery');

  await app.button('Export').click();
  const chart = await app.download(app.button('Best value so far, by iterations'));
  expect(String((await app.download(app.button('CSV of the flight'))).bytes)).not.toMatch(/(^|,)"?=/m);
  await page.goto(pathToFileURL(chart.path).href);
  await expect(page.locator('img, script, parsererror')).toHaveCount(0);
  await expect(page.locator(':root')).toContainText('</script><img');
});

test('a PNG, an SVG and a CSV hold the flight with its labels', async ({ app, page }) => {
  await app.open('t=20');
  await app.button('Export').click();
  const picture = await opened(page, await app.download(app.button('PNG of the panes')), 'image/png');
  expect(picture.width).toBe(1920);
  for (const [from, to] of [
    [1, 5],
    [30, 60],
    [86, 90],
  ])
    expect(inked(picture.frames[0].slice(160 * from, 160 * to))).toBeGreaterThan(0.005);

  const csv = String((await app.download(app.button('CSV of the flight'))).bytes)
    .trim()
    .split('\n');
  expect([csv[0], csv.length]).toEqual([
    'swarm,iteration,best,reach,w,c1,c2,spread,speed,cut,outside,evaluations,link',
    303,
  ]);
  expect(csv[1]).toContain('vmax=100000');

  const chart = await app.download(app.button('Error of the best so far, by iterations'));
  expect(String(chart.bytes)).not.toContain('var(');
  await page.goto(pathToFileURL(chart.path).href);
  await expect(page.locator(':root')).toContainText(
    /Error of the best.*goal.*2-D Rastrigin.*φ = 4.1.*A: Vmax = 100000/s,
  );
  await expect(page.locator('path[stroke="rgb(189, 74, 0)"][d*=L]')).toBeVisible();
});

for (const [kind, type, width, length] of [
  ['MP4', 'video/mp4', 1280, 31 / 30],
  ['GIF', 'image/gif', 800, 21],
])
  test(`a ${kind} has the chosen range, with frames neither blank nor alike`, async ({ app, page }) => {
    await app.open('t=200');
    await app.button('Export').click();
    await app.type('To iteration', '6');
    const movie = await opened(page, await app.download(app.button(kind)), type);
    expect(movie).toMatchObject({ width, length: expect.closeTo(length, 2) });
    for (const frame of movie.frames) expect(inked(frame)).toBeGreaterThan(0.05);
    for (const at of [1, 2]) expect(changed(movie.frames[at - 1], movie.frames[at])).toBeGreaterThan(20);
  });

test('a video that is too long is refused by name, and a long one can be cancelled', async ({
  app,
  page,
}) => {
  await app.open('fn=rastrigin&t=0');
  page.on('download', () => app.faults.push('a cancelled video was saved'));
  await app.button('Export').click();
  await app.type('To iteration', '300');
  await app.button('GIF').click();
  await expect(page.getByRole('alert')).toContainText('50 s, over the limit of 20 s');
  await app.button('MP4').click();
  await expect(page.getByText(/Rendering: [1-9]/)).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.button('MP4')).toBeVisible();
});
