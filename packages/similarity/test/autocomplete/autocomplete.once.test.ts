import { describe, expect, test } from 'vitest';
import { createAutocomplete } from '../../src/index.js';

const find = (items, query, options?) =>
  createAutocomplete(items, options)(query).map(({ item }) => item);

const mark = ({ text, ranges }) =>
  ranges.reduceRight(
    (marked, { start, end }) =>
      `${marked.slice(0, start)}[${marked.slice(start, end)}]${marked.slice(end)}`,
    text,
  );

describe('matching', () => {
  test.each([
    ['york new', 'New York City', '[New] [York] City'],
    ['anlytical', 'The Analytical Engine', 'The [Analytical] Engine'],
    ['egnine', 'The Analytical Engine', 'The Analytical [Engine]'],
    ['xngin', 'The Analytical Engine', 'The Analytical [Engin]e'],
    ['contorller', 'src/userController.ts', 'src/user[Controller].ts'],
    ['xhr', 'XMLHttpRequest', '[X]ML[H]ttp[R]equest'],
    ['creme brulee', 'Cre\u0300me Brûlée', '[Cre\u0300me] [Brûlée]'],
    ['strasse', 'İİ Straße', 'İİ [Straße]'],
    ["don't", 'Don’t Look', '[Don’t] Look'],
    ['dont', 'Donʼt Look', '[Donʼt] Look'],
    ['brien', "O'Brien", "O'[Brien]"],
    ['on prem', 'on-prem', '[on]-[prem]'],
    ['CSCI-2500', 'CSCI 2500', '[CSCI] [2500]'],
    ['csci 2500', 'CSCI2500', '[CSCI2500]'],
    ['мир вйона', 'Война и мир', '[Война] и [мир]'],
    ['οδυσ', 'Η Οδύσσεια', 'Η [Οδύσ]σεια'],
    ['שלום', 'שָׁלוֹם עולם', '[שָׁלוֹם] עולם'],
    ['שָׁלוֹם', 'שלומי', '[שלומ]י'],
    ['احمد', 'أَحْمَد شوقي', '[أَحْمَد] شوقي'],
    ['كتاب', 'الكـتاب', 'ال[كـتاب]'],
    ['大学 北京', '北京大学图书馆', '[北京大学]图书馆'],
    ['人民工和国', '中华人民共和国宪法', '中华[人民共和国]宪法'],
    ['たわー', '東京たわー', '東京[たわー]'],
    ['ﾀﾜｰ', '東京タワー', '東京[タワー]'],
    ['手机iphone', 'iPhone 手机', '[iPhone] [手机]'],
    ['장바ㄱ', '장바구니', '[장바구]니'],
    ['바ㄱ', '장바구니', '장[바구]니'],
    ['장구바니', '장바구니', '[장바구니]'],
    ['👍', 'ok 👍🏽', 'ok [👍🏽]'],
    ['!!', 'band !!', 'band [!!]'],
    ['$', 'US$ 5', 'US[$] 5'],
    ['tom + jerry', 'Tom & Jerry', '[Tom] & [Jerry]'],
    ['home > garden|tools', 'Home / Garden tools', '[Home] / [Garden] [tools]'],
    ['lego® $100', 'LEGO 100', '[LEGO] [100]'],
    ['wifi', 'A Wi-Fi router', 'A [Wi-Fi] router'],
    ['tshrit', 'T-shirts', '[T-shirt]s'],
    ['usa', 'U.S.A.', '[U.S.A].'],
    ['iphone15p', 'iPhone 15 Pro', '[iPhone 15 P]ro'],
    ['muehlhae', 'Mu\u0308hlhäuser', '[Mu\u0308hlhä]user'],
    ['ㅌㅂㅅ', '서울특별시', '서울[특별시]'],
    ['ㅅㅇㅌ', '서울 특별시', '[서울 특]별시'],
    ['ㅄ', '부산', '[부산]'],
    ['5551234', 'Call 555 1234', 'Call [555] [1234]'],
  ])('finds %s in %s', (query, text, marked) => {
    expect(createAutocomplete([text])(query)[0]?.matches.map(mark)).toEqual([marked]);
  });

  test.each([
    ['장바구니', 'ㅈ 자 장 장ㅂ 장바 장박 장바구 장바군'],
    ['달걀', 'ㄷ 다 달 닭 달갸'],
    ['사과', '삭 사고'],
    ['닭갈비', '달 닭 닭ㄱ 닭가 닭갈 닭갋'],
  ])('finds %s at every key on the way', (word, stages) => {
    for (const stage of stages.split(' ')) expect(find(['나무', word], stage)).toEqual([word]);
  });

  test('every term must match', () => {
    expect(find(['red hen', 'red fox'], 'red fox')).toEqual(['red fox']);
    expect(find(['red hen', 'red 🦊'], 'red 🦊')).toEqual(['red 🦊']);
  });

  test('a typo needs four characters, a second needs eight, and both need the option', () => {
    expect(find(['cat'], 'cot')).toEqual([]);
    expect(find(['engine'], 'exgixe')).toEqual([]);
    expect(find(['engines'], 'exgixes')).toEqual([]);
    expect(find(['engineer'], 'exgixeer')).toEqual(['engineer']);
    expect(find(['engineer'], 'exgixeer', { typos: false })).toEqual([]);
    expect(find(['engine'], 'egnine', { typos: false })).toEqual([]);
    expect(createAutocomplete(['engine'])('egnine', { typos: false })).toEqual([]);
  });
});

