import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  partialRatio,
  partialTokenSetRatio,
  partialTokenSortRatio,
  ratio,
  tokenSetRatio,
  tokenSortRatio,
  weightedRatio,
} from '../../src/index.js';
import { bisectWindows } from '../../src/score/partial/best-window.js';
import { combSeaweeds } from '../../src/score/partial/comb-seaweeds.js';
import {
  createRandom,
  draw,
  listPairs,
  mutate,
  seeded,
  textPairs,
} from '../helpers/arbitraries.js';
import { phrasePairs } from './phrase-pairs.js';
import * as plain from './references.js';

describe('ratio', () => {
  it('agrees with the plain algorithm on strings and arrays', () => {
    fc.assert(
      fc.property(fc.oneof(textPairs(34), textPairs(300), listPairs(70)), ([a, b]) => {
        expect(ratio(a, b)).toBe(plain.plainRatio(a, b));
      }),
      seeded(400),
    );
  });
});

describe('partialRatio', () => {
  it('agrees with trying every window, on strings and arrays', () => {
    fc.assert(
      fc.property(
        fc.oneof(textPairs(10), textPairs(36), textPairs(66), listPairs(20)),
        ([a, b]) => {
          expect(partialRatio(a, b)).toBe(plain.plainPartialRatio(a, b));
        },
      ),
      seeded(500),
    );
  });

  it('finds by bisecting what it finds by combing, wherever the best window lies', () => {
    const random = createRandom(1);
    let bisected = 0;
    for (let round = 0; round < 60; round++) {
      const alphabet = [1, 2, 3, 4, 5, 6, 7, 8].slice(random(7));
      const needle = draw(random, alphabet, 300 + random(300));
      const copy = mutate(random, alphabet, needle, random(100));
      const filler = draw(random, alphabet, needle.length + random(1500));
      const haystack = [
        [...copy.slice(random(100)), ...filler],
        [...filler, ...copy.slice(0, -1 - random(100))],
        [...filler.slice(random(600)), ...copy, ...filler],
      ][round % 3];
      const pair = [Int32Array.from(needle), Int32Array.from(haystack)] as const;
      const best = combSeaweeds(...pair);
      if (bisectWindows(...pair, 0) >= 0) bisected++;
      expect(partialRatio(...pair)).toBe(best);
      expect(partialRatio(...pair, { minSimilarity: best })).toBe(best);
    }
    expect(bisected).toBeGreaterThan(20);
  });

  it('finds a phrase anywhere in long text', () => {
    const filler = 'the quick brown fox jumps over a lazy dog '.repeat(7);
    expect(partialRatio('red hen', `${filler}red hen ${filler}`)).toBe(1);
    expect(partialRatio('red hen', `${filler.repeat(5000)}red pen`)).toBe(6 / 7);
  });

  it('scores one short text after another against the same long one', () => {
    const random = createRandom(4);
    for (const letters of ['abcdefgh ', 'abcdefg😀']) {
      const long = draw(random, [...letters], 1100).join('');
      for (let length = 1; length <= 12; length++) {
        const short = draw(random, [...letters], length).join('');
        const expected = plain.plainPartialRatio(short, long);
        expect(partialRatio(short, long)).toBe(expected);
        expect(partialRatio(long, short, { minSimilarity: expected })).toBe(expected);
      }
    }
  });

  it('counts a window that an end cuts short', () => {
    expect(partialRatio('abcd', 'cdxxxxx')).toBe(2 / 3);
    expect(partialRatio('abcd', 'xxxxxab')).toBe(2 / 3);
  });
});

describe('the token ratios', () => {
  it.each([
    ['tokenSortRatio', tokenSortRatio, plain.plainTokenSortRatio],
    ['tokenSetRatio', tokenSetRatio, plain.plainTokenSetRatio],
    ['partialTokenSortRatio', partialTokenSortRatio, plain.plainPartialTokenSortRatio],
    ['partialTokenSetRatio', partialTokenSetRatio, plain.plainPartialTokenSetRatio],
    ['weightedRatio', weightedRatio, plain.plainWeightedRatio],
  ])('%s agrees with its definition', (_, score, reference) => {
    fc.assert(
      fc.property(fc.oneof(phrasePairs, phrasePairs, textPairs(34)), ([a, b]) => {
        expect(score(a, b)).toBeCloseTo(reference(a, b), 12);
      }),
      seeded(400),
    );
  });

  it('agree with their definitions on hundreds of tokens, past the size of the kept buffers', () => {
    const random = createRandom(2);
    const phrase = (length: number) => draw(random, [...'abcdé😀  '], length).join('');
    for (const length of [200, 900, 1100, 1100]) {
      const [a, b] = [phrase(length), phrase(length)];
      expect(tokenSortRatio(a, b)).toBe(plain.plainTokenSortRatio(a, b));
      expect(tokenSetRatio(a, b)).toBe(plain.plainTokenSetRatio(a, b));
    }
  });

  it('agree with their definitions on a few tokens against very many, at any cut-off', () => {
    const random = createRandom(3);
    const phrase = (letters: string, length: number) => draw(random, [...letters], length).join('');
    for (let round = 0; round < 200; round++) {
      const few = phrase('abé😀  ', random(12));
      // With one letter, the many come to fewer distinct tokens than the few have.
      const many = phrase(['abé😀  ', 'ab  ', 'a      ', ' '][round % 4], 800);
      const expected = plain.plainTokenSetRatio(few, many);
      for (const minSimilarity of [0, expected, 0.6]) {
        const score = expected >= minSimilarity ? expected : 0;
        expect(tokenSetRatio(few, many, { minSimilarity })).toBe(score);
        expect(tokenSetRatio(many, few, { minSimilarity })).toBe(score);
      }
    }
  });

  it('give a repeated text the same score, whatever was asked of it before', () => {
    const scores = [tokenSortRatio, tokenSetRatio, partialTokenSetRatio, weightedRatio];
    fc.assert(
      fc.property(phrasePairs, phrasePairs, ([a, b], [other]) => {
        const afresh = scores.map((score) => (score('x', 'y'), score(a, b)));
        expect(scores.map((score) => (weightedRatio(a, other), score(a, b)))).toEqual(afresh);
        expect(scores.map((score) => (weightedRatio(other, b), score(a, b)))).toEqual(afresh);
      }),
      seeded(100),
    );
  });

  it.each([...'\u00a0\u0085\u001f\u1680\u2003\u2028\u202f\u3000'])('split at %j', (space) => {
    expect(tokenSortRatio(`a${space}b`, 'b a')).toBe(1);
  });

  it('count the texts as given against maxCells, and so need not sort them to refuse', () => {
    const long = 'a '.repeat(200_000);
    for (const score of [tokenSortRatio, tokenSetRatio, partialTokenSetRatio, weightedRatio]) {
      expect(() => score(long, long)).toThrow(/^comparing 400000 elements with 400000/);
    }
    expect(() => weightedRatio(long, long.slice(0, 3000))).toThrow('maxCells (1000000000)');
  });

  it('weigh a part by 0.9 from 1.5 to 8 times apart, inclusive, and then by 0.6', () => {
    const inText = (length: number) => weightedRatio('ab', 'ab'.padEnd(length, 'x'));
    expect([3, 16, 17].map(inText)).toEqual([0.9, 0.9, 0.6]);
  });
});
