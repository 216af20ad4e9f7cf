import type { ReactElement } from 'react';
import { constrictionFactor } from '../../../../pso/strategies';
import { showFixed } from '../../../../scenario/format';
import { valuesAt } from '../../../../scenario/scenario';
import { useShownFlights } from '../../../../state/flights';
import { useSlide } from '../../../../state/lesson';
import { useIteration } from '../../../../state/playback';
import { Tex } from '../../../kit/Tex';
import { Letter } from '../../../views/Letter';
import { coefficientGroups } from '../../../views/stability/coefficients';
import styles from './formulas.module.css';
import ringStyles from './ring.module.css';

export interface FormulaProps {
  /** The name of the part to ring. */
  ring?: string;
  /** Where it is among the slide's pictures. */
  place: 'alone' | 'beside' | 'under';
}

const ringIf = (ringed: boolean): string => (ringed ? ringStyles.ringed : '');

const TERMS = [
  { coefficient: 'w', shown: 'w', tex: String.raw`w\,v`, name: 'inertia' },
  { coefficient: 'c1', shown: 'c₁', tex: 'c_1 r_1 (p - x)', name: 'cognitive' },
  { coefficient: 'c2', shown: 'c₂', tex: 'c_2 r_2 (g - x)', name: 'social' },
] as const;

/** The update rule with its terms named. A term that is zero for every swarm is left out: it may be still to come. */
export function UpdateRule({ ring, place }: FormulaProps): ReactElement {
  const groups = coefficientGroups(useShownFlights(), useIteration());
  const terms = TERMS.filter(({ coefficient }) => groups.some((group) => group[coefficient] !== 0));
  return (
    <div className={`${styles.formula} ${styles[place] ?? ''}`} role="group" aria-label="The update rule">
      <div className={styles.line}>
        <Tex>{String.raw`v \leftarrow {}${terms.length ? '' : '0'}`}</Tex>
        {terms.map(({ coefficient, shown, tex, name }, index) => [
          index > 0 && <Tex key="plus">{'{}+{}'}</Tex>,
          <span key={name} className={`${styles.term} ${name} ${ringIf(ring === name)}`}>
            <Tex>{tex}</Tex>
            <small>
              <b>{name}</b>
              {groups.map((group) => (
                <span key={group.swarms[0]}>
                  {groups.length > 1 && group.swarms.map((swarm) => <Letter key={swarm} swarm={swarm} />)}{' '}
                  {Number.isFinite(group[coefficient]) &&
                    `${shown} = ${Number(group[coefficient].toFixed(3))}`}
                </span>
              ))}
            </small>
          </span>,
        ])}
      </div>
      <Tex>{String.raw`x \leftarrow x + v`}</Tex>
    </div>
  );
}

/** Constriction, and what it gives for each swarm. Its weights are φ₁ and φ₂, since c₁ and c₂ already include χ. */
export function ChiFormula({ ring, place }: FormulaProps): ReactElement {
  const t = useIteration();
  const swarms = useShownFlights().map(({ spec }) => valuesAt(spec, t));
  const asking = useSlide()?.asking;
  const plain = swarms.every(({ k }) => k === 1);
  return (
    <div
      className={`${styles.formula} ${styles.chi} ${styles[place] ?? ''}`}
      role="group"
      aria-label="Constriction"
    >
      <div className={styles.line}>
        <Tex>{String.raw`v \leftarrow {}`}</Tex>
        <span className={ringIf(ring === 'chi')}>
          <Tex>{String.raw`\chi`}</Tex>
        </span>
        <span className={`${styles.line} ${styles.brackets} ${ringIf(ring === 'brackets')}`}>
          <Tex>{String.raw`\,[\,`}</Tex>
          {TERMS.map(({ tex, name }, index) => [
            index > 0 && <Tex key="plus">{'{}+{}'}</Tex>,
            <span key={name} className={name}>
              <Tex>{index ? tex.replace('c_', String.raw`\varphi_`) : 'v'}</Tex>
            </span>,
          ])}
          <Tex>{String.raw`\,]`}</Tex>
        </span>
      </div>
      <div className={`${styles.line} ${styles.apart}`}>
        <Tex>{String.raw`\chi = \dfrac{2${plain ? '' : 'k'}}{\varphi - 2 + \sqrt{\varphi^2 - 4\varphi}}`}</Tex>
        <span className={ringIf(ring === 'phi')}>
          <Tex>{String.raw`\varphi = \varphi_1 + \varphi_2`}</Tex>
        </span>
      </div>
      <p className={styles.values}>
        {swarms.map(({ strategy, phi, k, w, c1, c2 }, swarm) =>
          strategy === 'constant' ? (
            <span key={swarm}>
              {swarms.length > 1 && <Letter swarm={swarm} />} w = {showFixed(w, 3)}, c₁ = {showFixed(c1, 3)},
              c₂ = {showFixed(c2, 3)}
            </span>
          ) : (
            strategy === 'constriction' && (
              <span key={swarm}>
                {swarms.length > 1 && <Letter swarm={swarm} />} φ = {phi}
                <span style={{ visibility: asking ? 'hidden' : undefined }}>
                  , χ = {showFixed(constrictionFactor(phi, k), 3)}
                </span>
              </span>
            )
          ),
        )}
      </p>
    </div>
  );
}
