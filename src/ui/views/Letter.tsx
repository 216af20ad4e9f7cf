import type { ReactElement } from 'react';
import { LETTERS } from '../../scenario/scenario';
import { swarmStyle } from '../kit/palette';

export function Letter({ swarm }: { swarm: number }): ReactElement {
  return (
    <span className="letter" style={swarmStyle(swarm)}>
      {LETTERS[swarm]}
    </span>
  );
}
