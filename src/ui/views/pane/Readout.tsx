import { ChevronUp } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { iterationAt, type Flight } from '../../../flight/flight';
import { axisName, showNumber } from '../../../scenario/format';
import { CopyButton } from '../../kit/CopyButton';
import { Popover } from '../../kit/Popover';
import { Term } from '../../kit/Term';
import { MEANINGS } from '../meanings';
import { Mark } from './Mark';
import { frameNear } from './paneInput';
import type { ReadoutName } from './readouts';
import styles from './Readout.module.css';

interface Props {
  name: ReadoutName;
  text: string;
  flight: Flight;
  t: number;
  /** For a room: plain text, with no buttons or underlined terms. */
  quiet?: boolean;
}

const TERMS = new Map([
  ['reach', MEANINGS.reach],
  ['Xmax', MEANINGS.xmax],
  ['spent outside', MEANINGS.timeOutside],
  ['in theory', MEANINGS.theory],
]);
const ANY_TERM = new RegExp(`\\b(${[...TERMS.keys()].join('|')})\\b`);

const withTerms = (text: string): ReactNode[] =>
  text.split(ANY_TERM).map((part, at) =>
    TERMS.has(part) ? (
      <Term key={at} means={TERMS.get(part)!}>
        {part}
      </Term>
    ) : (
      part
    ),
  );

/** "best 0.37", with all but the first word in bold. */
const withBoldValue = (text: string): ReactElement => (
  <span>
    {text.split(' ', 1)} <b>{text.slice(text.indexOf(' ') + 1)}</b>
  </span>
);

function Place({ text, flight, t }: Props): ReactElement {
  const position = frameNear(flight, iterationAt(flight, t)).bestPosition!;
  const { dim } = flight.plan.problem;
  return (
    <span className={styles.place}>
      {dim <= 2 ? (
        withBoldValue(text)
      ) : (
        <Popover label={text} icon={ChevronUp}>
          <ol className={styles.coordinates} aria-label="The best point" tabIndex={0}>
            {position.map((x, axis) => (
              <li key={axis}>
                <span className="muted">{axisName(axis, dim)}</span> {showNumber(x, 5)}
              </li>
            ))}
          </ol>
        </Popover>
      )}
      <CopyButton label="Copy the best point" text={position.join(', ')} />
    </span>
  );
}

function contentOf(props: Props): ReactNode {
  const { name, text, quiet } = props;
  if (!text) return null;
  if (name === 'w') return <span className="inertia">{text}</span>;
  if (name === 'place') return quiet ? withBoldValue(text) : <Place {...props} />;
  if (name !== 'best') return quiet ? text : withTerms(text);
  return (
    <>
      <Mark name="star" /> {text.startsWith('best') ? withBoldValue(text) : text}
    </>
  );
}

export const Readout = (props: Props): ReactElement => (
  <div className={`readout ${styles.readout}`} data-readout={props.name}>
    <div>{contentOf(props)}</div>
  </div>
);
