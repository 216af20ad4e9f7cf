import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sources = (name) =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => name.test(path))
    .map((path) => [path, readFileSync(`src/${path}`, 'utf8')]);

/** Each name that `namesIn` finds in more than one file, with those files. */
function repeated(files, namesIn) {
  const homes = new Map();
  for (const [path, text] of files)
    for (const name of new Set(namesIn(text, path))) homes.set(name, [...(homes.get(name) ?? []), path]);
  expect(homes.size).toBeGreaterThan(0);
  return Object.fromEntries([...homes].filter(([, paths]) => paths.length > 1));
}

const exportedNames = (text) =>
  text.match(/(?<=^export (?:async )?(?:function\*?|const|let|class|interface|type) )\w+/gm) ?? [];

/** The global classes that a sheet styles wherever they occur: `.a` and `b.a:hover`, but not `.b .a` or `.a b`. */
function styledClasses(text, path) {
  const selectors = (text.replace(/\/\*.*?\*\//gs, '').match(/[^{};]+(?=\{)/g) ?? [])
    .flatMap((list) => list.replace(/:(?:not|has|is|where)\((?:[^()]|\([^()]*\))*\)|\[.*?\]/g, '').split(','))
    .map((selector) => selector.trim());
  const subject = path.endsWith('.module.css')
    ? /^\w*:global\(\.([\w-]+)\)[^\s.]*$/
    : /^\w*\.([\w-]+)[^\s.]*$/;
  return selectors.flatMap((selector) => subject.exec(selector)?.[1] ?? []);
}

test('no exported name is declared in two files', () => {
  expect(repeated(sources(/\.tsx?$/), exportedNames)).toEqual({});
});

test('no global class is styled in two files', () => {
  expect(repeated(sources(/\.css$/), styledClasses)).toEqual({});
});
