import { expect, test } from 'vitest';
import { launch } from '../../src/pso/launch';
import { METHODS } from '../../src/pso/methods';
import { step } from '../../src/pso/step';
import { valuesOf } from '../../src/scenario/scenario';
import { lineValues } from '../../src/teaching/lineValues';
import { pseudocode, textOf } from '../../src/teaching/pseudocode';
import { recordMove } from '../../src/teaching/record';
import { planOf, specOf } from '../helpers';
import { EXAMPLE } from './example';

const settingsOf = (link) => valuesOf(specOf(link).settings);
const linesOf = (link) =>
  pseudocode(settingsOf(link)).map(({ phrases, also = [] }) => `${textOf(phrases)} ${textOf(also)}`.trim());
const PLAIN = 'strategy=constant&vmax=none';

test('the plain algorithm is a dozen lines', () => expect(linesOf(PLAIN)).toHaveLength(12));

test.each([
  ['strategy=linear&vmax=none', 'w ← 0.9 − 0.5·t/T'],
  ['strategy=formula&c1Formula=2.5-2*t/T&vmax=none', 'c₁ ← 2.5 − 2·t/T'],
  ['strategy=constant&vmax=0.5x', 'limit v to ±Vmax,  Vmax = 0.5 × Xmax'],
  [`${PLAIN}&boundary=absorb`, 'if x is outside the box: x ← the wall, v ← 0'],
  [`${PLAIN}&topology=ring`, 'each lbest ← best pbest of itself and 2 ring neighbours'],
  [`${PLAIN}&formula=x&direction=max`, 'if f(x) > f(pbest): pbest ← x'],
  ['vmax=none', 'χ ← 2 / |2 − φ − √(φ² − 4φ)|,  φ = 4.1'],
  ['vmax=none', 'v ← inertia + cognitive + social = χ·[v + 2.05·r₁·(pbest − x) + 2.05·r₂·(gbest − x)]'],
  ['vmax=none', 'cognitive ← 1.496·r₁·(pbest − x)'],
  ['method=de&scale=0.8', 'mutant ← a + F·(b − c),  F = 0.8'],
  ['method=de&boundary=reflect', 'if the trial is outside the box: mirror it'],
  ['method=gradient&formula=x&direction=max', 'trial ← x + a step of length s, straight uphill'],
])('%s brings the line “%s”', (link, line) => {
  expect(linesOf(link)).toContain(line);
  expect(linesOf(link.includes('method') ? link.split('&')[0] : PLAIN)).not.toContain(line);
});

test('gbest is found once an iteration, or for each particle when updates are asynchronous', () => {
  const order = (link) =>
    pseudocode(settingsOf(link)).flatMap(({ role }) => (/each|gbest/.test(role) ? role : []));
  expect([order(''), order('update=async')]).toEqual([
    ['gbest', 'each'],
    ['each', 'gbest'],
  ]);
});

test('each line shows the chosen particle’s values', () =>
  expect(lineValues(launch(planOf(EXAMPLE)), 0, [0, 0], settingsOf(EXAMPLE))).toMatchObject({
    gbest: { working: 'gbest = 3, the pbest of particle 3' },
    social: { working: 'social = 1.5·0.5·(3 − (−2)) = 3.75' },
    sum: { result: '4.45' },
    vmax: { result: '4' },
    move: { working: 'x = −2 + 4 = 2' },
    pbest: { result: '9 > −7: yes' },
  }));

test('the code rounds a half as the sheet does, and says which iteration a t makes', () => {
  const link = 'fn=sphere&positions=1.005:-0.6375';
  expect(lineValues(launch(planOf(link)), 0, [0, 1], settingsOf(link))).toMatchObject({
    each: { result: 'x = (1.01, −0.638)' },
    loop: { result: 't = 0 makes iteration 1' },
  });
});

test.each(Object.keys(METHODS))('every line of %s has a value', (method) => {
  const link = `method=${method}&boundary=clamp&strategy=formula&c1Formula=t/T&c2Formula=t/T`;
  const swarm = launch(planOf(link));
  const values = lineValues(swarm, (swarm.gbestParticle + 1) % 30, [0, 1], settingsOf(link));
  for (const { role } of pseudocode(settingsOf(link))) expect(values[role].result).toMatch(/^(?!.*–).+/);
});

test('a rival’s turn is the kernel’s: the mutant is a + F·(b − c), and watching changes nothing', () => {
  const swarm = launch(planOf('method=de'));
  const move = recordMove(swarm, 4);
  const [a, b, c] = move.turn.parents.map((member) => swarm.x[2 * member]);
  expect(move.turn.draft[0]).toBe(a + 0.6 * (b - c));
  step(swarm);
  expect(move.swarm).toEqual(swarm);
});

test('the slope on show is the function’s', () => {
  const { draft } = recordMove(
    launch(planOf('method=gradient&formula=3x-y^2&direction=max&positions=1:2')),
    0,
  ).turn;
  expect(draft).toEqual([expect.closeTo(3, 5), expect.closeTo(-4, 5)]);
});
