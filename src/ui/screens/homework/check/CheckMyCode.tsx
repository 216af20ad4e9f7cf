import type { ReactElement } from 'react';

export function CheckMyCode(): ReactElement {
  return <section className="card" aria-label="Check my code" />;
}
