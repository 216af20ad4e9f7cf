// Installs the dependencies if any is missing or is not the locked version, so that a fresh clone needs no set-up step.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const locked = read('package-lock.json').packages;
const isCurrent = (name) =>
  read(`node_modules/${name}/package.json`).version === locked[`node_modules/${name}`]?.version;

if (!Object.keys(read('package.json').devDependencies).every(isCurrent)) {
  // A global install or a dry run passes its flags down to this command; standard output is kept for the command line's CSV.
  const flags =
    '--include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false';
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
}
