import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as similarity from '../../src/index.js';
import { findScorer } from '../../src/search/options/scoring.js';
import { listPairs, seeded, textPairs } from '../helpers/arbitraries.js';
import { phrasePairs } from './phrase-pairs.js';
import { plainIntersection } from './references.js';

const TEXT_ONLY = [
  'tokenSortRatio',
  'tokenSetRatio',
  'partialTokenSortRatio',
  'partialTokenSetRatio',
  'weightedRatio',
  'fuzzySimilarity',
] as const;
const QUADRATIC = ['ratio', 'partialRatio', ...TEXT_ONLY] as const;
const ALL = ['jaro', 'jaroWinkler', 'jaccard', 'dice', 'cosine', ...QUADRATIC] as const;

const pairs = fc.oneof(textPairs(12), textPairs(130), phrasePairs);

/** The smallest double above a positive one. */
function nextUp(value: number) {
  const bits = new BigUint64Array(Float64Array.of(value).buffer);
  bits[0]++;
  return new Float64Array(bits.buffer)[0];
}

function checkBound(bound, a, b, score: number) {
  const { compare, profile = (input) => input, bestScore, fromDistance, reduction } = bound;
  const { sizeA, sizeB, shared } = plainIntersection(a, b, true);
  expect(compare(profile(a), profile(b), score)).toBe(score);
  if (bestScore) expect(bestScore(shared, sizeA, sizeB)).toBeGreaterThanOrEqual(score);
  if (fromDistance) expect(fromDistance(similarity.indel(a, b), sizeA, sizeB)).toBe(score);
  if (reduction) checkBound(reduction.scorer, reduction.reduce(a), reduction.reduce(b), score);
}

describe.each(ALL)('%s', (name) => {
  const score = similarity[name];

  it('cuts off exactly as comparing the uncut score would', () => {
    fc.assert(
      fc.property(pairs, fc.nat(20), ([a, b], twentieths) => {
        const uncut = score(a, b);
        expect(uncut >= 0 && uncut <= 1).toBe(true);
        for (const minSimilarity of [uncut, Math.min(nextUp(uncut), 1), twentieths / 20]) {
          expect(score(a, b, { minSimilarity })).toBe(uncut >= minSimilarity ? uncut : 0);
        }
      }),
      seeded(300),
    );
  });

  it('tells the search only what is true of it', () => {
    const definition = findScorer(score);
    expect(definition.kind).toBe('similarity');
    expect(definition.stringsOnly === true).toBe(TEXT_ONLY.includes(name));
    fc.assert(
      fc.property(TEXT_ONLY.includes(name) ? pairs : fc.oneof(pairs, listPairs(12)), ([a, b]) => {
        checkBound(definition.bind({}), a, b, score(a, b));
      }),
      seeded(200),
    );
  });

  it('refuses a cut-off on another scale', () => {
    expect(() => score('a', 'b', { minSimilarity: 80 })).toThrow(
      new RangeError('minSimilarity must be a number from 0 to 1, got 80'),
    );
    expect(() => score('a', 'b', { minSimilarity: NaN })).toThrow(RangeError);
  });

  it('refuses inputs and options of the wrong type', () => {
    expect(() => score(null as never, 'b')).toThrow(TypeError);
    expect(() => score('a', ['b'] as never)).toThrow(TypeError);
    expect(() => score('a', 'b', 0.5 as never)).toThrow(TypeError);
  });
});

it.each(TEXT_ONLY)('%s refuses arrays', (name) => {
  expect(() => similarity[name](['a'] as never, ['a'] as never)).toThrow(TypeError);
});

it.each([...QUADRATIC, 'fuzzyMatch'] as const)('%s stops at maxCells', (name) => {
  const [a, b] = ['ab'.repeat(100), `x${'axb'.repeat(200)}x`];
  expect(() => similarity[name](a, b, { maxCells: 1000 })).toThrow(/more than maxCells \(1000\)/);
  expect(similarity[name](a, b, { maxCells: 200 * 602 })).toEqual(similarity[name](a, b));
});
