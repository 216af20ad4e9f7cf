// @vitest-environment happy-dom
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_LESSON_BYTES, MAX_STEPS, MAX_TEXT } from '../src/lessons/lessonFile';
import { FUNCTIONS } from '../src/problems/formula/functions';
import { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING } from '../src/problems/formula/parse';
import { MAX_LINK_LENGTH } from '../src/scenario/linkText';
import { writeLimit } from '../src/scenario/numbers';
import { MAX_COORDINATES, PARAMETERS } from '../src/scenario/parameters';
import { MAX_CHANGES, MAX_SWARMS } from '../src/scenario/scenario';
import { VIEW_KEYS } from '../src/scenario/view';
import { MAX_STUDY_RUNS } from '../src/study/ownStudy';
import { MOVIES } from '../src/ui/shell/export/movie';
import { MAX_QR_LENGTH } from '../src/ui/shell/share/QrCode';

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const keyRows = (keys) =>
  Object.entries(keys).map(([key, { help, codec, initial, follows, live }]) => [
    `\`${key}\`${live ? ' †' : ''}`,
    help,
    codec.accepts,
    follows ?? (initial === null ? '' : `\`${codec.write(initial)}\``),
  ]);

const LIMITS = {
  Swarms: MAX_SWARMS,
  'Population × dimensions, in one swarm': MAX_COORDINATES,
  'Iterations at which one swarm is changed in flight': MAX_CHANGES,
  'Runs in one study, over all swarms and points': MAX_STUDY_RUNS,
  'Characters in a formula': MAX_FORMULA_LENGTH,
  'Levels of nesting in a formula': MAX_FORMULA_NESTING,
  'Characters in a link': MAX_LINK_LENGTH,
  'Characters in a link shown as a QR code': MAX_QR_LENGTH,
  'Bytes in a lesson file': MAX_FILE_BYTES,
  'Bytes in a lesson, as compact UTF-8': MAX_LESSON_BYTES,
  'Steps in a lesson': MAX_STEPS,
  'Characters in a title, caption, question or answer': MAX_TEXT,
  'Seconds of MP4': MOVIES.mp4.maxSeconds,
  'Seconds of GIF': MOVIES.gif.maxSeconds,
};

const GENERATED = {
  parameters: table(['Key', 'Meaning', 'Values', 'Default'], keyRows(PARAMETERS)),
  view: table(['Key', 'Meaning', 'Values', 'Default'], keyRows(VIEW_KEYS)),
  functions: `The functions are ${Object.keys(FUNCTIONS)
    .map((name) => `\`${name}\``)
    .join(', ')}.`,
  limits: table(
    ['What', 'At most'],
    Object.entries(LIMITS).map(([what, limit]) => [what, writeLimit(limit)]),
  ),
};

test('docs/parameters.md matches the tables in the code (`npx vitest run docs -u` rewrites it)', async () => {
  const path = resolve('docs/parameters.md');
  let page = readFileSync(path, 'utf8');
  for (const [name, text] of Object.entries(GENERATED)) {
    const block = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, 's');
    expect(page).toMatch(block);
    page = page.replace(block, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  }
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(path);
});
