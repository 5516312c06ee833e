import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../src/index.js';
import { createRandom, inventShops, overlap, sameKeys, shuffle } from './catalogue.js';

const withCell = (row, cells) =>
  Object.defineProperty({ ...cells, ...row }, 'key', { value: row.key });

const CHANGES = {
  'the order of rows': (rows, seed) => shuffle(rows, createRandom(seed)),
  'unrelated rows': (rows, seed, side) => [...rows, ...inventShops(150, seed + 1, 0)[side]],
  'a constant column': (rows) => rows.map((row) => withCell(row, { source: 'web shop' })),
  'a row number': (rows) => rows.map((row, at) => withCell(row, { line: at + 1 })),
  'a blank column': (rows) => rows.map((row) => withCell(row, { note: undefined })),
};

describe.each(Object.entries(CHANGES))('%s', (_, change) => {
  const check = (findSame) =>
    fc.assert(
      fc.property(fc.nat(9999), (seed) => {
        const tables = inventShops(120, seed);
        const before = findSame(tables, (rows) => rows);
        const after = findSame(tables, (rows, side) => change(rows, seed, side));
        expect(before.length).toBeGreaterThan(50);
        expect(overlap(before, after)).toBeGreaterThan(0.92);
      }),
      { seed: 22, numRuns: 5 },
    );

  it('hardly matters to two tables', () =>
    check((tables, alter) => {
      const [left, right] = tables.map(alter);
      return sameKeys(matchRecords(left, right), left, right);
    }));

  it('hardly matters to one table', () =>
    check((tables, alter) => {
      const rows = alter(tables.flat(), 0);
      return sameKeys(dedupeRecords(rows), rows);
    }));
});

describe('several spellings of one thing', () => {
  const rowsOf = (names) => names.map((name) => ({ name }));
  const partnersOf = ({ pairs }) =>
    pairs.filter(({ verdict }) => verdict === 'same').map(({ right }) => right);

  it.each([
    ['Brightwater Plumbing', 'Oakhollow Trading', 'Fernbank Logistics', 'Stonegate Roofing'],
    ['Рябинка Торг', 'Василёк Строй', 'Северная Верфь', 'Уральский Прокат'],
  ])('all find their row in a reference table: %s', (...firms) => {
    const spell = (firm) => [`${firm} Ltd`, firm, `The ${firm} Co`, `${firm} LLC`];
    const result = matchRecords(rowsOf(firms.flatMap(spell)), rowsOf(firms), { kind: 'things' });
    expect(partnersOf(result)).toEqual(firms.flatMap((_, row) => [row, row, row, row]));
  });

  it('are not what the colours of a product are', () => {
    const goods = ['Lumo desk lamp', 'Nimbus travel mug', 'Vanta rain jacket', 'Kiro yoga mat'];
    const rowsIn = (...colours) =>
      rowsOf(goods.flatMap((good) => colours.map((colour) => `${good} ${colour}`)));
    const result = matchRecords(rowsIn('red', 'blue', 'green'), rowsIn('red'), { kind: 'things' });
    expect(partnersOf(result)).toEqual([0, 1, 2, 3]);
  });

  it.each([
    ['Holzner Maschinenbau AG', 'HOLZNER-Maschinenbau Aktiengesellschaft'],
    ['418 N Linden St', '418 North Linden Street'],
  ])('cast no doubt on each other: %s', (...spellings) => {
    const [one, both] = [rowsOf(spellings.slice(1)), rowsOf(spellings)];
    expect(partnersOf(matchRecords(both, one))).toEqual([0, 0]);
    expect(partnersOf(matchRecords(one, both))).toHaveLength(1);
    expect(partnersOf(matchRecords(both, one, { oneToOne: true }))).toEqual([0]);
  });
});

describe('copies', () => {
  const [ours, theirs] = inventShops(40, 4);

  it('are one group however many there are', () => {
    const rows = [...new Array(3000).fill(ours[0]), ...ours.slice(1)];
    expect(dedupeRecords(rows).groups.map(({ length }) => length)).toEqual([3000]);
  });

  it('pair off in their order, one to one', () => {
    const { pairs } = matchRecords([ours[0], ours[0], ours[0]], [ours[0], theirs[0], ours[0]], {
      oneToOne: true,
    });
    expect(pairs).toMatchObject([
      { left: 0, right: 0, verdict: 'same' },
      { left: 1, right: 2, verdict: 'same' },
      { left: 2, verdict: 'unsure', reason: 'ambiguous' },
    ]);
  });
});
