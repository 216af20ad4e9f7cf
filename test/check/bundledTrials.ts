import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The trials and the diagnosis as one bundle, which runs several times faster than module by module. */
export function bundledTrials() {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
  const outfile = join(folder, 'trials.cjs');
  const contents = "export * from './test/check/trials'; export * from './src/check/diagnose';";
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
  const trials = createRequire(import.meta.url)(outfile);
  rmSync(folder, { recursive: true });
  return trials;
}
