import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_LOG_BYTES, readLog } from '../../src/check/log/readLog';
import { attempt } from '../../src/problems/inputError';
import { readStrictLink } from '../../src/scenario/readLink';
import { traceCsv } from '../../src/teaching/trace';

const read = (text, hint?) => readLog(Buffer.from(text), hint);
const traceOf = (link) => traceCsv(readStrictLink(link).scenario);
const tableOf = (link) =>
  traceOf(link)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

const LINK = 'fn=rastrigin&population=5&iterations=11';
/** Iteration, particle, x, y, value. */
const ROWS = tableOf(LINK).map(([t, i, x, y, , , value]) => [t, i, x, y, value]);
const SWARMS = Array.from({ length: 12 }, (_, t) =>
  ROWS.slice(5 * t, 5 * t + 5).map((row) => row.slice(2, 4)),
);
const POSITIONS = { iterations: 12, population: 5, dim: 2, positions: Float64Array.from(SWARMS.flat(2)) };
const WHOLE = { ...POSITIONS, values: Float64Array.from(ROWS, (row) => row[4]) };
const lines = (write, head = '', rows = ROWS) => `${head}${rows.map(write).join('\n')}\n`;
const HEAD = 'iteration,particle,x1,x2,value\n';
const CSV = lines(String, HEAD);
const comma = (number) => String(number).replace('.', ',');

test.each(
  Object.entries({
    'our own trace': traceOf(LINK),
    'the first of two swarms, the other wider': traceOf(`${LINK}&b.dim=3`),
    'a BOM and CRLF': `\ufeff${CSV.replaceAll('\n', '\r\n')}`,
    'CR alone': CSV.replaceAll('\n', '\r'),
    'no final line break': CSV.trim(),
    tabs: CSV.replaceAll(',', '\t'),
    'a comment as the heading': lines((row) => `  ${row.join('   ')}`, '# t i x y f(x, y)\n'),
    'semicolons and decimal commas': lines((row) => row.map(comma).join(';'), 'Lauf 3\n\nt;i;x;y;f\n'),
    'spaces and decimal commas': lines((row) => row.map(comma).join(' '), 't i x y f\n'),
    'quoted decimal commas': lines((row) => row.map((cell) => `"${comma(cell)}"`).join(), HEAD),
    'trailing separators': lines((row) => `${row.join(', ')}, `, HEAD),
    'Unicode minus': CSV.replaceAll('-', '−'),
    Markdown: lines((row) => `| ${row.join(' | ')} |`, '| t | i | x | y | f |\n|---|---|---|---|---|\n'),
    savetxt: lines((row) => row.map((cell) => cell.toExponential(18)).join(' '), `# ${HEAD}`),
    'a pandas index': lines((row, k) => `${k},${row}`, `,${HEAD}`),
    'R’s write.table': lines((row, k) => `"${k + 1}" ${row.join(' ')}`, '"t" "i" "x" "y" "f"\n'),
    'columns in another order': lines(([t, i, x, y, f]) => [i, t, f, 0, x, y], 'id,gen,cost,best cost,x,y\n'),
    'columns in reverse': lines((row) => row.toReversed(), 'value,x2,x1,particle,iteration\n'),
    'one heading over a vector': lines(String, 'iteration,particle,position,fitness\n'),
    'a list in a cell': lines(([t, i, x, y, f]) => `${t},${i},"[${x}, ${y}]",${f}`, 'iter,i,pos,fit\n'),
    'labelled numbers': lines(
      ([t, i, x, y, f]) => `Iteration ${t}, particle ${i}: x=[${x} ${y}] f(x) = ${f}`,
    ),
    'rows by particle': lines(
      String,
      HEAD,
      ROWS.toSorted((a, b) => a[1] - b[1]),
    ),
    'repeated headings': lines((row) => `${row[1] === 1 ? HEAD : ''}${row}`),
    'other prints': lines(
      (row) =>
        `${row}${row[1] === 5 ? `\nIteration ${row[0]}: best 0.5 at [1, 2]\n${row[0]},0.5\n 40%|██ | 4/12\n` : ''}`,
      `2026-01-05 10:00:01 starting\nw, c1, c2 = 0.7, 1.5, 1.5\n${HEAD}`,
    ),
    'an earlier run before it': lines(([t, i]) => [t, i, 1, 2, 3], HEAD) + CSV,
    'JSON records': JSON.stringify(
      ROWS.map(([t, i, x, y, f]) => ({ t, i, x: [x, y], f })),
      null,
      2,
    ),
    'records, one a line': lines(([t, i, x, y, f]) =>
      JSON.stringify({ iteration: t, particle: i, x, y, value: f }),
    ),
    'a JSON object': JSON.stringify({
      w: 0.7,
      positions: SWARMS,
      values: SWARMS.map((_, t) => [...WHOLE.values.slice(5 * t, 5 * t + 5)]),
    }),
  }),
)('%s', (_, text) => {
  expect(read(text)).toMatchObject(WHOLE);
  expect(read(text).guessedLastColumn).toBeUndefined();
});

