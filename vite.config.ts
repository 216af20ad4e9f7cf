import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

const span = (from: number, to: number) =>
  String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, at) => from + at));
const LETTERS = span(0x41, 0x5a) + span(0x61, 0x7a);

/** The characters that each font needs. Any other, as in a user's caption, comes from the system's fonts. */
const CHARACTERS: Record<string, string> = {
  InterVariable: `${span(0x20, 0x7e)}${span(0xa0, 0xff)}γπφχ–—‘’“”…⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉←↑→↓−∞≤▲`,
  'KaTeX_Main-Regular': `${span(0x20, 0x40)}${span(0x61, 0x7a)}|−⋅·←∣\u00a0`,
  'KaTeX_Math-Italic': `${LETTERS}π`,
  'KaTeX_Size1-Regular': '()∑∏',
  'KaTeX_Size2-Regular': '()∑∏',
  'KaTeX_Size3-Regular': '()',
  'KaTeX_Size4-Regular': '()',
};

async function inlineFont(path: string, name: string) {
  const variationAxes = name === 'InterVariable' ? { opsz: 14, wght: { min: 400, max: 700 } } : undefined;
  const font = await subsetFont(readFileSync(path), CHARACTERS[name], {
    targetFormat: 'woff2',
    keepFeatures: ['kern', 'tnum'],
    variationAxes,
  });
  return `src:url(data:font/woff2;base64,${font.toString('base64')}) format("woff2")`;
}

/** Whole fonts would be larger than the rest of the app: this keeps only the faces and characters in use. */
const leanFonts: Plugin = {
  name: 'lean-fonts',
  enforce: 'pre',
  async transform(css, id) {
    if (!id.endsWith('.css')) return;
    for (const [face, source, url, name] of css.matchAll(
      /@font-face\s*\{[^}]*?(src:\s*url\('?([^)]*\/([\w-]+)\.woff2)[^;}]*)[^}]*\}/g,
    ))
      css = css.replace(
        face,
        name in CHARACTERS
          ? face.replace(
              source,
              await inlineFont((await this.resolve(url.replace(/^fonts/, './fonts'), id))!.id, name),
            )
          : '',
      );
    return css;
  },
};

export default defineConfig({
  plugins: [react(), leanFonts, viteSingleFile()],
  // The only format in which an inline worker runs from file://.
  worker: { format: 'iife' },
  build: { emptyOutDir: false, modulePreload: false },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
