import { range } from 'd3-array';
import { InputError } from '../problems/inputError';
import { drawsCodec, MAX_GIVEN } from '../scenario/givenNumbers';
import { writeLimit } from '../scenario/numbers';
import type { Values } from '../scenario/parameters';

/** What each number of a list is for. */
export const DRAWN_PER = { particle: 'particle', axis: 'axis', iteration: 'iteration' };

/** r₁ and r₂ as a question gives them. Each list repeats when it runs out; empty lists leave them random. */
export interface DrawLists {
  r1: number[];
  r2: number[];
  per: keyof typeof DRAWN_PER;
}

type Shape = Pick<Values, 'population' | 'dim'>;

/** How many pairs of `draws` in a row one number stands for. */
const runOf = (per: DrawLists['per'], { population, dim }: Shape): number =>
  ({ axis: 1, particle: dim, iteration: dim * population })[per];

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);
const lcm = (a: number, b: number): number => (a * b) / gcd(a, b);

/** The shortest list that gives this one when it is repeated. */
function shortest(list: number[]): number[] {
  const repeats = (length: number): boolean =>
    list.length % length === 0 && list.every((value, k) => value === list[k % length]);
  return list.slice(0, range(1, list.length).find(repeats));
}

/** The value of the key `draws`. */
export function toDraws({ r1, r2, per }: DrawLists, shape: Shape): number[] | undefined {
  if (!r1.length || !r2.length) return undefined;
  const run = r1.length + r2.length > 2 ? runOf(per, shape) : 1;
  const pairs = run * lcm(r1.length, r2.length);
  if (2 * pairs > MAX_GIVEN)
    throw new InputError(
      `These lists make ${writeLimit(2 * pairs)} numbers, over the limit of ${writeLimit(MAX_GIVEN)}.`,
    );
  return shortest(
    range(pairs).flatMap((pair) => [r1, r2].map((list) => list[Math.floor(pair / run) % list.length])),
  );
}

/** The lists that give these draws: per `preferred` if that is possible, and otherwise the shortest. */
export function toLists(draws: number[], shape: Shape, preferred?: DrawLists['per']): DrawLists {
  const listsPer = (per: DrawLists['per']): DrawLists[] => {
    const run = runOf(per, shape);
    const pairs = draws.length && lcm(draws.length, 2 * run) / 2;
    const both = [0, 1].map((r) => range(pairs).map((pair) => draws[(2 * pair + r) % draws.length]));
    if (both.some((list) => list.some((value, k) => value !== list[k - (k % run)]))) return [];
    const [r1, r2] = both.map((list) => shortest(list.filter((_, k) => k % run === 0)));
    return [{ r1, r2, per }];
  };
  const possible = (['particle', 'axis', 'iteration'] as const).flatMap(listsPer);
  const size = ({ r1, r2 }: DrawLists): number => r1.length + r2.length;
  return possible.find(({ per }) => per === preferred) ?? possible.toSorted((a, b) => size(a) - size(b))[0];
}

/** What a list of this length is most likely for. */
export const likelyPer = (length: number, { population, dim }: Shape): DrawLists['per'] =>
  dim > 1 && length % dim === 0 && length !== population ? 'axis' : 'particle';

/** The lists after typing into the field of one. Text that labels both fills both, and an empty other list copies this one. */
export function withTypedList(lists: DrawLists, name: 'r1' | 'r2', typed: string): DrawLists {
  const labels = new Set(typed.normalize('NFKC').match(/(?<=r_?)[12]/gi));
  if (labels.size === 2) {
    const draws = drawsCodec.read(typed);
    const [r1, r2] = [0, 1].map((r) => draws.filter((_, k) => k % 2 === r));
    return { ...lists, r1, r2 };
  }
  const list = drawsCodec.read(typed.replace(/^\s*(r\S* *[=:]|random\s*$)/i, ''));
  const own = labels.size ? `r${[...labels][0]}` : name;
  return lists.r1.length ? { ...lists, [own]: list } : { ...lists, r1: list, r2: list };
}
