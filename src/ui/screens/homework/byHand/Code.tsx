import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { usableAxes } from '../../../../flight/frame';
import { attempt, InputError } from '../../../../problems/inputError';
import { whole } from '../../../../scenario/codecs';
import { axisName } from '../../../../scenario/format';
import { valuesAt, type SwarmSpec } from '../../../../scenario/scenario';
import { LISTINGS } from '../../../../scenario/viewKeys/homework';
import { lightLine, particleBeside, stepCode } from '../../../../state/codeWalk';
import { chooseListing, followParticle } from '../../../../state/homeworkView';
import { useIteration, usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { lineValues } from '../../../../teaching/lineValues';
import { pseudocode } from '../../../../teaching/pseudocode';
import { pythonScript } from '../../../../teaching/python/script';
import { Button, IconButton } from '../../../kit/buttons';
import { Segmented } from '../../../kit/choices';
import { CopyButton } from '../../../kit/CopyButton';
import { download } from '../../../kit/download';
import { TypedField } from '../../../kit/TypedField';
import { Listing } from '../../../views/code/Listing';
import { PythonListing } from '../../../views/code/PythonListing';
import { Head } from './Head';
import { useSwarmAt } from './useSwarmAt';

function Language(): ReactElement {
  const listing = useSession(({ homework }) => homework.listing);
  return <Segmented label="Language" options={LISTINGS} value={listing} onChange={chooseListing} />;
}

function Pseudocode({ spec }: { spec: SwarmSpec }): ReactElement {
  const t = useIteration();
  const playing = usePlayback(({ playing }) => playing);
  const line = useSession(({ homework }) => homework.line);
  const axes = useSession(({ fly }) => fly.axes);
  const particle = useSession(particleBeside);
  const values = useMemo(() => valuesAt(spec, t), [spec, t]);
  const code = pseudocode(values);
  const lit = playing || line === null ? null : Math.min(line, code.length);
  const swarm = useSwarmAt(spec, lit === null ? undefined : t);
  const { dim, method, population } = values;
  const shownAxes = useMemo(() => [...usableAxes(axes, dim)], [axes, dim]);
  const worked = useMemo(
    () => swarm && lineValues(swarm, particle, shownAxes, values),
    [swarm, particle, shownAxes, values],
  );
  const member = method === 'pso' ? 'Particle' : 'Member';
  const value = lit ? worked?.[code[lit - 1].role] : undefined;
  const working = value?.working ?? value?.result;
  const onAxes = dim > 2 ? ` (${shownAxes.map((axis) => axisName(axis, dim)).join(' and ')} only)` : '';
  return (
    <>
      <Head>
        <Language />
        <label className="whose last">
          {member}
          <TypedField
            label={`${member} number`}
            inputMode="numeric"
            value={String(particle + 1)}
            onCommit={(text) => followParticle(whole(1, population).read(text))}
          />
        </label>
        <IconButton label="Previous line" icon={ArrowUp} onClick={() => stepCode(-1)} />
        <Button
          kind="primary"
          icon={ArrowDown}
          aria-label="Step to the next line"
          onClick={() => stepCode(1)}
        >
          Step
        </Button>
      </Head>
      <Listing code={code} lit={lit} values={worked} onChoose={lightLine} />
      <p className="working" role="status">
        {working ? (
          <span>
            <b>
              {member} {particle + 1}:
            </b>{' '}
            {working}
            {onAxes}
          </span>
        ) : (
          lit === null && (
            <span className="muted chrome">Step through the lines, or choose one, to see its values.</span>
          )
        )}
      </p>
    </>
  );
}

function Python({ spec }: { spec: SwarmSpec }): ReactElement {
  const script = useMemo(() => attempt(() => pythonScript(spec)), [spec]);
  const refused = script instanceof InputError;
  return (
    <>
      <Head>
        <Language />
        {!refused && (
          <>
            <Button
              className="last"
              icon={Download}
              onClick={() => download(script.text, 'text/x-python', 'swarm', 'py')}
            >
              Save
            </Button>
            <CopyButton label="Copy the script" text={script.text} />
          </>
        )}
      </Head>
      {(refused ? [script.message] : script.leftOut).map((sentence) => (
        <p key={sentence} className="working" role="status">
          {sentence}
        </p>
      ))}
      {!refused && <PythonListing text={script.text} />}
    </>
  );
}

export function Code({ spec }: { spec: SwarmSpec }): ReactElement {
  const listing = useSession(({ homework }) => homework.listing);
  return listing === 'python' ? <Python spec={spec} /> : <Pseudocode spec={spec} />;
}
