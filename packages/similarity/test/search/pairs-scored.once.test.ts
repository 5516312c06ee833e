// Filters change no answer, so only counting the pairs that get past them shows that they run. Each
// case has texts that only one filter can tell apart, and so fails if that filter is switched off.
import { describe, expect, it } from 'vitest';
import * as stringent from '../../src/index.js';
import { defineScorer } from '../../src/scorer/define-scorer.js';
import { findScorer } from '../../src/search/options/scoring.js';
import { createPrefixFilter } from '../../src/search/filters/prefix-filter.js';
import { createVectorizer, vectorizeAll } from '../../src/search/filters/token-vectors.js';
import { createRandom, draw } from '../helpers/arbitraries.js';
import { createProse, ENGLISH, shingles } from './prose.js';

const { cluster, createIndex, join, search, similarPairs, words } = stringent;

/** Options with a built-in scorer that keeps its filters, and counts the pairs that it scores. */
function counting(name, options) {
  const definition = findScorer(stringent[name]);
  const work = { scored: 0 };
  const wrap = (bound) => ({
    ...bound,
    compare: (a, b, cutoff) => (work.scored++, bound.compare(a, b, cutoff)),
    // Without kernels of its own, a metric leaves every pair to `compare`.
    metric: bound.metric && { ...bound.metric, kernels: undefined },
    cases: bound.cases?.map(wrap),
    reduction: bound.reduction && { ...bound.reduction, scorer: wrap(bound.reduction.scorer) },
  });
  const scorer = (a, b) => (work.scored++, stringent[name](a, b, options));
  defineScorer(scorer, { ...definition, bind: (given) => wrap(definition.bind(given)) });
  return { work, options: { ...options, [definition.kind]: scorer } };
}

const random = createRandom(1);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const shuffled = (text) =>
  Array.from(text, (character) => [random(1e6), character])
    .sort(([first], [second]) => first - second)
    .map(([, character]) => character)
    .join('');

const TEXTS = {
  words: many(2000, () => draw(random, ENGLISH, 5 + random(7)).join('')),
  'short anagrams': many(2000, () => shuffled('abcdefghijklmnopqrstuvwx')),
  'long anagrams': many(500, () => shuffled(ENGLISH.join('').repeat(2))),
  'unlike lengths': many(8, (power) => 'a'.repeat(3 ** power)),
  addresses: createProse(random, 1000, { wordCount: 6 }),
  sentences: createProse(random, 1000),
  documents: createProse(random, 200, { wordCount: 200 }),
};

const pairCount = ({ length }) => (length * (length - 1)) / 2;

describe('a join scores few pairs', () => {
  it.each([
    ['length', 'weightedRatio', 'unlike lengths', { minSimilarity: 0.7 }, 0.3],
    ['count', 'jaro', 'words', { minSimilarity: 0.9 }, 0.01],
    ['count', 'ratio', 'addresses', { minSimilarity: 0.9 }, 0.005],
    ['count', 'tokenSortRatio', 'sentences', { minSimilarity: 0.9 }, 0.005],
    ['count', 'jaroWinkler', 'sentences', { minSimilarity: 0.9 }, 0.05],
    ['count', 'jaroWinkler', 'words', { minSimilarity: 0.9, prefixWeight: 0.2 }, 0.01],
    ['count', 'levenshtein', 'words', { maxDistance: 2, costs: { insert: 2 } }, 0.01],
    ['partition', 'levenshtein', 'short anagrams', { maxDistance: 2 }, 0.005],
    ['partition', 'damerauLevenshtein', 'short anagrams', { maxDistance: 2 }, 0.005],
    ['partition', 'hamming', 'short anagrams', { maxDistance: 2, pad: true }, 0.005],
    ['token', 'tokenSetRatio', 'sentences', { minSimilarity: 0.9 }, 0.01],
    ['token', 'dice', 'sentences', { minSimilarity: 0.8 }, 0.001],
    ['token', 'cosine', 'sentences', { minSimilarity: 0.9 }, 0.001],
    ['token', 'jaccard', 'sentences', { minSimilarity: 0.6, tokenize: words }, 0.001],
    ['token', 'jaccard', 'documents', { minSimilarity: 0.8, tokenize: shingles }, 0.001],
    ['token', 'jaccard', 'documents', { minSimilarity: 0.8, prepare: shingles }, 0.001],
  ])('by the %s filter, with %s on %s and %o', (_, name, kind, given, share) => {
    const texts = TEXTS[kind];
    const { work, options } = counting(name, given);
    const pairs = [...similarPairs(texts, options)];
    expect(work.scored).toBeGreaterThanOrEqual(Math.min(pairs.length, 1));
    expect(work.scored).toBeLessThan(share * pairCount(texts));

    work.scored = 0;
    const half = texts.length / 2;
    Array.from(join(texts.slice(0, half), texts.slice(half), options));
    expect(work.scored).toBeLessThan(share * pairCount(texts));
  });

  it.each([
    ['levenshtein', { maxDistance: 3 }],
    ['dice', { minSimilarity: 0.7 }],
    ['tokenSetRatio', { minSimilarity: 0.8 }],
  ])('when it clusters texts that are all alike, with %s', (name, given) => {
    const texts = many(1000, (index) => `the same old text ${index + 1000}`);
    const { work, options } = counting(name, given);
    expect(cluster(texts, options)).toHaveLength(1);
    expect(work.scored).toBeLessThan(2 * texts.length);
  });
});

describe('the prefix filter finds few candidates', () => {
  it.each([
    ['posting lists', 'jaccard', 'documents', shingles],
    ['bitmaps', 'dice', 'sentences', undefined],
  ])('by %s, with %s on %s', (_, name, kind, tokenize) => {
    const { tokens } = findScorer(stringent[name]).bind({ tokenize });
    // A footer that all texts share is too common to be in a prefix.
    const texts = TEXTS[kind].map((text) => `${text} all rights kept`);
    const vectors = vectorizeAll(texts, createVectorizer(tokens));
    const { order, add, findEarlier } = createPrefixFilter(vectors, undefined, tokens, 0.8);
    const found = new Int32Array(order.length);
    let candidates = 0;
    for (const id of order) {
      candidates += findEarlier(id, found);
      add(id);
    }
    expect(candidates).toBeGreaterThan(0);
    expect(candidates).toBeLessThan(0.05 * pairCount(order));
  });
});

describe('a search for a near copy scores few choices', () => {
  function scoredShare(name, kind, given, prepareSearch) {
    const texts = TEXTS[kind];
    const { work, options } = counting(name, given);
    const find = prepareSearch(texts, options);
    const queries = texts.slice(0, 20).map((text) => `${text}s`);
    for (const query of queries) expect(find(query)).toBeDefined();
    return work.scored / (queries.length * texts.length);
  }

  it.each([
    ['levenshtein', 'words', {}],
    ['jaroWinkler', 'words', {}],
    ['ratio', 'sentences', {}],
    ['jaccard', 'words', {}],
    ['dice', 'long anagrams', {}],
    ['cosine', 'sentences', {}],
    ['jaccard', 'documents', { tokenize: shingles }],
  ])('in an index, with %s on %s', (name, kind, given) => {
    const byIndex = (texts, options) => createIndex(texts, options).bestMatch;
    expect(scoredShare(name, kind, given, byIndex)).toBeLessThan(0.02);
  });

  it.each(['levenshtein', 'jaroWinkler'])('in a scan, with %s', (name) => {
    const byScan = (texts, options) => (query) => search(query, texts, { ...options, limit: 1 })[0];
    expect(scoredShare(name, 'words', {}, byScan)).toBeLessThan(0.02);
  });
});
