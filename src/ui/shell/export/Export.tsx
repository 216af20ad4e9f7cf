import { Clapperboard, Image, Table } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { lengthOf, type Flight } from '../../../flight/flight';
import { whole, type Codec } from '../../../scenario/codecs';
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
import styles from './Export.module.css';
import { FigureExports } from './FigureExports';
import { flightCsv } from './flightCsv';
import { MOVIES, renderMovie, renderPicture, type MovieRequest } from './movie';

const USUAL_SECONDS = 10;

const FILE_TYPES = { png: 'image/png', csv: 'text/csv', mp4: 'video/mp4', gif: 'image/gif' };
type Extension = keyof typeof FILE_TYPES;

function FlightExports({ flights }: { flights: Flight[] }): ReactElement {
  const length = lengthOf(flights);
  const name = showProblem(flights[0].spec);
  const [range, setRange] = useState(() => {
    const { speed } = useSession.getState().fly;
    return { from: 0, to: Math.min(length, Math.ceil(speed * USUAL_SECONDS)), speed };
  });
  const [progress, setProgress] = useState<number>();
  const [fault, setFault] = useState<string>();
  const rendering = useRef<AbortController>(undefined);
  useEffect(() => {
    pause();
    return () => rendering.current?.abort();
  }, []);

  async function save(
    extension: Extension,
    make: () => BlobPart | Promise<BlobPart>,
    suffix = '',
  ): Promise<void> {
    setFault(undefined);
    try {
      download(await make(), FILE_TYPES[extension], `${name} ${suffix}`, extension);
    } catch (error) {
      if (error !== rendering.current?.signal.reason) setFault((error as Error).message);
    }
  }

  async function saveMovie(kind: MovieRequest['kind']): Promise<void> {
    const { signal } = (rendering.current = new AbortController());
    await save(kind, () => renderMovie(flights, { kind, ...range }, setProgress, signal));
    setProgress(undefined);
  }

  const iteration = whole(0, length);
  const field = (key: keyof typeof range, label: string, codec: Codec<number>): ReactElement => (
    <label>
      {label}
      <TypedField
        label={label}
        value={String(range[key])}
        onCommit={(text) => setRange({ ...range, [key]: codec.read(text) })}
      />
    </label>
  );

  return (
    <>
      <h3>This moment, and the numbers</h3>
      <div className="actions">
        <Button
          icon={Image}
          onClick={() => save('png', () => renderPicture(flights, usePlayback.getState().t))}
        >
          PNG of the panes
        </Button>
        <Button icon={Table} onClick={() => save('csv', () => flightCsv(flights), 'flight')}>
          CSV of the flight
        </Button>
        <Button
          icon={Table}
          title={`Every position and velocity, up to ${showNumber(MAX_TRACE_NUMBERS, 7)} numbers`}
          onClick={() => save('csv', () => traceCsv(flights.map(({ spec }) => spec)), 'trace')}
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
      <div className={styles.fields}>
        {field('from', 'From iteration', iteration)}
        {field('to', 'To iteration', iteration)}
        {field('speed', 'Iterations a second', VIEW_KEYS.speed.codec)}
      </div>
      {progress === undefined ? (
        <div className="actions">
          {(Object.keys(MOVIES) as MovieRequest['kind'][]).map((kind) => (
            <Button key={kind} icon={Clapperboard} onClick={() => saveMovie(kind)}>
              {MOVIES[kind].label}
            </Button>
          ))}
        </div>
      ) : (
        <Progress
          share={progress}
          text={`Rendering: ${showShare(progress)}`}
          stopLabel="Cancel"
          onStop={() => rendering.current!.abort()}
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
