// `npm install -g <git URL>` builds in a temporary clone, and wrongly links that clone into the global folder. It then
// unpacks through the link and deletes the clone, which leaves nothing. This puts a real folder in the link's place.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', _PACOTE_NO_PREPARE_: stillLinking } = process.env;
const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'pso-orrery');
const clone = realpathSync('.');

if (
  !stillLinking &&
  basename(clone).startsWith('git-clone') &&
  existsSync(installed) &&
  lstatSync(installed).isSymbolicLink() &&
  realpathSync(installed) === clone
) {
  unlinkSync(installed);
  mkdirSync(installed);
}
