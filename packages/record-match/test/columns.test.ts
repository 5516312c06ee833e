import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../src/index.js';
import { inventShops, overlap, sameKeys } from './catalogue.js';

const [ours, theirs] = inventShops(150, 1);
const truth = ours
  .filter(({ key }) => theirs.some((row) => row.key === key))
  .map(({ key }) => `${key}=${key}`);
const comparisonsOf = (left, right) =>
  matchRecords([left], [right], { kind: 'things', columns: Object.keys(left) })
    .explain(0, 0)
    .map(({ comparison }) => comparison);

describe('pairing columns', () => {
  it('matches two catalogues with no option', () => {
    const result = matchRecords(ours, theirs);
    expect(result).toMatchObject({ kind: 'things', needsAnswers: false });
    expect(overlap(sameKeys(result, ours, theirs), truth)).toBeGreaterThan(0.95);
  });

  it('pairs unlike headings by their values', () => {
    const renamed = theirs.map(({ title, maker, price }) => ({ c: price, b: maker, a: title }));
    expect(
      matchRecords(ours, renamed).columns.toSorted((a, b) => (a.right < b.right ? -1 : 1)),
    ).toEqual([
      { left: 'title', right: 'a' },
      { left: 'maker', right: 'b' },
      { left: 'price', right: 'c' },
    ]);
  });

  it('pairs two columns with the one that holds both', () => {
    const merged = theirs.map(({ title, maker }) => ({ item: `${maker} ${title}` }));
    expect(matchRecords(ours, merged).columns).toEqual([
      { left: 'title', right: 'item' },
      { left: 'maker', right: 'item' },
    ]);
  });

  it("leaves out each table's own IDs, and keeps one that both share", () => {
    const withIds = (rows, start) =>
      rows.map((row, at) => ({ id: `P${start + 7 * at}`, sku: `S-${row.key.slice(2)}`, ...row }));
    const headings = matchRecords(withIds(ours, 1000), withIds(theirs, 1000)).columns;
    expect(headings.map(({ left }) => left).sort()).toEqual(['maker', 'price', 'sku', 'title']);
  });

  it.each([
    (at) => ({ model: `LD${40 + 7 * at}`, type: at % 2 ? 'Desk lamp' : 'Floor lamp' }),
    (at) => ({ invoice: `INV-${400 + at}`, firm: ['Acme', 'Globex'][at % 2], sum: 90 + 13 * at }),
  ])('keeps the codes that alone tell the rows of one table apart: %#', (rowOf) => {
    expect(dedupeRecords(Array.from({ length: 30 }, (_, at) => rowOf(at))).groups).toEqual([]);
  });

  it('compares only the columns that are named, whatever the others hold', () => {
    const rows = ours.map((row) => ({ ...row, tags: ['new'] }));
    expect(matchRecords(rows, theirs, { columns: ['title'] }).columns).toEqual([
      { left: 'title', right: 'title' },
    ]);
  });
});

describe('mustAgree', () => {
  const columns = ['name', { left: 'country', right: 'country', mustAgree: true }];
  const branch = (country) => ({ name: 'Oakhollow Trading', country });

  it('finds the row that agrees behind many that are nearer and do not', () => {
    const others = Array.from({ length: 60 }, (_, at) => branch(`Land ${at}`));
    const right = [...others, { name: 'Oakhollow Trading Ltd', country: 'NORWAY' }];
    expect(matchRecords([branch('Norway')], right, { columns }).pairs).toMatchObject([
      { left: 0, right: 60 },
    ]);
  });

  it.each([
    ['0.00', '5.50'],
    [0, 2.5],
    ['A', 'A-'],
    ['C', 'C#'],
    ['1924-03-05', '2024-03-05'],
    ['$5.50', '€5.50'],
    ['5.50 USD', 'CAD 5.50'],
  ])('tells %o from %o', (one, other) => {
    expect(matchRecords([branch(one)], [branch(other)], { columns }).pairs).toEqual([]);
  });

  it.each([
    ['5 March 2024', '05.03.24'],
    ['$5.50', '5.5 USD'],
  ])('lets %o agree with %o, which says it otherwise', (one, other) => {
    expect(matchRecords([branch(one)], [branch(other)], { columns }).pairs).toHaveLength(1);
  });

  it('does not join two values through a blank', () => {
    const rows = [branch('Norway'), branch(''), branch('Chile')];
    const { groups } = dedupeRecords(rows, { columns, threshold: 0.3 });
    expect(groups).toHaveLength(1);
    expect(groups[0]).toHaveLength(2);
    expect(groups[0]).toContain(1);
  });
});

