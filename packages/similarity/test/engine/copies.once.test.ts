// A program may load the package more than once: as ESM and as CommonJS, or in two releases.
import { afterEach, expect, it, vi } from 'vitest';
import { bestMatch, levenshtein, scoreMatrix, search, similarPairs } from '../../src/index.js';
import { levenshtein as liteLevenshtein } from '../../src/lite.js';
import { findScorer } from '../../src/search/options/scoring.js';

const TEXTS = Array.from(
  { length: 60 },
  (_, index) => `${index ** 3} Long Lane, Apt ${index}, Leeds`,
);

afterEach(() => {
  vi.doUnmock('../../src/generated/version.js');
  vi.resetModules();
});

async function loadCopy(version?: string) {
  vi.resetModules();
  if (version) vi.doMock('../../src/generated/version.js', () => ({ VERSION: version }));
  return (await import('../../src/edit/levenshtein.js')).levenshtein;
}

function expectAsOurs(distance, own = {}) {
  const [theirs, ours] = [distance, levenshtein].map((scorer) => {
    const options = { distance: scorer, maxDistance: 5, ...own };
    return [
      scoreMatrix(TEXTS, TEXTS, options),
      search(TEXTS[9], TEXTS, options),
      Array.from(similarPairs(TEXTS, options), (pair) => JSON.stringify(pair)).sort(),
    ];
  });
  expect(theirs).toEqual(ours);
  expect(() => bestMatch('a', ['b'], { similarity: distance })).toThrow(/pass it as distance/);
}

it('uses the kernels and the options of a scorer from another copy of this release', async () => {
  const copy = await loadCopy();
  expect(copy).not.toBe(levenshtein);
  expect(findScorer(copy).bind({}).metric.kernels).toBeDefined();
  expectAsOurs(copy);
  expectAsOurs(copy, { costs: { substitute: 2 } });
});

it('only calls a scorer from another release, with its options', async () => {
  const copy = await loadCopy('99.0.0');
  expect(Object.keys(findScorer(copy).bind({}))).toEqual(['compare']);
  expectAsOurs(copy, { costs: { substitute: 2 } });
  expect(() => search('a', [], { distance: copy, maxCells: -1 })).toThrow(RangeError);
});

it('lends its kernels to the scorer of lite, which still takes only strings', () => {
  expect(findScorer(liteLevenshtein).bind({}).metric.kernels).toBeDefined();
  expectAsOurs(liteLevenshtein);
  expect(() => search(['a'], [['a']], { distance: liteLevenshtein })).toThrow(TypeError);
});

it('does not take a proxy of a scorer for the scorer', () => {
  const doubled = new Proxy(levenshtein, { apply: (target, _, [a, b]) => 2 * target(a, b) });
  expect(bestMatch('cat', ['cot'], { distance: doubled }).score).toBe(2);
});
