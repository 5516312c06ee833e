import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bestMatch, jaro, jaroWinkler } from '../../src/index.js';
import { listPairs, seeded, textPairs } from '../helpers/arbitraries.js';
import { plainJaro, plainJaroWinkler } from './references.js';

describe('jaro and jaroWinkler', () => {
  it('agree with the plain algorithm on strings and arrays', () => {
    fc.assert(
      fc.property(
        fc.oneof(textPairs(8), textPairs(34), textPairs(130), listPairs(40)),
        ([a, b]) => {
          expect(jaro(a, b)).toBe(plainJaro(a, b));
          expect(jaro(a, b, { halfTranspositions: true })).toBe(plainJaro(a, b, true));
          expect(jaroWinkler(a, b)).toBe(plainJaroWinkler(a, b));
          expect(jaroWinkler(a, b, { prefixWeight: 0.25 })).toBe(plainJaroWinkler(a, b, 0.25));
        },
      ),
      seeded(2000),
    );
  });

  it('agree with it in a search where one text is many times as long as the other', () => {
    const unit = fc.constantFrom(...'abcdefgя', '\ud83d');
    const short = fc.string({ unit, maxLength: 30, size: 'max' });
    const run = fc.tuple(fc.oneof(unit, fc.constant('😀')), fc.nat(200));
    const long = fc
      .array(run, { minLength: 8, maxLength: 20 })
      .map((runs) => runs.map(([character, count]) => character.repeat(count)).join(''));
    fc.assert(
      fc.property(short, long, (a, b) => {
        expect(bestMatch(a, [b], { similarity: jaroWinkler })?.score).toBe(plainJaroWinkler(a, b));
        const halves = { similarity: jaro, halfTranspositions: true };
        expect(bestMatch(b, [a], halves)?.score).toBe(plainJaro(b, a, true));
      }),
      seeded(300),
    );
  });

  it('round half a transposition down, unless asked not to', () => {
    expect(jaroWinkler('abcxyz', 'bcaxyz')).toBeCloseTo(0.9444, 4);
    expect(jaroWinkler('abcxyz', 'bcaxyz', { halfTranspositions: true })).toBeCloseTo(0.9167, 4);
  });

  it('compare a million elements, as their time is linear', () => {
    const [a, b] = ['a'.repeat(500_000), 'b'.repeat(500_000)];
    expect(jaro(a + a, a + b)).toBeCloseTo(2 / 3, 12);
    const numbers = Int32Array.from({ length: 70_000 }, (_, index) => index);
    expect(jaroWinkler(numbers, numbers)).toBe(1);
  });

  it('refuse a weight that could lift the score above 1, and a flag that is not one', () => {
    expect(() => jaroWinkler('a', 'b', { prefixWeight: 0.3 })).toThrow(
      new RangeError('prefixWeight must be a number from 0 to 0.25, got 0.3'),
    );
    expect(() => jaro('a', 'b', { halfTranspositions: 1 as never })).toThrow(TypeError);
  });
});
