import { Pause, Play, RotateCcw, StepBack, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { lengthOf } from '../../../../flight/flight';
import { useShownFlights } from '../../../../state/flights';
import { useHidden, useSlide } from '../../../../state/lesson';
import { useIteration, usePlayback } from '../../../../state/playback';
import { scrub, stepBy, togglePlay } from '../../../../state/transport';
import { Button, IconButton } from '../../../kit/buttons';
import styles from './ByHand.module.css';

/** The Homework screen's play controls. With `main`, the next iteration is the page's chief action. */
export function Iterations({ main }: { main?: boolean }): ReactElement | null {
  const t = useIteration();
  const length = lengthOf(useShownFlights());
  const playing = usePlayback((playback) => playback.playing);
  const isHidden = useHidden().includes('transport');
  if (useSlide() || isHidden) return null;
  return (
    <div className={`actions ${styles.iterations}`} role="group" aria-label="Playback">
      <Button kind={main && t < length ? 'primary' : 'plain'} icon={StepForward} onClick={() => stepBy(1)}>
        Next iteration
      </Button>
      <IconButton label="Step back" icon={StepBack} onClick={() => stepBy(-1)} />
      <IconButton label="Back to the start" icon={RotateCcw} onClick={() => scrub(0)} />
      <IconButton label={playing ? 'Pause' : 'Play'} icon={playing ? Pause : Play} onClick={togglePlay} />
      <span className="muted last">
        {t} of {length}
      </span>
    </div>
  );
}
