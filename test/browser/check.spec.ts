import { readFileSync } from 'node:fs';
import { expect, test } from './app';

const PAGE = 'screen=homework&page=check';
const RUNS = 'test/fixtures/runs';
const report = (page) => page.getByRole('region', { name: 'Report' });
const choose = (page, file) => page.locator('input[type=file]').setInputFiles(file);

test('a sample is diagnosed and replayed beside a correct swarm, and Fly stays as it was', async ({
  app,
  page,
}) => {
  await app.open('fn=ackley&population=17&t=4');
  await app.button('Homework').click();
  await app.button('Check my code').click();
  await app.button('pbest = x, without a copy').click();
  await expect(report(page)).toContainText('Nothing pulls a particle toward its personal best');
  await expect(report(page).getByRole('figure')).toContainText('One of your moves');
  await expect(page.getByText('B uses the usual c₁ = 1.5')).toBeVisible();
  await app.type('Iteration', '40');
  for (const swarm of [0, 1]) await expect(app.summary(swarm)).toContainText('iteration 40,');
  await app.button('Fly').click();
  await expect(app.summary()).toContainText(/iteration 4,.* of 17 particles/);
});

test('a log without values flies alone until its function is chosen', async ({ app, page }) => {
  await app.open(PAGE);
  await choose(page, `${RUNS}/pyswarms.npy`);
  await expect(report(page)).toContainText('Which function did this run search?');
  await expect(page.locator('.pane')).toHaveCount(1);
  await app.select('Function').selectOption('rastrigin');
  await expect(report(page)).toContainText('This is standard PSO');
  await expect(page.locator('.pane')).toHaveCount(2);
});

test('a log can be dropped or pasted, and a bad one is refused by its row', async ({ app, page }) => {
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        if (type === 'drop') data.items.add(new File([text], 'mine.csv'));
        else data.setData('text', text);
        const options = { bubbles: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, options));
      },
      [type, text],
    );
  await app.open(PAGE);
  await send('drop', 't,particle,x,y\n0,0,1,2\n0,1,NaN,3\n1,0,1,2\n1,1,2,3\n');
  await expect(page.getByRole('alert')).toContainText(/mine.csv.* 3 has .*NaN/);
  await send('paste', readFileSync(`${RUNS}/gbest-forgets.csv`, 'utf8'));
  await expect(report(page)).toContainText('The global best is forgotten');
});
