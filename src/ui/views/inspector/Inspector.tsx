import { ChevronLeft, ChevronRight, Footprints, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Flight } from '../../../flight/flight';
import { METHODS } from '../../../pso/methods';
import { whole } from '../../../scenario/codecs';
import { Button, IconButton } from '../../kit/buttons';
import { TypedField } from '../../kit/TypedField';
import { useSize } from '../../kit/useSize';
import { useIterationOf, type Playhead } from '../playhead';
import { moveAt } from './inspectedMove';
import { MoveDiagram } from './MoveDiagram';
import { overviewOf, sentencesOn, STAGES } from './stages';
import styles from './Inspector.module.css';

const STAGE_MS = 3000;

interface Props {
  flight?: Flight;
  swarm: number;
  /** From 0. */
  particle: number;
  /** From 1; null shows the whole move. */
  stage: number | null;
  playhead: Playhead;
  /** Without the heading and its buttons, as on a slide. */
  bare?: boolean;
  onParticle(particle: number): void;
  onStage(stage: number | null): void;
  onShowCode(): void;
  onClose(): void;
}

/** Steps through the stages, then on to the next iteration, until it is switched off or the flight plays. */
function useSlowMode({ stage, playhead, onStage }: Props, canGoOn: boolean): [boolean, () => void] {
  const [wanted, setWanted] = useState(false);

  const walking = wanted && canGoOn && stage !== null;
  useEffect(() => {
    if (!walking) return;
    const timer = setTimeout(() => {
      if (stage === STAGES.length) playhead.scrub(playhead.now() + 1);
      onStage((stage % STAGES.length) + 1);
    }, STAGE_MS);
    return () => clearTimeout(timer);
  }, [walking, stage, playhead, onStage]);
  const toggle = (): void => {
    playhead.scrub(Math.floor(playhead.now()));
    onStage(walking ? null : 1);
    setWanted(!walking);
  };
  return [walking, toggle];
}

export function Inspector(props: Props): ReactElement {
  const { flight, swarm, particle, stage, playhead, bare, onParticle, onStage, onShowCode, onClose } = props;
  const t = useIterationOf(playhead);
  const explained = moveAt(flight, swarm, t);

  const population = flight?.plan.population ?? 1;
  const ended = t >= (flight?.over ? flight.latest.t : Infinity);
  const [walking, toggleWalking] = useSlowMode(props, !ended);
  const [ref, size] = useSize();
  const pick = (index: number): void => onParticle((index + population) % population);
  const method = flight?.plan.method ?? 'pso';
  const sentence = (): string => {
    if (!explained)
      return flight?.over && flight.latest.t === 0 ? 'The flight ended before its first move.' : '';
    return `${ended ? 'Its last move. ' : ''}${stage ? sentencesOn(explained)[stage - 1] : overviewOf(explained)}`;
  };

  if (method !== 'pso')
    return (
      <section className={`${styles.inspector} card`} aria-label="One move, explained">
        {!bare && (
          <div className={styles.head}>
            <h2>{METHODS[method].label}</h2>
            <IconButton className="last" label="Stop explaining" icon={X} onClick={onClose} />
          </div>
        )}
        <p className={styles.sentence}>
          {METHODS[method].help} It has no velocity, so there are no arrows to add up.
        </p>
        {!bare && (
          <p>
            <Button onClick={onShowCode}>Show its code</Button>
          </p>
        )}
      </section>
    );

  return (
    <section className={`${styles.inspector} card`} aria-label="One move, explained">
      {!bare && (
        <div className={styles.head}>
          <h2>Particle</h2>
          <IconButton label="Previous particle" icon={ChevronLeft} onClick={() => pick(particle - 1)} />
          <TypedField
            label="Particle"
            value={String(particle + 1)}
            onCommit={(text) => pick(whole(1, population).read(text) - 1)}
          />
          <IconButton label="Next particle" icon={ChevronRight} onClick={() => pick(particle + 1)} />
          <Button
            className="last"
            kind="quiet"
            icon={Footprints}
            aria-pressed={walking}
            onClick={toggleWalking}
          >
            Slowly
          </Button>
          <IconButton label="Stop explaining" icon={X} onClick={onClose} />
        </div>
      )}
      <div className={styles.diagram} ref={ref}>
        {explained && size && (
          <MoveDiagram explained={explained} stage={stage ?? STAGES.length} size={size} />
        )}
      </div>
      <div className={styles.stages} role="group" aria-label="Stages of the move">
        {STAGES.map(({ name, colour }, index) => (
          <button
            key={name}
            type="button"
            style={{ color: colour }}
            aria-pressed={stage === index + 1}
            onClick={() => onStage(stage === index + 1 ? null : index + 1)}
          >
            {index + 1} {name}
          </button>
        ))}
      </div>
      <p className={styles.sentence} aria-live="polite">
        {sentence()}
      </p>
    </section>
  );
}
