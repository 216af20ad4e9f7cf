import { joinView, type View } from '../../scenario/view';
import { CAMERAS } from '../../scenario/viewKeys/fly';
import { isCheckPage } from '../../state/checking';
import { goToEnd, isPagedByHand, turnPage } from '../../state/clicker';
import { openDialog } from '../../state/dialogs';
import { newSeed, setDrawingStart } from '../../state/editing';
import { explainAMove } from '../../state/explaining';
import { chooseCamera, dragBy, resetCamera, zoomBy } from '../../state/flyCamera';
import { chooseSecondChart, inspected, stopInspecting } from '../../state/flyView';
import { setBlank, useShowing } from '../../state/lesson';
import { redo, undo, useSession } from '../../state/session';
import { toggleTheme } from '../../state/theme';
import { changeSpeed, replay, scrub, stepBy, togglePlay } from '../../state/transport';
import { closePopovers } from '../kit/Popover';
import { useNotesWindow } from '../screens/lessons/notes/openNotes';
import { startPresenting, stopPresenting, togglePresenting } from './present';

/** When a key acts: see `scopesNow`. */
type Scope =
  'always' | 'mainWindow' | 'presenting' | 'lecturing' | 'startable' | 'paged' | 'flying' | 'editing';

interface Shortcut {
  shown: string;
  does: string;
  keys: Record<string, () => void>;
  /** Without it, `flying`. */
  scope?: Scope;
}

const { getState } = useSession;

/** In the notes window the lecturer is presenting, whatever the main window does. */
function scopesNow(inNotes: boolean): Record<Scope, boolean> {
  const view = joinView(getState());
  const presenting = inNotes || view.present === 'on';
  const inLesson = view.lesson !== null && view.screen !== 'lessons';
  const onSlide = inLesson && !useShowing.getState().exploring;
  // A stray key must not change a slide in front of the room.
  const flying = !inNotes && ['fly', 'homework'].includes(view.screen) && !(onSlide && presenting);
  return {
    always: true,
    mainWindow: !inNotes,
    presenting,
    lecturing: presenting && inLesson,
    startable: presenting || inLesson,
    paged: inLesson || isPagedByHand(view),
    flying,
    editing: flying && !onSlide && !isCheckPage(getState()),
  };
}

function nextCamera(): void {
  const cameras = Object.keys(CAMERAS) as View['camera'][];
  chooseCamera(cameras[(cameras.indexOf(getState().fly.camera) + 1) % cameras.length]);
}

function startFromFirstSlide(): void {
  // A clicker's start button may be pressed again in the middle of a talk.
  if (getState().app.present === 'off') goToEnd('first');
  startPresenting();
}

const next = (): void => turnPage(1);
const previous = (): void => turnPage(-1);
const black = (): void => setBlank('black');
const white = (): void => setBlank('white');

function escape(): void {
  if (scopesNow(false).lecturing) stopPresenting();
  else if (getState().drawingStart) setDrawingStart(false);
  else if (inspected(getState())) stopInspecting();
  else stopPresenting();
}

const NUDGE = 0.2;

/** Of two shortcuts with one key, the first that is in scope acts. */
export const SHORTCUTS: Shortcut[] = [
  {
    shown: 'Page Down, Page Up',
    does: 'On or back in a lesson, the code or the worksheet',
    scope: 'paged',
    keys: { PageDown: next, PageUp: previous },
  },
  {
    shown: 'Arrows, Space, Enter',
    does: 'On or back, while presenting a lesson',
    scope: 'lecturing',
    keys: {
      ...{ ArrowRight: next, ArrowDown: next, ' ': next, Enter: next },
      ...{ ArrowLeft: previous, ArrowUp: previous, Backspace: previous },
      ...{ Home: () => goToEnd('first'), End: () => goToEnd('last') },
    },
  },
  {
    shown: 'F5, Shift + F5',
    does: 'Present a lesson from its start, or from here',
    scope: 'startable',
    keys: { F5: startFromFirstSlide, 'Shift+F5': startPresenting },
  },
  {
    shown: 'B or full stop, W',
    does: 'Black or white screen, while presenting',
    scope: 'presenting',
    keys: { b: black, '.': black, w: white, ',': white },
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
  { shown: 'N', does: 'New seed', scope: 'editing', keys: { n: newSeed } },
  {
    shown: 'E',
    does: 'Explain a particle’s move',
    keys: { e: () => (inspected(getState()) ? stopInspecting() : explainAMove(getState().target ?? 0)) },
  },
  {
    shown: 'M',
    does: 'Stability map',
    keys: { m: () => chooseSecondChart(getState().fly.chart === 'stability' ? null : 'stability') },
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
    scope: 'mainWindow',
    keys: { 'Ctrl+z': undo, 'Ctrl+y': redo, 'Ctrl+Shift+z': redo },
  },
  { shown: 'P', does: 'Present', scope: 'mainWindow', keys: { p: togglePresenting } },
  {
    shown: 'S',
    does: 'Share, as with a QR code',
    scope: 'mainWindow',
    keys: { s: () => openDialog('share') },
  },
  { shown: 'T', does: 'Light or dark', scope: 'mainWindow', keys: { t: toggleTheme } },
  { shown: 'Esc', does: 'Close, or stop presenting', scope: 'always', keys: { Escape: escape } },
  { shown: '?', does: 'This list', scope: 'mainWindow', keys: { '?': () => openDialog('help') } },
];

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const command = ctrlKey || metaKey;
  // Shift is part of typing ? or +, so it counts only with the other keys.
  return `${command ? 'Ctrl+' : ''}${shiftKey && (command || key.length > 1) ? 'Shift+' : ''}${key.length === 1 ? key.toLowerCase() : key}`;
}