test('scattered letters can be turned off, at creation or in a query', () => {
  const items = ['Wireless Headphones', 'Red hat', 'US$ 5'];
  const complete = createAutocomplete(items, { scattered: false });
  const indices = (query, options?) => complete(query, options).map(({ index }) => index);
  expect(indices('red')).toEqual([1]);
  expect(indices('red', { scattered: true })).toEqual([1, 0]);
  expect(['phones', 'wirless', '$'].map((query) => indices(query))).toEqual([[0], [0], [2]]);
});

describe('filter and boost', () => {
  const complete = createAutocomplete(['mug', null, 'mug tree', 'mugs', 'cup']);
  const items = (query, options) => complete(query, options).map(({ item }) => item);

  test('a filter leaves items out before the limit counts', () => {
    const options = { limit: 1, filter: (item) => item.length > 3 };
    for (const query of ['mug', '', '?']) expect(items(query, options)).toEqual(['mug tree']);
  });

  test('a boost reorders the matches, also of a blank query, and adds none', () => {
    const boost = (item) => ({ mugs: 2, cup: 9 })[item] ?? 1;
    expect(items('mug', { boost, limit: 2 })).toEqual(['mugs', 'mug']);
    expect(items('', { boost, limit: 3 })).toEqual(['cup', 'mugs', 'mug']);
  });

  test('a filter may run a query of its own', () => {
    const filter = () => complete('cup').length > 0;
    expect(complete('mug', { filter })).toEqual(complete('mug'));
  });

  test('refuses what is no function, and a boost that is not above 0', () => {
    expect(() => complete('mug', { filter: true })).toThrow(/filter must be a function/);
    expect(() => complete('mug', { boost: () => '2' })).toThrow(TypeError);
    for (const factor of [0, -1, NaN, Infinity]) {
      expect(() => complete('mug', { boost: () => factor })).toThrow(RangeError);
    }
  });
});

