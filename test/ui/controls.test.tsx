// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { KEYS, PARAMETERS } from '../../src/scenario/parameters';
import { writeLink } from '../../src/scenario/writeLink';
import { openLink } from '../../src/state/address';
import { redo, undo, useSession } from '../../src/state/session';
import { Sidebar } from '../../src/ui/screens/fly/controls/Sidebar';
import { Panel } from '../../src/ui/kit/Panel';

// KaTeX refuses a document with no doctype.
vi.hoisted(() => Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat' }));
afterEach(cleanup);

function open(link) {
  openLink(link);
  render(<Sidebar />);
}
const link = () => writeLink(useSession.getState().scenario).replace('v=1&', '');
const field = (name) => screen.getByRole('textbox', { name });
const click = (name) => user.click(screen.getByRole('button', { name }));
const slide = (name, value) => fireEvent.change(screen.getByRole('slider', { name }), { target: { value } });
async function type(name, text) {
  await user.clear(field(name));
  await user.type(field(name), `${text}{Enter}`);
}

test('a value is set for all swarms or for one', async () => {
  open('swarms=2');
  await type('φ', '4,5');
  expect(screen.getByText('χ = 0.5000')).toBeVisible();
  await click('Swarm B only');
  await click('100000');
  expect(link()).toBe('phi=4.5&b.vmax=100000');
  await click('All swarms');
  expect(field('Vmax')).toHaveAttribute('placeholder', 'differs');
  await click('Xmax');
  expect(link()).toBe('swarms=2&phi=4.5&vmax=1x');
});

test('a bad value gets its cause at its field, and changes nothing', async () => {
  open('fn=sphere&dim=200');
  await type('Population', '2.5');
  expect(field('Population')).toHaveAccessibleErrorMessage(/must be a whole number/);
  expect(field('Population')).toHaveValue('2.5');
  await type('Population', '2000');
  expect(field('Population')).toHaveAccessibleErrorMessage(/over the limit of 200,000/);
  expect(link()).toBe('fn=sphere&dim=200');
  await user.keyboard('{Escape}');
  expect(field('Population')).toHaveValue('30');
});

test('a link’s bad value is explained at its field, even one under More, until it is mended', async () => {
  open('iterations=lots');
  expect(within(field('Iterations').parentElement).getByRole('alert')).toHaveTextContent(
    /not a number. Using 300/,
  );
  await type('Iterations', '50');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a default that does not apply is not shown, and an impossible goal says so', async () => {
  open('formula=x&box=0:1');
  await click('More');
  for (const name of ['Xmax', 'Goal']) expect(field(name)).toHaveValue('');
  await user.selectOptions(screen.getByRole('combobox', { name: 'Function' }), 'sphere');
  await type('Goal', '0');
  expect(screen.getByRole('alert')).toHaveTextContent('cannot be reached');
});

test('removing one swarm keeps the inspector on another', async () => {
  open('swarms=3&particle=25&of=c');
  await click('Swarm A only');
  await click('Remove swarm A');
  expect(useSession.getState().view).toMatchObject({ particle: 25, of: 'b' });
});

test('zero and negative coefficients are real values', async () => {
  open('strategy=constant');
  await click('More');
  await type('w', '0');
  await type('c₁', '−1');
  await type('c₂', '0');
  expect(link()).toBe('strategy=constant&w=0&c1=-1&c2=0');
});

test('an unused control offers the strategy that uses it', async () => {
  open('fn=sphere');
  await click('Use factor f');
  expect(link()).toBe('fn=sphere&strategy=constraint');
  expect(screen.getByRole('button', { name: 'Use constriction' })).toBeVisible();
});

test('the Vmax slider is logarithmic, and one drag is one undo step', () => {
  open('fn=rastrigin');
  const seen = [0, 40, 60, 100, 146].map((position) => {
    slide('Vmax slider', position);
    return field('Vmax').value;
  });
  expect(seen).toEqual(['0.001×', '0.1×', 'Xmax', '510', '100000']);
  act(undo);
  expect(link()).toBe('fn=rastrigin');
  act(redo);
  expect(link()).toBe('fn=rastrigin&vmax=100000');
});

test('30-D is one click away, and back; a 2-D function says why not', async () => {
  open('fn=rastrigin');
  await click('30-D');
  expect(link()).toBe('fn=rastrigin&dim=30&iterations=1000&goal=100');
  await user.selectOptions(screen.getByRole('combobox', { name: 'Function' }), 'schaffer-f6');
  expect(link()).toBe('fn=schaffer-f6');
  await click('30-D');
  expect(screen.getByRole('alert')).toHaveTextContent('two dimensions only');
});

test('there are one to four swarms', async () => {
  open('fn=sphere');
  for (let added = 0; added < 3; added++) await click('Add a swarm');
  expect(screen.queryByRole('button', { name: 'Add a swarm' })).toBeNull();
  await click('Remove swarm D');
  expect(link()).toBe('swarms=3&fn=sphere');
});

test('every parameter has a control with its sentence of help', async () => {
  const helped = new Set();
  for (const strategy of ['constant', 'constraint', 'constriction']) {
    open(`formula=x&strategy=${strategy}`);
    await click('More');
    for (const key of KEYS.filter((each) => document.getElementById(`field-${each}`))) {
      expect(document.getElementById(`field-${key}`)).toHaveAccessibleDescription(PARAMETERS[key].help);
      helped.add(key);
    }
    cleanup();
  }
  expect(helped).toEqual(new Set(KEYS));
});

test('a rendering error takes down its panel only, which can be tried again', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  let broken = true;
  function Chart() {
    if (broken) throw new Error('no ink');
    return 'chart';
  }
  render(
    <>
      <Panel name="The chart">
        <Chart />
      </Panel>
      <p>neighbour</p>
    </>,
  );
  expect(screen.getByRole('alert')).toHaveTextContent('The chart could not be drawn: no ink');
  expect(screen.getByText('neighbour')).toBeVisible();
  broken = false;
  await click('Try again');
  expect(screen.queryByRole('alert')).toBeNull();
  quiet.mockRestore();
});
