import type { Paper, Part, Printed } from './paper';

const FACTORS = [1, 0.5, 0.1, 0.05, 0.01, 0.005];
const LABELS = FACTORS.map((f) => `f = ${f}`);
const RUNS = 200;
const QUICK_RUNS = 40;

const SWAPPED = 'Printed in the row of the other of Griewank and Rastrigin.';

/** Mean best values (Table 3) and percent successes (Table 4), for each f. */
const PROBLEMS = [
  {
    group: 'Sphere',
    link: 'fn=sphere&vmax=100&goal=0.01',
    means: [2.1838, 0.0001, 0, 0, 0, 0.0003],
    percents: [0, 100, 100, 100, 100, 100],
  },
  {
    group: 'Rosenbrock',
    link: 'fn=rosenbrock&vmax=100&goal=100',
    means: [2386.5743, 199.4966, 129.0602, 119.1987, 102.5629, 173.839],
    percents: [0, 51.5, 70, 76, 68.5, 52],
  },
  {
    group: 'Rastrigin',
    link: 'fn=rastrigin&vmax=10&goal=100',
    means: [67.183, 47.5886, 46.5106, 44.4015, 43.9865, 43.0154],
    percents: [95, 100, 100, 100, 100, 100],
    note: SWAPPED,
  },
  {
    group: 'Griewank',
    link: 'fn=griewank&vmax=600&goal=0.05',
    means: [0.8765, 0.01634, 0.0139, 0.0136, 0.0151, 0.0148],
    percents: [0, 93.5, 93, 95.5, 95.5, 98],
    note: SWAPPED,
  },
];

const GROUPS = PROBLEMS.map(({ group }) => group);

const printed: Printed[] = [
  ...PROBLEMS.flatMap(({ group, means, note }) =>
    means.map((value, at): Printed => ({
      table: 'Table 3',
      setup: [group, LABELS[at]],
      kind: 'mean',
      value,
      count: RUNS,
      rounding: 0.00005,
      note: at ? undefined : note,
    })),
  ),
  ...PROBLEMS.flatMap(({ group, percents, note }) =>
    percents.map((percent, at): Printed => ({
      table: 'Table 4',
      setup: [group, LABELS[at]],
      kind: 'successes',
      value: (percent * RUNS) / 100,
      count: RUNS,
      note: at ? undefined : note,
    })),
  ),
];

const against = (
  kind: 'first' | 'last',
  label: string,
  rivals: string[],
  measure: 'best' | 'reached',
): Part[] => GROUPS.map((group) => ({ kind, group, label, rivals, measure }));

export const YAN_GUO_WU: Paper = {
  title: 'How fast should w fall?',
  citation:
    'C. Yan, B. Guo and X. Wu, “Empirical Study of the Inertia Weight Particle Swarm Optimization with Constraint Factor”.',
  question:
    'A falling inertia weight usually takes the whole run to get from 0.9 to 0.4. Does it pay to get there in a share f of the run, and which f is best?',
  method:
    'Four functions in 30-D, six values of f, 200 runs each: 40 particles, 1,000 iterations, c₁ = c₂ = 2.05.',
  notes: [
    'Equation 1 leaves out w.',
    'Griewank and Rastrigin are swapped in Tables 2, 3 and 4. We compare each figure with the function that it fits.',
    'Figure 2 has no printed values, so only our curves are shown. We know no cause for the differences at f = 1.',
  ],
  quick: `${QUICK_RUNS} runs a cell instead of ${RUNS}`,
  variant: {
    label: 'Equation 4 as printed, with no floor',
    note: 'Equation 4 sets no lower limit, so read literally f = 0.05 ends at w = −9.1. Our usual reading holds w at 0.4 once it gets there.',
  },
  protocol: ({ quick, variant }) => ({
    setups: PROBLEMS.flatMap(({ group, link }) =>
      FACTORS.map((f, at) => ({
        group,
        label: LABELS[at],
        runs: quick ? QUICK_RUNS : RUNS,
        link: `${link}&dim=30&population=40&iterations=1000&strategy=constraint&f=${f}&c1=2.05&c2=2.05${variant ? '&floor=off' : ''}`,
      })),
    ),
    printed,
    figures: [{ kind: 'curves', title: 'Figure 2: mean error by iteration', groups: GROUPS }],
    claims: [
      {
        text: 'f = 1, the usual schedule, ends worst.',
        parts: against('last', LABELS[0], LABELS.slice(1), 'best'),
      },
      {
        text: 'The goal comes sooner as f falls from 1 to 0.05.',
        parts: GROUPS.map((group) => ({
          kind: 'order',
          group,
          labels: LABELS.slice(0, 4).reverse(),
          measure: 'reached',
        })),
      },
      {
        text: 'f = 0.05 is the fastest: a smaller f gains nothing.',
        parts: against('first', LABELS[3], LABELS.slice(4), 'reached'),
      },
    ],
  }),
};
