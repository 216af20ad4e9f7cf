import { Fragment, type ReactNode } from 'react';
import type { Study } from '../../../study/ownStudy';
import { swarmVariable } from '../../kit/palette';

/** A sentence in which each swarm's name has its colour, and stays on one line if it fits. */
export function Headline({ text, entrants }: { text: string; entrants: Study['entrants'] }): ReactNode {
  const [first, ...others] = entrants;
  // A name that is only a letter would be found inside words.
  if (!first || first.name.length === 1) return text;
  return text.split(first.name).map((part, at) => (
    <Fragment key={at}>
      {at > 0 && (
        <span style={{ display: 'inline-block', color: swarmVariable(first.swarm) }}>{first.name}</span>
      )}
      <Headline text={part} entrants={others} />
    </Fragment>
  ));
}
