import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../src/index.js';

const rowsOf = (...names) => names.map((name) => ({ name }));
const samePairs = ({ pairs }) =>
  pairs.filter(({ verdict }) => verdict === 'same').map(({ left, right }) => [left, right]);

describe.each([
  ['HOLZNER AKTIENGESELLSCHAFT', 'Holzner AG', 'Brenner Aktiengesellschaft'],
  ['Verlaine Société Anonyme', 'VERLAINE S.A.', 'Marchetti Société Anonyme'],
  ['Oakhollow Limited', 'Oakhollow Ltd.', 'Fernbank Limited'],
  ['ООО «Рябинка»', 'Общество с ограниченной ответственностью Рябинка', 'ООО «Василёк»'],
  ['株式会社青葉電機', '青葉電機(株)', '株式会社白樺食品'],
  ['北辰星辉有限责任公司', '北辰星辉有限公司', '南岭云海有限责任公司'],
  ['주식회사 푸른솔', '(주)푸른솔', '주식회사 맑은샘'],
  ['شركة الأمل للتجارة', 'شركه الامل للتجاره', 'مصنع النور للتجارة'],
  ['418 N Linden St', '418 North Linden Street', '418 S Linden St'],
  ['77 E Quarry Rd', '77 East Quarry Road', '77 W Quarry Rd'],
  ['52 W 31st St', '52 West 31 Street', '52 W 21st St'],
  ['900 NE 2nd Ave', '900 Northeast Second Avenue', '900 NE 3rd Ave'],
  ['北京市朝阳区青禾路88号', '北京市朝阳区 青禾路 88 号', '北京市朝阳区青禾路66号'],
  ['K. L. R. Company', 'KLR Company', 'R & K Company'],
  ['J.P.T. Holdings', 'J P T Holdings', 'T & J Holdings'],
  ['Harbour Patrol 2', 'Harbour Patrol II', 'Harbour Patrol'],
  ['Harbour Patrol 2', 'Harbour Patrol II', 'Harbour Patrol III'],
  ['Night Ferry IV', 'Night Ferry 4', 'Night Ferry'],
  ['Night Ferry IV', 'Night Ferry 4', 'Night Ferry V'],
  ['Crew shirt size XL', 'Crew Shirt, Size XL', 'Crew shirt size M'],
  ['Nimbus Fone 12', 'NIMBUS fone-12', 'Nimbus Fone 12 Pro'],
  ['Lumo Tab Mini', 'Tab mini (Lumo)', 'Lumo Tab'],
  ['Oakhollow cotton shirt, red', 'Oakhollow Red Cotton Shirt', 'Oakhollow cotton shirt, blue'],
  ['Lumo LD40 desk lamp white', 'Lumo LD-40 white desk lamp', 'Lumo LD40 desk lamp black'],
  ['Oil 1.5L', 'Oil 1,5 L', 'Oil 15L'],
  ['Oil .5 l', 'Oil 0.5 l', 'Oil 5 l'],
  ['Flour 2,5kg', 'Flour 2.50 kg', 'Flour 25kg'],
  ['Galaxy S21 128GB', 'Galaxy S21 128 GB', 'Galaxy S21 256GB'],
  ['Nimbus X4 drive 500GB', 'Nimbus X4 Drive 500 GB', 'Nimbus X4 drive 250GB'],
])('%s is %s, and is not %s', (name, same, other) => {
  it('among both', () => {
    expect(samePairs(matchRecords(rowsOf(name), rowsOf(other, same)))).toEqual([[0, 1]]);
  });

  it('against each alone', () => {
    expect(samePairs(matchRecords(rowsOf(name), rowsOf(same)))).toEqual([[0, 0]]);
    expect(samePairs(matchRecords(rowsOf(name), rowsOf(other)))).toEqual([]);
  });

  it('in one table', () => {
    expect(dedupeRecords(rowsOf(name, other, same)).groups).toEqual([[0, 2]]);
  });
});

describe('a tiny table', () => {
  it.each([
    ['Lumo LD40 desk lamp', 'LUMO desk lamp LD-40, white', 'Lumo FL90 floor lamp', 'Steel kettle'],
    ['Brightwater Plumbing Ltd', 'Brightwatr Plumbing', 'Stonegate Plumbing Ltd', 'Elm Bakery'],
    ['Кофемолка Заря КМ-20', 'Заря КМ20 кофемолка', 'Чайник Заря ЧЭ-17', 'Утюг Волна'],
  ])('finds %s among three', (name, same, ...others) => {
    expect(samePairs(matchRecords(rowsOf(name), rowsOf(...others, same)))).toEqual([[0, 2]]);
    expect(samePairs(matchRecords(rowsOf(name), rowsOf(...others)))).toEqual([]);
    expect(dedupeRecords(rowsOf(name, ...others, same)).groups).toEqual([[0, 3]]);
  });

  it.each([
    (number) => ({ street: `${number} Main St`, city: 'Springfield', zip: 62701 }),
    (number) => ({ address: `Flat ${number}, Oakhollow Court, Linden Road, Leeds LS1 4AB` }),
  ])('keeps the members of a series apart, however many there are: %#', (rowOf) => {
    for (const length of [3, 10, 25]) {
      const rows = Array.from({ length }, (_, at) => rowOf(20 + 3 * at));
      const other = Object.fromEntries(Object.keys(rows[0]).map((heading) => [heading, 'Quay']));
      expect(dedupeRecords([...rows, other]).groups).toEqual([]);
    }
  });

  it('pairs two rows that are one word each', () => {
    const { pairs } = matchRecords(rowsOf('Apple', 'Pear'), rowsOf('pear', 'Plum', 'APPLE'));
    expect(samePairs({ pairs })).toEqual([
      [0, 2],
      [1, 0],
    ]);
  });
});
