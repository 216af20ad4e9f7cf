import { build } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `helpers.ts` as one bundle, in which the kernel runs several times faster than module by module. `edit` may alter the update rule. */
export async function bundledHelpers(edit = (source) => source) {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
  const outfile = join(folder, 'helpers.cjs');
  const setup = ({ onLoad }) =>
    onLoad({ filter: /move\.ts$/ }, ({ path }) => ({
      contents: edit(readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  await build({
    entryPoints: ['test/helpers.ts'],
    bundle: true,
    platform: 'node',
    outfile,
    plugins: [{ name: 'edit', setup }],
  });
  const helpers = createRequire(import.meta.url)(outfile);
  rmSync(folder, { recursive: true });
  return helpers;
}
