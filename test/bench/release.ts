import { buildSync } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median } from './kernel';

export const FIRST_RELEASE = 'c6536fa';

/** The path of a commit's command line, built in a temporary folder; undefined if git lacks the commit. */
export function buildCli(commit) {
  const archive = spawnSync('git', ['archive', commit, 'src']);
  if (archive.status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'pso-release-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  const outfile = join(folder, 'cli.mjs');
  buildSync({
    entryPoints: [join(folder, 'src/cli/main.ts')],
    nodePaths: [resolve('node_modules')],
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  return outfile;
}

/** Our time for 200 runs as a share of another build's: the median of seven rounds in which the two take turns. */
export function againstCli(other, link) {
  const outputs = new Set();
  function time(cli) {
    const began = performance.now();
    outputs.add(
      String(execFileSync(process.execPath, [cli, 'run', link, '--runs', '200', '--workers', '1'])),
    );
    return performance.now() - began;
  }
  const share = median(Array.from({ length: 7 }, () => time('dist/cli.js') / time(other)));
  return { share, same: outputs.size === 1 };
}
