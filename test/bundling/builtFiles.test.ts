import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import subsetFont from 'subset-font';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { FACES } from '../../bundling/characters';
import { COPYRIGHT, LICENCE, LICENCE_ADDRESS, namesOf } from '../../bundling/fontNames';
import { emptyContents } from '../../bundling/notices';
import { noteContents, pageNotices } from '../../bundling/pageNotices';

const page = readFileSync('dist/index.html', 'utf8');
const cli = readFileSync('dist/cli.js', 'utf8');
const notices = /<template id="licences">([^]*)<\/template>/.exec(page)[1];
const titlesIn = (text) => text.match(/(?<=^(\/\/ )?=== ).*/gm).join('\n');

test('the page is at most 560 kB gzipped', () => expect(gzipSync(page).length).toBeLessThanOrEqual(560_000));

test('the page and its worker share one copy of the kernel', () =>
  expect(page.split('De Jong f4')).toHaveLength(2));

test('both built files carry the notices of what is in them, and of nothing else', () => {
  for (const name of ['@stdlib', 'd3-array', 'seedrandom', 'react-dom', 'katex', 'inter-ui'])
    expect(titlesIn(notices)).toContain(name);
  for (const licence of ['SIL OPEN FONT LICENSE', 'Apache License', 'Permission is hereby'])
    expect(notices).toContain(licence);
  expect(titlesIn(notices)).not.toMatch(/vitest|playwright/);
  expect(titlesIn(cli)).toMatch(/@stdlib[^]*seedrandom/);
  expect(titlesIn(cli)).not.toContain('react');
  for (const file of [page, cli]) expect(file).not.toContain('@license');
});

test('each font keeps its licence fields, and none goes by a reserved name', async () => {
  const fonts = [...page.matchAll(/font\/woff2;base64,([\w+/=]+)/g)].map(([, data]) =>
    Buffer.from(data, 'base64'),
  );
  expect(fonts).toHaveLength(Object.keys(FACES).length);
  const legal = [COPYRIGHT, LICENCE, LICENCE_ADDRESS];
  for (const font of fonts) {
    const names = namesOf(await subsetFont(font, '(a', { targetFormat: 'truetype', preserveNameIds: legal }));
    expect(names.get(LICENCE)).toMatch(/Open Font License/);
    expect(names.get(LICENCE_ADDRESS)).toMatch(/^http/);
    expect(names.get(1)).toMatch(/^(Inter|Orrery)/);
    for (const [id, text] of names) if (!legal.includes(id)) expect(text).not.toContain('KaTeX_');
  }
  expect(page.replace(notices, '').match(/KaTeX_\w+/g)).toBeNull();
});

/** Builds a page that uses one package, made of these files. */
async function pageWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'orrery-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = {
    'index.html': '<body><script type="module" src="/main.js"></script></body>',
    'main.js': 'import { greet } from "greeter"; greet();',
    'node_modules/greeter/package.json': '{ "name": "greeter", "version": "1.2.3", "license": "MIT" }',
    'node_modules/greeter/index.js': 'export const greet = () => alert(location.href);',
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const contents = emptyContents();
  const plugins = [noteContents(contents), pageNotices(contents)];
  await build({ root, configFile: false, logLevel: 'silent', plugins });
  return readFileSync(join(root, 'dist/index.html'), 'utf8');
}

test('a newly bundled package brings its notice, as text', async () =>
  expect(await pageWith({ 'node_modules/greeter/LICENSE': 'Keep </template> & this.' })).toContain(
    '=== greeter 1.2.3 (MIT)\n\nKeep &lt;/template> &amp; this.',
  ));

test('a bundled package with no notice fails the build', () =>
  expect(pageWith({})).rejects.toThrow('greeter is bundled, but has no licence text'));
