import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Vite leaves what is in public/ as separate files, but the page must make no request. */
export const inlineIcon: Plugin = {
  name: 'inline-icon',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
  },
};
