import { describe, expect, it } from 'vitest';
import { createChance } from './chance.js';
import { findGroups, findPeople } from './find-groups.js';
import { type Column, inventPeople, type ListOptions } from './invent-people.js';
import { inventRegister } from './invent-register.js';
import { pairwiseAccuracy } from './pairwise-accuracy.js';

type Shape = Omit<ListOptions, 'rowCount'>;

const NAMES: Column[] = ['first name', 'last name'];
const ADDRESS_BOOK: Column[] = [...NAMES, 'street', 'city', 'state', 'postcode', 'phone'];
const invent = (shape: Shape) => inventPeople({ rowCount: 500, ...shape });

/**
 * Scores several lists as one, so that no figure hangs on a lucky seed. `reviewed` is the F1 once
 * each unsure pair has had its true answer, and `questions` is the number of those for each row.
 */
function pool(shape: Shape, { headed = true, widen = (row: string[]) => row } = {}) {
  const [found, finished]: number[][][] = [[], []];
  const labels: string[] = [];
  let questions = 0;
  for (const seed of [1, 2, 3, 4]) {
    const { rows, header, people } = invent({ ...shape, seed });
    const wide = rows.map(widen);
    const { groups, unsure, withAnswers } = findPeople(wide, headed ? header : []);
    const answers = unsure.map(({ left, right }) => ({
      left,
      right,
      same: people[left] === people[right],
    }));
    const shift = (group) => group.map((row) => labels.length + row);
    found.push(...groups.map(shift));
    finished.push(...withAnswers(answers).groups.map(shift));
    labels.push(...people.map((person) => `${seed} ${person}`));
    questions += unsure.length;
  }
  return {
    groups: found,
    ...pairwiseAccuracy(found, labels),
    reviewed: pairwiseAccuracy(finished, labels).f1,
    questions: questions / labels.length,
  };
}

