// Programs as students write them. Nothing here comes from src, so the tests do not only agree with themselves.

export function generator(seed) {
  let state = [...String(seed)].reduce(
    (hash, char) => Math.imul(hash ^ char.charCodeAt(0), 16777619),
    2166136261,
  );
  const random = () => {
    state = (state + 0x9e3779b9) | 0;
    let z = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    return ((z ^ (z >>> 15)) >>> 0) / 2 ** 32;
  };
  return { random, pick: (...options) => options[Math.floor(random() * options.length)] };
}

const sum = (x, term) => x.reduce((total, each, d) => total + term(each, d), 0);
const FUNCTIONS = {
  sphere: [10, (x) => sum(x, (a) => a * a)],
  rastrigin: [5.12, (x) => sum(x, (a) => a * a - 10 * Math.cos(2 * Math.PI * a) + 10)],
  rosenbrock: [5, (x) => sum(x.slice(1), (a, d) => 100 * (a - x[d] ** 2) ** 2 + (x[d] - 1) ** 2)],
  schwefel: [
    500,
    (x) => sum(x, (a) => 418.98 - (Math.abs(a) > 500 ? 0 : a * Math.sin(Math.sqrt(Math.abs(a))))),
  ],
  steps: [100, (x) => sum(x, (a) => Math.floor(a + 0.5) ** 2)],
};

export const WRITERS = {
  exact: (x) => x,
  decimals4: (x) => Number(x.toFixed(4)),
  decimals2: (x) => Number(x.toFixed(2)),
  digits6: (x) => Number(x.toPrecision(6)),
  digits4: (x) => Number(x.toPrecision(4)),
  float32: Math.fround,
};

const PLAIN = {
  seed: 1,
  fn: 'rastrigin',
  n: 20,
  dim: 3,
  steps: 50,
  w: 0.7,
  c1: 1.5,
  c2: 1.5,
  order: 'sync',
  wall: 'none',
  writer: 'exact',
  bugs: [],
  skip: 0,
};

/** Runs a program and returns its log. w, c1 and c2 may be functions of the share of the run done, and a draw. */
export function runStudent(options) {
  const o = { ...PLAIN, ...options };
  const { random } = generator(o.seed);
  const [xmax, objective] = FUNCTIONS[o.fn];
  const f = o.maximise ? (x) => -objective(x) : objective;
  const isBetter = (a, b) => (o.maximise ? a > b : a < b) || (o.orEqual && a === b);
  const worst = o.maximise ? -Infinity : Infinity;
  const bug = (name) => o.bugs.includes(name);
  const vector = (size) => Array.from({ length: o.dim }, () => size * (2 * random() - 1));
  const vmax = (o.vmax ?? Infinity) * xmax;

  const swarm = Array.from({ length: o.n }, () => {
    const x = o.onePoint ? Array(o.dim).fill(0.6 * xmax) : vector(xmax);
    const isStill = (o.still || (bug('no-inertia') && !o.keepsFirstVelocity)) && !o.onePoint;
    return {
      x,
      v: vector(isStill ? 0 : 0.2 * xmax),
      best: bug('no-cognitive') && !o.copiesAtFirst ? x : [...x],
      bestValue: worst,
    };
  });
  let gbest = { x: swarm[0].x, value: worst };

  function score(particle) {
    const { x } = particle;
    particle.value = f(x);
    if (isBetter(particle.value, particle.bestValue)) {
      if (!o.keepsNoValue) particle.bestValue = particle.value;
      if (!bug('pbest-frozen')) particle.best = bug('no-cognitive') ? x : [...x];
    }
    if (isBetter(particle.value, gbest.value))
      gbest = { x: bug('gbest-moves') ? x : [...x], value: particle.value };
  }
  const bestOf = (group, key) => group.reduce((a, b) => (isBetter(b[key], a[key]) ? b : a));
  function guideOf(i) {
    if (o.ring)
      return bestOf(
        [0, -1, 1].map((k) => swarm[(i + k + o.n) % o.n]),
        'bestValue',
      ).best;
    if (o.informants)
      return bestOf([swarm[i], ...swarm.filter(() => random() < o.informants)], 'bestValue').best;
    if (o.nearest) {
      const distance = ({ x }) => sum(x, (a, d) => (a - swarm[i].x[d]) ** 2);
      return bestOf(swarm.toSorted((a, b) => distance(a) - distance(b)).slice(0, o.nearest), 'bestValue')
        .best;
    }
    return gbest.x;
  }

  function fly(particle, g, [w, c1, c2]) {
    const { x, best } = particle;
    const shared = [random(), random()];
    let v = x.map((at, d) => {
      const [r1, r2] = o.fixedR ? [0.5, 0.5] : o.oneR ? shared : [random(), random()];
      return w * particle.v[d] + c1 * r1 * (best[d] - at) + c2 * r2 * (g[d] - at);
    });
    const length = Math.hypot(...v);
    v = v.map((a) => (o.byNorm ? a * Math.min(1, vmax / length) : Math.max(-vmax, Math.min(vmax, a))));
    for (let d = 0; d < o.dim; d++) {
      x[d] += v[d];
      if (Math.abs(x[d]) <= xmax || o.wall === 'none') continue;
      const edge = Math.sign(x[d]) * xmax;
      if (o.wall === 'random') x[d] = xmax * (2 * random() - 1);
      else if (o.wall === 'wrap') x[d] -= 2 * xmax * Math.round(x[d] / (2 * xmax));
      else if (o.wall === 'reflect') x[d] = Math.max(-xmax, Math.min(xmax, 2 * edge - x[d]));
      else x[d] = edge;
      v[d] *= { absorb: 0, reflect: -1, rebound: -0.5 }[o.wall] ?? 1;
    }
    if (!bug('no-inertia')) particle.v = v;
  }

  const rows = [];
  const record = () =>
    rows.push(
      swarm.map(({ x, value, bestValue }) => ({
        x: [...x],
        value: o.logs === 'stale' ? (value ?? f(x)) : o.logs === 'pbest' ? bestValue : f(x),
      })),
    );
  if (o.order !== 'late' && !o.movesFirst) swarm.forEach(score);
  record();
  for (let t = 0; t < o.steps; t++) {
    const draw = random();
    const now = [o.w, o.c1, o.c2].map((c) => (typeof c === 'function' ? c(t / o.steps, draw) : c));
    if (bug('gbest-forgets')) {
      const leader = bestOf(
        swarm.map(({ x }) => ({ x: [...x], value: f(x) })),
        'value',
      );
      gbest = { x: leader.x, value: o.maximise ? Infinity : -Infinity };
    }
    swarm.forEach((particle, i) => {
      if (o.order === 'late') score(particle);
      fly(particle, guideOf(i), now);
      if (o.order === 'async') score(particle);
    });
    if (o.logs === 'stale') record();
    if (o.order === 'sync') swarm.forEach(score);
    if (o.logs !== 'stale') record();
  }

  const edits = {
    every3: () => rows.filter((_, t) => t % 3 === 0),
    every10: () => rows.filter((_, t) => t % 10 === 0),
    twice: () => rows.flatMap((row) => [row, row]),
    sorted: () => rows.map((row) => row.toSorted((a, b) => a.value - b.value)),
    otherFunction: () =>
      rows.map((row) => row.map(({ x }) => ({ x, value: sum(x, (a) => Math.abs(a - 0.2)) }))),
    noisy: () => rows.map((row) => row.map(({ x, value }) => ({ x, value: value * (1 + 0.3 * random()) }))),
    wholeValues: () => rows.map((row) => row.map(({ x, value }) => ({ x, value: Math.round(value) }))),
    gbestValues: () => rows.map((row) => row.map(({ x }) => ({ x, value: bestOf(row, 'value').value }))),
  };
  const kept = (edits[o.edit]?.() ?? rows).slice(o.skip).flat();
  return {
    iterations: kept.length / o.n,
    population: o.n,
    dim: o.dim,
    positions: Float64Array.from(
      kept.flatMap(({ x }) => x),
      (x) => WRITERS[o.writer](x),
    ),
    values: Float64Array.from(kept, ({ value }) => WRITERS[o.writer](value)),
    firstIteration: o.skip,
    notes: [],
  };
}

