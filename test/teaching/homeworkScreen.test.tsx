// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { spawnSync } from 'node:child_process';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { readStrictLink } from '../../src/scenario/readLink';
import { currentLink, openLink } from '../../src/state/links';
import { seek, usePlayback } from '../../src/state/playback';
import { startRestarts } from '../../src/state/restarts';
import { undo } from '../../src/state/session';
import { pythonScript } from '../../src/teaching/python/script';
import { traceCsv } from '../../src/teaching/trace';
import { ByHand } from '../../src/ui/screens/homework/byHand/ByHand';
import { Listing } from '../../src/ui/views/code/Listing';
import { pseudocode } from '../../src/teaching/pseudocode';
import { valuesOf } from '../../src/scenario/scenario';
import { EXAM_LINK, EXAMPLE } from './exampleLink';
import { QUESTIONS } from './examQuestions';
import { PYTHON } from './python';

afterEach(cleanup);

function open(link) {
  openLink(`${link}&screen=homework`);
  render(<ByHand show="worksheet" />);
}
const link = () => decodeURIComponent(currentLink());
// Looking up roles is slow in a form of this size.
const control = (name) => screen.getByLabelText(name, { selector: 'input, select, textarea' });
const click = (name) => fireEvent.click(screen.getByText(name, { selector: 'button, button > span' }));
const fill = (name, value) => fireEvent.change(control(name), { target: { value } });
const paste = (name, text) => fireEvent.paste(control(name), { clipboardData: { getData: () => text } });

function enter(name, text) {
  if (name === 'Paste') {
    paste('x of particle 1', text);
    return click(/^Use/);
  }
  if (control(name).tagName === 'SELECT') return fill(name, within(control(name)).getByText(text).value);
  fill(name, text);
  fireEvent.keyDown(control(name), { key: 'Enter' });
}
const tidied = (rows) => rows.map((row) => row.map((number) => +Number(number).toFixed(9) + 0));

