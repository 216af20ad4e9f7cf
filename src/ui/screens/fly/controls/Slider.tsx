import type { ReactElement } from 'react';
import { PARAMETERS, type Key, type Values } from '../../../../scenario/parameters';
import { LETTERS, type Settings } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { endGesture } from '../../../../state/session';
import { RangeInput } from '../../../kit/RangeInput';
import { trackOf } from './tracks';
import styles from './Slider.module.css';

interface Props {
  name: Key;
  values: Values;
  /** Set when each swarm has a slider of its own. */
  swarm?: number;
  onChange(settings: Settings): void;
}

export function Slider({ name, values, swarm, onChange }: Props): ReactElement | null {
  const track = trackOf(name, values);
  if (!track) return null;
  return (
    <RangeInput
      className={styles.slider}
      aria-label={`${PARAMETERS[name].label} slider${swarm === undefined ? '' : ` of ${LETTERS[swarm]}`}`}
      aria-valuetext={showValue(name, values[name])}
      aria-describedby={`help-${name}`}
      min={0}
      max={track.steps}
      value={track.position}
      onChange={(position) => onChange(track.settingsAt(position))}
      onRelease={endGesture}
    />
  );
}
