import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readLog } from '../../src/check/log/readLog';
import { RECORDERS } from '../../src/check/recorders';

const indented = (code) => code.replaceAll('\n', '\n    ');

/** A standard PSO of 6 particles on the 3-D Sphere for 12 iterations, around each recorder. */
const PROGRAMS = {
  python: {
    needs: ['python3', '--version'],
    file: 'pso.py',
    run: [['python3', 'pso.py']],
    source: (recorder) => `from random import random
f = lambda x: sum(a * a for a in x)
x = [[10 * random() - 5 for d in range(3)] for i in range(6)]
v = [[0] * 3 for i in range(6)]
p = [a[:] for a in x]
for t in range(12):
    ${indented(recorder)}
    g = min(p, key=f)
    for i in range(6):
        for d in range(3):
            v[i][d] = 0.7 * v[i][d] + 1.5 * random() * (p[i][d] - x[i][d]) + 1.5 * random() * (g[d] - x[i][d])
            x[i][d] += v[i][d]
        if f(x[i]) < f(p[i]): p[i] = x[i][:]`,
  },
  matlab: {
    needs: ['octave', '--version'],
    file: 'pso.m',
    run: [['octave', '--no-gui', '--norc', '--quiet', 'pso.m']],
    source: (recorder) => `f = @(x) sum(x .^ 2, 2);
x = 10 * rand(6, 3) - 5; v = zeros(6, 3); p = x;
for t = 1:12
  ${recorder}
  [~, best] = min(f(p));
  v = 0.7 * v + 1.5 * rand(6, 3) .* (p - x) + 1.5 * rand(6, 3) .* (p(best, :) - x);
  x = x + v;
  better = f(x) < f(p); p(better, :) = x(better, :);
end`,
  },
  java: {
    needs: ['javac', '-version'],
    file: 'Pso.java',
    run: [
      [
        'java',
        '-XX:TieredStopAtLevel=1',
        '-XX:+UseSerialGC',
        '-Duser.language=de',
        '-Duser.country=DE',
        'Pso.java',
      ],
    ],
    source: (recorder) => `public class Pso {
  static double f(double[] x) { return x[0] * x[0] + x[1] * x[1] + x[2] * x[2]; }
  public static void main(String[] args) {
    double[][] x = new double[6][3], v = new double[6][3], p = new double[6][3];
    for (int i = 0; i < 6; i++) for (int d = 0; d < 3; d++) p[i][d] = x[i][d] = 10 * Math.random() - 5;
    for (int t = 0; t < 12; t++) {
      ${recorder}
      double[] g = p[0];
      for (double[] own : p) if (f(own) < f(g)) g = own;
      for (int i = 0; i < 6; i++) {
        for (int d = 0; d < 3; d++) {
          v[i][d] = 0.7 * v[i][d] + 1.5 * Math.random() * (p[i][d] - x[i][d]) + 1.5 * Math.random() * (g[d] - x[i][d]);
          x[i][d] += v[i][d];
        }
        if (f(x[i]) < f(p[i])) p[i] = x[i].clone();
      }
      System.out.printf("Iteration %d: best %.3f%n", t, f(g));
    }
  }
}`,
  },
  javascript: {
    needs: [process.execPath, '--version'],
    file: 'pso.mjs',
    run: [[process.execPath, 'pso.mjs']],
    source: (recorder) => `const f = (x) => x.reduce((sum, a) => sum + a * a, 0), r = Math.random;
const x = Array.from({ length: 6 }, () => [0, 0, 0].map(() => 10 * r() - 5));
const v = x.map(() => [0, 0, 0]), p = x.map((a) => [...a]);
for (let t = 0; t < 12; t++) {
  ${recorder}
  const g = p.reduce((a, b) => (f(b) < f(a) ? b : a));
  x.forEach((at, i) => {
    for (let d = 0; d < 3; d++) at[d] += v[i][d] = 0.7 * v[i][d] + 1.5 * r() * (p[i][d] - at[d]) + 1.5 * r() * (g[d] - at[d]);
    if (f(at) < f(p[i])) p[i] = [...at];
  });
}`,
  },
  c: {
    needs: ['cc', '--version'],
    file: 'pso.c',
    run: [['cc', '-Wall', '-Werror', '-o', 'pso', 'pso.c'], ['./pso']],
    source: (recorder) => `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define N 6
#define D 3
double r(void) { return rand() / (double)RAND_MAX; }
double f(double *x) { return x[0] * x[0] + x[1] * x[1] + x[2] * x[2]; }
double x[N][D], v[N][D], p[N][D], g[D];
int main(void) {
  for (int i = 0; i < N; i++) for (int d = 0; d < D; d++) g[d] = p[i][d] = x[i][d] = 10 * r() - 5;
  for (int t = 0; t < 12; t++) {
    ${recorder}
    for (int i = 0; i < N; i++) if (f(p[i]) < f(g)) memcpy(g, p[i], sizeof g);
    for (int i = 0; i < N; i++) {
      for (int d = 0; d < D; d++) {
        v[i][d] = 0.7 * v[i][d] + 1.5 * r() * (p[i][d] - x[i][d]) + 1.5 * r() * (g[d] - x[i][d]);
        x[i][d] += v[i][d];
      }
      if (f(x[i]) < f(p[i])) memcpy(p[i], x[i], sizeof g);
    }
  }
}`,
  },
  r: {
    needs: ['Rscript', '--version'],
    file: 'pso.R',
    run: [['Rscript', '--vanilla', 'pso.R']],
    source: (recorder) => `options(OutDec = ",")
f <- function(x) sum(x ^ 2)
x <- matrix(runif(18, -5, 5), 6); v <- 0 * x; p <- x
for (t in 1:12) {
  ${recorder}
  g <- p[which.min(apply(p, 1, f)), ]
  for (i in 1:6) {
    v[i, ] <- 0.7 * v[i, ] + 1.5 * runif(3) * (p[i, ] - x[i, ]) + 1.5 * runif(3) * (g - x[i, ])
    x[i, ] <- x[i, ] + v[i, ]
    if (f(x[i, ]) < f(p[i, ])) p[i, ] <- x[i, ]
  }
}`,
  },
  pyswarms: {
    needs: ['python3', '-c', 'import pyswarms'],
    file: 'pso.py',
    run: [['python3', 'pso.py']],
    source: (recorder) => `import pyswarms
optimizer = pyswarms.single.GlobalBestPSO(6, 3, {"w": 0.7, "c1": 1.5, "c2": 1.5})
optimizer.optimize(lambda x: (x * x).sum(axis=1), 12, verbose=False)
${recorder}`,
  },
};