test('UTF-16 in either order, with or without its mark', () => {
  for (const text of [CSV, `\ufeff${CSV}`]) {
    expect(readLog(Buffer.from(text, 'utf16le'))).toMatchObject(WHOLE);
    expect(readLog(Buffer.from(text, 'utf16le').swap16())).toMatchObject(WHOLE);
  }
});

describe('without headings', () => {
  test.each(
    Object.entries({
      commas: lines(String),
      'print(t, i, x, f)': lines(([t, i, x, y, f]) => `${t} ${i} [ ${x} ${y}] ${f}`),
      tuples: lines(([t, i, x, y, f]) => `(${t}, ${i}, array([${x}, ${y}]), np.float64(${f}))`),
      'R’s print': lines((row) => `[1] ${row.join(' ')}`),
      'rows in JSON': JSON.stringify(ROWS),
      'headings in another language': lines(String, 'Schritt,Teilchen,x1,x2,Zielwert\n'),
    }),
  )('%s: the last column is a guess, and says so', (_, text) =>
    expect(read(text)).toMatchObject({
      ...WHOLE,
      guessedLastColumn: 'value',
      notes: [expect.stringMatching(/last column/)],
    }),
  );

  test('a hint comes before the evidence', () => {
    for (const hint of [{ dim: 3 }, { lastColumn: 'axis' }])
      expect(read(lines(String), hint)).toMatchObject({
        dim: 3,
        values: undefined,
        guessedLastColumn: undefined,
      });
    expect(read(lines(String), { dim: 2 })).toMatchObject({ ...WHOLE, guessedLastColumn: undefined });
  });

  test('iterations may count from 1, and particles from 0', () =>
    expect(read(lines(([t, i, ...rest]) => [t + 1, i - 1, ...rest]))).toMatchObject({
      ...WHOLE,
      firstIteration: 1,
    }));

  test.each(['sphere', 'rastrigin', 'ackley', 'griewank', 'rosenbrock'])(
    'values and axes are told apart on %s',
    (fn) => {
      for (const dim of [2, 5]) {
        const rows = tableOf(`fn=${fn}&dim=${dim}&population=15&iterations=30`);
        const places = (row) => row.slice(0, 2 + dim);
        expect(read(lines(places, '', rows)).guessedLastColumn).toBe('axis');
        expect(read(lines((row) => [...places(row), row[2 + 2 * dim]], '', rows)).guessedLastColumn).toBe(
          'value',
        );
      }
    },
  );
});

test('a log cut off anywhere in its last iteration gives the ones before it', () => {
  const before = POSITIONS.positions.slice(0, 110).join();
  const lastSwarm = CSV.indexOf('\n11,1,') + 1;
  for (const [text, from, to] of [
    [CSV, lastSwarm, CSV.length - 8],
    [JSON.stringify(SWARMS), JSON.stringify(SWARMS.slice(0, 11)).length, JSON.stringify(SWARMS).length - 1],
  ])
    for (let end = from; end < to; end++) expect(read(text.slice(0, end)).positions.join()).toBe(before);
  expect(read(CSV.slice(0, -30)).notes.join(' ')).toMatch(/cut off.*Only iterations 0 to 10/);
});

