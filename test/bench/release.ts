import { buildSync } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median } from './kernel';

export const FIRST_RELEASE = 'c6536fa';

/** A temporary folder with a commit's files; undefined if git lacks the commit. */
function checkOut(commit) {
  const archive = spawnSync('git', ['archive', commit], { maxBuffer: Infinity });
  if (archive.status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'pso-release-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** The address of a commit's app. */
export function buildApp(commit) {
  const folder = checkOut(commit);
  if (!folder) return undefined;
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], {
    cwd: folder,
    stdio: 'ignore',
  });
  return pathToFileURL(join(folder, 'dist/index.html')).href;
}

/** The path of a commit's command line. */
export function buildCli(commit) {
  const folder = checkOut(commit);
  if (!folder) return undefined;
  const outfile = join(folder, 'cli.mjs');
  buildSync({
    entryPoints: [join(folder, 'src/cli/main.ts')],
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
