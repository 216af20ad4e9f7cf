import { RAISED } from '../scenario/format';
import {
  cellsAt,
  COLUMNS,
  footnotesOf,
  GBEST,
  showCells,
  titleOf,
  type Block,
  type SheetCell,
} from './sheet';

interface Look {
  decimals: number;
  /** A question sheet has only the given numbers. */
  blank: boolean;
  /** The problem, a paragraph each. */
  statement?: string[];
}

interface Sheet {
  paragraphs: string[];
  headings: string[];
  parts: [title: string, rows: string[][]][];
  notes: string[];
}

function tabulate(blocks: Block[], { decimals, blank, statement = [] }: Look): Sheet {
  const [{ columns, swarm }] = blocks;
  const show = (cells: SheetCell[]): string => (blank && !cells[0]?.given ? '' : showCells(cells, decimals));
  const rowsOf = (block: Block): string[][] =>
    [...Array(swarm.plan.population).keys(), GBEST].map((particle) => [
      particle === GBEST ? 'gbest' : String(particle + 1),
      ...columns.map((column) => show(cellsAt(block, particle, column))),
    ]);
  return {
    paragraphs: statement.map((text) => text.replace(/\s+/g, ' ')),
    headings: ['i', ...columns.map((column) => COLUMNS[column])],
    parts: blocks.map((block) => [titleOf(block), rowsOf(block)]),
    notes: blank ? [] : footnotesOf(blocks),
  };
}

export function sheetAsMarkdown(blocks: Block[], look: Look): string {
  const { paragraphs, headings, parts, notes } = tabulate(blocks, look);
  const plain = (text: string): string => text.replace(/[\\`*_<>[\]$&|]/g, '\\$&');
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    ...paragraphs.map((text) => `${plain(text)}\n`),
    line(headings),
    line(headings.map((_, at) => (at ? '--:' : ':--'))),
    ...parts.flatMap(([title, rows]) => [
      line(headings.map((_, at) => (at ? '' : `**${title}**`))),
      ...rows.map((row) => line(row.map(plain))),
    ]),
    ...notes.map((note) => `\n${plain(note)}`),
    '',
  ].join('\n');
}

/** In ASCII, and needing no package. */
const toLatex = (text: string): string =>
  text
    .replace(/([rc])([₁₂])/g, (_, name, index) => `$${name}_${index === '₁' ? 1 : 2}$`)
    .replace(
      /[⁻⁰¹²³⁴-⁹]+/g,
      (power) => `$^{${power.replace(/./g, (sign) => (sign === '⁻' ? '-' : String(RAISED.indexOf(sign))))}}$`,
    )
    .replace(
      /[−×∞*†→]/g,
      (sign) =>
        `$${{ '−': '-', '×': '\\times', '∞': '\\infty', '→': '\\to', '*': '^*', '†': '^\\dagger' }[sign]}$`,
    )
    .replace(/–/g, '--');

export function sheetAsLatex(blocks: Block[], look: Look): string {
  const { paragraphs, headings, parts, notes } = tabulate(blocks, look);
  const line = (cells: string[]): string => `${cells.map(toLatex).join(' & ')} \\\\`;
  const across = (text: string): string => `\\multicolumn{${headings.length}}{l}{${toLatex(text)}} \\\\`;
  return [
    // As comments, since a typed formula may hold anything.
    ...paragraphs.map((text) => `% ${text}`),
    `\\begin{tabular}{l${'r'.repeat(headings.length - 1)}}`,
    line(headings),
    ...parts.flatMap(([title, rows]) => ['\\hline', across(title), ...rows.map(line)]),
    '\\hline',
    ...notes.map(across),
    '\\end{tabular}',
    '',
  ].join('\n');
}
