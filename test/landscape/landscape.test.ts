import { describe, expect, test } from 'vitest';
import { fitHeightCurve } from '../../src/landscape/heightCurve';
import { LandscapeSource, LandscapeCache } from '../../src/landscape/cache';
import { BOX, squareAround } from '../../src/landscape/slice';
import { heightCurveOf, survey } from '../../src/landscape/survey';
import { BENCHMARKS } from '../../src/problems/benchmarks';
import { planOf, resultOf } from '../helpers';

const PLANE = { axes: [0, 1], through: [0, 0] };

function terrainOf(link, size = 20, region = BOX, samples = 1) {
  const { problem } = planOf(link);
  const curve = heightCurveOf(problem, PLANE, region);
  return resultOf(survey(problem, PLANE, region, curve, [size, samples]));
}
const spanOf = (values) => Math.max(...values) - Math.min(...values);

test('terrain runs row by row from the top, with gaps where there is no value', () => {
  const { tones } = terrainOf('formula=(x-4.75)^2%2B(y-2.25)^2');
  expect(tones.indexOf(Math.min(...tones))).toBe(5 * 20 + 19);
  expect([...terrainOf('formula=sqrt(x)').tones.slice(8, 12)].map(Number.isNaN)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('only a function with one value is flat', () => {
  const curves = ['3', 'x', 'floor(x/9)'].map((formula) =>
    heightCurveOf(planOf(`formula=${formula}`).problem, PLANE, BOX),
  );
  expect(curves.map(Boolean)).toEqual([false, true, true]);
});

test('the best end of the tints is the highest value when maximising', () => {
  const { tones } = terrainOf('formula=x&direction=max');
  expect(tones[19]).toBeLessThan(tones[0]);
});

test.each([
  ...Object.keys(BENCHMARKS).map((fn) => `fn=${fn}`),
  'formula=1/(x*y)',
  'formula=1/(x^2%2By^2)',
  'formula=tan(x)',
])('the picture uses most of its tints: %s', (link) => {
  const tones = [...terrainOf(link, 200).tones].sort((a, b) => a - b);
  // Without the extremes, which a pole or a needle would supply on its own.
  expect(spanOf(tones.slice(40, -40))).toBeGreaterThan(0.45);
});

test('a pole does not use up the scale, and a lone hole keeps it', () => {
  const plain = Array.from({ length: 1000 }, (_, at) => at / 1000);
  expect(fitHeightCurve(Float64Array.from([...plain, 1e12])).high).toBeLessThan(1);
  expect(fitHeightCurve(Float64Array.from([...plain.fill(0), -1])).low).toBe(-1);
});

test('the box keeps its share of the tints in a view that is mostly outside it', () => {
  const { tones } = terrainOf('fn=sphere', 60, squareAround(0, 0, 3));
  expect(tones[20 * 60 + 20]).toSatisfy((corner) => corner > 0.3 && corner < tones[10 * 60 + 10]);
});

test('ripples finer than a cell are averaged and marked, not turned to moiré', () => {
  const link = 'formula=sin(126x)';
  const [coarse, fine] = [1, 3].map((samples) => terrainOf(link, 190, BOX, samples));
  const row = (values) => values.slice(95 * 190 + 5, 96 * 190 - 5);
  expect(spanOf(row(coarse.tones))).toBeGreaterThan(0.9);
  expect(spanOf(row(fine.tones))).toBeLessThan(spanOf(row(coarse.tones)) / 4);
  expect(Math.min(...row(fine.ripples))).toBeGreaterThan(
    5 * Math.max(...row(terrainOf('formula=sin(2x)', 190, BOX, 3).ripples)),
  );
});

describe('a feed', () => {
  function emptyCache() {
    const jobs = [];
    const cache = new LandscapeCache((request, onDone) => {
      const { sharp, settings } = request;
      const image = { width: 1, height: 1, close() {} };
      const job = { sharp, cancelled: false, finish: () => onDone({ sharp, fn: settings.fn, image }) };
      jobs.push(job);
      return () => (job.cancelled = true);
    });
    return { jobs, cache };
  }
  const request = (fn, more = {}) => ({ settings: { fn, ...more }, slice: PLANE });

  test('gives the coarse picture, then the sharp one, which panes share', () => {
    const { jobs, cache } = emptyCache();
    const [a, b] = [new LandscapeSource(cache), new LandscapeSource(cache)];
    expect([a.get(request('sphere')), b.get(request('sphere'))]).toEqual([undefined, undefined]);
    jobs[0].finish();
    expect(jobs).toHaveLength(1);
    expect([a.get(request('sphere')).sharp, a.current]).toEqual([false, false]);
    jobs[1].finish();
    expect([b.get(request('sphere')).sharp, b.current, jobs.length]).toEqual([true, true, 2]);
  });

  test('gives at once a coarse picture that was asked for early', () => {
    const { jobs, cache } = emptyCache();
    new LandscapeSource(cache).get(request('sphere'));
    jobs[0].finish();
    expect(new LandscapeSource(cache).get(request('sphere')).fn).toBe('sphere');
    expect(jobs.map(({ sharp }) => sharp)).toEqual([false, true]);
  });

  test('keeps the last picture of a function that is being moved, and follows it coarsely', () => {
    const { jobs, cache } = emptyCache();
    const source = new LandscapeSource(cache);
    source.get(request('sphere'));
    jobs[0].finish();
    source.get(request('sphere'));
    for (const shift of [[0.5], [0.6]]) expect(source.get(request('sphere', { shift })).fn).toBe('sphere');
    expect(jobs).toMatchObject([{}, { sharp: true, cancelled: true }, { sharp: false, cancelled: false }]);
  });

  test('drops the sharp picture of a landscape that has been left', () => {
    const { jobs, cache } = emptyCache();
    const source = new LandscapeSource(cache);
    source.get(request('sphere'));
    jobs[0].finish();
    source.get(request('sphere'));
    expect(source.get(request('ackley'))).toBeUndefined();
    expect(jobs.map(({ cancelled }) => cancelled)).toEqual([false, true, false]);
    jobs[2].finish();
    expect(source.get(request('ackley')).fn).toBe('ackley');
  });
});
