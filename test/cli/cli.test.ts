import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flightOf, specOf } from '../helpers';

const cli = (...words) => spawnSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8' });
const rowsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test.each(['7', 'abc'])('each row’s seed replays that run, at full precision (seed %s)', (seed) => {
  const link = 'fn=griewank&iterations=80&goal=0.01';
  const [head, ...rows] = rowsOf(
    cli('run', `https://example.org/#v=1&${link}&seed=${seed}&t=4`, '--runs', '8').stdout,
  );
  expect(head).toEqual(['run', 'seed', 'reached', 'best', 'reach']);
  expect(new Set(rows.map((row) => row[1])).size).toBe(8);
  expect(new Set(rows.map((row) => row[2] === '')).size).toBe(2);
  rows.forEach((row, index) => {
    const { reached, series } = flightOf(specOf(`${link}&seed=${row[1]}`));
    expect(row).toEqual([index + 1, row[1], reached ?? '', series.best[80], series.reach[80]].map(String));
  });
});

test('several swarms get a column, and the workers make no difference', () => {
  const [one, three] = ['1', '3'].map(
    (workers) =>
      cli('run', 'a.vmax=100,000&b.vmax=50%&formula=x² + y²', '--runs=20', '--workers', workers).stdout,
  );
  expect(three).toBe(one);
  expect([0, 1, 40].map((row) => rowsOf(one)[row].at(-1))).toEqual(['swarm', 'A', 'B']);
});

test.each([
  [['run', 'phi=abc'], /phi.*not a number/],
  [['run', 'populaton=3'], /Did you mean population/],
  [['run', 'fn=schaffer-f6&dim=30'], /two dimensions only/],
  [['run', 'formula=x+sinn(y)'], /character 3.*Did you mean sin/],
  [['run', 'fn=sphere', '--runs', '0'], /--runs.*at least 1/],
  [['run'], /needs a link/],
  [['paper', 'chen'], /not one of/],
  [['papers'], /Did you mean paper/],
  [['--port', '70000'], /--port.*limit/],
  [['--quick'], /does not go with/],
])('%j fails with its cause', (words, cause) =>
  expect(cli(...words)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(cause) }),
);

test('a tracking key from a mailed link is named but does no harm', () => {
  expect(cli('run', 'fn=sphere&utm_source=mail')).toMatchObject({
    status: 0,
    stdout: cli('run', 'fn=sphere').stdout,
    stderr: expect.stringContaining('utm_source'),
  });
});

test('a paper is printed as Markdown, with progress on standard error', () => {
  const { stdout, stderr } = cli('paper', 'eberhart-shi-2000', '--variant');
  expect(stdout.match(/^\| Table \d+ \|.*\| (consistent|differs) \|$/gm)).toHaveLength(16);
  expect(stderr).toContain('320 of 320 runs');
});

test('it serves the built file on loopback, and says when the port is taken', async ({ onTestFinished }) => {
  const server = spawn(process.execPath, ['dist/cli.js', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec((await once(server.stdout, 'data'))[0]);
  expect(await (await fetch(`${address}?v=1`)).text()).toBe(readFileSync('dist/index.html', 'utf8'));
  expect((await fetch(`${address}cli.js`)).status).toBe(404);
  expect(cli('--port', port).stderr).toContain('in use');
});