const TYPED_IN = 'textarea, input:not([type=range], [type=radio], [type=checkbox])';

/** Whether the focused element has its own use for the key. A clicker must work even just after a value was set. */
function isTaken(target: Element, name: string): boolean {
  if (name.endsWith('F5')) return false;
  // In a field with nothing typed, the browser's own undo would bring back text that the swarm no longer has.
  if (/^(Page|Ctrl)/.test(name)) return target.matches(TYPED_IN) && !target.matches('[data-idle]');
  if (target.closest(`${TYPED_IN}, select, [role=dialog], [role=menu], [role=listbox]`)) return true;
  if (name === ' ' || name === 'Enter')
    return target.matches(':is(button, summary, a):focus-visible, input[type=checkbox], input[type=radio]');
  return /Arrow|Home|End/.test(name) && target.matches('input, [role=slider], [role=tab]');
}

export function onShortcut(event: KeyboardEvent): void {
  if (!event.key || event.defaultPrevented || event.altKey || event.isComposing) return;
  // An element of the notes window is no instance of this window's Element.
  act(event, 'matches' in event.target! ? (event.target as Element) : document.body);
}

function act(event: KeyboardEvent, target: Element): void {
  const name = nameOf(event);
  if (useShowing.getState().blank && !/Shift$|Ctrl|Escape/.test(name)) {
    event.preventDefault();
    return setBlank(null);
  }
  const scopes = scopesNow(target.ownerDocument !== document);
  const shortcut = SHORTCUTS.find(({ keys, scope = 'flying' }) => scopes[scope] && Object.hasOwn(keys, name));
  if (!shortcut || target.ownerDocument.querySelector('dialog[open]') || isTaken(target, name)) return;
  event.preventDefault();
  shortcut.keys[name]();
}

/** What was clicked gives up focus, so that Space plays instead of pressing it again, and a clicker's arrows turn the slides. */
function releaseClickedButton({ detail, target }: MouseEvent): void {
  const released = scopesNow(false).lecturing
    ? `button, canvas, [tabindex], input:not(${TYPED_IN})`
    : 'button';
  const control = detail > 0 ? (target as Element).closest?.<HTMLElement>(released) : null;
  if (control && !control.closest('dialog, [role=dialog], .popover')) control.blur();
}

/** Whether focus was last moved by the pointer, and not by Tab. */
let pointed = false;

/** While a lesson is presented, a menu or control that was used with the pointer must not keep the clicker's keys. */
function reclaimClicker(event: KeyboardEvent): void {
  if (event.key === 'Tab') pointed = false;
  if (!pointed || !event.key || event.altKey || !scopesNow(false).lecturing) return;
  const name = nameOf(event);
  const isClick = SHORTCUTS.some(({ keys }) => keys[name] === next || keys[name] === previous);
  const target = event.target as HTMLElement;
  if (!isClick || target.closest(`${TYPED_IN}, dialog`)) return;
  event.stopPropagation();
  closePopovers();
  target.blur();
  act(event, document.body);
}

/** A menu hands focus back to its button as it closes, which would keep the toolbar on the projector. */
function refuseReturnedFocus({ target }: FocusEvent): void {
  const button = target as HTMLElement;
  if (pointed && scopesNow(false).lecturing && button.matches('[aria-haspopup]')) button.blur();
}

/** In the main window and the notes window alike. */
export function listenForShortcuts(): void {
  const listen = (within?: Window): void => {
    within?.addEventListener('keydown', onShortcut);
    within?.addEventListener('click', releaseClickedButton);
  };
  listen(window);
  addEventListener('pointerdown', () => (pointed = true), true);
  addEventListener('keydown', reclaimClicker, true);
  addEventListener('focusin', refuseReturnedFocus);
  useNotesWindow.subscribe(({ popup }) => listen(popup));
}
