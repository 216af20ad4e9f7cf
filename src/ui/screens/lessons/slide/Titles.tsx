import type { ReactElement } from 'react';
import { LETTERS } from '../../../../scenario/scenario';
import { titlesOf } from '../../../../scenario/titles';
import { useSession } from '../../../../state/session';
import { swarmStyle } from '../../../kit/palette';

/** What the letters stand for, where no pane says so. */
export function Titles(): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  if (scenario.length === 1) return null;
  return (
    <p className="swarm-titles">
      {titlesOf(scenario).map((title, swarm) => (
        <span key={swarm} style={swarmStyle(swarm)}>
          {LETTERS[swarm]}&ensp;{title}
        </span>
      ))}
    </p>
  );
}
