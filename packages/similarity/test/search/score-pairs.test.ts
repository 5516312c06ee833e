import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as stringent from '../../src/index.js';
import { ALPHABETS, createRandom, draw, mutate, seeded } from '../helpers/arbitraries.js';
import { judge } from './brute-force.js';
import { createOptions, createTexts, SCORERS } from './corpora.js';

const { hamming, jaroWinkler, levenshtein, ratio, scorePairs, weightedRatio } = stringent;

const SCRIPTS = [
  ...Object.values(ALPHABETS),
  [...'abcdefg  '],
  [...'abcdefghijklmnop é'],
  [...'абвгдеж 1'],
  [...'абвгдежзиклмнопрстуф '.repeat(4), '😀'],
  // More characters than the byte alphabet holds, so that it starts afresh within a batch.
  Array.from({ length: 400 }, (_, index) => String.fromCharCode(0x4e00 + index)),
  // The encoder writes U+FFFD for a lone surrogate, and the two must not match.
  [...'abcdefgh\ufffd', '\ud83d'],
];

/** Around the edges of the vectors, of the words, and of what each kernel takes. */
const LENGTHS = [0, 1, 5, 16, 32, 48, 64, 128, 192, 256];

/** Near copies and unrelated texts, mostly in one script, with a few that are missing. */
function createPairs(random, count, lengths = LENGTHS) {
  const [mainScript] = draw(random, SCRIPTS, 1);
  const lengthOf = () => Math.max(0, draw(random, lengths, 1)[0] - 1 + random(3));
  const pairs = Array.from({ length: count }, () => {
    const [script] = random(8) === 0 ? draw(random, SCRIPTS, 1) : [mainScript];
    const first = draw(random, script, lengthOf());
    const second = random(2)
      ? mutate(random, script, first, random(6), 2)
      : draw(random, script, lengthOf());
    return [first, second].map((text) => (random(40) === 0 ? null : text.join('')));
  });
  return [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
}

function expectPairScores(left, right, options) {
  const { score, sign, passes } = judge(options);
  const ownOptions = { ...options, maxDistance: undefined, minSimilarity: undefined };
  const expected = left.map((a, index) => {
    const value = a === null || right[index] === null ? NaN : score(a, right[index], ownOptions);
    return Math.fround(passes(value) ? value : Math.max(0, sign * Infinity));
  });
  expect([...scorePairs(left, right, options)]).toEqual(expected);
}

function forSeeds(runs, check) {
  const seeds = fc.noShrink(fc.noBias(fc.nat()));
  fc.assert(
    fc.property(seeds, (seed) => check(createRandom(seed))),
    seeded(runs),
  );
}

describe('scorePairs', () => {
  it.each(SCORERS)('gives what $name gives for each pair', (scorer) => {
    forSeeds(12, (random) => {
      const texts = createTexts(random, scorer, 24);
      expectPairScores(texts.slice(0, 12), texts.slice(12), createOptions(random, scorer));
      if (scorer.name.startsWith('hamming')) return;
      const [left, right] = createPairs(random, 1 + random(40));
      expectPairScores(left, right, createOptions(random, scorer));
    });
  });

  it.each([
    { distance: levenshtein },
    { distance: levenshtein, costs: { insert: 2, delete: 2, substitute: 2 }, maxDistance: 9 },
    { distance: levenshtein, costs: { insert: 1, delete: 2, substitute: 3 } },
    { similarity: ratio },
    { similarity: jaroWinkler, prefixWeight: 0.2, halfTranspositions: true },
    { similarity: weightedRatio, minSimilarity: 0.5 },
  ])('takes many batches, and very long texts among short ones (%#)', (options) => {
    forSeeds(3, (random) => {
      const [left, right] = createPairs(random, 600, [3, 12, 40, 70]);
      const [longLeft, longRight] = createPairs(random, 3, [512, 1024]);
      left.splice(300, 0, ...longLeft, 'ab '.repeat(6000), 'b');
      right.splice(300, 0, ...longRight, 'ba', 'ab '.repeat(6000));
      expectPairScores(left, right, options);
    });
  });

  it('keeps two texts apart that would join into one emoji', () => {
    const left = ['ab\ud83d', 'ab', '\ude00c', 'abc', '😀'];
    const right = ['\ude00ab', 'ab\ud83d', 'c', 'abd', '\ud83d'];
    expect([...scorePairs(left, right)]).toEqual([2, 1, 1, 1, 1]);
    expect([...scorePairs(left.slice(1), right.slice(1))]).toEqual([1, 1, 1, 1]);
  });

  it('reads any iterables, through key and prepare', () => {
    const left = new Set([{ name: 'CAT' }, { name: undefined }]);
    const right = [{ name: 'cot' }, { name: 'dog' }].values();
    const options = { key: (item) => item.name, prepare: stringent.fold };
    expect(scorePairs(left, right, options)).toEqual(Float32Array.of(1, Infinity));
    expect(scorePairs([], [])).toEqual(new Float32Array(0));
  });

  it("needs equal lengths for Hamming's distance only within each pair", () => {
    expect([...scorePairs(['ab', 'abc'], ['ax', 'xyz'], { distance: hamming })]).toEqual([1, 3]);
    expect(() => scorePairs(['ab', 'abc'], ['ax', 'xy'], { distance: hamming })).toThrow(
      new RangeError("right[1] must be of length 3 for Hamming's distance, got 2"),
    );
  });

  it('refuses lists of different lengths, a text of the wrong type and a misspelt option', () => {
    expect(() => scorePairs(['a', 'b'], ['a'])).toThrow(
      new RangeError('right must be of length 2, as left is, got 1'),
    );
    expect(() => scorePairs(['a'], [1])).toThrow(/^right\[0] must be/);
    expect(() => scorePairs('a', 'b')).toThrow(TypeError);
    expect(() => scorePairs(['a'], ['b'], { scorer: ratio })).toThrow(/did you mean/);
  });

  it.each([{ distance: levenshtein }, { similarity: ratio }, { similarity: weightedRatio }])(
    'names the pair that passes maxCells (%#)',
    (options) => {
      const left = ['a', 'b', 'c', 'd', 'abcdefgh'];
      const right = ['a', 'b', 'c', 'd', 'stuvwxyz'];
      expect(() => scorePairs(left, right, { ...options, maxCells: 20 })).toThrow(
        /^left\[4] and right\[4]: /,
      );
    },
  );
});
