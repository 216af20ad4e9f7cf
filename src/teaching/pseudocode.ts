import type { TurnRole } from '../pso/method';
import { METHODS } from '../pso/methods';
import type { Coefficients } from '../pso/strategies';
import { hasConstraints, type Values } from '../scenario/parameters';
import { showVmax } from '../scenario/vmax';
import {
  AT_THE_WALL,
  firstCoefficients,
  maximises,
  NEIGHBOURS,
  showFormula,
  showGiven,
  showPenalised,
  showSchedule,
  TRIAL_AT_THE_WALL,
} from './wording';

/** The three terms of the update, by the names of their colours. */
type CodeTerm = 'inertia' | 'cognitive' | 'social';

export type Phrase = string | { term: CodeTerm; text: string };

/** What a line does, which decides the values that go with it. */
export type LineRole =
  | TurnRole
  | keyof Coefficients
  | 'chi'
  | 'penalty'
  | 'gbest'
  | 'draw'
  | CodeTerm
  | 'sum'
  | 'vmax'
  | 'move'
  | 'pbest';

export interface Line {
  role: LineRole;
  depth: number;
  phrases: Phrase[];
  /** The same statement in another form, set beneath it. */
  also?: Phrase[];
}

const line = (role: LineRole, depth: number, ...phrases: Phrase[]): Line => ({ role, depth, phrases });
const coloured = (term: CodeTerm, text: string): Phrase => ({ term, text });
const short = (value: number): string => showGiven(Number(value.toPrecision(4)));

export const textOf = (phrases: Phrase[]): string =>
  phrases.map((phrase) => (typeof phrase === 'string' ? phrase : phrase.text)).join('');

export const gbestName = ({ topology, fn }: Values): string =>
  topology === 'global' || fn === 'none' ? 'gbest' : 'lbest';

export const betterSign = (values: Values): string => (maximises(values) ? '>' : '<');

function startLine({ positions, velocities, v0, pbest, gbest }: Values): Line {
  const x = positions.length ? 'given' : 'random';
  const v = velocities.length ? 'given' : v0 === 'zero' ? '0' : 'random';
  const bests = `pbest ← ${pbest.length ? 'given' : 'x'}${gbest.length ? ',  gbest ← given' : ''}`;
  return line('start', 0, `x ← ${x},  v ← ${v},  ${bests}`);
}

function chiLine({ phi, k }: Values): Line {
  const chi =
    phi > 4 ? `${showGiven(2 * k)} / |2 − φ − √(φ² − 4φ)|,` : `${showGiven(k)},  no constriction at`;
  return line('chi', 0, `χ ← ${chi}  φ = ${showGiven(phi)}`);
}

/** The names of w, c₁ and c₂ where a schedule sets them, and otherwise their values. */
function coefficientsOf(values: Values): { shown: string[]; schedules: Line[] } {
  const { w, c1, c2 } = firstCoefficients(values);
  const typed = (formula: string): string | undefined =>
    values.strategy === 'formula' && Number.isNaN(Number(formula)) ? showFormula(formula) : undefined;
  const rules = [showSchedule(values), typed(values.c1Formula), typed(values.c2Formula)];
  const names = ['w', 'c₁', 'c₂'];
  const show = values.strategy === 'constriction' ? short : showGiven;
  return {
    shown: [w, c1, c2].map((value, at) => (rules[at] ? names[at] : show(value))),
    schedules: rules.flatMap((rule, at) =>
      rule ? line((['w', 'c1', 'c2'] as const)[at], 1, `${names[at]} ← ${rule}`) : [],
    ),
  };
}

