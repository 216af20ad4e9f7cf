import { withProgress, type Flight } from '../../../../flight/flight';
import { usableAxes } from '../../../../flight/frame';
import { LOOK_AHEAD } from '../../../../flight/framing';
import { readStrictLink } from '../../../../scenario/readLink';
import { SWARM_KEYS, type SwarmSpec } from '../../../../scenario/scenario';
import { toPlan } from '../../../../scenario/toPlan';
import type { View } from '../../../../scenario/view';
import { useTheme } from '../../../../state/theme';
import { createBrowserBridge } from '../../../../workers/browserBridge';
import { PALETTES } from '../../../kit/palette';
import { StillPane } from './StillPane';

/** One worker serves all stills, and is let go once none has been asked for in this time. */
const IDLE_MS = 3000;
const bridge = createBrowserBridge();
let underway = 0;
let closing: ReturnType<typeof setTimeout> | undefined;

/** A flight as far as the picture at `playhead` needs it. */
function record(spec: SwarmSpec, slot: number, view: View, playhead: number): Promise<Flight> {
  const plan = toPlan(spec);
  const axes = usableAxes(view.axes, plan.problem.dim);
  let flight: Flight | undefined;
  return new Promise((resolve, reject) => {
    const cancel = bridge.start(
      'recordFlight',
      { slot, spec, axes, playhead, punctual: true },
      {
        onReport(progress) {
          flight = withProgress(flight ?? { spec, plan, axes }, progress);
          if (!flight.over && flight.latest.t <= playhead + LOOK_AHEAD) return;
          cancel();
          resolve(flight);
        },
        onError: (cause) => reject(new Error(cause)),
      },
    );
  });
}

/** A link's panes at iteration `t`, without their words: side by side where there is room, otherwise the swarm `of`. */
export async function renderStill(
  link: string,
  t: number,
  width: number,
  height: number,
): Promise<HTMLCanvasElement> {
  const { scenario, view } = readStrictLink(link);
  clearTimeout(closing);
  underway++;
  try {
    const flights = await Promise.all(scenario.map((spec, slot) => record(spec, slot, view, t)));
    const chosen = Math.min(flights.length - 1, SWARM_KEYS.indexOf(view.of));
    const swarms = width / flights.length > 0.75 * height ? [...flights.keys()] : [chosen];
    const across = Math.floor(width / swarms.length);
    const size = { width: across, height, ratio: 1, em: Math.max(11, Math.min(across, height) / 26) };
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    for (const [column, swarm] of swarms.entries()) {
      const pane = new StillPane(
        { ...size, flights, swarm, view, palette: PALETTES[useTheme.getState().theme], draft: width < 400 },
        bridge,
        view.camera === 'parallel' ? undefined : flights[swarm].frames,
      );
      await pane.draw(t);
      canvas.getContext('2d')!.drawImage(pane.canvas, column * across, 0);
    }
    return canvas;
  } finally {
    if (--underway === 0) closing = setTimeout(() => bridge.close(), IDLE_MS);
  }
}