describe('Set up', () => {
  const scripts = [];

  test.each(QUESTIONS)('takes a question with $name, and its link traces to the answer', ({ form, x, v }) => {
    open('sheet=given');
    for (const [name, text] of form) {
      enter(name, text);
      expect(document.querySelector('[role=alert], dialog')?.textContent, name).toBeUndefined();
    }
    const { scenario } = readStrictLink(currentLink());
    const dim = x[0].length;
    const rows = traceCsv(scenario)
      .trim()
      .split('\n')
      .slice(-x.length)
      .map((row) => row.split(',').slice(2));
    expect(tidied(rows.map((row) => row.slice(0, dim)))).toEqual(x);
    expect(tidied(rows.map((row) => row.slice(dim, 2 * dim)))).toEqual(v);
    scripts.push(pythonScript(scenario[0]).text);
  });

  test.skipIf(!PYTHON)('the Python scripts of those links end on the same numbers', () => {
    const driver = `
import contextlib, io, json, sys
for script in json.load(sys.stdin):
    names = {}
    with contextlib.redirect_stdout(io.StringIO()): exec(script, names)
    print(json.dumps([names["x"].tolist(), names["v"].tolist()]))`;
    const { stdout, stderr } = spawnSync(PYTHON, ['-c', driver], {
      input: JSON.stringify(scripts),
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    const ends = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).map(tidied));
    expect(ends).toEqual(QUESTIONS.map(({ x, v }) => [x, v]));
  });

  test('shows which r went where, and keeps the lists when the swarm changes size', () => {
    const assigned = () =>
      [...screen.getByLabelText('Which number goes where').querySelectorAll('tbody td')].map(
        (cell) => cell.textContent,
      );
    open('sheet=given');
    enter('r₁', '0.1, 0.2, 0.3');
    expect(assigned().slice(4, 8)).toEqual(['0.2', '0.5', '0.2', '0.5']);
    enter('Dimensions', '3-D');
    expect(control('r₁')).toHaveValue('0.1, 0.2, 0.3');
    expect(assigned()[4]).toBe('0.2');
    enter('One number for each', 'axis');
    expect(assigned()[4]).toBe('(0.1, 0.2, 0.3)');
    enter('r₂', '');
    expect(link()).not.toContain('draws');
  });

  test.each([
    ['x of particle 2', '(1, two)', '“two” is not a number'],
    ['x of particle 2', '7', 'is not 2 numbers'],
    ['x of particle 1', '7', 'needs two axes'],
    ['x of particle 3', '', 'Particle 3 needs a position'],
    ['r₁', '0.5, 7', 'Draw 2'],
    ['w', '0.9, fast', '“fast”'],
    ['Formula', 'x +', ''],
  ])('%s refuses %j, keeps the text and changes nothing', (name, text, cause) => {
    open('sheet=given');
    const before = link();
    enter(name, text);
    expect(screen.getByRole('alert').textContent).toContain(cause);
    click('Work it out');
    expect([control(name).value, link()]).toEqual([text, before]);
  });

  test('a formula in more axes brings them, and an edit clears the answers and can be undone', () => {
    open(`${EXAMPLE}&sheet=given&answers=1.1.v.1:4`);
    enter('Formula', 'x^2 + y^2');
    expect(link()).toContain('positions=-2:0,0.5:0,3:0,5:0&velocities=1:0,0:0,1:0,-1:0');
    expect(link()).not.toContain('answers');
    act(undo);
    expect(control('x of particle 2')).toHaveValue('0.5');
  });

  test('a new function does not start the swarm playing', () => {
    onTestFinished(startRestarts());
    open('formula=x^2&positions=1,2&sheet=given&t=0');
    enter('Formula', '−x² + 5x + 20');
    expect(usePlayback.getState()).toMatchObject({ t: 0, playing: false });
  });

  test('the focus stays in the card when its button goes away', () => {
    open('t=1');
    for (const [button, sheet] of [
      [/your own question|Change the question/, 'Set up'],
      ['Start afresh', 'Set up'],
      ['Work it out', 'Worked'],
    ]) {
      screen.getByText(button).focus();
      click(button);
      expect(screen.getByText(sheet)).toHaveFocus();
    }
  });

  test('a seed always makes the same problem, and New problem another', () => {
    open(`${EXAMPLE}&sheet=given&answers=1.1.v.1:4`);
    enter('Seed of a new problem', 's1234');
    const first = link();
    expect(first).toContain('seed=s1234');
    expect(first).not.toContain('answers');
    click('New problem');
    expect(link()).not.toContain('s1234');
    enter('Seed of a new problem', 's1234');
    expect(link()).toBe(first);
  });
});

describe('a pasted table', () => {
  const grid = () =>
    [...screen.getByLabelText('As it was read').querySelectorAll('tbody tr')].map((row) =>
      [...row.querySelectorAll('td')].map((cell) => cell.textContent).join(' '),
    );

  test('is shown as read, and can be swapped and lose a column before it is used', () => {
    open('sheet=given');
    const before = link();
    paste('x of particle 1', '5 -1\n2 4\n29 17');
    expect([grid(), link()]).toEqual([['5 -1', '2 4', '29 17'], before]);
    click('Swap rows and columns');
    expect(grid()).toEqual(['5 2 29', '-1 4 17']);
    enter('Column 3', 'Drop');
    click('Use 2 particles in 2-D');
    expect(link()).toContain('positions=5:2,-1:4&velocities=0:0,0:0');
  });

  test('with two readings asks, and waits if neither is likelier', () => {
    open('formula=x^2&positions=1&sheet=given');
    paste('x of particle 1', '1 0.5 2\n2 1.5 3\n3 2.5 4');
    expect(control('the first column numbers the rows')).toBeChecked();
    fireEvent.click(control('the first column is an axis'));
    expect(grid()[0]).toBe('1 0.5 2');
    fill('What was pasted', '1,5\n2,5');
    expect(screen.getByText(/^Use/)).toBeDisabled();
    fireEvent.click(document.querySelector('[type=radio]'));
    expect(screen.getByText(/^Use 2 particles/)).toBeEnabled();
  });

  test('from MATLAB has a heading over each pair of columns', () => {
    open('sheet=given');
    paste('x of particle 1', '   x   v   fx\n  ___  ___  __\n\nP1  4  3  2  2  25\nP2  -4  2  -1  3  20');
    click('Use 2 particles in 2-D');
    expect(link()).toContain('positions=4:3,-4:2&velocities=2:2,-1:3');
  });

  test('with a fault is named, and kept to be mended', () => {
    open(`${EXAMPLE}&sheet=given`);
    paste('x of particle 1', 'x\tv\n1\t2\n3\tfour\n');
    expect(screen.getByRole('alert')).toHaveTextContent('Particle 2: “four”');
    expect(control('What was pasted')).toHaveValue('x\tv\n1\t2\n3\tfour\n');
    fill('What was pasted', 'x\tv\n1\t2\n3\t4');
    click(/^Use/);
    expect(link()).toContain('positions=1,3&velocities=2,4&');
  });
});

