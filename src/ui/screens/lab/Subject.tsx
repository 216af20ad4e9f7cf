import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { METHODS } from '../../../pso/methods';
import { STRATEGIES } from '../../../pso/strategies';
import { separateDifferences } from '../../../scenario/compareBy';
import type { Key } from '../../../scenario/parameters';
import { LETTERS, MAX_SWARMS, valuesOf, type SwarmSpec } from '../../../scenario/scenario';
import { sweptSettings } from '../../../scenario/sweep';
import { differingKeys, showProblem, titlesOf } from '../../../scenario/titles';
import { openScreen } from '../../../state/appView';
import { removeSwarm } from '../../../state/editing';
import { useSession } from '../../../state/session';
import type { Study } from '../../../study/ownStudy';
import { subjectOf } from '../../../study/studyPrint';
import { Button, IconButton } from '../../kit/buttons';
import { Popover } from '../../kit/Popover';
import { Letter } from '../../views/Letter';
import { CompareBy, NoRoomForSwarm, TwoThingsAtOnce } from '../fly/controls/CompareBy';
import { HiddenSettings } from '../fly/controls/HiddenSettings';
import { AddSwarm } from './AddSwarm';
import styles from './Subject.module.css';

function kindOf({ settings }: SwarmSpec): string {
  const { method, strategy } = valuesOf(settings);
  return (method === 'pso' ? STRATEGIES[strategy] : METHODS[method]).label;
}

/** What is studied: the problem, what sets each swarm apart, and a chip for every other setting in force. */
export function Subject({ study }: { study?: Study }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const alone = (study?.entrants ?? scenario).length === 1;
  const titles = titlesOf(scenario).map((title, swarm) =>
    study ? (study.entrants.find((entrant) => entrant.swarm === swarm)?.title ?? 'Duplicate here') : title,
  );
  if (alone) titles[0] = kindOf(study?.cells[0].spec ?? scenario[0]);
  const named = [
    ...differingKeys(scenario),
    ...(study?.sweeps.flatMap((sweep) => Object.keys(sweptSettings(sweep, 0))) ?? []),
    ...(alone ? ['method', 'strategy'] : []),
  ];
  // A shared budget overrules the iterations, so they are no second difference.
  const fair =
    study?.budgeted && separateDifferences(scenario).filter((key) => key !== 'iterations').length < 2;
  return (
    <div className={styles.subject}>
      <h2>{study ? subjectOf(study) : [...new Set(scenario.map(showProblem))].join(', ')}</h2>
      {titles.map((title, swarm) => (
        <p key={swarm}>
          <Letter swarm={swarm} />
          {title}
          {scenario.length > 1 && (
            <IconButton
              className={`last ${styles.remove}`}
              label={`Remove swarm ${LETTERS[swarm]}`}
              icon={X}
              onClick={() => removeSwarm(swarm)}
            />
          )}
        </p>
      ))}
      <HiddenSettings inSight={named as Key[]} />
      {!fair && <TwoThingsAtOnce />}
      <div className={styles.buttons}>
        <Button kind="link" aria-label="Change the swarms" onClick={() => openScreen('fly')}>
          Change
        </Button>
        <Popover label="Add" icon={Plus}>
          {scenario.length < MAX_SWARMS ? <AddSwarm scenario={scenario} /> : <NoRoomForSwarm />}
        </Popover>
        <CompareBy />
      </div>
    </div>
  );
}