describe('ranking', () => {
  test.each([
    ['form', ['a long text that ends in form', 'formal', 'from', 'far or near me']],
    ['java', ['Learn Java today', 'JavaScript']],
    ['new york', ['New York', 'New York City', 'York New City', 'New Yorker']],
    ['app', ['src/components/App.tsx', 'app/x.ts', 'src/wrapper.ts']],
    ['c', ['C', 'C#', 'C++']],
    ['new yrok', ['New York', 'York New']],
    ['on prem', ['the on-prem plan', 'on a prem plan']],
    ['$100', ['only $100', '€100']],
    ['wifi', ['WiFi', 'Wi-Fi', 'wife']],
    ['att', ['AT&T', 'Attorney']],
    ['닭', ['닭갈비', '달걀']],
    ['東京', ['東京', '東京都', '西東京市', '東の京']],
  ])('orders the matches of %s', (query, ranked) => {
    expect(find(ranked.toReversed(), query)).toEqual(ranked);
  });

  test.each(['C', 'C++', 'C#', '.NET', 'Net', 'F#'])('%s ranks its own item first', (name) => {
    expect(find(['CSS', 'C#', 'C', 'Net', 'C++', '.NET', 'F', 'F#'], name)[0]).toBe(name);
  });

  test.each([
    ['iphone15', 'iPhone 15 case', ['iPhone14 case', 'iPhone 150']],
    ['galaxys24ultra', 'Samsung Galaxy S24 Ultra', ['Galaxy S23 Ultra', 'Galaxy S24']],
    ['iphone 15', 'iPhone15 case', ['iPhone 150', 'iPhone14 case']],
    ['50 ml', 'Small bottle 50ml', ['Bottle 500 ml']],
    ['500ml', 'Bottle 500 ml', ['Bottle 300ml', '1500ml']],
    ['2кг', 'Сахар 2 кг', ['Сахар 12кг', 'Сахар 5кг']],
    ['cs1200', 'CS 1200', ['ECS1200', 'CS12000']],
    ['rtx4090', 'GeForce RTX-4090 card', ['RTX4080', 'GRTX4090']],
    ['4471', 'INV-4471', ['44-71', '44710']],
    ['usbc', 'USB-C Cable', ['USB-A Cable', 'USB']],
    ['spiderman', 'The Amazing Spider-Man', ['Spiderwoman', 'Spidermat']],
    ['vitamind', 'Vitamin D drops', ['Vitamin C', 'Vitamins']],
    ['15l', 'Big oil drum 15 L', ['Oil 1.5L']],
    ['refridgirator', 'Refrigerator Magnet', ['Radiator']],
    ['akomodation', 'Akomodations', ['Accomodation']],
    ['nesessery', 'A long list of what is necessery', ['Necessary']],
    ['xeyboarf', 'Keyboard', ['Key']],
    ['bàn', 'bàn ăn', ['bán ăn', 'ban ăn']],
    ['ban', 'ban ăn', ['bán ăn', 'bàn ăn']],
    ['CÔTE', 'co\u0302te sud', ['côté', 'cote']],
    ['muehlhaeuser', 'Mühlhäuser Straße', ['Mehlhauser']],
    ['aarhus soeren', 'Søren, Århus', ['Sören Aarhu']],
    ['müller', 'Mueller', ['Miller']],
    ['mueller', 'Mueller', ['Müller']],
    ['さくら', 'サクラ', ['さくさく']],
    ['ラーメン', 'らーめん屋', ['ラーメソ']],
    ['ㅅㅇ', '서울', ['부산역', '회사 일']],
    ['ㄱㄴ역', '강남역', ['강남구']],
    ['هبه', 'هبة', ['هبوط']],
    ['مصطفي احمد', 'أحمد مصطفى', ['احمد مصطفا']],
  ])('%s finds %s first', (query, wanted, others) => {
    expect(find([...others, wanted], query)[0]).toBe(wanted);
  });

  test.each([
    ['4471', 'INV-4471', ['INV-4417', 'INV-5471', 'INV-44701', 'INV-447', '44.71']],
    ['modle2024', 'Model 2024', ['Model 2025', 'Model2042', 'Model 202']],
  ])('%s finds no other number than that of %s', (query, wanted, others) => {
    expect(find([...others, wanted], query)).toEqual([wanted]);
  });

  test.each([
    ['laptop', 'Laptops', 'for any laptop'],
    ['red wool sock', 'Red wool socks for winter', 'red wool sock'],
  ])('the start of a word in a much heavier field beats the whole word %s', (query, name, note) => {
    const items = [{ name: 'Bag', note }, { name }];
    const fields = [{ name: 'name', weight: 5 }, 'note'];
    expect(find(items, query, { fields })).toEqual(items.toReversed());
  });

  test('a heavier field wins between like matches', () => {
    const books = [{ author: 'Ada' }, { title: 'The long life of Ada' }];
    expect(find(books, 'ada', { fields: [{ name: 'title', weight: 2 }, 'author'] })[0]).toBe(
      books[1],
    );
    expect(find(books, 'ada', { fields: ['title', 'author'] })[0]).toBe(books[0]);
  });
});

