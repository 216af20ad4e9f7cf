import { X } from 'lucide-react';
import { useState, useSyncExternalStore, type ReactElement } from 'react';
import { LETTERS } from '../../../scenario/scenario';
import { IconButton } from '../../kit/buttons';
import { swarmStyle } from '../../kit/palette';
import { Letter } from '../Letter';
import { useIterationOf } from '../playhead';
import { PaneCanvas, type PaneCanvasProps } from './PaneCanvas';
import { Readout } from './Readout';
import { readoutsOf, shownReadouts, summaryOf, type ReadoutName } from './readouts';
import styles from './Pane.module.css';

interface PaneProps extends PaneCanvasProps {
  title: string;
  /** The titles of all panes. Each leaves room for the largest, so that their pictures are of one size. */
  titles?: string[];
  /** On a slide it has no buttons, and a lone swarm has no title. */
  onSlide?: boolean;
  onClose?(): void;
}

/** Beside a longer title, two readouts stand one above the other. */
const SHORT_TITLE = 15;

const splitTitle = (title: string): string[] => title.split(/(?<= · )/);

/** Apart from the canvas, because it renders at every iteration. */
function Words(props: PaneProps & { remark: string }): ReactElement {
  const { flights, swarm, playhead, view, title, titles = [], onSlide, onClose, hideBests, remark } = props;
  const flight = flights[swarm];
  const t = useIterationOf(playhead);
  // The best's place comes with the frame, which may arrive after the playhead.
  useSyncExternalStore(playhead.subscribe, () => flight.frames.has(t));
  const readouts = readoutsOf(flight, t, props);
  const { above, below } = shownReadouts(view, flights);
  const quiet = onSlide || view.present === 'on';
  const shown = (names: ReadoutName[]): ReactElement[] =>
    names.map((name) => <Readout key={name} {...{ name, flight, t, quiet }} text={readouts[name]} />);
  const titled = !onSlide || flights.length > 1;
  return (
    <>
      {(titled || above.length > 0) && (
        <div className={styles.head}>
          {titled && (
            <h2 title={title}>
              <Letter swarm={swarm} />{' '}
              <span className={styles.title}>
                <span>
                  {splitTitle(title).map((phrase, index) => (
                    <span key={index}>{phrase}</span>
                  ))}
                </span>
                {titles.map((other, at) => (
                  <span key={at} className={styles.room} aria-hidden>
                    {splitTitle(other).map((phrase, index) => (
                      <span key={index} data-text={phrase} />
                    ))}
                  </span>
                ))}
              </span>
            </h2>
          )}
          <div
            className={styles.headline}
            data-count={above.length}
            data-tight={[title, ...titles].some(({ length }) => length > SHORT_TITLE)}
          >
            {shown(above)}
          </div>
          {onClose && (
            <IconButton
              className={styles.close}
              label={`Close swarm ${LETTERS[swarm]}`}
              icon={X}
              onClick={onClose}
            />
          )}
        </div>
      )}
      {below.length > 0 && <div className={styles.foot}>{shown(below)}</div>}
      {flight.plan.problem.constraints && !hideBests && [...above, ...below].includes('best') && (
        <p className={styles.constraints} title={readouts.constraints}>
          {readouts.constraints}
        </p>
      )}
      <span id={`summary-${swarm}`} hidden>
        {summaryOf(flight, t, readouts)}. {remark}
      </span>
    </>
  );
}

/** One swarm's picture, with its title and readouts. It fills its parent, which must give it a size. */
export function Pane(props: PaneProps): ReactElement {
  const { flights, swarm, view, onSlide } = props;
  const [remark, setRemark] = useState('');
  return (
    <section
      className={`pane card ${styles.pane}`}
      style={swarmStyle(swarm)}
      aria-label={`Swarm ${LETTERS[swarm]}`}
      // The compressed scale and the close-up's corner are chosen for the whole flight, so they may yet change.
      aria-busy={flights.some(({ early }) => early)}
      data-large={view.present === 'on'}
      data-slide={onSlide ? (flights.length > 1 ? 'several' : 'lone') : undefined}
    >
      <Words {...props} remark={remark} />
      <div className={`pane-picture ${styles.picture}`}>
        <PaneCanvas {...props} onRemark={setRemark} />
      </div>
    </section>
  );
}
