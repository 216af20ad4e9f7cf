import { CATALOGUE } from '../problems/catalogue';
import { STRATEGIES } from '../pso/strategies';
import { KEYS, PARAMETERS, type Key, type Values } from './parameters';

export const LETTERS = ['A', 'B', 'C', 'D'] as const;
/** How a link names each swarm, in `of` and `ring`. */
export const SWARM_KEYS = ['a', 'b', 'c', 'd'] as const;
export const MAX_SWARMS = LETTERS.length;
/** The limit on the iterations at which one swarm is changed in flight. */
export const MAX_CHANGES = 50;

/** Only what was set; the rest is default. */
export type Settings = Partial<Values>;

/** Settings that hold from the move out of iteration `t` onward. */
export interface Change {
  t: number;
  settings: Settings;
}

/** One swarm as plain data: safe to send to a worker. Its changes are in order of time. */
export interface SwarmSpec {
  settings: Settings;
  changes: Change[];
}

/** One to four swarms. */
export type Scenario = SwarmSpec[];

const INITIAL = Object.fromEntries(KEYS.map((key) => [key, PARAMETERS[key].initial])) as unknown as Values;

/** Fills in the defaults, including those that follow another setting. */
export function valuesOf(settings: Settings): Values {
  const { fn, method, strategy, positions, velocities, pbest, gbest } = { ...INITIAL, ...settings };
  const named = fn === 'custom' ? undefined : CATALOGUE[fn];
  const xmax = settings.xmax ?? named?.xmax ?? INITIAL.xmax;
  const box = settings.box ?? (settings.xmax ? undefined : named?.box) ?? [[-xmax, xmax] as const];
  const tables = method === 'pso' ? [positions, velocities, pbest] : [positions];
  const given = tables.find((rows) => rows.length) ?? [];
  const population = given.length || INITIAL.population;
  const place = given[0] ?? (method === 'pso' && gbest.length ? gbest : undefined);
  const dim = settings.dim ?? place?.length ?? named?.usualDim ?? INITIAL.dim;
  const formula = dim === 1 ? 'x^2' : INITIAL.formula;
  const pull = STRATEGIES[strategy].usualPull ?? INITIAL.c1;
  const vmax = fn === 'none' ? { amount: Infinity, relative: false } : INITIAL.vmax;
  return {
    ...INITIAL,
    vmax,
    xmax,
    box,
    start: box,
    population,
    dim,
    formula,
    c1: pull,
    c2: pull,
    ...settings,
  };
}

/** The values in force for the move out of iteration `t`. */
export const valuesAt = ({ settings, changes }: SwarmSpec, t: number): Values =>
  valuesOf(
    Object.assign(
      {},
      settings,
      ...changes.filter((change) => change.t <= t).map((change) => change.settings),
    ),
  );

/** The iterations from which a swarm's values hold: 0, and that of each change. */
export const phaseStarts = ({ changes }: SwarmSpec): number[] => [0, ...changes.map(({ t }) => t)];

/** The iteration of the last change up to `t`, of any key or of this one; 0 if there is none. */
export const lastChangeOf = ({ changes }: SwarmSpec, t: number, key?: Key): number =>
  changes.findLast((change) => change.t <= t && (!key || key in change.settings))?.t ?? 0;

export const keysOf = (settings: Settings): Key[] => KEYS.filter((key) => key in settings);

/** A patch that takes away what is given for each particle. */
export const NO_GIVEN_PARTICLES: Settings = { positions: undefined, velocities: undefined, pbest: undefined };

/** Lays `patch` over `settings`. An undefined value restores the default; `box` and `xmax` replace each other. */
export function patched(settings: Settings, patch: Settings): Settings {
  const replaced: Settings = patch.box ? { xmax: undefined } : patch.xmax ? { box: undefined } : {};
  return Object.fromEntries(
    Object.entries({ ...settings, ...patch, ...replaced }).filter(([, value]) => value !== undefined),
  );
}

/** Applies `patch` from the start, or from iteration `t` when that is above 0. */
export function withSettings(spec: SwarmSpec, patch: Settings, t = 0): SwarmSpec {
  if (t === 0) return { ...spec, settings: patched(spec.settings, patch) };
  const settings = patched(spec.changes.find((change) => change.t === t)?.settings ?? {}, patch);
  const others = spec.changes.filter((change) => change.t !== t);
  const changes = keysOf(settings).length ? [...others, { t, settings }].sort((a, b) => a.t - b.t) : others;
  return { ...spec, changes };
}
