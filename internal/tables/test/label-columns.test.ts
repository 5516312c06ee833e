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
