// d3-dsv returns its whole API as one object, which no bundler can thin out, and its `parse` compiles code from
// a file's headings. The built files get `parseRows` alone.
import type { Plugin as EsbuildPlugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const DSV = /[\\/]d3-dsv[\\/]dist[\\/]d3-dsv\.mjs$/;

function rowsOnly(path: string): string {
  const parts = /^(var EOL[^]*?;)[^]*(^function dsv\([^]*?^ {2}return \{)\s*parse:/m.exec(
    readFileSync(path, 'utf8'),
  );
  const parseRows = /^ {2}function parseRows[^]*?^ {2}\}/m.exec(parts?.[2] ?? '');
  if (!parts || !parseRows) throw new Error('d3-dsv has changed: bundling/leanDsv.ts cannot find parseRows.');
  return `${parts[1]}
export function dsvFormat(delimiter) {
  var DELIMITER = delimiter.charCodeAt(0);
${parseRows[0]}
  return { parseRows };
}`;
}

export const leanDsv: Plugin = {
  name: 'lean-dsv',
  enforce: 'pre',
  load: (id) => (DSV.test(id) ? rowsOnly(id) : undefined),
};

export const leanDsvForCli: EsbuildPlugin = {
  name: 'lean-dsv',
  setup: (build) => build.onLoad({ filter: DSV }, ({ path }) => ({ contents: rowsOnly(path) })),
};
