import { expect, it } from 'vitest';
import { openList } from '../../src/jobs/open-list.js';

function open(text, size = text.length) {
  const file = Object.defineProperty(new File([text], 'people.csv'), 'size', { value: size });
  return openList({ file, chosen: {} });
}

it('takes 50 MB and no more', async () => {
  await expect(open('name\nAda', 50 * 2 ** 20)).resolves.toBeDefined();
  await expect(open('name\nAda', 50 * 2 ** 20 + 1)).rejects.toThrow(/over 50 MB/);
});

it('puts the name first in a wide list, and leaves what never varies out of the review', async () => {
  const rows = Array.from({ length: 20 }, (_, row) => `x,,${`${row},`.repeat(7)}Ada ${row}`);
  const { columns } = await open(['Status,Fax,a,b,c,d,e,f,g,Name', ...rows].join('\n'));
  expect(columns.filled).toEqual([9, 2, 3, 4, 5, 6, 7, 8, 0]);
  expect(columns.telling).toEqual([9, 2, 3, 4, 5, 6, 7, 8]);
});

it.each([
  ['one column of numbers', 'n\n1\n2\n3'],
  ['only placeholders', 'name,phone\nn/a,-\nn/a,-'],
  ['headings that objects have', '__proto__,constructor,\nAda,King,1\nLi,Wei,2'],
  ['a cell of a million characters', `name,note\nAda,${'word '.repeat(200_000)}\nLi,short`],
])('opens a list of %s', async (_, text) => {
  expect((await open(text)).columns.calling).toHaveLength(1);
});