describe('Practice', () => {
  const said = () => screen.getByRole('status').textContent;
  function answer(name, text) {
    fill(`${name} =`, text);
    fireEvent.submit(screen.getByLabelText('Question'));
  }

  test('asks for one vector at a time, names a slip, and has the terms as a hint', () => {
    open(`${EXAM_LINK}&sheet=practice&t=0`);
    expect(screen.getAllByRole('textbox')).toHaveLength(1);
    expect(document.body).not.toHaveTextContent(/2\.7|−1\.5/);
    answer('v', '(-2.475, 3.375)');
    expect(said()).toContain('r₁ and r₂ swapped');
    answer('v', 'far');
    expect([said(), control('v =').value]).toEqual(['“far” is not 2 numbers, as in (1.5, 2.5).', 'far']);
    click('Hint');
    expect(screen.getByLabelText('Hint')).toHaveTextContent(
      'inertia = (0.3, 0.6)cognitive = (−0.6, 0.6)social = (−1.5, 1.5)',
    );
    answer('v', '(-1.8, 2.7)');
    expect(said()).toBe('Right: v = (−1.8, 2.7).');
    expect(control('x =')).toHaveFocus();
    click('Show me');
    expect(said()).toBe('x = (0.2, 1.7).');
    expect(screen.getByText('Fly it')).toHaveFocus();
  });

  test.each([
    'formula=x^2%2By^2&positions=1:2,3:-1&pbest=0:1,4:4&gbest=2:2&update=async',
    'formula=x^2&box=-2:2&positions=1,-2&velocities=9,-7&boundary=reflect&topology=ring',
    'formula=sqrt(x)&box=0:2&positions=1,0.2&velocities=-9,7&boundary=unscored&vmax=none',
    'formula=x^4&positions=1e5,-3e-7&strategy=original&vmax=none',
  ])('with %s, Show me leads to the end', (keys) => {
    open(`${keys}&sheet=practice`);
    for (let count = 0; screen.queryByText('Show me'); count++) {
      expect(count).toBeLessThan(12);
      click('Show me');
    }
    expect(screen.getByRole('heading')).toHaveTextContent('Iteration 1 is done.');
  });

  test('keeps the work in the link, and goes on from it', () => {
    open(`${EXAMPLE}&sheet=practice&t=0`);
    for (const value of ['-7', '6,75', '8', '0']) answer('f(x)', value);
    answer('gbest', '3');
    answer('v', '4,45');
    expect(said()).toContain('Vmax forgotten');
    const kept = currentLink();
    cleanup();
    open(kept);
    expect(control('v =')).toHaveValue('4.45');
    expect(control('v =')).toBeInvalid();
    answer('v', '4');
    expect(said()).toBe('Right: v = 4.45 → 4*.');
    act(() => seek(1));
    expect(screen.getByRole('heading')).toHaveTextContent('Iteration 2, particle 1');
    expect(control('v =')).toHaveValue('');
  });
});

test.each([
  ['line-3', /^3gbest ←/],
  ['social', /^social ←/],
])('the listing rings %s', (ring, text) => {
  render(
    <Listing
      code={pseudocode(valuesOf({ strategy: 'constant' }))}
      lit={null}
      ring={ring}
      onChoose={() => {}}
    />,
  );
  expect([...document.querySelectorAll('[data-ringed]')].map((each) => each.textContent)).toEqual([
    expect.stringMatching(text),
  ]);
});
