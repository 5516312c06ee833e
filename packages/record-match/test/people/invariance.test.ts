import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dedupeRecords } from '../../src/index.js';
import { toRecords } from './find-groups.js';
import { inventPeople, type ListOptions } from './invent-people.js';
import { pairwiseAccuracy } from './pairwise-accuracy.js';

function invent(options: ListOptions) {
  const { rows, header, people } = inventPeople(options);
  return { rows: toRecords(rows, header), labels: people.map(String) };
}

/** The groups among the first `count` rows. */
function groupsAmong(rows, count) {
  const { groups } = dedupeRecords(rows);
  return groups
    .map((group) => group.filter((row) => row < count))
    .filter(({ length }) => length > 1);
}

describe('the groups of people', { timeout: 60_000 }, () => {
  it.each<[string, (rows) => object[]]>([
    ['a constant column', (rows) => rows.map((row) => ({ source: 'Export', ...row }))],
    ['a row number', (rows) => rows.map((row, at) => ({ n: at + 1, ...row }))],
    [
      'the order of columns',
      (rows) => rows.map((row) => Object.fromEntries(Object.entries(row).reverse())),
    ],
  ])('do not depend on %s', (_, change) => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1000 }), (seed) => {
        const { rows } = invent({ rowCount: 100, duplicates: 0.3, relatives: 0.3, seed });
        expect(dedupeRecords(change(rows)).groups).toEqual(dedupeRecords(rows).groups);
      }),
      { seed: 1, numRuns: 3 },
    );
  });

  it('do not depend on the order of rows', () => {
    const { rows } = invent({ rowCount: 150, duplicates: 0.4, relatives: 0.3, slips: 0.4 });
    const places = [...rows.keys()];
    const { groups } = dedupeRecords(rows);
    fc.assert(
      fc.property(fc.shuffledSubarray(places, { minLength: rows.length }), (order) => {
        const found = dedupeRecords(order.map((row) => rows[row])).groups;
        const restored = found.map((group) => group.map((at) => order[at]).sort((a, b) => a - b));
        expect(restored.sort((a, b) => a[0] - b[0])).toEqual(groups);
      }),
      { seed: 1, numRuns: 4 },
    );
  });

  it.each<Partial<ListOptions>>([
    { columns: ['first name', 'last name', 'born', 'city', 'email'] },
    { columns: ['name', 'born', 'street', 'phone'] },
  ])('in a list of mistyped repeats hardly change with unrelated rows: %j', (shape) => {
    const { rows, labels } = invent({
      ...shape,
      rowCount: 400,
      duplicates: 0.7,
      slips: 0.4,
      blanks: 0.15,
    });
    const strangers = invent({ ...shape, rowCount: 600, duplicates: 0, seed: 2 }).rows;
    const [alone, among] = [rows, [...rows, ...strangers]].map(
      (list) => pairwiseAccuracy(groupsAmong(list, rows.length), labels).recall,
    );
    expect(alone).toBeGreaterThan(0.75);
    expect(among).toBeGreaterThan(alone - 0.05);
  });

  it.each([
    ['No', 1],
    ['Customer ID', 70_001],
  ])('in a list of names are the same beside a running number under %s', (heading, start) => {
    const { rows } = invent({ rowCount: 2000, columns: ['name'], blanks: 0 });
    const { groups } = dedupeRecords(rows, { kind: 'people' });
    const numbered = rows.map((row, at) => ({ [heading]: start + at, ...row }));
    expect(groups.length).toBeGreaterThan(100);
    expect(dedupeRecords(numbered, { kind: 'people' }).groups).toEqual(groups);
  });
});
