import type { Plugin, Rolldown } from 'vite';

const INLINE_WORKER = /\?worker&inline$/;
const IMPORT = /\bimport ?(?:\{([^}]*)\} ?from ?)?"\.\/([^"]+)";?/g;
const EXPORT = /\bexport ?\{([^}]*)\};?\s*$/;
/** Names that the minifier never makes. */
const [CHUNK, WORKER_SOURCE] = ['orreryChunk', 'orreryWorkerSource'];

/** Stands in for Vite's module, which would hold a second copy of all that the worker uses. */
const STARTER = `
let address;
export default function InlineWorker() {
  address ??= URL.createObjectURL(new Blob([${WORKER_SOURCE}()], { type: 'text/javascript' }));
  return new Worker(address);
}`;

/**
 * Joins the chunks into one script. Each but the page's becomes a function that returns its exports. The page calls
 * those it needs, and the worker's script is the text of the same functions, so that the kernel is in the file once.
 * Exports are copied, not live: what the worker uses must not `export let`.
 */
function link(page: Rolldown.OutputChunk, others: Rolldown.OutputChunk[]): string {
  const nameOf = (file: string): string => {
    const at = others.findIndex(({ fileName }) => fileName.endsWith(file));
    if (at < 0) throw new Error(`The chunk ${file} is imported, but was not built.`);
    return CHUNK + at;
  };
  const bodyOf = ({ code }: Rolldown.OutputChunk): string =>
    code
      .replace(IMPORT, (_, names = '', file) => `const{${names.replaceAll(' as ', ':')}}=${nameOf(file)}();`)
      .replace(EXPORT, (_, names) => `return{${names.replace(/([\w$]+) as ([\w$]+)/g, '$2:$1')}}`);
  const functions = others.map((chunk) => {
    const name = nameOf(chunk.fileName);
    return `function ${name}(){"use strict";return ${name}.exports??=(()=>{${bodyOf(chunk)}\n})()}`;
  });
  const names = others.map(({ fileName }) => nameOf(fileName));
  const start = nameOf(others.find(({ isEntry }) => isEntry)!.fileName);
  return `${functions.join('')}const ${WORKER_SOURCE}=()=>[${names},"${start}()"].join("");${bodyOf(page)}`;
}

export const sharedWorker: Plugin = {
  name: 'shared-worker',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: INLINE_WORKER },
    handler(source, importer) {
      this.emitFile({ type: 'chunk', id: source.replace(INLINE_WORKER, ''), importer });
      return '\0worker-starter';
    },
  },
  load: { filter: { id: /^\0worker-starter$/ }, handler: () => STARTER },
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const page = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith('.html'))!;
    const others = chunks.filter((chunk) => chunk !== page);
    page.code = link(page, others);
    for (const { fileName } of others) delete bundle[fileName];
  },
};
