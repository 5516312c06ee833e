import { expect, it } from 'vitest';
import { findRows } from '../../src/index.js';

const list = {
  header: ['name', 'street'],
  rows: [
    ['Zoë Müller', '4 High St'],
    ['Анна Ли', 'Mill Lane'],
    ['Bo Muller', ''],
  ],
};

it.each([
  ['MULLER', [0, 2]],
  ['high zoe', [0]],
  ['анна', [1]],
  ['4', [2, 0]],
  ['nobody', []],
])('finds %j in rows %j', (query, rows) => {
  expect(findRows(list, query, [2, 3, 4])).toEqual(rows);
});
