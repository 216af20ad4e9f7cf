// @vitest-environment happy-dom
import { fireEvent, render, screen } from '@testing-library/react';
import { beforeAll, expect, test } from 'vitest';
import { packLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { givesAnswerAway, picturesOf } from '../../src/lessons/slides';
import { writeLink } from '../../src/scenario/writeLink';
import { followStepFlight } from '../../src/state/clicker';
import { toggleExploring, useShowing } from '../../src/state/lesson';
import { currentLink, openLink } from '../../src/state/links';
import { usePlayback } from '../../src/state/playback';
import { useSession } from '../../src/state/session';
import { LessonMenu } from '../../src/ui/screens/lessons/slide/LessonMenu';
import { followFullScreen } from '../../src/ui/shell/present';
import { listenForShortcuts } from '../../src/ui/shell/shortcuts';

const STEPS = packLesson({
  title: 'T',
  summary: 'S',
  intro: [{ link: 'fn=sphere&t=2', caption: 'Intro' }],
  steps: [
    { link: 'fn=sphere&ring=best', caption: '1', question: 'Q?', answer: 'A.', until: 40 },
    { link: 'fn=ackley&iterations=200', caption: '2' },
    { link: 'fn=sphere&t=3&particle=2', caption: '3', walk: true },
    { link: 'fn=sphere&iterations=200&speed=6', caption: '4' },
  ],
  recap: ['R'],
});

beforeAll(() => {
  listenForShortcuts();
  usePlayback.subscribe(followStepFlight);
  followFullScreen();
});

const open = (keys) => openLink(`lesson=own&steps=${STEPS}&${keys}`);
const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(document.body, { key }));
const now = () => useSession.getState();
function where() {
  const { slide, step, phase } = now().lesson;
  const { t, playing } = usePlayback.getState();
  return `${slide ?? 'step'} ${step} ${phase} ${playing ? 'flying' : t}`;
}
const trail = (key, count) => Array.from({ length: count }, () => (press(key), where()));

test.each([
  ['PageDown', 'PageUp'],
  ['ArrowRight', 'ArrowLeft'],
  ['ArrowDown', 'ArrowUp'],
  [' ', 'Backspace'],
  ['Enter', 'PageUp'],
])('while presenting, “%s” goes on by a click and %s undoes one', (on, back) => {
  open('slide=title&present=on');
  expect(trail(on, 5)).toEqual([
    'intro 1 opened 2',
    'step 1 opened 0',
    'step 1 running flying',
    'step 1 answered 40',
    'step 2 running flying',
  ]);
  expect(trail(back, 5)).toEqual([
    'step 1 answered 40',
    'step 1 running 40',
    'step 1 opened 0',
    'intro 1 opened 2',
    'title 1 opened 0',
  ]);
});

test('back shows a slide as it was left, or finished if it was never shown', () => {
  open('step=4&present=on');
  press('PageUp');
  expect([where(), now().fly.stage]).toEqual(['step 3 answered 3', 5]);
  open('step=2');
  toggleExploring();
  press('n');
  usePlayback.setState({ t: 17.5, playing: false });
  const scenario = writeLink(now().scenario);
  press('PageDown', 'PageUp');
  expect([where(), writeLink(now().scenario), now().fly.labels]).toEqual([
    'step 2 running 17',
    scenario,
    'off',
  ]);
  expect(scenario).toContain('seed=');
});

test('a click during a flight shows its result, and only the next one leaves', () => {
  open('step=1&phase=answered');
  expect(trail('PageDown', 3)).toEqual(['step 2 running flying', 'step 2 answered 200', 'step 3 opened 3']);
});

