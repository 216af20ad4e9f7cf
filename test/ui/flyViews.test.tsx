// @vitest-environment happy-dom
import '@testing-library/jest-dom/vitest';
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { clearestMover } from '../../src/flight/clearestMover';
import { replayFrames } from '../../src/flight/jobs';
import { readStrictLink } from '../../src/scenario/readLink';
import { FlightChart } from '../../src/ui/views/charts/FlightChart';
import { convergenceCurve, secondCurve } from '../../src/ui/views/charts/flightCurves';
import { moveAt } from '../../src/ui/views/inspector/inspectedMove';
import { Inspector } from '../../src/ui/views/inspector/Inspector';
import { layOut } from '../../src/ui/views/inspector/moveLayout';
import { MoveTable } from '../../src/ui/views/inspector/MoveTable';
import { placeTags } from '../../src/ui/views/inspector/placeTags';
import { isCutByVmax, overviewOf, sentencesOn } from '../../src/ui/views/inspector/stages';
import { disagreements } from '../../src/ui/views/stability/disagreements';
import { LoneParticle } from '../../src/ui/views/stability/LoneParticle';
import { StabilityMap } from '../../src/ui/views/stability/StabilityMap';
import { flightOf, lastReport, specOf } from '../helpers';

const SIZE = vi.hoisted(() => ({ width: 500, height: 330, em: 14 }));
vi.mock('../../src/ui/kit/useSize', () => ({ useSize: () => [() => {}, SIZE] }));
afterEach(cleanup);

const at = (t) => ({ subscribe: () => () => {}, now: () => t, scrub() {} });
const flightsOf = (link) => readStrictLink(link).scenario.map((spec) => flightOf(spec));

function withMove(link, t, particle) {
  const spec = specOf(link);
  const [frame] = lastReport(replayFrames({ slot: 0, spec, axes: [0, 1], from: t, to: t, particle }));
  return { ...flightOf(spec), frames: new Map([[t, frame]]) };
}

test('on the last frame the last move is explained, and the words count the arrows', () => {
  const flight = withMove('fn=sphere&iterations=1', 0, 1);
  render(<Inspector flight={flight} swarm={0} particle={1} stage={null} playhead={at(1)} />);
  render(<MoveTable explained={moveAt(flight, 0, 1)} />);
  expect(screen.getByText(/Its last move. The two coloured arrows.*no cognitive pull/)).toBeVisible();
  expect(screen.getByRole('table')).toHaveTextContent('0.730');
});

test('the particle chosen to explain has all three terms', () => {
  const link = 'fn=sphere&population=8&iterations=12';
  for (let t = 3; t < 12; t++) {
    const flight = withMove(link, t, 0);
    const chosen = clearestMover(flight, flight.frames.get(t));
    expect(overviewOf(moveAt(withMove(link, t, chosen), 0, t))).toMatch(/^The three coloured arrows/);
  }
});

test('a given global best is no particle’s', () => {
  const flight = withMove('fn=sphere&positions=1:2,3:4&gbest=0.5:0.5&iterations=2', 0, 1);
  expect(sentencesOn(moveAt(flight, 0, 0))[2]).toMatch(/^Then the global best g, as given, pulls/);
});

test('a name keeps off the arrows and the other names', () => {
  const tag = { x: 200, y: 100, text: 'next x', colour: '' };
  const [first, second] = placeTags(
    [tag, tag],
    [
      [
        [200, 100],
        [400, 100],
      ],
    ],
    SIZE,
  );
  expect(first.x).toBeLessThan(200 - SIZE.em);
  expect(Math.abs(second.y - 100)).toBeGreaterThan(SIZE.em);
});

test('where only the mean converges, the lone particle’s swings are said to grow', () => {
  const flights = flightsOf('strategy=constant&w=0.806&c1=2.792&c2=2.792&iterations=1');
  const { container } = render(<LoneParticle flights={flights} playhead={at(0)} heading="" />);
  expect(container).toHaveTextContent('A: oscillates,');
  expect(container).toHaveTextContent('its swings grow');
});

