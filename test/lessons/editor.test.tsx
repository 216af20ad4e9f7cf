// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { packLesson, readLesson } from '../../src/lessons/lessonFile';
import { recallDraft, setDraft, useDraft } from '../../src/state/draft';
import { lessonIn, openLessonFile, stepIn } from '../../src/state/lesson';
import { openLink } from '../../src/state/links';
import { useSession } from '../../src/state/session';
import { Editor } from '../../src/ui/screens/lessons/editor/Editor';
import { openNotes, useNotesWindow } from '../../src/ui/screens/lessons/notes/openNotes';
import { LessonMenu } from '../../src/ui/screens/lessons/slide/LessonMenu';

// KaTeX refuses a document with no doctype.
vi.hoisted(() => Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat' }));

const VERSION_1 = readFileSync('test/compatibility/lesson-v1.json', 'utf8');
const stored = new Map();

function open(link = 'fn=ackley&t=7&screen=lessons') {
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: stored.set.bind(stored),
  });
  openLink(link);
  recallDraft();
  render(<Editor />);
}
afterEach(() => {
  cleanup();
  stored.clear();
  vi.unstubAllGlobals();
});

const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
const fill = (name, value) => fireEvent.change(screen.getByLabelText(name), { target: { value } });
function type(name, value) {
  fill(name, value);
  fireEvent.keyDown(screen.getByLabelText(name), { key: 'Enter' });
}
const draft = () => useDraft.getState().lesson;
const captions = (steps) => steps?.map(({ caption }) => caption);
const lastNotice = () => useSession.getState().notices.at(-1);

test('every edit is stored, and so is the draft before a removal', () => {
  open();
  for (const [index, caption] of ['First', 'Second'].entries()) {
    click('Add the current screen');
    fill(`Caption of step ${index + 1}`, caption);
  }
  click('Move step 2 up');
  expect(captions(readLesson(stored.get('pso-orrery.draft')).steps)).toEqual(['Second', 'First']);
  click('Remove step 1');
  cleanup();
  useDraft.setState(useDraft.getInitialState(), true);
  open();
  expect(captions(draft().steps)).toEqual(['First']);
  click('Previous draft');
  expect(captions(draft().steps)).toEqual(['Second', 'First']);
});

test('a draft stored in version 1 opens whole', () => {
  stored.set('pso-orrery.draft', VERSION_1);
  open();
  expect(screen.getByLabelText('Answer of step 1')).toHaveValue('B does.');
});

test('the editor names a step’s picture, ring, stop, answer and notes', () => {
  open();
  click('Add the current screen');
  fill('Summary', 'In a line');
  fill('Recap', 'One\nTwo');
  fill('Question of step 1', 'Which?');
  fill('Answer of step 1', 'That one.');
  fill('Notes of step 1', 'Because.');
  fill('Picture of step 1', 'map');
  fill('Second picture of step 1', 'none');
  type('Ring of step 1', ' B ');
  type('Last iteration of step 1', 'soon');
  expect(screen.getByRole('alert')).toHaveTextContent('soon');
  type('Last iteration of step 1', '12');
  click('Start');
  expect(lessonIn(useSession.getState().lesson)).toMatchObject({
    summary: 'In a line',
    recap: ['One', 'Two'],
    steps: [
      {
        link: 'v=1&fn=ackley&t=7&ring=b',
        question: 'Which?',
        answer: 'That one.',
        notes: 'Because.',
        pictures: ['map'],
        until: 12,
      },
    ],
  });
});

test('intro slides take no step number, survive “Edit a copy”, and can become steps', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((caption) => ({ link: 'fn=sphere', caption }));
  const lesson = { title: 'T', intro: [a, b], steps: [c] };
  const captionAt = (place) => {
    act(() => openLink(`lesson=own&steps=${packLesson(lesson)}&${place}`));
    return stepIn(useSession.getState().lesson)?.caption;
  };
  open();
  expect(captionAt('slide=intro&step=3')).toBeUndefined();
  expect(lastNotice().cause).toBe('The lesson has no intro slide 3.');
  expect(['step=1', 'slide=intro', 'slide=intro&step=2'].map(captionAt)).toEqual(['c', 'a', 'b']);
  render(<LessonMenu lesson={lesson} />);
  click('Lesson');
  click('Edit a copy');
  expect(draft()).toEqual(lesson);
  fireEvent.click(screen.getAllByLabelText(/An intro slide/)[1]);
  expect([draft().intro, draft().steps].map(captions)).toEqual([['a'], ['b', 'c']]);
  click('Remove step 1');
  click('Remove step 1');
  expect([draft().intro, draft().steps].map(captions)).toEqual([undefined, ['a']]);
});

test.each([
  [VERSION_1.slice(0, 99), '“mine.json” was not opened. It is not whole, valid JSON'],
  [new Uint8Array(1_000_001), 'limit of 1,000,000 bytes'],
])('broken file %# names its cause and changes nothing', async (content, cause) => {
  open();
  act(() => void setDraft(readLesson(VERSION_1)));
  await openLessonFile(new File([content], 'mine.json'));
  expect(lastNotice().cause).toContain(cause);
  expect([draft(), useSession.getState().lesson.lesson]).toEqual([readLesson(VERSION_1), null]);
});

test('a blocked window for the notes is explained', () => {
  vi.stubGlobal('open', () => null);
  openNotes();
  expect([lastNotice().remedy, useNotesWindow.getState().popup]).toEqual([
    expect.stringContaining('Allow pop-ups'),
    undefined,
  ]);
});
