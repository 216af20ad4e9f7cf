import react from '@vitejs/plugin-react';
import { availableParallelism } from 'node:os';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { leanFonts } from './bundling/fonts.ts';
import { inlineIcon } from './bundling/icon.ts';
import { leanKatexMetrics } from './bundling/katexMetrics.ts';
import { leanDsv } from './bundling/leanDsv.ts';
import { emptyContents } from './bundling/notices.ts';
import { noteContents, pageNotices } from './bundling/pageNotices.ts';
import { sharedWorker } from './bundling/sharedWorker.ts';

const contents = emptyContents();
/** The page's one block of notices stands for the header of each bundled file. */
const rolldownOptions = { output: { comments: false } };

/** index.html tells an older browser so. */
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

export default defineConfig({
  plugins: [
    react(),
    leanFonts(contents),
    leanKatexMetrics,
    leanDsv,
    inlineIcon,
    sharedWorker,
    noteContents(contents),
    pageNotices(contents),
    viteSingleFile(),
  ],
  build: {
    target: OLDEST_BROWSERS,
    emptyOutDir: false,
    copyPublicDir: false,
    modulePreload: false,
    rolldownOptions,
  },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