describe('reading values', () => {
  it.each([
    [{ day: '2024-03-21' }, { day: '21 March 2024' }],
    [{ day: new Date('2024-03-21') }, { day: '3/21/24' }],
    [{ sum: '1.234,50 €' }, { sum: 1234.5 }],
    [{ sum: '($80.00)' }, { sum: '-80' }],
    [{ phone: '+44 20 7946 0123' }, { phone: '(020) 7946-0123' }],
    [{ email: 'Sales+web@example.com' }, { email: 'sales@example.com' }],
    [{ count: 12n }, { count: '١٢' }],
  ])('takes %o for %o', (left, right) => {
    expect(comparisonsOf(left, right)).toEqual(['same']);
  });

  it('tells a refund from a payment', () => {
    expect(comparisonsOf({ sum: '-80.50' }, { sum: '80.50' })).not.toEqual(['same']);
  });

  it.each([
    [-120, 120],
    ['-120.50', '120.50'],
    ['-15.99', '-82.10'],
  ])('does not group a payment of %o with one of %o', (...sums) => {
    const rows = sums.map((sum) => ({ memo: 'Acme Ltd invoice', sum }));
    expect(dedupeRecords([...rows, { memo: 'Rent', sum: 900 }]).groups).toEqual([]);
  });

  it.each([
    ['Streamly', '-9.99', (month) => `2024-0${month}-05`],
    ['Miete Lindenweg', '840,00 €', (month) => `01.0${month}.2023`],
  ])('groups a payment to %s with its copy, and not with other months', (payee, sum, dateOf) => {
    const rows = [1, 2, 3, 4, 5].map((month) => ({ date: dateOf(month), payee, sum }));
    const copy = { ...rows[2], payee: `${payee}.` };
    const other = { date: dateOf(7), payee: 'Elm Bakery', sum: '4.20' };
    expect(dedupeRecords([...rows, copy, other]).groups).toEqual([[2, 5]]);
  });

  it('groups one product at two prices that are near', () => {
    const rows = [34.9, 35.9].map((price) => ({ product: 'Lumo LD40 desk lamp', price }));
    expect(dedupeRecords([...rows, { product: 'Kettle', price: 20 }]).groups).toEqual([[0, 1]]);
  });

  it.each([
    { day: '1900-01-01' },
    { day: '31.12.9999' },
    { phone: '123-456-7890' },
    { contact: 'John Doe' },
    { town: 'Unknown' },
  ])('takes the placeholder %o for blank', (row) => {
    expect(comparisonsOf(row, row)).toEqual(['blank']);
  });

  it('takes a value that is far commoner than its column allows for blank', () => {
    const rows = ours.map((row, at) => ({
      title: row.title,
      phone: at % 4 ? `+1 202 555 ${1000 + at * 13}` : '+1 202 555 0199',
    }));
    expect(dedupeRecords(rows).explain(0, 4)[1]).toMatchObject({ comparison: 'blank' });
  });
});

it('explains which columns speak for a pair and which against', () => {
  const left = [{ title: 'Lumo LD40 desk lamp', town: 'Bergen', note: '' }, ...ours];
  const right = [{ title: 'lumo ld-40 desk lamp', town: 'Valparaiso', note: 'Boxed' }, ...theirs];
  const [title, town] = matchRecords(left, right, { columns: ['title', 'town'] }).explain(0, 0);
  expect(title).toMatchObject({ left: 'title', right: 'title', comparison: 'same' });
  expect(town).toMatchObject({ comparison: 'different' });
  expect(title.weight).toBeGreaterThan(0);
  expect(town.weight).toBeLessThan(0);
});
