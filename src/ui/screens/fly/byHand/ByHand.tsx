import type { ReactElement } from 'react';
import { BESIDE } from '../../../../scenario/viewKeys/byHand';

/** The card beside the panes that holds the code or the worksheet. */
export function ByHand({ show }: { show: keyof typeof BESIDE }): ReactElement {
  return <section className="card by-hand" aria-label={BESIDE[show]} />;
}
