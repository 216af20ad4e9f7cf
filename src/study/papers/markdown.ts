import { CLAIM_TEST, judgeClaim } from './claims';
import type { Rerun } from './rerun';
import { rowOf, showChance, testsIn } from './rows';

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** A finished re-run as a report, a line a cell. */
export function toMarkdown(rerun: Rerun): string {
  const { paper, protocol, reading } = rerun;
  const cells = protocol.printed.map((source) => {
    const { quantity, printed, measured, judge } = rowOf(rerun, source);
    const { p, verdict } = judge()!;
    return [source.table, ...source.setup, quantity, printed, measured, showChance(p), verdict];
  });
  const claims = protocol.claims
    .map((claim) => judgeClaim(rerun, claim))
    .map(({ text, verdict, evidence }) => [text, verdict, evidence]);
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
    table(['Where', 'Problem', 'Setting', 'Quantity', 'Printed', 'Measured', 'p', 'Verdict'], cells),
    testsIn(rerun).join(' '),
    '## Claims',
    table(['Claim', 'Verdict', 'Evidence'], claims),
    CLAIM_TEST,
    '## Notes',
    [...paper.notes, ...cellNotes, paper.variant.note].map((note) => `- ${note}`).join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