test.each([[['Lesson']], [['Lesson', 'All controls']]])(
  'after the mouse has pressed %j, the clicker has its keys',
  (names) => {
    open('slide=title&present=on');
    press('PageDown');
    const { unmount } = render(<LessonMenu lesson={{ title: 'T', steps: [] }} />);
    for (const name of names) {
      fireEvent.pointerDown(screen.getByRole('button', { name }));
      fireEvent.click(screen.getByRole('button', { name }), { detail: 1 });
    }
    fireEvent.keyDown(document.activeElement, { key: ' ' });
    expect([where(), screen.queryByRole('dialog'), document.activeElement]).toEqual([
      'step 1 opened 0',
      null,
      document.body,
    ]);
    press('Tab');
    const button = screen.getByRole('button', { name: 'Lesson' });
    button.focus();
    expect(button).toBe(document.activeElement);
    unmount();
    document.body.innerHTML = '';
  },
);

test('a step that goes on from an answer is known to give it away', () => {
  const { steps } = LESSONS.get('solar-system');
  expect(steps.map((step, index) => givesAnswerAway(step, steps[index - 1]))).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

test('a reload returns to the same click', () => {
  open('step=1');
  press('PageDown', 'PageDown');
  const link = currentLink();
  open('step=2');
  openLink(link);
  expect([where(), now().fly.ring]).toEqual(['step 1 answered 40', 'best']);
});

test('a stray key changes nothing on a slide', () => {
  open('step=1');
  const link = currentLink({ present: 'on' });
  press('n', 'p', ...'nNrecm+-0xq');
  expect(currentLink()).toBe(link);
});

test.each(['b', 'B', '.'])('%s blanks the screen, and the next key only brings it back', (key) => {
  open('step=1&present=on');
  press(key);
  expect(document.body.lastElementChild.style.background).toBe('black');
  press('PageDown');
  expect([useShowing.getState().blank, document.body.childElementCount, where()]).toEqual([
    null,
    0,
    'step 1 opened 0',
  ]);
});

test('F5 presents from the start, Shift + F5 from here, and Esc stops even while a move is shown', () => {
  open('step=3');
  fireEvent.keyDown(document.body, { key: 'F5', shiftKey: true });
  press('F5');
  expect([now().app.present, where()]).toEqual(['on', 'step 3 opened 3']);
  press('Escape');
  expect([now().app.present, now().fly.particle]).toEqual(['off', 2]);
  press('F5');
  expect([now().app.present, where()]).toEqual(['on', 'title 1 opened 0']);
  openLink('fn=sphere');
  expect(fireEvent.keyDown(document.body, { key: 'F5' })).toBe(true);
});

test.each([
  '<div role="dialog"><button></button></div>',
  '<div role="menu"><button></button></div>',
  '<dialog open><button></button></dialog>',
  '<input type="number">',
  '<input>',
  '<select></select>',
  '<textarea></textarea>',
])('a key used in %s fires no shortcut', (html) => {
  openLink('fn=sphere&t=3');
  const link = currentLink();
  document.body.innerHTML = html;
  const target = [...document.body.querySelectorAll('*')].at(-1);
  for (const key of ['ArrowDown', 'n', ' ', 'p']) fireEvent.keyDown(target, { key });
  document.body.innerHTML = '';
  expect(currentLink()).toBe(link);
});

test('an own lesson’s flight lasts 8 seconds, unless its link gives a speed', () => {
  open('step=2');
  expect(200 / now().fly.speed).toBe(8);
  open('step=4');
  expect(now().fly.speed).toBe(6);
});

test('outside a lesson, Page Down steps through the code', () => {
  openLink('fn=sphere&t=0&beside=code');
  press('PageDown', 'PageDown', 'PageDown', 'PageUp');
  expect(now().homework.line).toBe(2);
});

test('a step made of a link to Homework shows that page’s picture', () => {
  const step = { link: 'fn=sphere&screen=homework&page=code', caption: '' };
  openLink(`lesson=own&steps=${packLesson({ title: 'T', steps: [step] })}`);
  expect([now().app.screen, picturesOf(step)]).toEqual(['fly', ['panes', 'code']]);
});
