import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What went into a built file. */
export interface Contents {
  files: Set<string>;
  /** Each font's own notice, by its name. */
  fonts: Map<string, string>;
}

export const emptyContents = (): Contents => ({ files: new Set(), fonts: new Map() });

const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const README_LICENCE = /^(?:#+ *)?(?:un)?licen[cs]e\b.*\n(?:[-=]+\n)?([^]{400,})/im;
const COPYRIGHT_COMMENT = /(?<=^[ \t]*[/*][/*! \t]*)Copyright\b.*\d{4}.*/gm;

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').replaceAll('\r', '');

function gather<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

/** Its licence and notice files, or else the licence that ends its README. */
function legalTexts(folder: string): string[] {
  const textsOf = (pattern: RegExp): string[] =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => read(folder, name));
  const texts = textsOf(LEGAL_FILE).filter((text) => text.trim());
  return texts.length ? texts : textsOf(/^readme/i).flatMap((text) => README_LICENCE.exec(text)?.[1] ?? []);
}

interface Package {
  name: string;
  version: string;
  license?: string;
  /** Paragraphs: the licence, then the copyright lines of the bundled files. */
  notice: string[];
}

function readPackage(folder: string, files: string[]): Package {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const texts = legalTexts(folder);
  if (!texts.length) throw new Error(`The package ${name} is bundled, but has no licence text to pass on.`);
  const owners = files.flatMap((file) => read(file).match(COPYRIGHT_COMMENT) ?? []);
  const notice = [...texts, ...owners.filter((line) => !texts.some((text) => text.includes(line)))];
  return { name, version, license, notice: notice.flatMap((text) => text.trim().split(/\n\s*\n/)) };
}

/** Packages of one scope share an entry, in which each paragraph stands once. So do those with the same notice. */
function entryOf(packages: Package[]): string {
  const [{ name, license = 'see below' }] = packages;
  const title =
    name.startsWith('@') && packages.length > 1
      ? `${name.split('/')[0]}, ${packages.length} packages`
      : packages.map(({ name, version }) => `${name} ${version}`).join(', ');
  return section(`${title} (${license})`, [...new Set(packages.flatMap(({ notice }) => notice))]);
}

const section = (title: string, paragraphs: string[]): string => [`=== ${title}`, ...paragraphs].join('\n\n');

const OPENING =
  'PSO Orrery includes the work below. Keep these notices with every copy. The source code of each package is at ' +
  'https://www.npmjs.com/package/ followed by its name.';
const FONT_NOTE = 'These are subsets. The text of the SIL Open Font License stands under inter-ui.';

/** The notices that a copy of the built file must carry. Throws if a bundled package has none. */
export function noticesFor({ files, fonts }: Contents): string {
  const paths = [...files].map((file) => file.replaceAll('\\', '/')).sort();
  const packages = [...gather(paths, (path) => PACKAGE_FOLDER.exec(path)?.[0])].map(([folder, own]) =>
    readPackage(folder, own),
  );
  const groups = gather(packages, ({ name, notice }) => /^@[^/]+/.exec(name)?.[0] ?? notice.join());
  const faces = [...fonts].sort().map(([name, notice]) => `${name}:\n${notice}`);
  return [
    OPENING,
    ...[...groups.values()].map(entryOf),
    ...(faces.length ? [section('Fonts (OFL-1.1)', [FONT_NOTE, ...faces])] : []),
  ].join('\n\n\n');
}
