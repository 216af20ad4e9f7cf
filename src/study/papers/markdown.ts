import { CLAIM_TEST, judgeClaim } from './claims';
import type { Rerun } from './rerun';
import { rowOf, showChance, testsIn } from './rows';

const table = ([head, ...rows]: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** The column names, then a row for each printed figure. */
export const cellRows = (rerun: Rerun): string[][] => [
  ['Where', 'Problem', 'Setting', 'Quantity', 'Printed', 'Measured', 'p', 'Verdict'],
  ...rerun.protocol.printed.map((source) => {
    const { quantity, printed, measured, judge } = rowOf(rerun, source);
    const judged = judge();
    return [
      source.table,
      ...source.setup,
      quantity,
      printed,
      measured,
      ...(judged ? [showChance(judged.p), judged.verdict] : ['', 'too few runs']),
    ];
  }),
];

/** The column names, then a row for each claim. */
export const claimRows = (rerun: Rerun): string[][] => [
  ['Claim', 'Verdict', 'Evidence'],
  ...rerun.protocol.claims
    .map((claim) => judgeClaim(rerun, claim))
    .map(({ text, verdict, evidence }) => [text, verdict, evidence]),
];

/** A finished re-run as a report, a line a cell. */
export function toMarkdown(rerun: Rerun): string {
  const { paper, protocol, reading } = rerun;
  const cellNotes = protocol.printed
    .filter(({ note }) => note)
    .map(({ table: where, setup, note }) => `${where}, ${setup[0]}: ${note}`);
  const blocks = [
    `# ${paper.title}`,
    paper.citation,
    paper.question,
    paper.method,
    reading.quick && `**Quick pass:** ${paper.quick}.`,
    reading.variant && `**Other reading:** ${paper.variant.label}.`,
    '## Printed beside measured',
    table(cellRows(rerun)),
    testsIn(rerun).join(' '),
    '## Claims',
    table(claimRows(rerun)),
    CLAIM_TEST,
    '## Notes',
    [...paper.notes, ...cellNotes, paper.variant.note].map((note) => `- ${note}`).join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
