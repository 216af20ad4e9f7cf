import type { Paper, Printed } from './paper';

const [LINEAR, E1, E2] = ['linear', 'e1', 'e2'];
const STRATEGIES = { [LINEAR]: 'linear', [E1]: 'exp1', [E2]: 'exp2' };
const LABELS = Object.keys(STRATEGIES);
const RUNS = 50;

/** Each list is for linear, e1 and e2. */
const PROBLEMS = [
  {
    group: 'Sphere',
    table: 'Table II',
    link: 'fn=sphere&goal=1e-10',
    rounding: 5e-16,
    mean: [9.3397e-11, 9.3505e-11, 9.3093e-11],
    sd: [7.0417e-12, 5.0294e-12, 6.2098e-12],
    iterations: [2330, 1300, 1760],
  },
  {
    group: 'Rosenbrock',
    table: 'Table III',
    link: 'fn=rosenbrock&xmax=100&goal=50',
    rounding: 5e-5,
    mean: [73.3659, 57.3858, 70.8313],
    sd: [121.2056, 86.4313, 115.986],
    successes: [21, 45, 32],
  },
  {
    group: 'Griewank',
    table: 'Table IV',
    link: 'fn=griewank&goal=0.02',
    rounding: 5e-5,
    mean: [0.0141, 0.0186, 0.0101],
    sd: [0.0155, 0.0183, 0.0126],
    successes: [34, 31, 39],
  },
  {
    group: 'Rastrigin',
    table: 'Table V',
    link: 'fn=rastrigin&xmax=10&goal=50',
    rounding: 5e-5,
    mean: [49.2375, 52.5772, 53.3436],
    sd: [12.7724, 11.1903, 15.968],
    successes: [23, 19, 17],
  },
];

const printed = PROBLEMS.flatMap(({ group, table, rounding, ...figures }) =>
  (['mean', 'sd', 'successes', 'iterations'] as const).flatMap((kind) =>
    (figures[kind] ?? []).map((value, at): Printed => ({
      table: kind === 'iterations' ? 'Text' : table,
      setup: [group, LABELS[at]],
      kind,
      value,
      count: RUNS,
      rounding: kind === 'iterations' ? 5 : rounding,
    })),
  ),
);

export const CHEN: Paper = {
  title: 'Exponential inertia schedules',
  citation:
    'G. Chen, X. Huang, J. Jia and Z. Min, “Natural Exponential Inertia Weight Strategy in Particle Swarm Optimization”, World Congress on Intelligent Control and Automation, 2006.',
  question:
    'A linear schedule spends most of the run at a high w, where a swarm cannot settle. Do two schedules that fall exponentially, e1 and e2, find good values sooner?',
  method:
    'Four functions in 30-D, three schedules, 50 runs each: 30 particles, up to 3,000 iterations, stopping at the goal.',
  notes: [
    'The text ranks e2 both first and third on Griewank; Table IV makes e1 third.',
    'The Rosenbrock sum must end at n − 1. We read the iterations quoted for Sphere as means.',
  ],
  variant: {
    label: 'Let Griewank run past its goal (a guess)',
    note: 'Table IV’s means lie well under the goal of 0.02, which runs that stop there can hardly give. Our guess is that they did not stop.',
  },
  protocol: ({ variant }) => ({
    setups: PROBLEMS.flatMap(({ group, link }) =>
      LABELS.map((label) => ({
        group,
        label,
        runs: RUNS,
        link: `${link}&dim=30&iterations=3000&strategy=${STRATEGIES[label]}&stop=${variant && group === 'Griewank' ? 'end' : 'goal'}`,
      })),
    ),
    printed,
    figures: [
      { kind: 'schedules', title: 'Figure 1: the three schedules', group: 'Sphere' },
      {
        kind: 'curves',
        title: 'Figures 2 to 5: mean error by iteration',
        groups: PROBLEMS.map(({ group }) => group),
      },
    ],
    claims: [
      {
        text: 'On Sphere e1 reaches the goal first, then e2, then linear.',
        parts: [{ kind: 'order', group: 'Sphere', labels: [E1, E2, LINEAR], measure: 'reached' }],
      },
      {
        text: 'On Rosenbrock e1 does best.',
        parts: [{ kind: 'first', group: 'Rosenbrock', label: E1, rivals: [E2, LINEAR], measure: 'reached' }],
      },
      {
        text: 'On Griewank e2 ends best.',
        parts: [{ kind: 'first', group: 'Griewank', label: E2, rivals: [E1, LINEAR], measure: 'best' }],
      },
      {
        text: 'On Rastrigin linear ends best.',
        parts: [{ kind: 'first', group: 'Rastrigin', label: LINEAR, rivals: [E1, E2], measure: 'best' }],
      },
    ],
  }),
};
