import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Flight } from '../../../../flight/flight';
import { LETTERS } from '../../../../scenario/scenario';
import { usePresenting } from '../../../../state/appView';
import { removeSwarm } from '../../../../state/editing';
import { useFlights } from '../../../../state/flights';
import { useIteration } from '../../../../state/playback';
import { IconButton } from '../../../kit/buttons';
import { swarmStyle } from '../../../kit/palette';
import { Phrases } from '../../../kit/Phrases';
import { Letter } from '../../../views/Letter';
import { readoutsOf, summaryOf } from '../../../views/pane/readouts';
import { PaneCanvas } from './PaneCanvas';
import { Readout, useReadoutNames } from './Readout';

interface Props {
  swarm: number;
  flight: Flight;
  title: string;
  closable: boolean;
}

function Words({ swarm, flight, title, closable, remark }: Props & { remark: string }): ReactElement {
  const t = useIteration();
  // The best's place comes with the frame, which may arrive after the playhead.
  useFlights(({ flights }) => flights[swarm]?.frames.has(t));
  const presenting = usePresenting();
  const names = useReadoutNames();
  const readouts = readoutsOf(flight, t);
  const above =
    names.length === 1 ? names : names.filter((name) => name === 'reach' || name === 'timeOutside');
  const shown = (list: typeof names): ReactElement[] =>
    list.map((name) => <Readout key={name} name={name} text={readouts[name]} flight={flight} t={t} />);
  return (
    <>
      <div className="pane-head">
        <h2 title={title}>
          <Letter swarm={swarm} /> <Phrases text={title} />
        </h2>
        {shown(above)}
        {closable && !presenting && (
          <IconButton
            className="chrome"
            label={`Close swarm ${LETTERS[swarm]}`}
            icon={X}
            onClick={() => removeSwarm(swarm)}
          />
        )}
      </div>
      <div className="pane-foot">{shown(names.filter((name) => !above.includes(name)))}</div>
      <span id={`summary-${swarm}`} hidden>
        {summaryOf(flight, t, readouts)}. {remark}
      </span>
    </>
  );
}

export function Pane(props: Props): ReactElement {
  const { swarm, flight } = props;
  const [remark, setRemark] = useState('');
  return (
    <section className="pane card" style={swarmStyle(swarm)} aria-label={`Swarm ${LETTERS[swarm]}`}>
      <Words {...props} remark={remark} />
      <PaneCanvas swarm={swarm} flight={flight} onRemark={setRemark} />
    </section>
  );
}
