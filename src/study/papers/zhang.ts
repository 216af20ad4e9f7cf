import { range } from 'd3-array';
import { BENCHMARKS, type BenchmarkName } from '../../problems/benchmarks';
import { coarseRank } from '../experiment';
import type { Choice, Claim, Paper, Printed, Protocol, PaperReading, Setup, PaperSweep } from './paper';

const FUNCTIONS: { fn: BenchmarkName; xmax: number; multimodal?: true }[] = [
  { fn: 'sphere', xmax: 20 },
  { fn: 'dejong-f2', xmax: 50 },
  { fn: 'dejong-f4', xmax: 20 },
  { fn: 'rosenbrock', xmax: 10 },
  { fn: 'dejong-f5', xmax: 50, multimodal: true },
  { fn: 'schaffer-f6', xmax: 100, multimodal: true },
  { fn: 'rastrigin', xmax: 5.12, multimodal: true },
  { fn: 'griewank', xmax: 300, multimodal: true },
  { fn: 'ackley', xmax: 32, multimodal: true },
];

const PROBLEMS = FUNCTIONS.flatMap((each) =>
  (BENCHMARKS[each.fn].planar ? [2] : [10, 30]).map((dim) => ({
    ...each,
    dim,
    group: `${dim}-D ${BENCHMARKS[each.fn].label}`,
  })),
);
type Problem = (typeof PROBLEMS)[number];

const SWEEPS = [
  {
    key: 'phi',
    symbol: 'φ',
    all: range(400, 441).map((hundredths) => hundredths / 100),
    few: [4, 4.05, 4.1, 4.2, 4.4],
    recommended: ({ multimodal }: Problem) => (multimodal ? 4.05 : 4.1),
    cases: { 4.1: 'unimodal functions', 4.05: 'multimodal functions' },
  },
  {
    key: 'vmax',
    symbol: 'γ',
    all: [
      ...range(-3, 3).flatMap((decade) => range(1, 10).map((digit) => Number(`${digit}e${decade}`))),
      1000,
    ],
    few: [0.001, 0.05, 0.5, 1000],
    recommended: ({ multimodal }: Problem) => (multimodal ? 0.5 : 0.05),
    cases: { 0.05: 'unimodal functions', 0.5: 'multimodal functions' },
  },
  {
    key: 'population',
    symbol: 'N',
    all: range(10, 151, 10),
    few: [10, 30, 50, 70],
    recommended: ({ dim }: Problem) => (dim === 30 ? 50 : 30),
    cases: { 50: 'high dimension', 30: 'low dimension' },
  },
] as const;

const RUNS = 30;
const QUICK_RUNS = 5;

function sweepProtocol(
  { key, symbol, all, few, recommended, cases }: (typeof SWEEPS)[number],
  figure: number,
  { quick, variant }: PaperReading,
): Protocol {
  const values: readonly number[] = quick ? few : all;
  const labelOf = (value: number): string => `${symbol} = ${value}`;
  const choiceOn = (problem: Problem): Choice => ({
    kind: 'choice',
    rivals: values.filter((value) => value !== recommended(problem)).map(labelOf),
    partial: quick,
  });
  const common = `iterations=2000&update=async&v0=vmax&vmax=0.1x&boundary=${variant ? 'clamp' : 'absorb'}`;
  const charts = FUNCTIONS.map(({ fn }): PaperSweep => {
    const problems = PROBLEMS.filter((problem) => problem.fn === fn);
    return {
      title: BENCHMARKS[fn].label,
      sweep: { key, label: symbol, log: key === 'vmax' || undefined },
      lines: problems.map(({ dim, group }) => ({ name: `${dim}-D`, group })),
      points: values.map((value) => ({ value, label: labelOf(value) })),
      recommended: [...new Set(problems.map(recommended))],
    };
  });
  return {
    setups: PROBLEMS.flatMap(({ fn, xmax, dim, group }) =>
      values.map((value, index): Setup => ({
        group,
        label: labelOf(value),
        runs: quick ? QUICK_RUNS : RUNS,
        rank: coarseRank(index, values.length),
        link: `fn=${fn}&dim=${dim}&xmax=${xmax}&${common}&${key}=${value}${key === 'vmax' ? 'x' : ''}`,
      })),
    ),
    printed: PROBLEMS.map((problem): Printed => ({
      table: `Figure ${figure}`,
      setup: [problem.group, labelOf(recommended(problem))],
      ...choiceOn(problem),
    })),
    claims: Object.entries(cases).map(([value, where]): Claim => ({
      text: `${labelOf(Number(value))} is a good choice for ${where}.`,
      mostly: true,
      parts: PROBLEMS.filter((problem) => recommended(problem) === Number(value)).map((problem) => ({
        group: problem.group,
        label: labelOf(Number(value)),
        ...choiceOn(problem),
      })),
    })),
    figures: [
      {
        kind: 'sweeps',
        title: `Figure ${figure}: mean final error against ${symbol}, with the recommended value marked`,
        charts,
      },
    ],
  };
}

export const ZHANG: Paper = {
  title: 'Choosing φ, Vmax and the population',
  citation:
    'L. Zhang, H. Yu and S. Hu, “Optimal choice of parameters for particle swarm optimization”, Journal of Zhejiang University Science 6A(6), 528–534, 2005.',
  question:
    'A constricted swarm has three numbers left to choose: φ, the speed limit γ = Vmax / Xmax, and the population N. Which values work across nine functions?',
  method:
    'Three sweeps around φ = 4.1, γ = 0.1 and N = 30, with 30 runs a point: asynchronous updates, 2,000 iterations.',
  notes: [
    'We have the paper’s recommendations but not its plotted values, so each recommendation is held against the rest of our sweep.',
    'All populations fly the same 2,000 iterations, so a larger one spends more evaluations. The paper weighs that cost when it recommends N; our test does not.',
  ],
  quick: `four or five points a sweep, and ${QUICK_RUNS} runs a point instead of ${RUNS}, which can find a better value but never confirm a recommendation`,
  variant: {
    label: 'Keep the velocity at the wall (a guess)',
    note: 'The paper checks positions against the range without saying how. We stop the particle and zero that velocity; keeping the velocity is the other likely reading.',
  },
  protocol(reading) {
    const sweeps = SWEEPS.map((sweep, index) => sweepProtocol(sweep, index + 1, reading));
    return {
      setups: sweeps.flatMap(({ setups }) => setups),
      printed: sweeps.flatMap(({ printed }) => printed),
      claims: sweeps.flatMap(({ claims }) => claims),
      figures: sweeps.flatMap(({ figures }) => figures),
    };
  },
};
