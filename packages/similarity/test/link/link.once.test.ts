import { expect, test, vi } from 'vitest';
import {
  createTfIdf,
  damerauLevenshtein,
  fold,
  link,
  partialTokenSortRatio,
  ratio,
  tokenSortRatio,
  words,
} from '../../src/index.js';

const rightsOf = (pairs) => pairs.map(({ right }) => right);

test.each([
  ['Sony PS-LX350H', 'Sony PS-LX250H Turntable', 'Turntable - PSLX350H by Sony'],
  ['ACME Holdings Limited', 'Apex Holdings Ltd', 'Acme Holdings Ltd.'],
  ['120 North Rd', '1200 North Road', 'North Road 120'],
  ['Oil 1.5L', 'Oil 15L', 'Oil 1,5 L'],
  ['Oil 15L', 'Oil 1.5L', 'Oil 15 L'],
  ['Pipe 1/2in', 'Pipe 12in', 'Pipe 1/2 in'],
  ['زيت ١.٥ لتر', 'زيت ١٥ لتر', 'زيت ١٫٥ لتر'],
  ['ООО «Ромашка»', 'ООО Василёк', 'Ромашка, ООО'],
  ['阿里巴巴集团', '腾讯控股集团', '阿里巴巴（中国）有限公司'],
  ['トヨタ自動車', '日産自動車株式会社', 'トヨタ自動車株式会社'],
  ['ธนาคารกสิกร', 'ธนาคารกรุงเทพ', 'ธนาคารกสิกรไทย'],
])('links %j to its partner', (text, other, partner) => {
  expect(rightsOf(link([text], [other, partner]))).toEqual([1]);
});

test('reads each list by its own key, and learns from the right texts after prepare', () => {
  const right = [{ title: 'RED FOX' }, { title: '' }, {}, { title: 'RED HEN' }];
  const keys = { leftKey: (item) => item.name, rightKey: (item) => item.title };
  const similarity = createTfIdf(['red fox', '', 'red hen'], { tokenize: words });
  expect(link([{}, { name: 'Hen' }], right, { ...keys, prepare: fold, tokenize: words })).toEqual([
    { left: 1, right: 3, score: similarity('hen', 'red hen') },
  ]);
});

test('links neither a blank text nor a similarity of 0', () => {
  expect(link(['', ' ', null, 'abc'], ['', ' ', null, 'xyz'], { minSimilarity: 0 })).toEqual([]);
  expect(link([' ', 'abc'], [' ', 'xyz'], { similarity: ratio })).toEqual([]);
  expect(link(['a'], [], { oneToOne: true })).toEqual([]);
});

test('scores by levenshtein when only maxDistance is given', () => {
  expect(link(['cat', 'dog'], ['cart', 'cut'], { maxDistance: 1 })).toEqual([
    { left: 0, right: 0, score: 1 },
  ]);
});

test('pairs thousands of equal rows in order, and scores them once for each pair', () => {
  const rows = new Array(3000).fill('n/a');
  const similarity = vi.fn(() => 1);
  expect(rightsOf(link(rows, rows, { similarity, oneToOne: true }))).toEqual([...rows.keys()]);
  expect(similarity.mock.calls.length).toBeLessThan(5 * rows.length);
  expect(rightsOf(link(rows, rows))).toEqual(rows.map(() => 0));
});

test('needs few look-ups when all items want the same partner', () => {
  const rows = Array.from({ length: 100 }, (_, index) => String(100 - index));
  let calls = 0;
  const distance = (a, b) => (calls++, Number(a) + Number(b));
  expect(rightsOf(link(rows, rows, { distance, oneToOne: true }))).toEqual([...rows.keys()]);
  expect(calls).toBeLessThan(4 * rows.length ** 2);
});

test('takes one huge row on either side', () => {
  const rows = ['red hen', 'a'.repeat(500_000), 'red fox '.repeat(50_000)];
  expect(link(rows, rows, { oneToOne: true })).toEqual(
    rows.map((_, left) => ({ left, right: left, score: 1 })),
  );
});

test.each([false, true])('reports progress that rises to 1, with oneToOne %s', (oneToOne) => {
  const rows = Array.from({ length: 2000 }, (_, index) => `row ${index}`);
  const fractions = [];
  link(rows, rows, { oneToOne, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect(fractions.length).toBeGreaterThan(100);
  expect(fractions.at(-1)).toBe(1);
});

test('names the row of a pair that is past maxCells', () => {
  const options = { distance: damerauLevenshtein, maxCells: 100 };
  expect(() => link([null, 'ab'.repeat(200)], ['bca'.repeat(140)], options)).toThrow(
    /^left\[1\] and an item of right/,
  );
});

test.each([
  [{ oneToOne: true, limit: 2 }, RangeError, 'limit must be 1 or left out with oneToOne, got 2'],
  [{ limit: 1.5 }, RangeError, 'limit must be a whole number'],
  [{ minSimilarity: 80 }, RangeError, 'minSimilarity must be a number from 0 to 1'],
  [{ oneToOne: 'yes' }, TypeError, 'oneToOne must be true or false'],
  [{ threshold: 0.8 }, TypeError, 'did you mean minSimilarity?'],
  [{ topK: 3 }, TypeError, 'unknown option "topK"'],
  [{ maxDistance: 1, minSimilarity: 0.5 }, TypeError, 'minSimilarity must be left out'],
  [{ rightKey: 'title' }, TypeError, 'rightKey must be a function'],
  [null, TypeError, 'options must be an object'],
])('refuses the options %j', (options, type, message) => {
  expect(() => link(['a'], ['a'], options)).toThrow(type);
  expect(() => link(['a'], ['a'], options)).toThrow(message);
});

test.each([partialTokenSortRatio, tokenSortRatio, ratio])(
  'judges a text blank before %o rewrites it',
  (similarity) => {
    const texts = ['\x85', ' ', '\ufeff\x1f'];
    const pairs = [0, 2].map((index) => ({ left: index, right: index, score: 1 }));
    expect(link(texts, texts, { similarity })).toEqual(pairs);
  },
);
