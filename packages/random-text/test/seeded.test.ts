import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createGenerator, randomInt, randomText, seededRandom, shuffled } from '../src/index.js';
import { chacha20 } from '../src/sources/chacha20.js';
import { classesUpTo, smallAlphabet } from './support/arbitraries.js';
import { allStrings } from './support/brute-force.js';
import { followRecipe } from './support/recipe.js';
import seededSamples from './support/seeded-samples.js';
import pinned from './vectors/seeded.json' with { type: 'json' };

const seeds = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const run = { seed: 1, numRuns: 200 };

function take(random, count) {
  const bytes = Buffer.alloc(count);
  random(bytes);
  return bytes.toString('hex');
}

describe('the bytes of a seed', () => {
  it('are the first test vector of RFC 8439, appendix A.1, for the empty seed', () => {
    expect(take(seededRandom(''), 64)).toBe(
      '76b8e0ada0f13d90405d6ae55386bd28bdd219b8a08ded1aa836efcc8b770dc7' +
        'da41597c5157488d7724e03fb8d84a376a43b8f41518a11cc387b669b2ee6586',
    );
  });

  it("are OpenSSL's ChaCha20 stream, however they are asked for", () => {
    const property = fc.property(seeds, fc.array(fc.nat(200)), (seed, counts) => {
      const random = seededRandom(seed);
      const total = counts.reduce((sum, count) => sum + count, 0);
      expect(counts.map((count) => take(random, count)).join('')).toBe(
        followRecipe(seed).bytes(total).toString('hex'),
      );
    });
    fc.assert(property, run);
  });

  it('do not start over after 2^32 blocks', () => {
    const key = [1, 2, 3, 4, 5, 6, 7, 8];
    expect(chacha20(key, 2 ** 32, 0)).not.toEqual(chacha20(key, 0, 0));
  });

  it('differ for seeds that are nearly the same', () => {
    const close = [
      '',
      '\0',
      '\0\0',
      'a',
      'a\0',
      'ab',
      'ba',
      '\ud800',
      '\ud801',
      0,
      1,
      -1,
      1.5,
      2 ** 32,
    ];
    expect(new Set(close.map((seed) => take(seededRandom(seed), 8))).size).toBe(close.length);
  });

  it('are the same for a number and its text', () => {
    expect(take(seededRandom(42), 8)).toBe(take(seededRandom('42'), 8));
  });
});

describe('the text of a seed', () => {
  it('is what the first release gave', () => {
    expect(seededSamples()).toEqual(pinned);
  });

  it('follows the manual for plain text and length ranges, pooled or not', () => {
    const alphabets = fc.string({ unit: 'binary', minLength: 1, maxLength: 400, size: 'max' });
    const property = fc.property(
      seeds,
      alphabets,
      fc.nat(20),
      fc.nat(300),
      fc.boolean(),
      (seed, characters, min, spare, pool) => {
        const random = seededRandom(seed);
        const recipe = followRecipe(seed);
        const generate = createGenerator({
          length: { min, max: min + spare },
          characters,
          random,
          pool,
        });
        expect(generate()).toBe(recipe.text(characters, min, min + spare));
        expect(randomText(min, characters, random)).toBe(recipe.text(characters, min, min));
        expect(take(random, 4)).toBe(recipe.bytes(4).toString('hex'));
      },
    );
    fc.assert(property, run);
  });

  it('follows the manual with require', () => {
    const property = fc.property(
      seeds,
      smallAlphabet,
      fc.nat(4),
      fc.nat(1),
      classesUpTo(2),
      (seed, characters, min, spare, require) => {
        const max = min + spare;
        fc.pre([min, max].every((length) => allStrings(characters, length, require).length > 0));
        const random = seededRandom(seed);
        const recipe = followRecipe(seed);
        const generate = createGenerator({ length: { min, max }, characters, require, random });
        for (let call = 0; call < 3; call++) {
          expect(generate()).toBe(recipe.text(characters, min, max, require));
        }
        expect(take(random, 4)).toBe(recipe.bytes(4).toString('hex'));
      },
    );
    fc.assert(property, run);
  });

  it('follows the manual for randomInt, around every power of two, and for shuffled', () => {
    const random = seededRandom('integers');
    const recipe = followRecipe('integers');
    for (let bits = 1; bits <= 52; bits++) {
      for (const bound of [2 ** bits - 1, 2 ** bits, 2 ** bits + 1, 2 ** (bits + 1) - 1]) {
        expect(randomInt(bound, random)).toBe(recipe.below(bound));
      }
    }
    for (const length of [0, 1, 2, 10, 600]) {
      const items = [...Array(length).keys()];
      expect(shuffled(items, random)).toEqual(recipe.shuffled(items));
    }
  });

  it('depends on the set of characters, and not on how it is written', () => {
    const text = (characters) => randomText(20, characters, seededRandom(1));
    expect(text('cabba')).toBe(text('abc'));
    expect(text(['c', /[ab]/])).toBe(text('abc'));
  });
});
