import type { ReactElement } from 'react';
import { Button } from './buttons';

interface Props {
  share: number;
  text: string;
  stopLabel: string;
  onStop(): void;
}

export function Progress({ share, text, stopLabel, onStop }: Props): ReactElement {
  return (
    <div className="progress">
      <progress aria-label="Progress" aria-busy value={share} />
      <span>{text}</span>
      <Button onClick={onStop}>{stopLabel}</Button>
    </div>
  );
}
