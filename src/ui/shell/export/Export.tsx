import { Clapperboard, Image, Table } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { lengthOf, type Flight } from '../../../flight/flight';
import { whole } from '../../../scenario/codecs';
import { showNumber, showShare } from '../../../scenario/format';
import { showProblem } from '../../../scenario/titles';
import { VIEW_KEYS } from '../../../scenario/view';
import { useShownFlights } from '../../../state/flights';
import { pause, usePlayback } from '../../../state/playback';
import { useSession } from '../../../state/session';
import { MAX_TRACE_NUMBERS, traceCsv } from '../../../teaching/trace';
import { Button } from '../../kit/buttons';
import { download } from '../../kit/download';
import { ErrorMessage } from '../../kit/ErrorMessage';
import { Progress } from '../../kit/Progress';
import { TypedField } from '../../kit/TypedField';
import { FigureExports } from './FigureExports';
import { flightCsv } from './flightCsv';
import { MOVIES, renderMovie, renderPicture, type MovieRequest } from './movie';

const USUAL_SECONDS = 10;

function FlightExports({ flights }: { flights: Flight[] }): ReactElement {
  const length = lengthOf(flights);
  const name = showProblem(flights[0].spec);
  const [range, setRange] = useState(() => {
    const { speed } = useSession.getState().fly;
    return { from: 0, to: Math.min(length, Math.ceil(speed * USUAL_SECONDS)), speed };
  });
  const [progress, setProgress] = useState<number>();
  const [fault, setFault] = useState<string>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => {
    pause();
    return () => controller.current?.abort();
  }, []);

  async function save(
    render: (signal: AbortSignal) => Promise<BlobPart>,
    type: string,
    extension: string,
    suffix = '',
  ): Promise<void> {
    const { signal } = (controller.current = new AbortController());
    setFault(undefined);
    try {
      download(await render(signal), type, `${name} ${suffix}`, extension);
    } catch (error) {
      if (!signal.aborted) setFault((error as Error).message);
    }
    setProgress(undefined);
  }

  const field = (key: keyof typeof range, label: string): ReactElement => (
    <label>
      {label}
      <TypedField
        label={label}
        value={String(range[key])}
        onCommit={(text) =>
          setRange({
            ...range,
            [key]: (key === 'speed' ? VIEW_KEYS.speed.codec : whole(0, length)).read(text),
          })
        }
      />
    </label>
  );

  return (
    <>
      <h3>This moment, and the numbers</h3>
      <div className="actions">
        <Button
          icon={Image}
          onClick={() => save(() => renderPicture(flights, usePlayback.getState().t), 'image/png', 'png')}
        >
          PNG of the panes
        </Button>
        <Button
          icon={Table}
          onClick={() => download(flightCsv(flights), 'text/csv', `${name} flight`, 'csv')}
        >
          CSV of the flight
        </Button>
        <Button
          icon={Table}
          title={`Every position and velocity, up to ${showNumber(MAX_TRACE_NUMBERS, 7)} numbers`}
          onClick={() =>
            save(async () => traceCsv(flights.map(({ spec }) => spec)), 'text/csv', 'csv', 'trace')
          }
        >
          CSV of every particle
        </Button>
      </div>
      <h3>
        Video{' '}
        <span className="muted">
          {range.to > range.from && `${showNumber((range.to - range.from) / range.speed)} s`}
        </span>
      </h3>
      <div className="fields">
        {field('from', 'From iteration')}
        {field('to', 'To iteration')}
        {field('speed', 'Iterations a second')}
      </div>
      {progress === undefined ? (
        <div className="actions">
          {(Object.keys(MOVIES) as MovieRequest['kind'][]).map((kind) => (
            <Button
              key={kind}
              icon={Clapperboard}
              onClick={() =>
                save(
                  (signal) => renderMovie(flights, { kind, ...range }, setProgress, signal),
                  MOVIES[kind].type,
                  kind,
                )
              }
            >
              {MOVIES[kind].label}
            </Button>
          ))}
        </div>
      ) : (
        <Progress
          share={progress}
          text={`Rendering: ${showShare(progress)}`}
          stopLabel="Cancel"
          onStop={() => controller.current!.abort()}
        />
      )}
      <ErrorMessage cause={fault} />
    </>
  );
}

export function Export(): ReactElement {
  const flights = useShownFlights();
  const flying = useSession(({ app }) => app.screen === 'fly');
  return (
    <>
      {flying && flights.length > 0 && <FlightExports flights={flights} />}
      <FigureExports />
    </>
  );
}