function sumLine(values: Values): Line {
  const { strategy, phi, share } = values;
  const sum = (lead: string, [a, b, c]: string[], end = ''): Phrase[] => [
    lead,
    coloured('inertia', a),
    ' + ',
    coloured('cognitive', b),
    ' + ',
    coloured('social', c),
    end,
  ];
  const bracket = [
    'v',
    `${short(phi * share)}·r₁·(pbest − x)`,
    `${short(phi * (1 - share))}·r₂·(${gbestName(values)} − x)`,
  ];
  return {
    ...line('sum', 2, ...sum('v ← ', ['inertia', 'cognitive', 'social'])),
    also: strategy === 'constriction' ? sum('= χ·[', bracket, ']') : undefined,
  };
}

function swarmCode(values: Values): Line[] {
  const { strategy, iterations, update, topology, vmax, boundary, draws, dim, stop } = values;
  const { shown, schedules } = coefficientsOf(values);
  const [w, c1, c2] = shown;
  const gbest = gbestName(values);
  const sync = update === 'sync';
  const each = sync && topology !== 'global' ? 'each ' : '';
  const source = values.gbest.length
    ? `as given at t = 0, then the best ${topology === 'global' ? 'so far' : `pbest of ${NEIGHBOURS[topology]}`}`
    : `best pbest of ${NEIGHBOURS[topology]}`;
  const gbestLine = line('gbest', sync ? 1 : 2, each, coloured('social', gbest), ` ← ${source}`);
  const valued = values.fn !== 'none';
  const orSooner = valued && stop === 'goal' ? ', or until the goal' : '';
  const f = hasConstraints(values) ? 'F' : 'f';
  const isBetter = `${f}(x) ${betterSign(values)} ${f}(pbest)`;
  const result = values.gbest.length ? 'the best so far' : 'the best pbest';
  const wall = AT_THE_WALL[boundary];
  const term = (name: CodeTerm, text: string): Line => line(name, 2, coloured(name, text));
  return [
    startLine(values),
    hasConstraints(values) && line('penalty', 0, `F(x) ← ${showPenalised(values)}`),
    strategy === 'constriction' && chiLine(values),
    line('loop', 0, `for t = 0 … T − 1,  T = ${iterations}${orSooner}`),
    ...schedules,
    valued && sync && gbestLine,
    line('each', 1, 'for each particle'),
    valued && !sync && gbestLine,
    line('draw', 2, `r₁, r₂ ← ${draws.length ? 'given' : 'random in [0, 1)'}${dim > 1 ? ', per axis' : ''}`),
    term('inertia', `inertia ← ${w === '1' ? '' : `${w}·`}v`),
    term('cognitive', `cognitive ← ${c1}·r₁·(pbest − x)`),
    term('social', `social ← ${c2}·r₂·(${gbest} − x)`),
    sumLine(values),
    vmax.amount < Infinity && line('vmax', 2, `limit v to ±Vmax,  Vmax = ${showVmax(vmax)}`),
    line('move', 2, 'x ← x + v'),
    wall !== undefined && line('wall', 2, `if x is outside the box: ${wall}`),
    valued && line('pbest', 2, `if ${isBetter}: `, coloured('cognitive', 'pbest'), ' ← x'),
    line('end', 0, `return ${valued ? result : 'v and x'}`),
  ].filter((each) => each !== false);
}

function rivalCode(values: Values): Line[] {
  const slope = maximises(values) ? 'uphill' : 'downhill';
  const wall = TRIAL_AT_THE_WALL[values.boundary];
  return METHODS[values.method].code!(values).flatMap(({ role, depth, text }) => {
    if (role === 'wall') return wall ? line(role, depth, `${text}: ${wall}`) : [];
    return line(role, depth, text.replace('downhill', slope));
  });
}

/** The whole algorithm, with only the lines that these settings use. */
export const pseudocode = (values: Values): Line[] =>
  values.method === 'pso' ? swarmCode(values) : rivalCode(values);

/** The listing as plain text. */
export const pseudocodeText = (code: Line[]): string =>
  code.map(({ depth, phrases }) => `${'    '.repeat(depth)}${textOf(phrases)}\n`).join('');
