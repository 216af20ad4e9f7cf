import { ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { iterationAt, type Flight } from '../../../../flight/flight';
import { METHODS } from '../../../../pso/methods';
import { axisName, showNumber } from '../../../../scenario/format';
import { INITIAL_VIEW, READOUTS, type View } from '../../../../scenario/view';
import type { FlyView } from '../../../../scenario/viewKeys/fly';
import { useFlights } from '../../../../state/flights';
import { useSession } from '../../../../state/session';
import { CopyButton } from '../../../kit/CopyButton';
import { Popover } from '../../../kit/Popover';
import { Term } from '../../../kit/Term';
import { MEANINGS } from '../../../views/meanings';
import { frameNear } from '../../../views/pane/paneInput';
import { Mark } from './Mark';

type Name = View['readouts'][number];

const costOfAnIteration = ({ plan }: Flight): number =>
  METHODS[plan.method].evaluations(plan.population, plan.problem.dim);

/** Those that the view asks for. Two bests at one iteration compare fairly only beside what each has cost. */
export function readoutNames({ readouts }: FlyView, flights: Flight[]): Name[] {
  const withCost =
    readouts.includes('best') && readouts.length > 1 && new Set(flights.map(costOfAnIteration)).size > 1;
  // Links that name no readouts also get the time outside, wherever a particle can leave the box.
  const withTime =
    String(readouts) === String(INITIAL_VIEW.readouts) &&
    flights.some(({ plan }) => plan.phases.some(({ boundary }) => ['free', 'unscored'].includes(boundary)));
  return (Object.keys(READOUTS) as Name[]).filter(
    (name) =>
      readouts.includes(name) || (name === 'evaluations' && withCost) || (name === 'timeOutside' && withTime),
  );
}

export const useReadoutNames = (): Name[] =>
  readoutNames(
    useSession(({ fly }) => fly),
    useFlights(({ flights }) => flights),
  );

interface Props {
  name: Name;
  text: string;
  flight: Flight;
  t: number;
}

function Place({ text, flight, t }: Props): ReactElement | null {
  const position = frameNear(flight, iterationAt(flight, t)).bestPosition;
  if (!position) return null;
  const { dim } = flight.plan.problem;
  return (
    <>
      {dim <= 2 ? (
        <span>
          at <b>{text}</b>
        </span>
      ) : (
        <Popover label={`at ${text}`} icon={ChevronUp}>
          <ol className="coordinates" aria-label="The best point" tabIndex={0}>
            {position.map((x, axis) => (
              <li key={axis}>
                <span className="muted">{axisName(axis, dim)}</span> {showNumber(x, 5)}
              </li>
            ))}
          </ol>
        </Popover>
      )}
      <CopyButton label="Copy the best point" text={position.join(', ')} />
    </>
  );
}

function contentOf(props: Props): ReactElement {
  const { name, text } = props;
  switch (name) {
    case 'reach':
      return (
        <>
          <Term means={MEANINGS.reach}>reach</Term> {text.replace('Xmax', '')}
          <Term means={MEANINGS.xmax}>Xmax</Term>
        </>
      );
    case 'best':
      return (
        <>
          <Mark name="star" /> best <b>{text}</b>
        </>
      );
    case 'place':
      return <Place {...props} />;
    case 'w':
      return <span className="inertia">{text && `w = ${text}`}</span>;
    default:
      return <>{text}</>;
  }
}

export const Readout = (props: Props): ReactElement => (
  <div className="readout" data-readout={props.name}>
    {contentOf(props)}
  </div>
);
