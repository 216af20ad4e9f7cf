import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MODULES = [
  'test/check/trials',
  'test/check/students',
  ...['diagnose', 'correctSwarm', 'report', 'samples', 'log/readLog'].map((name) => `src/check/${name}`),
  'src/pso/launch',
  ...['conflicts', 'readLink', 'toPlan'].map((name) => `src/scenario/${name}`),
];

/** The trials and the check as one bundle, which runs several times faster than module by module. */
export function bundledTrials() {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
  const outfile = join(folder, 'trials.cjs');
  const contents = MODULES.map((path) => `export * from './${path}';`).join('');
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
  const trials = createRequire(import.meta.url)(outfile);
  rmSync(folder, { recursive: true });
  return trials;
}
