// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import user from '@testing-library/user-event';
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { KEYS, PARAMETERS } from '../../src/scenario/parameters';
import { writeLink } from '../../src/scenario/writeLink';
import { removeSwarm } from '../../src/state/editing';
import { openLink } from '../../src/state/links';
import { seek } from '../../src/state/playback';
import { redo, undo, useSession } from '../../src/state/session';
import { ErrorBoundary } from '../../src/ui/kit/ErrorBoundary';
import { Sidebar } from '../../src/ui/screens/fly/controls/Sidebar';
import { onShortcut } from '../../src/ui/shell/shortcuts';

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
const choose = (name, option) => user.selectOptions(screen.getByRole('combobox', { name }), option);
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
  expect([field('Vmax of A').value, field('Vmax of B').value]).toEqual(['Xmax', '100000']);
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
  expect(within(field('Iterations').closest('.control')).getByRole('alert')).toHaveTextContent(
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
  act(() => removeSwarm(0));
  expect(useSession.getState().fly).toMatchObject({ particle: 25, of: 'b' });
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
  expect(link()).toBe('fn=rastrigin&dim=30&iterations=500&goal=100');
  await user.selectOptions(screen.getByRole('combobox', { name: 'Function' }), 'schaffer-f6');
  expect(link()).toBe('fn=schaffer-f6&iterations=500');
  await click('30-D');
  expect(screen.getByRole('alert')).toHaveTextContent('two dimensions only');
});

test('there are one to four swarms', async () => {
  open('fn=sphere');
  for (let added = 0; added < 3; added++) {
    await click('Compare');
    await click('Add a swarm');
  }
  await click('Compare');
  expect(screen.queryByRole('button', { name: 'Add a swarm' })).toBeNull();
  expect(link()).toBe('swarms=4&fn=sphere');
});

test('every parameter has a control with its sentence of help', async () => {
  const helped = new Set();
  for (const entry of [
    'strategy=constant',
    'strategy=constraint',
    'strategy=list&subject=x<1',
    'k=1',
    'strategy=formula',
    'method=de',
    'method=ga',
  ]) {
    open(`formula=x&${entry}`);
    await click('More');
    for (const key of KEYS.filter((each) => document.getElementById(`field-${each}`))) {
      expect(document.getElementById(`field-${key}`)).toHaveAccessibleDescription(PARAMETERS[key].help);
      helped.add(key);
    }
    cleanup();
  }
  expect(helped).toEqual(new Set(KEYS.filter((key) => key !== 'method')));
});

test('a hidden setting shows as a chip that removes it', async () => {
  open('fn=sphere&topology=ring');
  await choose('Function', 'Schwefel');
  expect(screen.getByRole('button', { name: /Remove At the wall/ })).toBeVisible();
  await choose('Function', 'rastrigin');
  await click('Remove Topology: ring');
  expect(link()).toBe('fn=rastrigin&iterations=150');
  expect(screen.queryByRole('group', { name: 'Other settings in force' })).toBeNull();
});

test('a second difference is pointed out, and Compare leaves one', async () => {
  open('a.vmax=100000&b.vmax=1x');
  await click('Swarm B only');
  await choose('Strategy', 'linear');
  await click('Compare only Strategy');
  expect(link()).toBe('b.strategy=linear');
  await click('Compare');
  await click('Population');
  expect(link()).toBe('a.population=10&b.population=50');
});

test('the controls show and edit the values in force at the playhead', async () => {
  open('phi@40=4.5&t=10');
  expect(field('φ')).toHaveValue('4.1');
  act(() => seek(60));
  expect(field('φ')).toHaveValue('4.5');
  await type('φ', '4.3');
  await type('Vmax', '2');
  expect(link()).toBe('vmax=2&phi@40=4.3');
});

test('a typed formula and its box outlast visits to other functions', async () => {
  open('formula=x^4-z&dim=3&box=0:2&direction=max&iterations=40');
  const before = link();
  for (const name of ['ackley', 'Peaks (maximise)', 'masts', 'custom']) await choose('Function', name);
  expect(link()).toBe(before);
});

test('a function of two axes says so in 30-D', async () => {
  open('fn=sphere');
  await choose('Function', 'Himmelblau');
  await click('30-D');
  expect(screen.getByText(/other 28 axes make no difference/)).toBeVisible();
});

test('Ctrl+Z after Enter takes back the text and the swarm together', async () => {
  open('fn=sphere');
  addEventListener('keydown', onShortcut);
  await type('Population', '12');
  await user.keyboard('{Control>}z{/Control}');
  removeEventListener('keydown', onShortcut);
  expect([field('Population').value, link()]).toEqual(['30', 'fn=sphere']);
});

test('a rival’s controls take the place of PSO’s', async () => {
  open('fn=sphere&population=3');
  await choose('Strategy', 'Differential evolution');
  expect(screen.getByRole('alert')).toHaveTextContent('at least 4');
  await choose('Strategy', 'Genetic algorithm');
  expect(screen.getAllByRole('textbox').map(({ id }) => id)).toEqual([
    'field-crossover',
    'field-mutation',
    'field-population',
  ]);
  expect(screen.getByText(/textbook forms/)).toBeVisible();
  await choose('Strategy', 'Random w');
  expect(link()).toBe('fn=sphere&strategy=random&population=3');
});

test('a schedule takes effect as it is typed, and one that is not finite names the iteration', async () => {
  open('strategy=formula');
  const curve = () => document.querySelector('polyline.inertia').getAttribute('points');
  const before = curve();
  await user.clear(field('w(t)'));
  await user.type(field('w(t)'), '0.7 - 0.1 / (t - 20)');
  expect(field('w(t)')).toHaveValue('0.7 - 0.1 / (t - 20)');
  expect(field('w(t)')).toHaveAccessibleErrorMessage(/not a finite number at iteration 20/);
  expect(curve()).not.toBe(before);
  await choose('Start from', 'Ratnaweera’s c₁ and c₂');
  expect([field('w(t)').value, field('c₁(t)').value]).toEqual(['0.9-0.5*t/T', '2.5-2*t/T']);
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
      <ErrorBoundary name="The chart">
        <Chart />
      </ErrorBoundary>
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
