import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../src/problems/catalogue';
import { FUNCTIONS } from '../../src/problems/formula/functions';
import { STRATEGIES } from '../../src/pso/strategies';
import { createStreams, draw } from '../../src/pso/streams';
import { pythonScript } from '../../src/teaching/python/script';
import pasted from '../fixtures/pasted-input.json';
import { planOf, specOf, trialsOf } from '../helpers';
import { agreement, LEVEL } from '../reference/agreement';
import { EXAM_LINK, EXAMPLE } from './exampleLink';
import { PYTHON } from './python';

if (!PYTHON) console.log('Skipped: no Python with NumPy was found, so the scripts are not run.');

/** Runs each script `runs` times in one process, with NumPy's generator seeded by the run. */
const DRIVER = `
import sys, numpy as np
generator = np.random.default_rng
for path in sys.argv[2:]:
    script = compile(open(path, encoding='utf-8').read(), path, 'exec')
    for run in range(int(sys.argv[1])):
        np.random.default_rng = lambda seed: generator(run)
        try: exec(script, {'__name__': '__main__'})
        except SystemExit: print("best value: null\\nposition: null")
`;

function printed(links, runs = 1) {
  const folder = mkdtempSync(join(tmpdir(), 'pso-python-'));
  const paths = links.map((link, at) => join(folder, `${at}.py`));
  paths.forEach((path, at) => writeFileSync(path, pythonScript(specOf(links[at])).text));
  const { stdout, stderr } = spawnSync(PYTHON, ['-c', DRIVER, runs, ...paths], { encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  expect(stderr).toBe('');
  return [...stdout.matchAll(/^best value: (.*)\r?\nposition: (.*)/gm)].map(([, best, position]) => ({
    best: best === 'null' ? null : Number(best),
    position: JSON.parse(position),
  }));
}

/** The link with every number given. */
function given(link, population = 7) {
  const { dim, box } = planOf(link).problem;
  const streams = createStreams([link]);
  const random = () => +draw(streams, 0).toFixed(3);
  const rows = (place) =>
    Array.from({ length: population }, () =>
      Array.from(box.low, (low, axis) => place(low, box.high[axis] - low).toPrecision(5)).join(':'),
    );
  const positions = rows((low, width) => low + random() * width);
  const velocities = rows((low, width) => (2 * random() - 1) * width);
  const draws = Array.from({ length: 23 }, random);
  return `iterations=12&dim=${dim}&positions=${positions}&velocities=${velocities}&draws=${draws}&${link}`;
}

function expectEqualRuns(links) {
  const near = (value) => expect.closeTo(value, 7 - Math.log10(Math.max(1, Math.abs(value))));
  const results = printed(links);
  expect(results).toHaveLength(links.length);
  results.forEach((result, at) => {
    const [{ best, position }] = trialsOf(specOf(links[at]), 1);
    expect(result, links[at]).toEqual({
      best: best && near(best),
      position: position?.map(near) ?? null,
      ...(best === 0 && { best: near(0) }),
    });
  });
}

const formula = (text, rest = 'dim=3') => `formula=${encodeURIComponent(text)}&${rest}`;
const WALLS = ['free', 'clamp', 'absorb', 'reflect', 'wrap', 'unscored'];
const TOPOLOGIES = ['global', 'ring', 'grid', 'wheel'];

describe.skipIf(!PYTHON)('with every number given, the script ends where the app does', () => {
  test('for every strategy, neighbourhood, wall and order of updates', () =>
    expectEqualRuns(
      [
        ...Object.keys(STRATEGIES).flatMap((name) => (name === 'random' ? [] : `strategy=${name}`)),
        ...TOPOLOGIES.flatMap((topology) =>
          WALLS.flatMap((wall) =>
            ['sync', 'async'].map(
              (update) =>
                `fn=sphere&shift=0.9&vmax=none&topology=${topology}&boundary=${wall}&update=${update}`,
            ),
          ),
        ),
        'strategy=constraint&f=0.3&floor=off',
        'phi=3.9&k=0.6&share=0.2&vmax=0.1x&box=-1:2,0:9',
        'strategy=formula&wFormula=0.9*(1-t/T)^1.5&c1Formula=2.5-2t/T&c2Formula=min(2,1/t)',
        'vmax=none&vmax@3=0.5&strategy@5=linear&c1@8=0.5',
        'fn=dejong-f5&stop=goal&goal=20',
        'strategy=constant&w=2&vmax=none&iterations=900',
        'draws=0.3,0.9',
      ].map((link) => given(link)),
    ));

  test('for every function, also moved and turned, and for the worked example', () =>
    expectEqualRuns([
      EXAMPLE,
      ...[
        ...Object.keys(CATALOGUE).flatMap((fn) => (fn === 'none' ? [] : `fn=${fn}`)),
        ...['ellipsoid', 'griewank', 'ackley', 'rosenbrock'].map(
          (fn) => `fn=${fn}&dim=5&box=-2:7&shift=0.2,-0.1&rotate=30`,
        ),
        'fn=ellipsoid&dim=1',
      ].map((link) => given(link)),
    ]));

  test('for typed formulas, also where Python’s own arithmetic would raise an error', () =>
    expectEqualRuns(
      [
        ...Object.entries(FUNCTIONS).map(([name, { arity }]) =>
          formula(`${name}(${['x/3', 'y', 'z'].slice(0, arity[1])}) + x^2 + y^2`),
        ),
        formula('sum(atan(1/(i-1))*xi^2) + 2^-2'),
        formula('(x>0) + (y>0) - (x>1 and y>1 or z<0) + x^2'),
        formula('1/(0 if x > 0 else 2) + y^2'),
        formula('x^2 + ((-8)^(1/3) if y > 0 else 10^30/10^29)'),
        formula('-x^2 - (y-(z-1))^2', 'dim=3&direction=max&stop=goal&goal=0.5'),
        formula('sum([1,2,3][i]*x[i]**2 for i in range(3)) + np.max(x[1:])'),
        formula('sqrt(-1-x^2)'),
        formula('floor(x)+floor(y)', 'dim=2&topology=wheel&boundary=clamp'),
      ].map((link) => given(link)),
    ));

  test('under constraints', () =>
    expectEqualRuns(
      [
        formula('maximise xy subject to x + 2y = 8', 'box=0:10'),
        formula('(x-2)^2 + (y-1)^2 s.t. x + y <= 2; y >= x^2', 'box=-3:3&penalty=5'),
        `fn=sphere&shift=0.3&rotate=20&subject=${encodeURIComponent('-1 < x - y < 1; sqrt(x) >= 2')}`,
        'fn=curve-fit&subject=x>=3',
      ].map((link) => given(link)),
    ));

  test('with given bests, also where they have no value', () =>
    expectEqualRuns(
      [
        'gbest=4:4',
        'gbest=0.01:0',
        'pbest=-3:3,1:-1,-2:0,4:1',
        'pbest=-3:3,-1:1,-2:0,-4:1&gbest=-4:4',
      ].flatMap((bests) =>
        ['fn=sphere&xmax=5', 'formula=sqrt(x)%2By^2'].flatMap((fn) =>
          ['update=sync', 'update=async', 'topology=ring', 'topology=wheel&update=async'].map((rule) =>
            given(`${fn}&${bests}&${rule}&iterations=4`, 4),
          ),
        ),
      ),
    ));

  test('with no function, where it prints v and x', () => {
    const { text } = pythonScript(specOf(EXAM_LINK));
    const { stdout } = spawnSync(PYTHON, ['-c', text], { encoding: 'utf8' });
    const [, v, x] = /^v: (.*)\s+x: (.*)\s*$/.exec(stdout);
    expect([v, x].flatMap((rows) => JSON.parse(rows)[0])).toEqual(
      [-1.8, 2.7, 0.2, 1.7].map((value) => expect.closeTo(value, 12)),
    );
  });

  test('for the pasted formulas', () => {
    const links = pasted.formulas.map(({ typed, at }) => formula(typed, `dim=${at.length}&iterations=2`));
    expectEqualRuns(links.map((link) => given(link)));
  });
});

test
  .skipIf(!PYTHON)
  .each([
    ...Object.keys(STRATEGIES).map((name) => `strategy=${name}`),
    'strategy=formula&wFormula=rand&v0=zero&start=50:100',
    ...[...TOPOLOGIES.slice(1), 'random'].map((name) => `topology=${name}&update=async`),
    ...[...WALLS.slice(1), 'random'].map((name) => `boundary=${name}&shift=0.9&vmax=3x&v0=vmax`),
  ])('with drawn numbers, the script’s bests are spread like the app’s: %s', (settings) => {
  const link = `fn=sphere&population=9&iterations=25&${settings}`;
  const reference = { best: printed([link], 80).map(({ best }) => best) };
  expect(agreement(reference, trialsOf(specOf(link), 400)).best).toBeGreaterThan(LEVEL);
});

test('what a script leaves out is said, and no typed text is in it', () => {
  const seed = encodeURIComponent('"); import os #');
  const { text, leftOut } = pythonScript(
    specOf(`seed=${seed}&topology@9=ring&${formula('def os(system):\n    return system[0] # import os')}`),
  );
  expect(leftOut).toEqual([expect.stringMatching(/iteration 9.*ring/)]);
  expect(text).toContain(leftOut[0]);
  expect(text).not.toMatch(/\bos\b|system/);
});
