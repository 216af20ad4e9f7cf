import { Dices, Pause, Play, RotateCcw, StepBack, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { lengthOf } from '../../../../flight/flight';
import { whole } from '../../../../scenario/codecs';
import { showNumber } from '../../../../scenario/format';
import { MAX_ITERATIONS } from '../../../../scenario/parameterTable/run';
import { valuesOf } from '../../../../scenario/scenario';
import { newSeed } from '../../../../state/editing';
import { useShownFlights } from '../../../../state/flights';
import { setSpeed } from '../../../../state/flyView';
import { useSlide } from '../../../../state/lesson';
import { pause, useIteration, usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { replay, scrub, SPEEDS, stepBy, togglePlay } from '../../../../state/transport';
import { Button, IconButton } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { RangeInput } from '../../../kit/RangeInput';
import { TypedField } from '../../../kit/TypedField';
import { Toolbar } from './Toolbar';
import { ViewMenu } from './ViewMenu';
import styles from './Transport.module.css';

function Position({ withSlider }: { withSlider: boolean }): ReactElement {
  const length = lengthOf(useShownFlights());
  const t = useIteration();
  const slide = useSlide();
  return (
    <div className={styles.position} onFocus={pause}>
      <TypedField
        label="Iteration"
        inputMode="numeric"
        style={{ width: `${String(length).length + 1.6}ch` }}
        value={String(t)}
        onCommit={(text) => scrub(whole(0, MAX_ITERATIONS).read(text))}
      />
      <span
        className={`muted ${styles.length}`}
        style={slide?.unanswered ? { visibility: 'hidden' } : undefined}
      >
        / {showNumber(length, 6)}
      </span>
      {withSlider && <RangeInput aria-label="Playhead" min={0} max={length} value={t} onChange={scrub} />}
    </div>
  );
}

interface Props {
  /** On two rows. */
  stacked?: boolean;
  /** The charts are the timeline, so a slider is needed only where they are hidden. */
  withSlider: boolean;
  playbackOnly?: boolean;
}

export function Transport({ stacked, withSlider, playbackOnly }: Props): ReactElement {
  const onSlide = useSlide() !== undefined;
  const playing = usePlayback((playback) => playback.playing);
  const seed = useSession(({ scenario }) => valuesOf(scenario[0].settings).seed);
  const speed = useSession(({ fly }) => fly.speed);
  return (
    <div
      className={`${styles.transport} ${stacked ? styles.stacked : ''} ${onSlide ? styles.onSlide : ''}`}
      role="group"
      aria-label="Playback"
    >
      <div>
        <Toolbar aria-label="Play and step" first={2}>
          <IconButton label="Replay" icon={RotateCcw} onClick={replay} />
          <IconButton label="Step back" icon={StepBack} onClick={() => stepBy(-1)} />
          <IconButton
            kind="primary"
            label={playing ? 'Pause' : 'Play'}
            icon={playing ? Pause : Play}
            onClick={togglePlay}
          />
          <IconButton label="Step forward" icon={StepForward} onClick={() => stepBy(1)} />
        </Toolbar>
        <Position withSlider={withSlider} />
      </div>
      <div>
        <Select
          label="Iterations a second"
          title="Iterations a second"
          options={{}}
          value={String(speed)}
          onChange={(next) => setSpeed(Number(next))}
        >
          {[...new Set([...SPEEDS, speed])]
            .sort((a, b) => a - b)
            .map((each) => (
              <option key={each} value={each}>
                {each}/s
              </option>
            ))}
        </Select>
        {!playbackOnly && (
          <>
            <Button
              kind="quiet"
              icon={Dices}
              title={`The seed is ${seed}. Type one under More.`}
              onClick={newSeed}
            >
              <span>New seed</span>
            </Button>
            <ViewMenu />
          </>
        )}
      </div>
    </div>
  );
}
