import { seededRandom } from '@stringent/random-text';
import { describe, expect, it } from 'vitest';
import { createPasswordGenerator } from '../src/index.js';
import { policyOf, thrownBy } from './support.js';

const generatorFor = (pattern, options?, ...rules) =>
  createPasswordGenerator(policyOf({ type: 'allowedRegex', pattern }, ...rules), options);

describe('generating for a regex that the usual draws fail', () => {
  it.each([
    ['^(?=.*[A-Z])(?=.*\\d).{8,16}$', 16],
    ['^(?=.*[A-Z])(?=.*[@$&])', 20],
    ['^(?<é>[а-я]){8,12}$', 12],
  ])('meets %s at the nearest length', (pattern, length) => {
    const password = generatorFor(pattern)();
    expect([new RegExp(pattern, 'u').test(password), password.length]).toEqual([true, length]);
  });

  it('works from a seed too, and tells the entropy of what it draws', () => {
    const generate = generatorFor('^\\d{4}$', { random: seededRandom(1) });
    expect([generate(), generate()].join()).toMatch(/^\d{4},\d{4}$/);
    expect(generate.entropyBits).toBeCloseTo(Math.log2(10_000));
  });

  it('keeps to the length rules and to exclude', () => {
    const generate = generatorFor('^\\d+$', { exclude: '012345' }, { type: 'length', max: 12 });
    expect(generate()).toMatch(/^[6-9]{12}$/);
  });

  it('gives up rather than give a weak password where a strong one exists', () => {
    // Seeded, because once in 10,000 calls the draws do find a strong one.
    const generate = generatorFor('^[A-Z][a-z]+\\d$', { random: seededRandom(1) });
    expect(thrownBy(generate).cause).toEqual({ code: 'notFound', rules: [0] });
  });

  it('leaves a seed the password that it gave', () => {
    expect(generatorFor('^AB', { random: seededRandom(1) })()).toBe('ABg7sTaS.C:wn!afOuB1');
  });
});
