// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import user from '@testing-library/user-event';
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { KEYS, PARAMETERS } from '../../src/scenario/parameters';
import { writeLink } from '../../src/scenario/writeLink';
import { edit, removeSwarm } from '../../src/state/editing';
import { currentLink, openLink } from '../../src/state/links';
import { seek } from '../../src/state/playback';
import { redo, undo, useSession } from '../../src/state/session';
import { ErrorBoundary } from '../../src/ui/kit/ErrorBoundary';
import { Sidebar } from '../../src/ui/screens/fly/controls/Sidebar';
import { Notices } from '../../src/ui/shell/Notices';
import { onShortcut } from '../../src/ui/shell/shortcuts';
import { valuesOf } from '../../src/scenario/scenario';
import { useFlights } from '../../src/state/flights';
import { inspect } from '../../src/state/flyView';
import { useRefused } from '../../src/state/problemChoice';
import { Equation } from '../../src/ui/screens/fly/transport/Equation';
import { Loss } from '../../src/ui/screens/fly/transport/FlightStatus';
import { flightOf } from '../helpers';
import { startRestarts } from '../../src/state/restarts';

// KaTeX refuses a document with no doctype.
vi.hoisted(() => Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat' }));
afterEach(cleanup);

function open(link) {
  openLink(link);
  render(
    <>
      <Sidebar />
      <Loss />
    </>,
  );
}
const link = () => writeLink(useSession.getState().scenario).replace('v=1&', '');
const values = () => valuesOf(useSession.getState().scenario[0].settings);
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
  expect(screen.queryByRole('button', { name: 'Xmax' })).toBeNull();
  await type('Vmax of B', 'Xmax');
  await click('100000');
  expect(link()).toBe('swarms=2&phi=4.5&vmax=100000');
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
  expect(within(field('Iterations').closest('[data-control]')).getByRole('alert')).toHaveTextContent(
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
  expect(screen.getByText(/4 swarms is the most/)).toBeVisible();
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
    'positions=1:2&velocities=0:1&draws=0.5&pbest=0:0&gbest=1:1',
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
  expect(screen.getByText(/Particles stop at the walls/)).toBeVisible();
  expect(screen.queryByRole('button', { name: /Remove At the wall/ })).toBeNull();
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

test.each([
  ['constant', ['w', 'c1', 'c2', 'vmax', 'population']],
  ['linear', ['wStart', 'wEnd', 'c1', 'c2', 'vmax', 'population']],
  ['constraint', ['wStart', 'wEnd', 'c1', 'c2', 'vmax', 'f', 'population']],
  ['constriction', ['vmax', 'phi', 'population']],
])('%s has its coefficients in sight, and no field that it does not use', (strategy, keys) => {
  open(`strategy=${strategy}`);
  expect(screen.getAllByRole('textbox').map(({ id }) => id)).toEqual(keys.map((key) => `field-${key}`));
});

test.each([
  ['swarms=4&d.phi=4.2', 'Compare, Topology', 'This replaced your 4 swarms.'],
  ['phi@40=4.5', 'Compare, Vmax', 'This removed the changes in flight.'],
  ['a.strategy=linear&b.strategy=exp1', 'Use constriction', 'The swarms no longer differ in Strategy.'],
  ['a.population=10&b.population=20', 'Make equal', 'The swarms no longer differ in Population.'],
  ['b.phi=4.2&b.vmax=2x', 'Compare only φ', 'The swarms no longer differ in Vmax.'],
  ['fn=sphere&positions=1:2&pbest=0:1', '30-D', 'This reset Starting'],
])('what a click takes from %s is announced, and Undo brings it back', async (start, clicks, message) => {
  open(start);
  const before = currentLink({ t: null });
  for (const name of clicks.split(', ')) await click(name);
  expect(screen.getByText(message, { exact: false })).toBeVisible();
  await click('Undo');
  expect(currentLink({ t: null })).toBe(before);
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
});

test('closing a swarm is announced, and Undo brings it back', async () => {
  open('a.phi=4.2&b.phi=4.3');
  act(() => removeSwarm(1));
  expect(screen.getByText('This removed swarm B.', { exact: false })).toBeVisible();
  await click('Undo');
  expect(link()).toBe('a.phi=4.2&b.phi=4.3');
});

test('another function says that it drops a box set by hand, and is silent otherwise', async () => {
  open('fn=sphere&box=0:1');
  await choose('Function', 'ackley');
  expect(screen.getByRole('status')).toHaveTextContent('This reset Box.');
  for (const name of ['Himmelblau', 'Schwefel', 'custom', 'sphere']) {
    await choose('Function', name);
    expect(screen.queryByRole('status')).toBeNull();
  }
});

test('a comparison of methods asks for the rival, and opens at true scale', async () => {
  open('fn=sphere&particle=2');
  for (const name of ['Compare', 'Method', 'Genetic algorithm']) await click(name);
  expect(link()).toBe('fn=sphere&a.method=pso&b.method=ga');
  expect(useSession.getState().fly).toMatchObject({ camera: 'true', particle: null });
});

test('the keyboard goes on from Method to the rivals', async () => {
  open('fn=sphere');
  await click('Compare');
  await user.keyboard('{ArrowUp}{ArrowUp}{Enter}');
  expect(screen.getByRole('dialog', { name: 'Compare' })).toHaveFocus();
  await user.keyboard('{Tab}{Enter}');
  expect(link()).toMatch(/b.method=/);
  expect(screen.getByRole('button', { name: 'Compare' })).toHaveFocus();
});

test('the playing speed follows the length of a new search, also back on undo', async () => {
  open('fn=rastrigin');
  const stop = startRestarts();
  await click('30-D');
  expect(useSession.getState().fly.speed).toBe(12);
  act(undo);
  expect(useSession.getState().fly.speed).toBe(6);
  stop();
});

test('only a goal that the user set gets a chip', async () => {
  open('fn=rastrigin');
  await click('30-D');
  expect(screen.queryByRole('button', { name: /Remove Goal/ })).toBeNull();
  act(() => void edit({ goal: 50 }));
  expect(screen.getByRole('button', { name: 'Remove Goal = 50' })).toBeVisible();
});

test('the explained move and the equation follow the selected swarm', async () => {
  open('strategy=constant&a.w=0.5&b.w=0.9&b.population=3&particle=7');
  useFlights.setState({ flights: useSession.getState().scenario.map((spec) => flightOf(spec)) });
  render(<Equation />);
  const equation = screen.getByRole('toolbar', { name: 'The update rule' });
  expect(equation).toHaveTextContent(/0.500.*0.900/);
  await click('Swarm B only');
  expect(useSession.getState().fly).toMatchObject({ of: 'b', particle: 3 });
  expect(equation).toHaveTextContent('0.900');
  expect(equation).not.toHaveTextContent('0.500');
  act(() => inspect(0, 0));
  expect(useSession.getState().target).toBe(0);
  expect(equation.querySelectorAll('[tabindex="0"]')).toHaveLength(1);
});

async function paste(name, text) {
  await user.tripleClick(field(name));
  await user.paste(text);
}

test('a refused formula marks the old one, and more dimensions are one click and one undo step', async () => {
  open('formula=x*y');
  await paste('Formula', 'np.sin(x) + 2*y + z');
  expect(screen.getByText('Still flying the last function that worked:')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Run this 100 times' })).toBeDisabled();
  expect(useRefused.getState().formula).toBe(true);
  expect(document.querySelector('code')).toHaveTextContent('np.sin(x) + 2*y + z');
  await click('Use 3 dimensions');
  expect(values()).toMatchObject({ dim: 3, formula: 'np.sin(x) + 2*y + z' });
  expect(screen.getByText(/Read as Python/)).toBeVisible();
  expect(useRefused.getState().formula).toBe(false);
  act(undo);
  expect(values()).toMatchObject({ dim: 2, formula: 'x*y' });
  await paste('Formula', 'x + z');
  await click('30-D');
  expect(values()).toMatchObject({ dim: 30, formula: 'x + z' });
});

test('a pasted problem fills the formula, the aim and the constraints, which stay with their function', async () => {
  open('formula=x');
  await paste('Formula', 'maximise x*y subject to x + 2y = 8');
  expect([field('Formula').value, field('Subject to').value, values().direction]).toEqual([
    'x*y',
    'x + 2y = 8',
    'max',
  ]);
  await choose('Function', 'sphere');
  expect(values().subject).toBe('');
  expect(screen.queryByRole('textbox', { name: 'Subject to' })).toBeNull();
  await choose('Function', 'custom');
  await click('More');
  expect([field('Subject to').value, field('Penalty').value]).toEqual(['x + 2y = 8', '1000']);
  await paste('Subject to', 'x + y');
  expect(screen.getByRole('alert')).toHaveTextContent('is not a constraint');
  await user.clear(field('Subject to'));
  expect(link()).not.toContain('subject');
});

test('homework settings are out of sight until a link sets them', async () => {
  open('fn=sphere');
  await click('More');
  expect(screen.queryByText(/Given numbers|Listed w|No function|pbest/)).toBeNull();
  cleanup();
  open('fn=none&strategy=list&wList=0.9,0.5&positions=1:2&pbest=0:1&gbest=2:2');
  for (const name of ['No function', 'Listed w'])
    expect(screen.getByRole('option', { name }).selected).toBe(true);
  expect(field('w by iteration')).toHaveValue('0.9,0.5');
  for (const name of [/Remove.*pbest/, /Remove.*gbest/])
    expect(screen.getByRole('button', { name })).toBeVisible();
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

test('a button whose edit is refused says why, until an edit works', async () => {
  open('a.population=2&b.method=de&b.population=30');
  await click('Make equal');
  expect(screen.getByRole('alert')).toHaveTextContent('needs a population of at least 4');
  await type('Population of A', '5');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('an offer that is refused says why', async () => {
  openLink('population=2&scale=0.7');
  render(<Notices />);
  const before = link();
  await click(/^Use/);
  expect(screen.getByText(/needs a population of at least 4/)).toBeVisible();
  expect(link()).toBe(before);
});