test('a diagram holds p and g while the pulls are shown, and the whole Vmax box when it cuts', () => {
  const isOff = ([x, y]) => !(x > 0 && x < SIZE.width && y > 0 && y < SIZE.height);
  let cut = 0;
  for (let particle = 0; particle < 12; particle++) {
    const explained = moveAt(withMove('fn=ackley&population=12&vmax=0.2x&iterations=4', 3, particle), 0, 3);
    const { chain, p, g } = layOut(explained, 3, SIZE);
    expect([...chain, p, g].filter(isOff)).toEqual([]);
    if (!isCutByVmax(explained.move)) continue;
    cut++;
    const {
      limit,
      chain: [, , , sum],
    } = layOut(explained, 4, SIZE);
    expect([...limit, sum].filter(isOff)).toEqual([]);
  }
  expect(cut).toBeGreaterThan(0);
});

test.each([
  ['w=0.806&c1=2.792&c2=2.792&vmax=none', /^A: oscillates in theory.* In this flight: diverging.$/],
  ['w=1.2&swarms=2', /^A, B: diverges in theory.* In this flight: oscillating, held by Vmax.$/],
  ['w=0.1&c1=1.9&c2=1.9&iterations=12', /^A: oscillates in theory.* In this flight: converging.$/],
  ['w=1.2&vmax=none', /^$/],
  ['w=0.7', /^$/],
  ['method=de', /^$/],
])('the map says where theory and flight disagree: %s', (link, sentence) => {
  expect(disagreements(flightsOf(`fn=sphere&strategy=constant&${link}`), 300).join()).toMatch(sentence);
});

test('the map rings the swarm that it is told to', () => {
  const flights = flightsOf('strategy=constant&a.w=0.2&b.w=0.9&iterations=5');
  const { container } = render(
    <StabilityMap flights={flights} playhead={at(0)} magnify={null} target={null} ring="b" bare />,
  );
  const handle = screen.getByRole('slider', { name: 'Swarm B on the stability map' });
  expect(container.querySelector('[data-ringed]')).toHaveAttribute('cx', handle.getAttribute('cx'));
});

test('while a slide asks, flights that differ only in their future have the same chart', () => {
  const chartOf = (link, curveOf, asking) => {
    const flights = flightsOf(`fn=sphere&strategy=constant&vmax=none&stop=goal&${link}`).map((flight) => ({
      ...flight,
      spec: specOf(''),
    }));
    const chart = (
      <FlightChart flights={flights} playhead={at(3)} curve={curveOf(flights)} hideFuture asking={asking} />
    );
    return render(chart).container.innerHTML;
  };
  for (const curveOf of [
    (flights) => convergenceCurve(flights, null),
    (flights) => secondCurve('reach', flights),
  ]) {
    expect(chartOf('w@5=1.2', curveOf, true)).toBe(chartOf('', curveOf, true));
    expect(chartOf('w@5=1.2', curveOf, false)).not.toBe(chartOf('', curveOf, false));
  }
});

test('every second chart draws each swarm, and by evaluations a curve is as long as its cost', () => {
  const flights = flightsOf('a.population=10&b.population=100&iterations=20');
  const curvesOf = (curve, count) => {
    const { container } = render(
      <FlightChart flights={flights} playhead={at(5)} curve={curve} count={count} />,
    );
    return [...container.querySelectorAll('[data-chart] > .curve[d*=L]')].map((path) =>
      path.getAttribute('d'),
    );
  };
  const titles = {
    reach: 'Reach',
    w: 'Inertia',
    spread: 'Spread',
    speed: 'Mean speed',
    cut: 'cut by Vmax',
    outside: 'outside the box',
  };
  for (const [chart, title] of Object.entries(titles)) {
    const curve = secondCurve(chart, flights);
    expect(curve.title).toContain(title);
    expect(curvesOf(curve)).toHaveLength(2);
  }
  const widths = curvesOf(convergenceCurve(flights, 'evaluations'), 'evaluations').map(
    (path) => parseFloat(path.split('L').at(-1)) - parseFloat(path.slice(1)),
  );
  expect(widths[1] / widths[0]).toBeCloseTo(10, 0);
});
