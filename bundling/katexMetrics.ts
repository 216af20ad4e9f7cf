import type { Plugin } from 'vite';
import { FACES } from './characters.ts';

const TABLE = /(?<=var fontMetricsData = \{\n).*?(?=\n\};)/s;
const FACE = /^ {2}"([\w-]+)": \{.*?^ {2}\},?/gms;

/** KaTeX carries the measurements of all its faces: this drops those of the faces that are not built in. */
export const leanKatexMetrics: Plugin = {
  name: 'lean-katex-metrics',
  transform: {
    filter: { id: /katex\.mjs$/ },
    handler: (code) =>
      code.replace(TABLE, (table) =>
        table.replace(FACE, (entry, face) => (`KaTeX_${face}` in FACES ? entry : '')),
      ),
  },
};
