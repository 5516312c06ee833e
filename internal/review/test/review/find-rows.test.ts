import { expect, it } from 'vitest';
import { findRows } from '../../src/index.js';

const list = {
  header: ['name', 'street'],
  rows: [
    ['Zoë Müller', '4 High St'],
    ['Анна Ли', 'Mill Lane'],
    ['Bo Muller', ''],
    ['Jo Mueller', '0761/335566'],
  ],
};

it.each([
  ['MULLER', [0, 2]],
  ['high zoe', [0]],
  ['анна', [1]],
  ['4', [2, 0]],
  ['Müller', [0, 2, 3]],
  ['0761335566', [3]],
  ['nobody', []],
])('finds %j in rows %j', (query, rows) => {
  expect(findRows(list, query, [2, 3, 4, 5])).toEqual(rows);
});
