import type { ReactElement } from 'react';
import { accelerationTex, inertiaTex } from '../../../../lessons/scheduleTex';
import { METHODS } from '../../../../pso/methods';
import { SCHEDULE_KEYS, STRATEGIES } from '../../../../pso/strategies';
import { isUsed, type Key, type Values } from '../../../../scenario/parameters';
import { lastChangeOf, LETTERS, SWARM_KEYS, valuesAt } from '../../../../scenario/scenario';
import { differingKeys, showSetting } from '../../../../scenario/titles';
import { usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { swarmStyle } from '../../../kit/palette';
import { Tex } from '../../../kit/Tex';
import type { FormulaProps } from './formulas';
import ringStyles from './ring.module.css';
import styles from './Schedules.module.css';

/** What the formulas say anyway. */
const TYPESET: Key[] = ['method', 'strategy', 'wStart', 'wEnd', 'wList', 'c1', 'c2', ...SCHEDULE_KEYS];

function nameOf(values: Values, swarms: Values[], differing: Key[]): string {
  const labelOf = ({ method, strategy }: Values): string =>
    (method === 'pso' ? STRATEGIES[strategy] : METHODS[method]).label;
  const settings = differing
    .filter((key) => !TYPESET.includes(key) && isUsed(key, values))
    .map((key) => showSetting(key, values[key]));
  const shared = settings.length > 0 && swarms.every((other) => labelOf(other) === labelOf(values));
  return [...(shared ? [] : [labelOf(values)]), ...settings].join(' · ');
}

/** Each swarm's w(t). Its c₁ and c₂ are added where they change with time, or differ between the swarms. */
export function Schedules({ ring, place }: FormulaProps): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const changed = usePlayback(({ t }) => Math.max(...scenario.map((spec) => lastChangeOf(spec, t))));
  const swarms = scenario.map((spec) => valuesAt(spec, changed));
  const pulls = swarms.map((values) => (values.method === 'pso' ? accelerationTex(values) : []));
  const all = pulls.filter((pair) => pair.length).map(String);
  const withPulls = new Set(all).size > 1 || all.some((pair) => /[a-z]/i.test(pair));
  return (
    <dl className={`${styles.schedules} ${styles[place] ?? ''}`} aria-label="Schedules">
      {swarms.map((values, swarm) => (
        <div
          key={swarm}
          className={ring === SWARM_KEYS[swarm] ? ringStyles.ringed : ''}
          style={swarmStyle(swarm)}
        >
          <dt>
            {swarms.length > 1 && `${LETTERS[swarm]}\u2002`}
            {nameOf(values, swarms, differingKeys(scenario))}
          </dt>
          {values.method === 'pso' && (
            <dd>
              <span>
                {inertiaTex(values).map((tex, index) => (
                  <Tex key={index}>{`\\displaystyle ${index ? '{}' : 'w(t)'} = ${tex}`}</Tex>
                ))}
              </span>
              {withPulls && <Tex>{`\\displaystyle c_1 = ${pulls[swarm].join(',\\quad c_2 = ')}`}</Tex>}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
