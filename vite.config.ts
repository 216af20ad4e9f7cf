import react from '@vitejs/plugin-react';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { leanFonts } from './bundling/fonts.ts';
import { inlineIcon } from './bundling/icon.ts';
import { leanKatexMetrics } from './bundling/katexMetrics.ts';
import { emptyContents } from './bundling/notices.ts';
import { noteContents, pageNotices } from './bundling/pageNotices.ts';

const contents = emptyContents();
/** The page's one block of notices stands for the header of each bundled file. */
const rolldownOptions = { output: { comments: false } };

export default defineConfig({
  plugins: [
    react(),
    leanFonts(contents),
    leanKatexMetrics,
    inlineIcon,
    noteContents(contents),
    pageNotices(contents),
    viteSingleFile(),
  ],
  // The only format in which an inline worker runs from file://.
  worker: { format: 'iife', plugins: () => [noteContents(contents)], rolldownOptions },
  build: { emptyOutDir: false, copyPublicDir: false, modulePreload: false, rolldownOptions },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
