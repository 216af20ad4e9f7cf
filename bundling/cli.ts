// Builds the command line as one file, which ends with the notices of the packages in it.
import { build } from 'esbuild';
import { appendFileSync } from 'node:fs';
import { leanDsvForCli } from './leanDsv.ts';
import { emptyContents, noticesFor } from './notices.ts';

const outfile = 'dist/cli.js';
const { metafile } = await build({
  entryPoints: ['src/cli/main.ts'],
  bundle: true,
  platform: 'node',
  format: 'esm',
  outfile,
  legalComments: 'none',
  metafile: true,
  plugins: [leanDsvForCli],
});

const contents = emptyContents();
for (const [file, { bytesInOutput }] of Object.entries(metafile.outputs[outfile].inputs))
  if (bytesInOutput > 0) contents.files.add(file);
appendFileSync(outfile, `\n${noticesFor(contents).replace(/^/gm, '// ')}\n`);
