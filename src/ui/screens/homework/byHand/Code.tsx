import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { usableAxes } from '../../../../flight/frame';
import { attempt, InputError } from '../../../../problems/inputError';
import { whole } from '../../../../scenario/codecs';
import { axisName } from '../../../../scenario/format';
import { LETTERS, valuesAt, type SwarmSpec } from '../../../../scenario/scenario';
import { LISTINGS } from '../../../../scenario/viewKeys/homework';
import { lightLine, particleBeside, stepCode, swarmBeside } from '../../../../state/codeWalk';
import { showCodeOf, bringProblem, useAside } from '../../../../state/homeworkPages';
import { chooseListing, followParticle } from '../../../../state/homeworkView';
import { useSlide } from '../../../../state/lesson';
import { useIteration, usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { lineValues } from '../../../../teaching/lineValues';
import { pseudocode, pseudocodeText } from '../../../../teaching/pseudocode';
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
import styles from './ByHand.module.css';

/** Chooses whose code is shown: one of Fly's swarms, or the problem of By hand. */
function WhoseCode(): ReactElement | null {
  const { fly, problem } = useAside();
  const scenario = useSession((session) => session.scenario);
  const swarm = useSession(swarmBeside);
  const isProblem = fly !== undefined && fly.scenario !== scenario;
  const swarms = isProblem ? fly.scenario : scenario;
  const options = Object.fromEntries(swarms.map((_, at) => [at, `Swarm ${LETTERS[at]}`]));
  if (isProblem || (problem && problem.scenario !== scenario)) options.problem = 'By hand';
  if (Object.keys(options).length < 2) return null;
  return (
    <Segmented
      label="Whose code"
      options={options}
      value={isProblem ? 'problem' : String(swarm)}
      onChange={(whose) => (whose === 'problem' ? bringProblem('code') : showCodeOf(Number(whose)))}
    />
  );
}

/** It stays mounted when the language changes, so that the focus is kept. */
function CodeHead({ text }: { text?: string }): ReactElement {
  const listing = useSession(({ homework }) => homework.listing);
  const [type, extension] = listing === 'python' ? ['text/x-python', 'py'] : ['text/plain', 'txt'];
  return (
    <Head>
      <Segmented label="Language" options={LISTINGS} value={listing} onChange={chooseListing} />
      <WhoseCode />
      {text && (
        <div className="actions last">
          <label className={styles.copy}>
            <CopyButton label="Copy the code" text={text} />
            <span className={styles.word}>Copy</span>
          </label>
          <Button kind="quiet" icon={Download} onClick={() => download(text, type, 'swarm', extension)}>
            <span className={styles.word}>Download</span>
          </Button>
        </div>
      )}
    </Head>
  );
}

function Pseudocode({ spec }: { spec: SwarmSpec }): ReactElement {
  const t = useIteration();
  const playing = usePlayback(({ playing }) => playing);
  const line = useSession(({ homework }) => homework.line);
  const axes = useSession(({ fly }) => fly.axes);
  const particle = useSession(particleBeside);
  const ring = useSession(({ fly }) => fly.ring?.toLowerCase());
  const onSlide = useSlide() !== undefined;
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
      <Listing code={code} lit={lit} values={worked} ring={ring} onChoose={lightLine} />
      <div className={styles.iterations}>
        <p className={styles.working} role="status">
          {working ? (
            <span>
              <b>
                {member} {particle + 1}:
              </b>{' '}
              {working}
              {onAxes}
            </span>
          ) : (
            lit === null &&
            !onSlide && (
              <span className="muted">Step through the lines, or choose one, to see its values.</span>
            )
          )}
        </p>
        {!onSlide && (
          <div className={`actions ${styles.stepping}`}>
            <Button
              kind="primary"
              icon={ArrowDown}
              aria-label="Step to the next line"
              onClick={() => stepCode(1)}
            >
              Step
            </Button>
            <IconButton label="Previous line" icon={ArrowUp} onClick={() => stepCode(-1)} />
            <label className={`last ${styles.whose}`}>
              {member}
              <TypedField
                label={`${member} number`}
                inputMode="numeric"
                value={String(particle + 1)}
                onCommit={(text) => followParticle(whole(1, population).read(text))}
              />
            </label>
          </div>
        )}
      </div>
    </>
  );
}

export function Code({ spec }: { spec: SwarmSpec }): ReactElement {
  const isPython = useSession(({ homework }) => homework.listing === 'python');
  const t = useIteration();
  const script = useMemo(() => (isPython ? attempt(() => pythonScript(spec)) : undefined), [spec, isPython]);
  const refused = script instanceof InputError;
  const text = refused ? undefined : (script?.text ?? pseudocodeText(pseudocode(valuesAt(spec, t))));
  return (
    <>
      <CodeHead text={text} />
      {(refused ? [script.message] : script?.leftOut)?.map((sentence) => (
        <p key={sentence} className={styles.working} role="status">
          {sentence}
        </p>
      ))}
      {isPython ? text && <PythonListing text={text} /> : <Pseudocode spec={spec} />}
    </>
  );
}
