import type { ReactElement } from 'react';

/** Takes the place of a study that cannot be run. */
export function Refusal({ cause }: { cause: Error }): ReactElement {
  return (
    <p className="card panel-fault fault" role="alert">
      {cause.message}
    </p>
  );
}