test('no line of a recorder wraps on the page', () =>
  expect(RECORDERS.flatMap(({ code }) => code.split('\n')).filter((line) => line.length >= 72)).toEqual([]));

for (const { language, label, code } of RECORDERS)
  test(`the ${label} recorder writes a log with every digit`, ({ skip }) => {
    const { needs, file, run, source } = PROGRAMS[language];
    const cwd = mkdtempSync(join(tmpdir(), 'orrery-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    if (spawnSync(needs[0], needs.slice(1), { cwd }).status !== 0) {
      process.stderr.write(`Not run: the ${label} recorder, because ${label} is not installed.\n`);
      skip();
    }
    writeFileSync(join(cwd, file), `${source(code)}\n`);
    const printed = run
      .map(([command, ...args]) => execFileSync(command, args, { cwd, stdio: 'pipe' }))
      .at(-1);
    const written = ['run.csv', 'run.npy'].map((name) => join(cwd, name)).find(existsSync);
    const log = readLog(written ? readFileSync(written) : printed);

    expect(log).toMatchObject({ iterations: 12, population: 6, dim: 3 });
    expect(log.guessedLastColumn).toBeUndefined();
    expect(new Set(log.positions).size).toBeGreaterThan(100);
    if (language === 'pyswarms') return;
    expect(log.values).toHaveLength(72);
    for (const [row, value] of log.values.entries()) {
      const sphere = log.positions.subarray(3 * row, 3 * row + 3).reduce((sum, x) => sum + x * x, 0);
      expect(Math.abs(value / sphere - 1)).toBeLessThan(1e-15);
    }
  });