test.each(
  Object.entries({
    'a wider run': lines((row) => [...row, 1], 'iteration,particle,x,value\n'),
    'a short, narrower run': lines(
      (row) => row.slice(0, 4),
      'iteration,particle,x,value\n',
      ROWS.slice(0, 10),
    ),
    'a run that diverged': `${CSV}12,1,nan,nan,nan\n`,
  }),
)('the last run is read after %s', (_, earlier) => {
  const count = earlier.split('\n').length;
  for (const end of ['\n', '\r\n']) {
    const appended = (last) => (earlier + last).replaceAll('\n', end);
    expect(read(appended(CSV))).toMatchObject({
      ...WHOLE,
      notes: [`Line ${count + 1} begins the log again. What comes before it is left out.`],
    });
    expect(() => read(appended(CSV.replace('\n1,3,', '\n1,3,0,0,')))).toThrow(
      `Line ${count + 8} has 7 columns`,
    );
  }
});

test('a trace keeps its empty values, where the function has none', () => {
  const { values, iterations } = read(traceOf('formula=sqrt(x) + y&population=8&iterations=5'));
  expect(iterations).toBe(6);
  expect(new Set(Array.from(values, Number.isNaN))).toEqual(new Set([true, false]));
});

const withLine = (number, line) =>
  CSV.split('\n')
    .with(number - 1, line)
    .join('\n');

test.each([
  [withLine(9, '1,3,0.5,2'), /Line 9 has 4 columns, but the others have 5/],
  [withLine(9, '1,3,0.5,2,4,1'), /Line 9 has 6 columns/],
  [withLine(9, '1,3,nan,2,4'), /Line 9 has “nan”/],
  [withLine(9, '1,3,1,2,NaN'), /Line 9 has “NaN”/],
  [withLine(9, '1,3,-Infinity,2,4'), /Line 9 has “-Infinity”/],
  [withLine(9, '1,3,(1.5),2,4'), /Line 9 has “\(1.5\)”/],
  [withLine(9, '1,3,,2,4'), /Line 9 has nothing/],
  [withLine(9, '1,2,1,2,4'), /Line 9 repeats iteration 1, particle 2/],
  [withLine(9, ''), /Line 7 begins iteration 1, which has only 4 of the 5/],
  [lines(([t, ...rest]) => [10 * t, ...rest]), /Line 6 skips to iteration 10/],
  ['iteration,best\n0,5.5\n1,3.25\n', /No rows were found/],
  ['', /empty/],
  ['[[[1,2],[3,4]],[[1,2],[3]]]', /list at \[1\]\[1\] differs/],
  ['[[[1,2],[3,4]],[[1,NaN],[3,4]]]', /Iteration 1, particle 1 has NaN/],
  ['[[[1,2],[3,null]]]', /Iteration 0, particle 2 has NaN/],
  ['[[[[1]]]]', /1 × 1 × 1 × 1, not iterations × particles × axes/],
  ['import random\nfor t in range(50):\n    move(t)\n', /bring the log that it writes/],
  ['PK\x03\x04\x14\0\0\0', /binary file/],
])('refusal %#', (text, cause) => expect(() => read(text)).toThrow(cause));

test.each(['\x89PNG\r\n\x1a\n\0\0', '\xff\xd8\xff\xe0\0', '%PDF-1.7'])('picture %# is no log', (start) =>
  expect(() => readLog(Buffer.from(start, 'latin1'))).toThrow(/picture or a PDF. Add a recorder/),
);

test('nested lists as JSON, as JSON Lines, and as NumPy prints them', () => {
  const json = JSON.stringify(SWARMS);
  for (const text of [
    json,
    JSON.stringify(SWARMS, null, 1),
    lines((swarm) => JSON.stringify(swarm), '', SWARMS),
    json.replaceAll(',', ' '),
  ])
    expect(read(text)).toMatchObject({ ...POSITIONS, notes: [] });
  expect(read(json, { lastColumn: 'value' })).toMatchObject({
    dim: 1,
    values: Float64Array.from(ROWS, (row) => row[3]),
  });
});