describe('on invented lists', { timeout: 60_000 }, () => {
  it.each<[string, number, Shape]>([
    ['some duplicates', 0.97, {}],
    ['few duplicates', 0.97, { duplicates: 0.01 }],
    ['mostly duplicates', 0.97, { duplicates: 0.7 }],
    ['many slips and blanks', 0.9, { duplicates: 0.3, slips: 0.5, blanks: 0.2 }],
    ['families', 0.95, { relatives: 0.5 }],
    ['families and no birth dates', 0.9, { relatives: 0.5, columns: ADDRESS_BOOK }],
    ['colleagues', 0.9, { colleagues: 0.9, columns: [...ADDRESS_BOOK, 'company'] }],
    ['full names alone', 0.85, { columns: ['name'] }],
    ['first and last names alone', 0.85, { columns: NAMES }],
    ['names and e-mails', 0.9, { columns: ['name', 'email'] }],
    ['numbered logins', 0.9, { columns: ['name', 'login'] }],
    [
      'columns that say little',
      0.85,
      { columns: ['id', ...NAMES, 'team', 'country', 'note', 'joined'] },
    ],
    ['Cyrillic names', 0.97, { script: 'cyrillic' }],
    ['Chinese names', 0.9, { script: 'han', columns: ['name', 'born', 'city'] }],
  ])('with %s, F1 is at least %d after a short review', (_, least, shape) => {
    const { precision, f1, reviewed, questions } = pool(shape);
    expect(reviewed).toBeGreaterThanOrEqual(least);
    expect(f1).toBeGreaterThanOrEqual(least - 0.1);
    expect(precision).toBeGreaterThanOrEqual(least);
    expect(questions).toBeLessThan(0.08);
  });

  it.each<[string, Shape]>([
    ['strangers', {}],
    ['families', { relatives: 0.5 }],
    ['families with no birth dates', { relatives: 0.5, columns: ADDRESS_BOOK }],
    ['colleagues', { colleagues: 0.9, columns: [...ADDRESS_BOOK, 'company', 'email'] }],
    ['names and e-mails', { columns: ['name', 'email'] }],
    ['numbered logins', { columns: ['id', 'name', 'login', 'team'] }],
    ['logins alone', { columns: ['id', 'login'] }],
  ])('groups nobody among %s who each appear once', (_, shape) => {
    expect(pool({ duplicates: 0, blanks: 0, ...shape }).groups).toEqual([]);
  });

  it.each([1, 2])('groups nobody in a register full of dynasties (seed %d)', (seed) => {
    const { header, rows } = inventRegister(4000, seed);
    const { groups, unsure } = findPeople(rows, header);
    expect(groups).toEqual([]);
    expect(unsure.length).toBeLessThan(rows.length / 100);
  });

  it.each([
    ['one number and no birth dates', 'last_name first_name gender type state party archive_id'],
    ['a key that is only the name', 'last_name first_name birthday state register_id page_id'],
  ])('groups nobody in a register with %s', (_, headings) => {
    const { header, rows } = inventRegister(4000, 3);
    const chosen = headings.split(' ');
    const { groups, unsure } = findPeople(
      rows.map((row) => chosen.map((one) => row[header.indexOf(one)] ?? `${row[1]} ${row[0]}`)),
      chosen,
    );
    expect(groups).toEqual([]);
    expect(unsure.length).toBeLessThan(rows.length / 50);
  });

  it.each<[string, string[], (row: string[]) => string[]]>([
    [
      'comes family first',
      ['name', 'street'],
      ([first, last, street]) => [`${last} ${first}`, street],
    ],
    [
      'is repeated in a label',
      [...NAMES, 'city', 'label'],
      ([first, last, , city]) => [first, last, city, `${first} ${last}`],
    ],
  ])('keeps families apart where the name %s', (_, header, rewrite) => {
    const columns: Column[] = [...NAMES, 'street', 'city'];
    const { rows, people } = inventPeople({ rowCount: 3000, relatives: 0.3, blanks: 0, columns });
    const groups = findGroups(rows.map(rewrite), header);
    const { precision, recall } = pairwiseAccuracy(groups, people.map(String));
    expect(precision).toBeGreaterThan(0.97);
    expect(recall).toBeGreaterThan(0.6);
  });

  it('needs no header', () => {
    const columns: Column[] = ['id', 'team', ...ADDRESS_BOOK, 'born'];
    expect(pool({ relatives: 0.5, columns }, { headed: false }).reviewed).toBeGreaterThanOrEqual(
      0.95,
    );
  });

  it('is not misled by sixty columns that have nothing to do with the person', () => {
    const chance = createChance(1);
    const widen = (row) => [
      ...row,
      ...Array.from({ length: 60 }, (_, column) => chance.digits(1 + (column % 8))),
    ];
    expect(pool({}, { headed: false, widen }).reviewed).toBeGreaterThanOrEqual(0.95);
  });

  it('finds duplicates in which every value is a common one', () => {
    const chance = createChance(1);
    const values = Array.from({ length: 5 }, () =>
      Array.from({ length: 20 }, () => chance.digits(8)),
    );
    const originals = Array.from({ length: 1000 }, () => values.map(chance.pick));
    const copies = originals.slice(0, 100).map(([first, ...rest]) => [first.slice(1), ...rest]);
    const groups = findGroups([...originals, ...copies], undefined, 0.04);
    const found = groups.filter((group) => group.includes(group[0] + originals.length));
    expect(found.length).toBeGreaterThanOrEqual(90);
  });

  it('makes no giant group of sparse rows, even at the lowest threshold', () => {
    const { rows, header } = invent({ blanks: 0.3, columns: [...NAMES, 'city', 'born'] });
    const sizes = findGroups(rows, header, 0).map(({ length }) => length);
    expect(Math.max(...sizes)).toBeLessThan(rows.length / 10);
  });
});
