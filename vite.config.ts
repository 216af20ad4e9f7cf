import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

const FONTS_IN_USE = /KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)/;

/** KaTeX's style sheet names twenty fonts in three formats, and the single file would hold them all. */
const fewerMathFonts: Plugin = {
  name: 'fewer-math-fonts',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css')
      ? css.replace(/@font-face\{.*?\}/g, (face) =>
          FONTS_IN_USE.test(face) ? face.replace(/,url\([^)]*\) format\("\w+"\)/g, '') : '',
        )
      : undefined,
};

export default defineConfig({
  plugins: [react(), fewerMathFonts, viteSingleFile()],
  // The only format in which an inline worker runs from file://.
  worker: { format: 'iife' },
  build: { emptyOutDir: false, modulePreload: false },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