describe('.npy', () => {
  const SETTERS = { f8: 'setFloat64', f4: 'setFloat32', i4: 'setInt32', i8: 'setBigInt64' };
  function npy(numbers, { type = '<f8', shape = '12, 5, 2', fortran = 'False', version = 1 } = {}) {
    const header = `{'descr': '${type}', 'fortran_order': ${fortran}, 'shape': (${shape}), }\n`;
    const size = Number(type[2]);
    const data = new DataView(new ArrayBuffer(numbers.length * size));
    numbers.forEach((number, k) => data[SETTERS[type.slice(1)]](k * size, number, type[0] === '<'));
    const length = [header.length, 0, 0, 0].slice(0, version === 1 ? 2 : 4);
    const start = Buffer.from(`\x93NUMPY${String.fromCharCode(version, 0, ...length)}${header}`, 'latin1');
    return Buffer.concat([start, Buffer.from(data.buffer)]);
  }
  const numbers = SWARMS.flat(2);

  test('versions, byte orders, types and Fortran order', () => {
    for (const options of [{}, { version: 2 }, { version: 3, type: '>f8' }])
      expect(readLog(npy(numbers, options))).toMatchObject(POSITIONS);
    expect([...readLog(npy(numbers, { type: '<f4' })).positions]).toEqual(numbers.map(Math.fround));
    expect([...readLog(npy([1n, -2n], { type: '<i8', shape: '1, 1, 2' })).positions]).toEqual([1, -2]);
    const byColumn = [0, 1].flatMap((d) =>
      [0, 1, 2, 3, 4].flatMap((i) => SWARMS.map((swarm) => swarm[i][d])),
    );
    expect(readLog(npy(byColumn, { fortran: 'True' }))).toMatchObject(POSITIONS);
  });

  test('two dimensions are rows of a log, or particles on one axis', () => {
    expect(readLog(npy(ROWS.flat(), { shape: '60, 5' }))).toMatchObject(WHOLE);
    expect(readLog(npy(numbers, { shape: '12, 10' }))).toMatchObject({
      population: 10,
      dim: 1,
      notes: [expect.stringMatching(/one axis/)],
    });
  });

  test('a file that is cut off gives its whole iterations', () =>
    expect(readLog(npy(numbers).subarray(0, -9))).toMatchObject({
      iterations: 11,
      notes: [expect.stringMatching(/cut off/)],
    }));

  test.each([
    [/pickled/, npy([], { type: '|O' })],
    [/pickled/, Uint8Array.of(0x80, 4, 0x95)],
    [/the type “<c16”/, npy([], { type: '<c16' })],
    [/cut off or damaged/, npy(numbers).subarray(0, 30)],
    [/120, not iterations/, npy(numbers, { shape: '120,' })],
    [/Iteration 1, particle 2 has NaN/, npy(numbers.with(12, NaN))],
  ])('is refused with %s', (cause, bytes) => expect(() => readLog(bytes)).toThrow(cause));

  test('the limits', () => {
    const zeros = (count) => Buffer.concat([npy([], { shape: `${count}, 1, 1` }), Buffer.alloc(8 * count)]);
    expect(readLog(zeros(2_000_000)).iterations).toBe(2_000_000);
    expect(() => readLog(zeros(2_000_001))).toThrow(/limit of 2,000,000 coordinates/);
    expect(() => readLog(new Uint8Array(MAX_LOG_BYTES + 1))).toThrow(/limit of 100 MB/);
  });
});

test('a damaged log is refused, or read with every number in place', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(CSV, lines(String), JSON.stringify(SWARMS)),
      fc.oneof(fc.nat(60), fc.nat(2000)),
      fc.nat(80),
      fc.constantFrom('', '\n', ',', '[', ']', '{', '"', 'x', ' '),
      (text, at, length, put) => {
        const log = attempt(() => read(text.slice(0, at) + put + text.slice(at + length)));
        if (log instanceof Error) return;
        expect(log.positions.filter(Number.isFinite)).toHaveLength(log.iterations * log.population * log.dim);
      },
    ),
    { seed: 1, numRuns: 500 },
  ));
