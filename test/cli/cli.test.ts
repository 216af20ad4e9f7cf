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
  [['run', 'strategy=formula&wFormula=1-t/Tmax'], /Tmax.*T for the last/],
  [['--version'], /--version.*\nUsage/],
  [['python', 'method=ga'], /PSO only.*Genetic/],
  [['python', 'fn=sphere', '--swarm', 'b'], /--swarm.*not one of A/],
  [['trace', 'positions=1:2,3'], /positions/],
  [['paper', 'chen'], /not one of/],
  [['papers'], /Did you mean paper/],
  [['--port', '70000'], /--port.*limit/],
  [['--quick'], /does not go with/],
])('%j fails with its cause', (words, cause) =>
  expect(cli(...words)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(cause) }),
);

test('a tracking key from a mailed link is ignored quietly', () => {
  expect(cli('run', 'fn=sphere&utm_source=mail')).toMatchObject({
    status: 0,
    stdout: cli('run', 'fn=sphere').stdout,
    stderr: '',
  });
});

test.each([
  ['w=0.4&c1=0.5&c2=0.3', /w, c1 and c2 have no effect.*strategy=constant/],
  ['formula=sum(x)&box=0:10', /outside the box.*boundary=absorb/],
  ['formula=sqrt(x)+y^2&boundary=clamp', /undefined in about (4|5)\d% of the box/],
  ['formula=-x2+3x&boundary=clamp', /x2.*axis 2/],
  ['strategy=formula&wFormula=1/2(t/T)', /only the number divides/],
  ['formula=maximise x^2&direction=min', /says to maximise/],
  ['https://example.org/pso/', /no settings/],
])('%s runs, with a warning', (link, warning) =>
  expect(cli('run', link)).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) }),
);

test('“maximise” before a formula sets the aim', () =>
  expect(+rowsOf(cli('run', 'dim=1&formula=maximise 5+4x-x^2').stdout)[1][3]).toBeCloseTo(9, 9));

test('--details appends the status and the best position', () => {
  const link = 'fn=sphere&a.iterations=20&b.strategy=constant&b.w=2&b.vmax=none&b.iterations=2000';
  const rows = rowsOf(cli('run', link, '--details').stdout);
  expect(rows.map((row) => row.slice(0, 6))).toEqual(rowsOf(cli('run', link).stdout));
  expect(rows[0].slice(6)).toEqual(['status', 'x1', 'x2']);
  expect(rows.slice(1).map((row) => row[6])).toEqual(['ok', 'diverged']);
  for (const [, , , best, , , , x, y] of rows.slice(1)) expect(x * x + y * y).toBe(+best);
});

test('trace prints a row for each iteration and particle', () =>
  expect(
    cli('trace', 'fn=sphere&positions=4,-2&velocities=1,0&draws=0.5&strategy=original&iterations=1').stdout,
  ).toBe(
    't,particle,x1,v1,value,p1,pvalue\n0,1,4,1,16,4,16\n0,2,-2,0,4,-2,4\n1,1,-1,-5,1,-1,1\n1,2,-2,0,4,-2,4\n',
  ));

test('trace streams a flight of gigabytes, and ends when its reader leaves', async () => {
  const link = 'dim=100&population=1000&iterations=100000';
  const child = spawn(process.execPath, ['--max-old-space-size=64', 'dist/cli.js', 'trace', link]);
  let bytes = 0;
  for await (const chunk of child.stdout) if ((bytes += chunk.length) > 1e7) break;
  expect((await once(child, 'exit'))[0]).toBe(0);
});

test('python prints one swarm’s script, and says which', () => {
  const link = 'a.method=de&b.vmax=7&c.vmax=8';
  expect(cli('python', link)).toMatchObject({
    stdout: expect.stringContaining('vmax = 7\n'),
    stderr: expect.stringContaining('swarm B of 3'),
  });
  expect(cli('python', link, '--swarm', 'c')).toMatchObject({
    stdout: expect.stringContaining('vmax = 8\n'),
    stderr: '',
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

test('under constraints, --details adds f itself and each violation', () => {
  const link = 'formula=maximise xy subject to x + 2y = 8&box=0:10&iterations=3000';
  const { stdout, stderr } = cli('run', link, '--runs', '1', '--details');
  const [head, row] = rowsOf(stdout);
  expect(head.slice(5)).toEqual(['status', 'x1', 'x2', 'f', 'violation1']);
  expect([row[3], ...row.slice(-2)].map((field) => (+field).toFixed(3))).toEqual(['8.001', '8.002', '0.001']);
  expect(stderr).toBe('');
});

test('constraints that nothing satisfies get a warning', () =>
  expect(cli('run', 'fn=sphere&subject=x<1;x>2', '--runs', '1').stderr).toMatch(
    /No point was found in the box/,
  ));
