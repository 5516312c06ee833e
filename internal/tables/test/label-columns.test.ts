import { expect, it } from 'vitest';
import { labelColumns } from '../src/index.js';

it('tells blank and repeated columns apart', () => {
  expect(labelColumns(['name', ' ', 'name ', 'city'])).toEqual([
    'name (column 1)',
    'Column 2',
    'name (column 3)',
    'city',
  ]);
});

it.each([
  [['', 'Column 1']],
  [['a', 'a', 'a (column 1)']],
  [['', 'Column 1', 'Column 1 (column 1)']],
])('makes up no label that a column of %j already has', (header) => {
  const labels = labelColumns(header);
  expect(new Set(labels).size).toBe(header.length);
  expect(labels.at(-1)).toBe(header.at(-1));
});
