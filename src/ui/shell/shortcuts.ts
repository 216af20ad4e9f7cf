import { CAMERAS, joinView, type View } from '../../scenario/view';
import { turnPage } from '../../state/clicker';
import { openDialog } from '../../state/dialogs';
import { newSeed, setDrawingStart } from '../../state/editing';
import { chooseCamera, dragBy, resetCamera, zoomBy } from '../../state/flyCamera';
import { chooseSecondChart, inspect, inspected, stopInspecting } from '../../state/flyView';
import { redo, undo, useSession } from '../../state/session';
import { toggleTheme } from '../../state/theme';
import { changeSpeed, replay, scrub, stepBy, togglePlay } from '../../state/transport';
import { togglePresenting } from './present';

interface Shortcut {
  shown: string;
  does: string;
  keys: Record<string, () => void>;
  /** Without it, the keys act only on the Fly screen. */
  anywhere?: true;
}

const { getState } = useSession;

function nextCamera(): void {
  const cameras = Object.keys(CAMERAS) as View['camera'][];
  chooseCamera(cameras[(cameras.indexOf(getState().fly.camera) + 1) % cameras.length]);
}

function escape(): void {
  if (getState().drawingStart) setDrawingStart(false);
  else if (inspected(getState())) stopInspecting();
  else if (getState().app.present === 'on') togglePresenting();
}

const NUDGE = 0.2;

export const SHORTCUTS: Shortcut[] = [
  {
    shown: 'Page Down, Page Up',
    does: 'On or back in a lesson, the code or the worksheet',
    anywhere: true,
    keys: { PageDown: () => turnPage(1), PageUp: () => turnPage(-1) },
  },
  { shown: 'Space', does: 'Play or pause', keys: { ' ': togglePlay } },
  {
    shown: '←, →',
    does: 'One iteration back or forward',
    keys: { ArrowLeft: () => stepBy(-1), ArrowRight: () => stepBy(1) },
  },
  {
    shown: '↓, ↑',
    does: 'Slower or faster',
    keys: { ArrowDown: () => changeSpeed(-1), ArrowUp: () => changeSpeed(1) },
  },
  {
    shown: 'Home, End',
    does: 'First or last iteration',
    keys: { Home: () => scrub(0), End: () => scrub(Infinity) },
  },
  { shown: 'R', does: 'Replay', keys: { r: replay } },
  { shown: 'N', does: 'New seed', keys: { n: newSeed } },
  {
    shown: 'E',
    does: 'Explain a particle’s move',
    keys: { e: () => (inspected(getState()) ? stopInspecting() : inspect(getState().target ?? 0, 0)) },
  },
  {
    shown: 'M',
    does: 'Stability map',
    keys: {
      m: () => chooseSecondChart(getState().fly.chart === 'stability' ? null : 'stability'),
    },
  },
  { shown: 'C', does: 'Next camera', keys: { c: nextCamera } },
  {
    shown: '+, −, 0',
    does: 'Zoom in, out or home',
    keys: { '+': () => zoomBy(1.5), '=': () => zoomBy(1.5), '-': () => zoomBy(1 / 1.5), 0: resetCamera },
  },
  {
    shown: 'Shift + arrows',
    does: 'Pan, or turn the surface',
    keys: {
      'Shift+ArrowLeft': () => dragBy(NUDGE, 0),
      'Shift+ArrowRight': () => dragBy(-NUDGE, 0),
      'Shift+ArrowUp': () => dragBy(0, -NUDGE),
      'Shift+ArrowDown': () => dragBy(0, NUDGE),
    },
  },
  {
    shown: 'Ctrl + Z, Ctrl + Y',
    does: 'Undo or redo',
    anywhere: true,
    keys: { 'Ctrl+z': undo, 'Ctrl+y': redo, 'Ctrl+Shift+z': redo },
  },
  { shown: 'P', does: 'Present', anywhere: true, keys: { p: togglePresenting } },
  { shown: 'S', does: 'Share, as with a QR code', anywhere: true, keys: { s: () => openDialog('share') } },
  { shown: 'T', does: 'Light or dark', anywhere: true, keys: { t: toggleTheme } },
  { shown: 'Esc', does: 'Close, or stop presenting', anywhere: true, keys: { Escape: escape } },
  { shown: '?', does: 'This list', anywhere: true, keys: { '?': () => openDialog('help') } },
];

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const command = ctrlKey || metaKey;
  // Shift is part of typing ? or +, so it counts only with the other keys.
  return `${command ? 'Ctrl+' : ''}${shiftKey && (command || key.length > 1) ? 'Shift+' : ''}${key.length === 1 ? key.toLowerCase() : key}`;
}

const isPaged = ({ lesson, screen, beside }: View): boolean =>
  lesson !== null || (screen === 'fly' && beside !== null);

/** Whether the focused element has its own use for the key. A clicker must work even just after a value was set. */
function isTaken(target: Element, name: string): boolean {
  // In a field with nothing typed, the browser's own undo would bring back text that the swarm no longer has.
  if (
    target.matches('textarea, input[type=text]') &&
    !(/^(Page|Ctrl)/.test(name) && target.matches('[data-idle]'))
  )
    return true;
  if (name.startsWith('Page')) return !isPaged(joinView(getState()));
  if (name.startsWith('Ctrl')) return false;
  if (target.matches('select')) return true;
  if (name === ' ') return target.matches('button:focus-visible, input[type=checkbox], input[type=radio]');
  return /Arrow|Home|End/.test(name) && target.matches('input[type=range], input[type=radio], .typeset');
}

export function onShortcut(event: KeyboardEvent): void {
  if (
    !event.key ||
    event.defaultPrevented ||
    event.altKey ||
    event.isComposing ||
    document.querySelector('dialog[open]')
  )
    return;
  const name = nameOf(event);
  const shortcut = SHORTCUTS.find(({ keys }) => Object.hasOwn(keys, name));
  if (!shortcut || (event.target instanceof Element && isTaken(event.target, name))) return;
  if (!shortcut.anywhere && getState().app.screen !== 'fly') return;
  event.preventDefault();
  shortcut.keys[name]();
}

/** A button that was clicked gives up focus, so that Space then plays instead of pressing it again. */
export function releaseClickedButton({ detail, target }: MouseEvent): void {
  const button = detail > 0 && target instanceof Element ? target.closest('button') : null;
  if (button && !button.closest('dialog, .popover')) button.blur();
}
