import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';
import { FACES } from './characters.ts';
import { COPYRIGHT, LICENCE, LICENCE_ADDRESS, namesOf, renameFont } from './fontNames.ts';
import type { Contents } from './notices.ts';

/** A subset is a modified font, which the Open Font License bars from using KaTeX's reserved names. */
const unreserved = (text: string): string => text.replaceAll('KaTeX_', 'Orrery');

const KEPT = { keepFeatures: ['kern', 'tnum'], preserveNameIds: [LICENCE, LICENCE_ADDRESS], noHinting: true };

async function subset(path: string, face: string, contents: Contents): Promise<Buffer> {
  const font = await subsetFont(readFileSync(path), FACES[face], {
    ...KEPT,
    targetFormat: 'truetype',
    variationAxes: face === 'InterVariable' ? { opsz: 14, wght: { min: 400, max: 700 } } : undefined,
  });
  renameFont(font, unreserved);
  const names = namesOf(font);
  if (!names.has(LICENCE)) throw new Error(`The font ${face} names no licence, so it cannot be built in.`);
  const licence = names.get(LICENCE)!;
  contents.files.add(path);
  contents.fonts.set(
    unreserved(face),
    licence.startsWith('Copyright') ? licence : `${names.get(COPYRIGHT)}\n\n${licence}`,
  );
  return subsetFont(font, FACES[face], { ...KEPT, targetFormat: 'woff2' });
}

const FONT_FACE = /@font-face\s*\{[^}]*?(src:\s*url\('?([^)]*\/([\w-]+)\.woff2)[^;}]*)[^}]*\}/g;

/** Whole fonts would be larger than the rest of the app: this keeps only the faces and characters in use. */
export const leanFonts = (contents: Contents): Plugin => ({
  name: 'lean-fonts',
  enforce: 'pre',
  transform: {
    filter: { id: /\.css$/ },
    async handler(css, id) {
      for (const [rule, source, url, face] of css.matchAll(FONT_FACE)) {
        let lean = '';
        if (face in FACES) {
          const file = await this.resolve(url.replace(/^fonts/, './fonts'), id);
          const data = (await subset(file!.id, face, contents)).toString('base64');
          lean = rule.replace(source, `src:url(data:font/woff2;base64,${data}) format("woff2")`);
        }
        css = css.replace(rule, lean);
      }
      return unreserved(css);
    },
  },
  // A sheet that another brings in by @import is never transformed on its own.
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'asset' && file.fileName.endsWith('.css'))
          file.source = unreserved(String(file.source));
    },
  },
});