const falling = (done) => 0.9 - 0.5 * done;

/** A program with ordinary choices, drawn by seed. */
export function someStudent(seed, bugs = []) {
  const { pick } = generator(`student ${seed}`);
  const [w, c1, c2] = pick(
    [0.7, 1.5, 1.5],
    [0.7298, 1.49618, 1.49618],
    [0.5, 1, 2],
    [0.8, 0.5, 0.5],
    [0.4, 2, 2],
    [falling, 2, 2],
  );
  return {
    seed,
    bugs,
    w,
    c1,
    c2,
    fn: pick('sphere', 'rastrigin', 'rastrigin', 'rosenbrock'),
    n: pick(10, 15, 20, 30, 50),
    dim: pick(2, 2, 3, 5, 10),
    steps: pick(30, 50, 100),
    order: pick('sync', 'sync', 'async', 'late'),
    wall: pick('none', 'none', 'clamp', 'clamp', 'absorb', 'reflect', 'wrap', 'random'),
    vmax: pick(undefined, undefined, 1, 0.2),
    oneR: pick(false, false, true),
    still: pick(false, true),
    maximise: pick(false, false, false, true),
    writer: pick('exact', 'exact', 'decimals4', 'digits6', 'float32'),
  };
}

/** A right program with the choices that are hardest to follow. */
export function awkwardStudent(seed) {
  const { pick } = generator(`awkward ${seed}`);
  const odd = () =>
    pick(
      { fn: 'steps', orEqual: pick(false, true) },
      { fn: 'schwefel' },
      { w: (done) => 0.9 * 0.02 ** done },
      { w: (_, draw) => 0.5 + draw / 2 },
      { w: pick(0.03, 0.1, -0.3, 1, 1.2) },
      { c1: pick(0.05, 0.1, 0.2) },
      { c1: (done) => 2.5 - 2 * done, c2: (done) => 0.5 + 2 * done },
      { vmax: pick(0.05, 0.3), byNorm: pick(false, true) },
      { onePoint: true },
      { movesFirst: true },
      { nearest: pick(3, 5) },
      { w: (done) => 0.9 * 1e-9 ** done },
      { c1: (done) => Math.max(0, 2 - 4 * done) },
      { edit: pick('every3', 'every10', 'twice', 'sorted') },
      { edit: pick('otherFunction', 'noisy', 'wholeValues', 'gbestValues') },
      { ring: true },
      { informants: pick(0.15, 0.5, 0.8) },
      { skip: pick(1, 2, 10, 20) },
      { logs: pick('stale', 'pbest'), order: 'sync' },
      { writer: pick('decimals2', 'digits4') },
      { wall: 'rebound' },
      { n: pick(2, 3, 5) },
      { dim: 1, fn: 'rastrigin' },
      { steps: pick(5, 10, 400), skip: 0 },
    );
  const student = { ...someStudent(seed), ...odd(), ...odd() };
  return { ...student, steps: student.steps + (student.skip ?? 0) };
}