describe('items and options', () => {
  test('says in which field, and where in an array, each term matched', () => {
    const book = {
      title: 'Analytical Engine',
      authors: [null, 'Ada Lovelace'],
      about: { year: 1843 },
    };
    const fields = ['title', 'authors', { name: 'year', get: (item) => item.about.year }];
    const [found] = createAutocomplete([null, book], { fields })('1843 lovelace anlytical');
    expect(found).toStrictEqual({
      item: book,
      index: 1,
      score: expect.toSatisfy((score) => score > 0 && score <= 1),
      matches: [
        { field: 'title', text: 'Analytical Engine', ranges: [{ start: 0, end: 10 }] },
        { field: 'authors', position: 1, text: 'Ada Lovelace', ranges: [{ start: 4, end: 12 }] },
        { field: 'year', text: '1843', ranges: [{ start: 0, end: 4 }] },
      ],
    });
  });

  test('a blank query gives the first items, and equal items keep their order', () => {
    const complete = createAutocomplete(Array(5000).fill('row'));
    const firstTen = [...Array(10).keys()];
    for (const found of ['', ' ', '?', 'row', 'rw'].map(complete)) {
      expect(found.map(({ index }) => index)).toEqual(firstTen);
    }
    expect(complete('row', { limit: Infinity })).toHaveLength(5000);
    expect(complete('row', { limit: 0 })).toEqual([]);
  });

  test('keeps its own copy of the list', () => {
    const items = ['one'];
    const complete = createAutocomplete(items);
    items[0] = 'two';
    expect(complete('one')[0].item).toBe('one');
  });

  test('takes the names of built-in properties as ordinary words', () => {
    const items = [{}, { constructor: '__proto__' }];
    expect(find(items, '__proto__', { fields: ['constructor', '__proto__'] })).toEqual([items[1]]);
  });

  test('finds a huge term only as it is spelt', () => {
    const complete = createAutocomplete(['apple', 'a'.repeat(60_000)]);
    expect(complete('a'.repeat(50_000))).toMatchObject([{ index: 1 }]);
    expect(complete(`${'a'.repeat(50_000)}b`)).toEqual([]);
  });

  test('searches one huge row', () => {
    const complete = createAutocomplete(['', `${'lorem ipsum '.repeat(50_000)}quiz`]);
    for (const query of ['quiz', 'lmsqz']) expect(complete(query)).toMatchObject([{ index: 1 }]);
  });

  test.each([
    ['abc', undefined, TypeError, /items must be an array/],
    [[{}], undefined, TypeError, /items\[0\] must be a string, unless you pass fields/],
    [['a'], { fields: ['title'] }, TypeError, /items\[0\] must be an object/],
    [[{ tags: [true] }], { fields: ['tags'] }, TypeError, /items\[0\].tags\[0\] must be/],
    [[{ title: 'a', id: 1 }], { fields: ['titel'] }, TypeError, /"titel".*keys \["title","id"\]/],
    [[], { keys: ['title'] }, TypeError, /unknown option "keys"/],
    [[], { fields: [{ name: 'a', boost: 2 }] }, TypeError, /unknown option "boost"/],
    [[], { fields: [] }, RangeError, /fields.length/],
    [[], { fields: [{ name: 'a', weight: 0 }] }, RangeError, /fields\[0\].weight/],
    [[], { limit: -1 }, RangeError, /limit/],
    [[], { typos: 1 }, TypeError, /typos/],
  ])('refuses %j with %j', (items, options, type, message) => {
    expect(() => createAutocomplete(items, options)).toThrow(type);
    expect(() => createAutocomplete(items, options)).toThrow(message);
  });

  test('refuses a wrong query', () => {
    const complete = createAutocomplete(['a']);
    expect(() => complete(undefined)).toThrow(TypeError);
    expect(() => complete('a', { limt: 1 })).toThrow(/unknown option "limt"/);
    expect(() => complete([...Array(1001).keys()].join(' '))).toThrow(RangeError);
  });
});
