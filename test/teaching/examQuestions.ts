/**
 * Questions as exams set them. `form` is what a student enters in Set up, in order: a field's or a menu's name and its text.
 * `x` and `v` are the particles at the last iteration, worked out from the update rule and not by the kernel.
 */
export const QUESTIONS = [
  {
    name: 'no function, with given bests',
    form: [
      ['Aim', 'No function'],
      ['Particles', '1 particle'],
      ['x of particle 1', '(2, −1)'],
      ['v of particle 1', '(0.5, 1)'],
      ['pbest of particle 1', '(1, 0)'],
      ['gbest', '(−1, 2)'],
      ['w', '0.6'],
      ['c₁', '1.5'],
      ['c₂', '2'],
      ['r₁', '0.4'],
      ['r₂', '0.25'],
      ['Iterations', '1'],
    ],
    v: [[-1.8, 2.7]],
    x: [[0.2, 1.7]],
  },
  {
    name: 'no function, in 1-D and far from 0',
    form: [
      ['Formula', ''],
      ['Particles', '1 particle'],
      ['x of particle 1', '40'],
      ['v of particle 1', '12'],
      ['pbest of particle 1', '50'],
      ['gbest', '80'],
      ['w', '1'],
      ['c₁', '2'],
      ['c₂', '2'],
      ['r₁', '0,5'],
      ['r₂', '0,25'],
      ['Iterations', '1'],
    ],
    v: [[42]],
    x: [[82]],
  },
  {
    name: 'no function, in 3-D with r for each axis',
    form: [
      ['Aim', 'No function'],
      ['Particles', '1 particle'],
      ['x of particle 1', '(1, 2, 3)'],
      ['v of particle 1', '0'],
      ['pbest of particle 1', '2 2 2'],
      ['gbest', '(0, 0, 5)'],
      ['r₁', '(0.1, 0.2, 0.3)'],
      ['r₂', '(0.4, 0.5, 0.6)'],
      ['Iterations', '1'],
    ],
    v: [[-0.3, -1, 0.9]],
    x: [[0.7, 1, 3.9]],
  },
  {
    name: 'two labelled lists, a number for each particle',
    form: [
      ['Formula', 'x²'],
      ['Paste', 'x = 4, -2\nv = 1, 1'],
      ['pbest of particle 1', '3'],
      ['pbest of particle 2', '1'],
      ['r₁', 'r1 = 0.2, 0.5  r2 = 0.4, 0.1'],
      ['Iterations', '1'],
    ],
    v: [[-0.9], [2.3]],
    x: [[3.1], [0.3]],
  },
  {
    name: 'a maximum, with a list of starts',
    form: [
      ['Formula', 'maximise f(x) = −x² + 5x + 20'],
      ['Paste', '-9.6, -6, -2.6, -1.1, 0.6, 2.3, 2.8, 8.3, 10'],
      ['w', '1'],
      ['r₁', '0.213'],
      ['r₂', '0.876'],
      ['Iterations', '1'],
    ],
    v: [[10.4244], [7.2708], [4.2924], [2.9784], [1.4892], [0], [-0.438], [-5.256], [-6.7452]],
    x: [[0.8244], [1.2708], [1.6924], [1.8784], [2.0892], [2.3], [2.362], [3.044], [3.2548]],
  },
  {
    name: 'Vmax',
    form: [
      ['Paste', '[4,4; 0,1]'],
      ['c₂', '2'],
      ['Vmax', '3.5'],
      ['Iterations', '1'],
    ],
    v: [
      [-3.5, -3],
      [0, 0],
    ],
    x: [
      [0.5, 1],
      [0, 1],
    ],
  },
  {
    name: 'a wall',
    form: [
      ['Formula', '(x-9)^2'],
      ['Paste', 'x\tv\n8\t10\n2\t0'],
      ['Box', '0 ≤ x ≤ 10'],
      ['At the wall', 'Stop (clamp)'],
      ['Iterations', '1'],
    ],
    v: [[5], [3]],
    x: [[10], [5]],
  },
  {
    name: 'a w for each iteration',
    form: [
      ['Formula', 'x^2'],
      ['Paste', 'x\tv\n4\t-2\n1\t0'],
      ['w', '0.9, 0.4'],
      ['Iterations', '2'],
    ],
    v: [[-1.32], [-0.15]],
    x: [[-0.62], [0.85]],
  },
  {
    name: 'r for each iteration',
    form: [
      ['Formula', 'x^2'],
      ['Paste', '4\n1'],
      ['One number for each', 'iteration'],
      ['r₁', '0.3, 0.9'],
      ['r₂', '0.5, 0.2'],
      ['Iterations', '2'],
    ],
    v: [[-1.05], [0]],
    x: [[1.45], [1]],
  },
  {
    name: 'a table with row numbers, values and r',
    form: [
      [
        'Paste',
        'Particle\tx1\tx2\tv1\tv2\tf(x)\tr1\tr2\n1\t3\t4\t2\t0\t25\t0,1\t0,5\n2\t1\t0\t0\t-2\t1\t0,3\t0,7',
      ],
      ['Iterations', '1'],
    ],
    v: [
      [0, -2],
      [0, -1],
    ],
    x: [
      [3, 2],
      [1, -1],
    ],
  },
  {
    name: 'a constraint, in one sentence',
    form: [
      ['Formula', 'maximise xy subject to x + y <= 6'],
      ['Paste', '(5, 5), (2, 3), (1, 1)'],
      ['v of particle 1', ''],
      ['v of particle 2', ''],
      ['v of particle 3', ''],
      ['Iterations', '1'],
    ],
    v: [
      [-1.5, -1],
      [0, 0],
      [0.5, 1],
    ],
    x: [
      [3.5, 4],
      [2, 3],
      [1.5, 2],
    ],
  },
  {
    name: 'gbest updated after each particle',
    form: [
      ['Formula', 'x^2'],
      ['Paste', 'x\tv\n2\t-4\n6\t0'],
      ['Update', 'After each particle'],
      ['Iterations', '1'],
    ],
    v: [[-2], [-3]],
    x: [[0], [3]],
  },
  {
    name: 'a given gbest that is not the best',
    form: [
      ['Paste', 'x: 1, 3\ny: 0, 2'],
      ['gbest', '(5, 4)'],
      ['Iterations', '1'],
    ],
    v: [
      [2, 2],
      [1, 1],
    ],
    x: [
      [3, 2],
      [4, 3],
    ],
  },
];
