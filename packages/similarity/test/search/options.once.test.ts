import { describe, expect, it } from 'vitest';
import {
  bestMatch,
  cluster,
  createIndex,
  damerauLevenshtein,
  fold,
  hamming,
  jaccard,
  jaroWinkler,
  join,
  ratio,
  scoreMatrix,
  search,
  similarPairs,
  words,
} from '../../src/index.js';

// Each gives the score of two texts.
const CALLS = [
  ['bestMatch', (a, b, options) => bestMatch(a, [b], options)?.score],
  ['search', (a, b, options) => search(a, [b], options)[0]?.score],
  ['createIndex', (a, b, options) => createIndex([b], options).bestMatch(a)?.score],
  ['scoreMatrix', (a, b, options) => scoreMatrix([a], [b], options)[0]],
  ['similarPairs', (a, b, options) => [...similarPairs([a, b], options)][0]?.score],
  ['join', (a, b, options) => [...join([a], [b], options)][0]?.score],
];

describe.each(CALLS)('%s', (name, score) => {
  it.each([
    ['red hen', 'red fox', { similarity: jaccard, tokenize: words }, 1 / 3],
    ['abcxyz', 'bcaxyz', { similarity: jaroWinkler, halfTranspositions: true }, 11 / 12],
    ['martha', 'marhta', { similarity: jaroWinkler, prefixWeight: 0.25 }, 71 / 72],
    ['cat', 'cart', { costs: { insert: 3 } }, 3],
    ['abc', 'abcde', { distance: hamming, pad: true }, 2],
  ])('scores %s and %s with the options beside the scorer', (a, b, options, expected) => {
    const cutoff = 'similarity' in options ? { minSimilarity: 0.1 } : { maxDistance: 9 };
    expect(score(a, b, { ...options, ...cutoff })).toBeCloseTo(expected, 6);
  });

  it('checks the options of the scorer', () => {
    const options = { similarity: jaroWinkler, minSimilarity: 0.5, prefixWeight: 1 };
    expect(() => score('a', 'b', options)).toThrow(/^prefixWeight must be/);
  });

  it.each([
    [{ maxDistnace: 1 }, 'maxDistnace', 'maxDistance'],
    [{ max_distance: 1 }, 'max_distance', 'maxDistance'],
    [{ maxDistance: 1, prepair: fold }, 'prepair', 'prepare'],
    [{ maxDistance: 1, kye: String }, 'kye', 'key'],
    [{ simlarity: ratio, minSimilarity: 0.5 }, 'simlarity', 'similarity'],
    [{ similarity: jaccard, minSimilarity: 0.5, tokenizer: words }, 'tokenizer', 'tokenize'],
    [{ threshold: 1 }, 'threshold', 'maxDistance'],
    [{ similarity: ratio, threshold: 0.5 }, 'threshold', 'minSimilarity'],
    [{ similarity: ratio, score_cutoff: 0.5 }, 'score_cutoff', 'minSimilarity'],
    [{ scorer: ratio, minSimilarity: 0.5 }, 'scorer', 'distance or similarity'],
    [{ maxDistance: 1, processor: fold }, 'processor', 'prepare'],
    [{ maxDistance: 1, keys: ['name'] }, 'keys', 'key'],
  ])('gives the right name for %o', (options, given, meant) => {
    expect(() => score('a', 'b', options)).toThrow(
      new TypeError(`unknown option "${given}"; did you mean ${meant}?`),
    );
  });

  it.each([
    { threshold: 5 },
    { maxDistnace: 5 },
    { processor: undefined },
    { limit: 3, onProgress: () => {}, tokenize: words, leftKey: String },
    { instance: 1, hosts: [], verbose: true },
  ])(name === 'createIndex' ? 'refuses %o' : 'ignores %o', (extra) => {
    const call = () => score('a', 'b', { maxDistance: 1, ...extra });
    if (name === 'createIndex') expect(call).toThrow(/^unknown option/);
    else expect(call()).toBe(1);
  });
});

it('the options that only some calls have are checked there', () => {
  expect(() => search('a', [], { limt: 1 })).toThrow(/did you mean limit\?/);
  expect(() => createIndex([]).search('a', { limt: 1 })).toThrow(/did you mean limit\?/);
  expect(() => createIndex([]).bestMatch('a', { threshold: 1 })).toThrow(/mean maxDistance\?/);
  expect(() => cluster([], { maxDistance: 1, onprogress() {} })).toThrow(/mean onProgress\?/);
  expect(() => join([], [], { maxDistance: 1, leftkey: String })).toThrow(/mean leftKey\?/);
});

describe('join', () => {
  const people = [{ name: 'Jones' }, { name: 'Smith' }];
  const rows = [{ title: 'Smyth' }];
  const [name, title] = [(item) => item.name, (item) => item.title];

  it.each([
    [people, rows, { leftKey: name, rightKey: title }],
    [people, rows, { leftKey: name, key: title }],
    [people, rows, { key: name, rightKey: title }],
    [people, ['Smyth'], { leftKey: name }],
    [['Jones', 'Smith'], rows, { rightKey: title }],
  ])('takes a key for each side', (left, right, keys) => {
    expect([...join(left, right, { ...keys, maxDistance: 1 })]).toEqual([
      { left: 1, right: 0, score: 1 },
    ]);
  });

  it('names the key that is at fault', () => {
    expect(() => join([], [], { rightKey: 'title', maxDistance: 1 })).toThrow(
      new TypeError('rightKey must be a function, got "title"'),
    );
    expect(() => join(people, [], { leftKey: () => 5, maxDistance: 1 })).toThrow(
      /^leftKey\(left\[0\]\) must be/,
    );
  });
});

describe('maxCells', () => {
  const [first, second] = ['ab'.repeat(100), 'ba'.repeat(50) + 'aabb'.repeat(25)];
  const options = { distance: damerauLevenshtein, maxDistance: 200, maxCells: 1000 };

  it.each([
    ['items[1] and items[2]', () => cluster(['', first, second], options)],
    ['left[0] and right[1]', () => [...join([first], [null, second], options)]],
    ['query and choices[1]', () => createIndex([null, second], options).search(first)],
  ])('names %s as the pair that is past it', (names, call) => {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(`${names}: comparing 200 elements with 200 takes more than maxCells`);
  });

  it('gives the limit, the lengths and the places as the cause', () => {
    const cause = { code: 'maxCells', maxCells: 1000, lengths: [200, 200] };
    const places = [
      { argument: 'left', index: 0 },
      { argument: 'right', index: 1 },
    ];
    expect(() => damerauLevenshtein(first, second, options)).toThrow(
      expect.objectContaining({ cause }),
    );
    expect(() => [...join([first], [null, second], options)]).toThrow(
      expect.objectContaining({ cause: { ...cause, places } }),
    );
  });

  it('does not stop two huge rows that are far apart or close together', () => {
    const within = { distance: damerauLevenshtein, maxDistance: 1 };
    const [huge, other] = ['ab'.repeat(20_000), 'ba'.repeat(20_000)];
    expect(cluster([huge, other, 'cat', 'cot'], within)).toEqual([[2, 3]]);
    expect(cluster([huge, `b${huge.slice(1)}`, 'cat'], within)).toEqual([[0, 1]]);
  });
});
