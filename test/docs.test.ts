// @vitest-environment happy-dom
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_LESSON_BYTES, readLesson } from '../src/lessons/lessonFile';
import { MAX_STEPS, MAX_TEXT } from '../src/lessons/lessonShape';
import { FUNCTIONS } from '../src/problems/formula/functions';
import { MAX_FORMULA_WORK } from '../src/problems/formula/compile';
import { MAX_PASTED_LENGTH, readFormula } from '../src/problems/formula/parse';
import { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING } from '../src/problems/formula/syntax/cursor';
import { MAX_FORMULA_PARTS } from '../src/problems/formula/tree';
import { readStrictLink } from '../src/scenario/readLink';
import { MAX_TRACE_NUMBERS } from '../src/teaching/trace';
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
  'Characters in a formula, comments and indentation aside': MAX_FORMULA_LENGTH,
  'Characters in a formula, in all': MAX_PASTED_LENGTH,
  'Parts of a formula, with its local names written out': MAX_FORMULA_PARTS,
  'Operations in one evaluation of a formula': MAX_FORMULA_WORK,
  'Levels of nesting in a formula': MAX_FORMULA_NESTING,
  'Characters in a link': MAX_LINK_LENGTH,
  'Characters in a link shown as a QR code': MAX_QR_LENGTH,
  'Bytes in a lesson file': MAX_FILE_BYTES,
  'Bytes in a lesson, as compact UTF-8': MAX_LESSON_BYTES,
  'Steps in a lesson': MAX_STEPS,
  'Characters in a title, caption, question or answer': MAX_TEXT,
  'Numbers in a trace from Export': MAX_TRACE_NUMBERS,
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

test.each([
  ['docs/parameters.md', ['parameters', 'view', 'limits']],
  ['docs/formulas.md', ['functions']],
])('%s matches the tables in the code (`npx vitest run docs -u` rewrites it)', async (file, names) => {
  const path = resolve(file);
  let page = readFileSync(path, 'utf8');
  for (const name of names) {
    const block = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, 's');
    expect(page).toMatch(block);
    page = page.replace(block, (_, start, end) => `${start}\n\n${GENERATED[name]}\n\n${end}`);
  }
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(path);
});

test('the examples in the docs can be read', () => {
  const page = readFileSync('docs/formulas.md', 'utf8');
  const table = page.slice(0, page.indexOf('<!--')).replace(/^\| (An axis|A constant).*/gm, '');
  const formulas = [...table.matchAll(/`(.+?)`/g), /```python(.*?)```/s.exec(page)];
  expect(formulas.length).toBeGreaterThan(35);
  for (const [, formula] of formulas) expect(readFormula(formula, 2).ambiguities, formula).toEqual([]);
  const [link] = /#formula=.*/.exec(readFileSync('docs/homework.md', 'utf8'));
  expect(readStrictLink(link).scenario[0].settings.direction).toBe('max');
  expect(readLesson(readFileSync('public/example-lesson.json', 'utf8')).steps).toHaveLength(2);
});
