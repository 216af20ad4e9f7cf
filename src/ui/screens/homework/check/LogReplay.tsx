import type { ReactElement } from 'react';
import { USUAL } from '../../../../check/diagnosis';
import type { Replay } from '../../../../check/replay';
import { counted, sentences } from '../../../../scenario/format';
import { INITIAL_VIEW } from '../../../../scenario/view';
import { useChecking } from '../../../../state/checking';
import { LANDSCAPES } from '../../../../state/landscapes';
import { prefersStillness } from '../../../../state/playback';
import { useTheme } from '../../../../state/theme';
import { PLAYHEAD } from '../../../../state/transport';
import { PALETTES } from '../../../kit/palette';
import { FlightChart } from '../../../views/charts/FlightChart';
import { convergenceCurve } from '../../../views/charts/flightCurves';
import { Pane } from '../../../views/pane/Pane';
import type { PaneView } from '../../../views/pane/paneInput';
import { Transport } from '../../fly/transport/Transport';
import styles from './LogReplay.module.css';

const TITLES = ['Your run', 'Correct PSO'];
const SYMBOLS = { w: 'w', c1: 'c₁', c2: 'c₂' };
const VIEW: PaneView = { ...INITIAL_VIEW, labels: 'off', layers: ['trails'], readouts: ['best'] };

function noteOn({ usual, reports }: Replay, logged: number): string {
  const replayed = reports[0].latest.t + 1;
  const standIns = usual.map((name) => `${SYMBOLS[name]} = ${USUAL[name]}`).join(', ');
  return sentences([
    reports.length === 1
      ? 'Choose the function to see its landscape, and a correct swarm beside yours.'
      : `B starts where yours did, with ${usual.length === 3 ? 'usual coefficients' : 'your coefficients'} and random numbers of its own.`,
    reports.length > 1 && standIns && `Where your run gives none, B uses the usual ${standIns}.`,
    replayed < logged && `Only the first ${counted(replayed, 'iteration')} are replayed.`,
  ]);
}

/** The logged run in a pane, beside a correct swarm where the function is known. */
export function LogReplay(): ReactElement {
  const { flights, findings } = useChecking();
  const { replay, log } = findings;
  const palette = PALETTES[useTheme().theme];
  if (!replay || !log) return <div className={`card ${styles.replay}`} />;
  const curve = convergenceCurve(flights, 'iterations');
  const hasValues = flights[0].latest.bestPosition !== undefined;
  return (
    <div className={styles.replay}>
      <div className={styles.panes}>
        {flights.map((_, swarm) => (
          <Pane
            key={swarm}
            {...{ flights, swarm, palette }}
            title={TITLES[swarm]}
            view={VIEW}
            playhead={PLAYHEAD}
            landscapes={LANDSCAPES}
            reducedMotion={prefersStillness()}
          />
        ))}
      </div>
      <div className={`card ${styles.foot}`}>
        <div className={styles.controls}>
          <Transport playbackOnly withSlider={!hasValues} />
          <p className="muted small">{noteOn(replay, log.iterations)}</p>
        </div>
        {hasValues && (
          <FlightChart
            playhead={PLAYHEAD}
            flights={flights}
            titles={TITLES}
            curve={curve}
            heading={<b>{curve.title}</b>}
          />
        )}
      </div>
    </div>
  );
}
