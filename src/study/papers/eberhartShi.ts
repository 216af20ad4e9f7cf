import type { Paper, Part, Printed, Setup } from './paper';

const [INERTIA, UNLIMITED, LIMITED] = ['Falling w', 'χ, Vmax = 100000', 'χ, Vmax = Xmax'];
const STRICT = 'Falling w, goal 0.05';

const PROBLEMS: Record<string, string> = {
  Sphere: 'fn=sphere&dim=30&goal=0.01',
  Rosenbrock: 'fn=rosenbrock&dim=30&goal=100',
  Rastrigin: 'fn=rastrigin&dim=30&goal=100',
  Griewank: 'fn=griewank&dim=30&goal=0.1',
  'Schaffer f6': 'fn=schaffer-f6&goal=1e-5',
};

/** Tables 1 to 16 in order: iterations to the goal, with a dash for a run that never got there. */
const TABLES: [group: string, label: string, runs: string, note?: string][] = [
  [
    'Sphere',
    INERTIA,
    '1561 1587 1537 1530 1500 1584 1547 1504 1485 1538 1532 1582 1501 1495 1500 1615 1506 1523 1553 1576',
  ],
  ['Sphere', UNLIMITED, '575 552 550 559 599 553 547 535 503 579 556 514 583 519 572 542 550 570 560 523'],
  [
    'Rosenbrock',
    INERTIA,
    '3469 3560 3723 4211 3416 3439 3223 3526 3241 3375 4180 3269 4382 3404 3202 3356 4506 2866 3105 2894',
  ],
  [
    'Rosenbrock',
    UNLIMITED,
    '518 1122 655 1289 651 768 577 3081 1023 700 623 549 2670 671 4541 619 475 796 4793 2361',
  ],
  [
    'Rastrigin',
    INERTIA,
    '1392 1122 1283 1523 1514 1346 1431 895 1367 1567 1370 1333 1320 1704 1379 1390 1379 743 1012 1348',
  ],
  ['Rastrigin', UNLIMITED, '372 283 329 258 248 421 316 474 5000 299 - 254 285 7056 259 307 233 439 304 780'],
  [
    'Griewank',
    STRICT,
    '2927 2802 2756 3332 2767 3011 2785 2928 3891 2556 2759 2816 2769 2869 2772 2761 2894 2786 2888 2941',
  ],
  ['Griewank', UNLIMITED, '- 483 415 431 444 414 - 414 399 384 440 406 423 413 - 398 425 418 663 459'],
  [
    'Griewank',
    INERTIA,
    '2645 2721 2682 2718 2728 2638 3035 2664 2947 2827 2822 2856 2741 2776 2704 2646 2749 2798 2754 2703',
  ],
  [
    'Schaffer f6',
    INERTIA,
    '422 449 627 569 748 478 748 481 707 422 530 325 372 439 491 513 500 339 458 629',
    'The text gives 339 as the least; the table has 325.',
  ],
  [
    'Schaffer f6',
    UNLIMITED,
    '206 832 843 310 741 288 608 156 239 139 860 391 899 411 127 237 433 105 498 288',
  ],
  ['Sphere', LIMITED, '557 544 511 525 546 520 535 495 514 573 525 531 533 534 518 523 521 557 512 519'],
  [
    'Rosenbrock',
    LIMITED,
    '402 748 810 864 853 1394 760 448 529 594 615 562 544 1211 725 627 454 479 449 901',
    'The text gives the mean as 668.75; the entries average 698.45.',
  ],
  ['Rastrigin', LIMITED, '182 209 172 219 252 174 183 262 171 336 177 212 161 252 186 191 177 251 263 239'],
  ['Griewank', LIMITED, '283 366 360 287 316 305 282 297 329 328 306 310 321 288 296 290 316 365 294 313'],
  [
    'Schaffer f6',
    LIMITED,
    '897 693 691 121 257 225 2046 241 552 330 175 311 312 1203 480 300 290 94 508 922',
  ],
];

const GROUPS = Object.keys(PROBLEMS);
const IN_30D = GROUPS.slice(0, -1);

const printed = TABLES.map(([group, label, runs, note], index): Printed => ({
  table: `Table ${index + 1}`,
  setup: [group, label],
  kind: 'runs',
  runs: runs.split(' ').map((run) => (run === '-' ? null : Number(run))),
  note,
}));

const ordered = (groups: string[], labels: string[], measure: 'reached' | 'reach'): Part[] =>
  groups.map((group) => ({ kind: 'order', group, labels, measure }));

export const EBERHART_SHI: Paper = {
  title: 'Inertia weights against constriction',
  citation:
    'R. C. Eberhart and Y. Shi, “Comparing Inertia Weights and Constriction Factors in Particle Swarm Optimization”, Congress on Evolutionary Computation, 2000.',
  question:
    'Which gets to a goal sooner: an inertia weight that falls, or Clerc’s constriction factor χ? And does a constricted swarm still gain from a speed limit?',
  method:
    'Five functions, three methods, 20 runs each: 30 particles, up to 10,000 iterations, stopping at the goal.',
  notes: [
    'Equation 9 has a minus where Schaffer’s f6 has a plus, and the Rosenbrock sum must end at n − 1. χ is 0.72984, printed as 0.729.',
    'Starting velocities are not stated. We draw them within both Vmax and Xmax.',
    'We know no cause for the differences under constriction.',
  ],
  variant: {
    label: 'Let w fall in 2,000 iterations (a guess)',
    note: 'With w falling over all 10,000 iterations, as written, our runs take far longer than the printed ones. A faster fall is our guess at the cause; no one rate fits all five functions.',
  },
  protocol({ variant }) {
    const falling = variant ? 'strategy=constraint&f=0.2' : 'strategy=linear';
    const methods = {
      [INERTIA]: falling,
      [STRICT]: `${falling}&goal=0.05`,
      [UNLIMITED]: 'vmax=100000',
      [LIMITED]: 'vmax=1x',
    };
    const setups = TABLES.map(([group, label]): Setup => ({
      group,
      label,
      runs: 20,
      link: `${PROBLEMS[group]}&iterations=10000&stop=goal&${methods[label]}`,
    }));
    return {
      setups: Object.keys(methods).flatMap((label) => setups.filter((setup) => setup.label === label)),
      printed,
      figures: [
        {
          kind: 'dots',
          title: 'Iterations to the goal: printed runs (hollow) above ours (filled)',
          groups: GROUPS,
        },
      ],
      claims: [
        {
          text: 'Constriction with Vmax = Xmax reaches the goal sooner than a falling w in 30-D.',
          parts: ordered(IN_30D, [LIMITED, INERTIA], 'reached'),
        },
        {
          text: 'Under constriction, Vmax = Xmax is faster than Vmax = 100000 in 30-D.',
          parts: ordered(IN_30D, [LIMITED, UNLIMITED], 'reached'),
        },
        {
          text: 'With Vmax = 100000 the particles stray much farther.',
          parts: ordered(GROUPS, [LIMITED, UNLIMITED], 'reach'),
        },
        {
          text: 'Constriction with Vmax = Xmax reaches the goal in every run.',
          parts: GROUPS.map((group) => ({ kind: 'always', group, label: LIMITED })),
        },
      ],
    };
  },
};
