import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const cli = (...words) => spawnSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8' });
const linesOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const fixture = (name) => `test/fixtures/runs/${name}`;

const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
afterAll(() => rmSync(folder, { recursive: true }));
function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('--json prints a line for each file, and an unreadable one does not stop the rest', () => {
  const huge = saved('huge.csv', '');
  truncateSync(huge, 3e9);
  const files = ['missing.csv', folder, huge, saved('empty.csv', ''), fixture('tutorial-before.csv')];
  const result = cli('check', ...files, '--json');
  const lines = linesOf(result);
  expect(result.status).toBe(1);
  expect(lines.map(({ file }) => file)).toEqual(files);
  for (const line of lines)
    expect(Object.keys(line).join(' ')).toBe('file verdict faults w wEnd c1 c2 vmax update topology reason');
  [/no such file/, /folder/, /100 MB/, /empty/].forEach((cause, k) => {
    expect(lines[k]).toMatchObject({ verdict: null, w: null, reason: expect.stringMatching(cause) });
    expect(result.stderr).toMatch(cause);
  });
  expect(lines[4]).toMatchObject({ verdict: 'fault', faults: ['no-cognitive'], vmax: null, reason: null });
});

test('the report is in words, and a fault is no failure of the command', () => {
  const { stdout, status } = cli(
    'check',
    ...['tutorial-after.csv', 'gbest-moves.csv', 'pyswarms.npy'].map(fixture),
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/tutorial-after.csv: This is standard PSO with w ≈ 0.50, c₁ ≈ 1.0/);
  expect(stdout).toContain('gbest, gbest_value = x.copy(), value');
  expect(stdout).toMatch(/function is needed[^]*--link/);
});

test.each(['fn=rastrigin', 'https://example.org/#v=1&formula=sum(xi^2-10*cos(2*pi*xi))%2B0*x3'])(
  '--link %s takes its dimension from the log',
  (link) => {
    const [line] = linesOf(cli('check', fixture('pyswarms-wrapping.json'), '--link', link, '--json'));
    expect(line).toMatchObject({ verdict: 'standard', w: expect.closeTo(0.7, 1), reason: null });
  },
);

test('our own trace is a log, even where places outside the box have no value', () => {
  const link = 'fn=griewank&iterations=40&topology=ring&update=async&boundary=unscored';
  const [line] = linesOf(
    cli('check', saved('trace.csv', cli('trace', link).stdout), '--link', link, '--json'),
  );
  expect(line).toMatchObject({
    verdict: 'standard',
    update: 'async',
    topology: 'ring',
    vmax: 600,
    reason: null,
  });
});

test.each([
  [[], /needs a log file[^]*--link "fn=rastrigin"/],
  [['x.csv', '--link', 'fn=rastrign'], /Did you mean rastrigin/],
  [['x.csv', '--link', 'rastrigin'], /Did you mean --link "fn=rastrigin"/],
  [['x.csv', '--link', 'x^2+y^2'], /Did you mean --link "formula=x\^2\+y\^2"/],
  [[fixture('pyswarms-wrapping.json'), '--link', 'fn=schaffer-f6'], /two dimensions only/],
])('check %j is refused', (words, cause) => {
  const { status, stderr } = cli('check', ...words);
  expect(status).toBe(1);
  expect(stderr).toMatch(cause);
});
