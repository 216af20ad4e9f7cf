import { SWARM_KEYS, valuesAt, valuesOf } from '../scenario/scenario';
import { pseudocode, type Line, type LineRole } from '../teaching/pseudocode';
import { useFlights } from './flights';
import { pause, seek, usePlayback } from './playback';
import { patchViews, useSession, type Session } from './session';
import { stepBy } from './transport';

/** The swarm that the code or the worksheet is about, from 0. */
export const swarmBeside = ({ fly, scenario }: Session): number =>
  Math.min(SWARM_KEYS.indexOf(fly.of), scenario.length - 1);

/** The particle whose values are shown, from 0. */
export const particleBeside = (session: Session): number =>
  Math.min(session.fly.particle ?? 1, valuesOf(session.scenario[swarmBeside(session)].settings).population) -
  1;

/** How much of the move the pane draws at each line. */
const STAGES: Partial<Record<LineRole, number>> = {
  inertia: 1,
  cognitive: 2,
  social: 3,
  sum: 3,
  vmax: 4,
  move: 5,
  wall: 5,
  pbest: 5,
};

function codeAt(t: number): Line[] {
  const session = useSession.getState();
  return pseudocode(valuesAt(session.scenario[swarmBeside(session)], t));
}

function lastIteration(): number {
  const session = useSession.getState();
  const swarm = swarmBeside(session);
  const flight = useFlights.getState().flights[swarm];
  return flight?.over ? flight.latest.t : valuesOf(session.scenario[swarm].settings).iterations;
}

/** Pauses, and gives the iteration that this swarm is at. */
function heldIteration(): number {
  pause();
  return Math.min(Math.floor(usePlayback.getState().t), lastIteration());
}

/** Lights a line, from 1. */
export function lightLine(line: number): void {
  const { role } = codeAt(heldIteration())[line - 1];
  const session = useSession.getState();
  patchViews({
    homework: { line },
    fly: { particle: particleBeside(session) + 1, stage: STAGES[role] ?? null },
  });
}

/** The numbers of the lines that are run at iteration `t`, in order. */
function linesRunAt(t: number): number[] {
  const code = codeAt(t);
  const loop = code.findIndex(({ role }) => role === 'loop');
  const isOver = t >= lastIteration();
  return code.flatMap((_, at) => {
    const runs = at < loop ? t === 0 : at === loop || isOver === (at === code.length - 1);
    return runs ? at + 1 : [];
  });
}

/** Goes one line on or back within the playhead's iteration. Returns false at either end. */
export function walkCode(direction: 1 | -1): boolean {
  const lines = linesRunAt(heldIteration());
  const line = useSession.getState().homework.line ?? 0;
  const next = direction > 0 ? lines.find((each) => each > line) : lines.findLast((each) => each < line);
  if (next) lightLine(next);
  return next !== undefined;
}

/** Goes one line on or back, and round the loop into the next or last iteration. */
export function stepCode(direction: 1 | -1): void {
  if (walkCode(direction)) return;
  const t = heldIteration() + direction;
  if (t < 0) return patchViews({ homework: { line: null }, fly: { stage: null } });
  if (t > lastIteration()) return;
  seek(t);
  lightLine(linesRunAt(t).at(direction > 0 ? 0 : -1)!);
}

/** A clicker outside a lesson: a line of the code, or an iteration of the worksheet. */
export function clickBeside(direction: 1 | -1): void {
  const { beside, listing } = useSession.getState().homework;
  if (beside === 'code' && listing === 'pseudocode') stepCode(direction);
  else stepBy(direction);
}
