import type { Plugin } from 'vite';
import { noticesFor, type Contents } from './notices.ts';

/** Notes the files that are left in the bundle once unused code is dropped. */
export const noteContents = ({ files }: Contents): Plugin => ({
  name: 'note-contents',
  renderChunk(_, { modules }) {
    for (const [id, { renderedLength }] of Object.entries(modules))
      if (!id.startsWith('\0') && (renderedLength > 0 || id.endsWith('.css'))) files.add(id.split('?')[0]);
  },
});

/** Puts the notices in the page itself, where Help reads them and a downloaded copy keeps them. */
export const pageNotices = (contents: Contents): Plugin => ({
  name: 'page-notices',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: () => [
      {
        tag: 'template',
        attrs: { id: 'licences' },
        children: noticesFor(contents).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
        injectTo: 'body',
      },
    ],
  },
});
