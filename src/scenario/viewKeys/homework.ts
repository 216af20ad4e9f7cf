import { InputError, quote } from '../../problems/inputError';
import { choice, listOf, whole, type Codec } from '../codecs';
import { writeNumber } from '../numbers';
import { key, type ValuesOf } from './key';

export const HOMEWORK_PAGES = { hand: 'By hand', code: 'Code', check: 'Check my code' };
export const BESIDE = { code: 'The code', worksheet: 'Worksheet' };
export const LISTINGS = { pseudocode: 'Pseudocode', python: 'Python' };
export const SHEETS = { given: 'Set up', worked: 'Worked', practice: 'Practice' };

export const MOST_ROUNDS = 10;
export const MOST_DECIMALS = 6;

const answer: Codec<[cell: string, value: number]> = {
  read(typed) {
    const [, cell, number] = /^(\d+\.(?:\d+|g)\.\w+\.\d):(.+)$/.exec(typed.trim()) ?? [];
    if (!Number.isFinite(Number(number))) throw new InputError(`${quote(typed)} is not like 1.2.v.1:0.75.`);
    return [cell, Number(number)];
  },
  write: ([cell, value]) => `${cell}:${writeNumber(value)}`,
  accepts: '`iteration.particle.column.axis:number`',
};

export const HOMEWORK_KEYS = {
  page: key('The page of the Homework screen.', choice(HOMEWORK_PAGES), 'hand'),
  beside: key('What a slide has beside its pane. Outside a lesson, it opens Homework.', choice(BESIDE), null),
  listing: key('The language of the code.', choice(LISTINGS), 'pseudocode'),
  line: key('The lit line of the pseudocode, from 1.', whole(1, 99), null),
  sheet: key('What the worksheet shows.', choice(SHEETS), 'worked'),
  decimals: key('The worksheet’s decimal places.', whole(2, MOST_DECIMALS), 3),
  rounds: key('How many iterations a printed or copied worksheet has.', whole(1, MOST_ROUNDS), 2),
  answers: key('What has been filled in for practice.', listOf(answer), []),
};

export type HomeworkView = ValuesOf<typeof HOMEWORK_KEYS>;
