// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { autoType, csvParseRows } from 'd3-dsv';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { withSettings } from '../../src/scenario/scenario';
import { joinView } from '../../src/scenario/view';
import { writeLink } from '../../src/scenario/writeLink';
import { compareWithPapers } from '../../src/state/lab';
import { repeatInLab } from '../../src/state/labView';
import { openLink } from '../../src/state/links';
import { useSession } from '../../src/state/session';
import { runBatch } from '../../src/study/trial';
import { downloadCsv } from '../../src/ui/kit/download';
import { Lab } from '../../src/ui/screens/lab/Lab';
import { localBridge } from '../helpers';

const jobs = { runBatch };
vi.mock('../../src/workers/browserBridge', () => ({ createBrowserBridge: () => localBridge(jobs) }));
vi.mock('../../src/ui/kit/download');
vi.mock('../../src/ui/kit/useSize', () => ({
  useSize: () => [() => {}, { width: 600, height: 400, em: 16 }],
}));
// KaTeX refuses a document with no doctype.
vi.hoisted(() => Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat' }));
vi.spyOn(navigator, 'hardwareConcurrency', 'get').mockReturnValue(1);
afterEach(cleanup);

const PAIR = 'a.vmax=100000&b.vmax=1x';
const PATIENCE = { timeout: 60_000 };
const studied = () => screen.findByText(/runs done/, {}, PATIENCE);
const link = () =>
  decodeURIComponent(writeLink(useSession.getState().scenario, joinView(useSession.getState())));
const click = (name) => user.click(screen.getByRole('button', { name }));
const choose = (name, option) => user.selectOptions(screen.getByRole('combobox', { name }), option);
const all = (selector) => document.querySelectorAll(selector);

async function csvRows() {
  await click('CSV');
  const [first] = within(screen.getByRole('dialog')).getAllByRole('button');
  expect(first).toHaveTextContent(/^This figure/);
  await user.click(first);
  return csvParseRows(downloadCsv.mock.lastCall[0].trim(), (row) => autoType(row));
}

function open(text) {
  openLink(`screen=lab&${text}`);
  render(<Lab />);
}

test('a link opens on every run; repeating opens on the summary, which offers 30-D', async () => {
  open(`${PAIR}&iterations=5&runs=3`);
  expect(screen.getByRole('button', { name: 'Every run' })).toHaveAttribute('aria-pressed', 'true');
  act(repeatInLab);
  expect(within(screen.getByRole('group', { name: 'Summary' })).getAllByRole('heading')).toHaveLength(3);
  await click(/30 dimensions/);
  expect(link()).toMatch(/(?=.*dim=30)(?=.*goal=100).*figure=summary/);
});

test('on every function there is a row for each, and a figure flies its typical run', async () => {
  open('a.method=pso&b.method=random&iterations=30');
  await click('Every function');
  expect(await studied()).toHaveTextContent('400 runs done');
  expect(screen.getByRole('group', { name: 'Verdict' })).toHaveTextContent(
    /In final error, A \(PSO\) wins on \d+ of 10 functions/,
  );
  expect(screen.getAllByRole('rowheader')).toHaveLength(10);
  const rows = await csvRows();
  expect(rows).toHaveLength(21);
  expect(rows).toContainEqual(['2-D Ackley', 'A (PSO)', expect.any(Number), 20, expect.any(Number), 'yes']);
  const row = within(screen.getByRole('row', { name: /Ackley/ }));
  expect(row.getAllByRole('cell')[0]).toHaveTextContent('the winner');
  await user.click(row.getAllByRole('button').at(-1));
  expect(link()).toMatch(/fn=ackley.*method=random.*seed=\d+/);
});

test('the table’s CSV has its evaluations, and names the methods', async () => {
  open('fn=sphere&goal=1&iterations=40&b.method=de&runs=5&figure=table');
  await studied();
  const [names, ...rows] = await csvRows();
  expect(rows.map(([swarm]) => swarm)).toEqual(['A (PSO)', 'B (Differential evolution)']);
  const shown = within(screen.getByRole('row', { name: /^Median evaluations/ })).getAllByRole('cell');
  expect(rows.map((row) => row[names.indexOf('Evaluations to the goal: median')])).toEqual(
    shown.map(({ textContent }) => Number(textContent.replace(',', ''))),
  );
});

test('a sweep is a curve, two are a heat map with the stability boundary, and both are links', async () => {
  open('fn=sphere&iterations=4');
  await click('Sweep');
  await user.tripleClick(screen.getByLabelText('Sweep: points'));
  await user.keyboard('5{Enter}');
  expect(await studied()).toHaveTextContent('150 runs done');
  expect(all('.curve[d*=L]')).toHaveLength(1);
  await click('Heat map');
  const heatMap = link();
  expect(heatMap).toMatch(/runs=10&sweep=w:-0.2:1.2:5&sweep2=c:0:4:11/);

  cleanup();
  openLink('fn=ackley');
  open(heatMap);
  expect(await studied()).toHaveTextContent('550 runs done');
  expect(all('[data-boundary] path[d*=L]')).toHaveLength(4);
  act(() => all('.picker')[0].focus());
  await user.keyboard('{ArrowRight}{Enter}');
  expect(link()).toMatch(/strategy=constant&w=-0.2&c1=0.4&c2=0.4&iterations=4&seed=\d/);
});

test('a sweep of Vmax from the opening pair is one curve', async () => {
  open(`${PAIR}&iterations=4&runs=5`);
  await click('Sweep');
  await choose('Sweep', 'vmax');
  expect(await studied()).toHaveTextContent('65 runs done');
  expect(all('.curve')).toHaveLength(1);
  expect(link()).toContain('sweep=vmax:0.001x:1000x:');
});

test('heat maps share a file, and only a PSO’s has the stability limits', async () => {
  open('b.method=random&iterations=2&runs=1&sweep=w:0:1:2&sweep2=c:1:2:2');
  await studied();
  expect(screen.getAllByText(/a particle converges inside/)).toHaveLength(1);
  const rows = await csvRows();
  expect(rows[0]).toEqual(['Figure', 'w', 'c₁ = c₂', 'Median final error']);
  expect(
    rows
      .slice(1)
      .map(([figure]) => figure[0])
      .join(''),
  ).toBe('AAAABBBB');
});

test('a swarm that runs as another is still listed, and can be removed', async () => {
  open(`${PAIR}&iterations=2&runs=1&sweep=vmax:1:2:2`);
  expect(screen.getByText('Duplicate here')).toBeVisible();
  await click('Remove swarm B');
  expect(useSession.getState().scenario).toHaveLength(1);
});

test('the time outside is counted once it is chosen; other measures share their runs', async () => {
  open(`${PAIR}&dim=10&iterations=10&runs=8&figure=table`);
  await studied();
  await choose('Measure', 'reach');
  expect(screen.getByText('16 runs done')).toBeVisible();
  await choose('Measure', 'timeOutside');
  await studied();
  expect(screen.getByRole('row', { name: /^Median time outside/ })).toHaveTextContent(
    /[1-9][\d.]*%[1-9][\d.]*%/,
  );
});

test('a setting out of sight is a chip, and Compare by sets up one difference', async () => {
  open(`${PAIR}&boundary=absorb&iterations=5&runs=2`);
  await click(/^Remove At the wall/);
  await click('Compare');
  await click('Population');
  expect(within(screen.getByRole('complementary')).getAllByText(/^Population = \d+$/)).toHaveLength(2);
  expect(link()).toMatch(/^(?!.*(boundary|a\.vmax)).*screen=lab/);
});

test('a rival and a swarm are added, a bad value is refused, and a swarm is removed', async () => {
  open('iterations=5&runs=2');
  await click('Add');
  await choose('Method', 'de');
  await click('Add it');
  expect(screen.getByRole('button', { name: 'Add' })).toHaveFocus();
  await click('Add');
  await choose('Setting to change', 'population');
  const field = screen.getByRole('textbox', { name: 'Population' });
  expect(field).toHaveValue('10');
  await user.clear(field);
  await user.type(field, '30{Enter}');
  expect(screen.getByRole('alert')).toHaveTextContent('That is swarm A again.');
  await user.type(field, '000{Enter}');
  expect(screen.getByRole('alert')).toHaveTextContent(/5,?000/);
  await user.type(field, '{Backspace}{Backspace}{Enter}');
  expect(link()).toMatch(/(?=.*b.method=de).*c.population=300/);
  await click('Remove swarm B');
  expect(link()).toMatch(/^(?!.*method).*b.population=300/);
});

test('a smaller swarm is added at the budget that there was, and still differs in one thing', async () => {
  open('iterations=5&runs=1');
  await click('Add');
  await choose('Setting to change', 'population');
  await click('Add it');
  expect(link()).toMatch(/(?=.*b.population=10).*b.iterations=17/);
  expect(screen.getByText('Compared at equal evaluations: at most 180 a run.')).toBeVisible();
  expect(screen.queryByText(/differ in 2 things/)).toBeNull();
});

const compareByPopulation = () => click('Compare').then(() => click('Population'));
const race = () => act(compareWithPapers);

test.each([
  ['This removed swarm A.', PAIR, () => click('Remove swarm A')],
  ['This replaced your 3 swarms.', `${PAIR}&c.method=de`, compareByPopulation],
  ['This replaced your 2 swarms.', `${PAIR}&strategy=formula`, race],
  [/This reset .*Subject to/, 'strategy=formula&dim=3&subject=x1%3E0', race],
])('a click that takes swarms away says %s, and Undo brings them back', async (words, swarms, destroy) => {
  open(`${swarms}&iterations=2&runs=1`);
  const before = useSession.getState().scenario;
  await destroy();
  await user.click(within(screen.getByText(words)).getByRole('button', { name: 'Undo' }));
  expect(useSession.getState().scenario).toEqual(before);
  expect(screen.queryByText(words)).toBeNull();
});

test.each([
  ['free', 1],
  ['absorb', 0],
])('a best point outside the box is said to be, with boundary=%s', async (wall, count) => {
  open(`formula=sum(x)&box=0:10&iterations=20&boundary=${wall}&runs=3`);
  await studied();
  expect(screen.queryAllByText('outside the box')).toHaveLength(count);
});

test('under constraints the best run gives f itself, and what it misses', async () => {
  open('formula=x*y&direction=max&box=0:10&subject=x%2B2*y%3D8&runs=5&figure=summary');
  await studied();
  expect(screen.getByRole('region', { name: 'Iterations to the goal' })).toHaveTextContent('No goal is set.');
  expect(screen.getByText('Best of all runs').parentElement).toHaveTextContent(
    /8\.00\d*at .*f = 8\.00\d*, misses x.*= 8 by/,
  );
});

test.each([
  ['fn=none&positions=1:2,3:4&gbest=0:0', /no function/],
  ['formula=x&subject=x%3E99&iterations=2&runs=2', /No point was found/],
  ['paper=chen-2006&row=ackley', /Ackley/],
])('%s gets a clear message', (text, cause) => {
  open(text);
  expect(screen.getByRole('alert')).toHaveTextContent(cause);
});

/** A paper's runs are too long for this thread. These stop at their start, and the later ones take a while to come. */
function* hurriedBatch(batch) {
  for (const end = performance.now() + (batch.runs[0] ? 50 : 0); performance.now() < end;) yield;
  yield* runBatch({ ...batch, spec: withSettings(batch.spec, { goal: 1e300, stop: 'goal' }) });
}

test.each([
  ['yan-guo-wu', 4, '4,800'],
  ['chen-2006', 5],
  ['zhang-2005', 27, '49,950'],
])('%s fills in as runs come', async (paper, charts, full) => {
  jobs.runBatch = hurriedBatch;
  onTestFinished(() => (jobs.runBatch = runBatch));
  open(`paper=${paper}`);
  expect(all('[data-chart]')).toHaveLength(charts);
  const lastChart = all('[data-chart]')[charts - 1];
  await waitFor(() => expect(lastChart.querySelector('.curve[d*=L]')).not.toBeNull(), PATIENCE);
  if (full) {
    expect(screen.getByText(/^Quick pass:/)).toBeVisible();
    fireEvent.click(screen.getByText('Full protocol'));
    expect(screen.getByText(`of ${full} runs`, { exact: false })).toBeVisible();
  }
  fireEvent.click(screen.getByText('Cancel'));
  expect(document.body.innerHTML).not.toMatch(/NaN|undefined|could not be drawn/);
});
