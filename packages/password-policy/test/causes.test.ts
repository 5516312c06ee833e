import { describe, expect, it } from 'vitest';
import { createPasswordGenerator, nist, createPolicy, parsePasswordRules } from '../src/index.js';
import { policyOf, thrownBy } from './support.js';

const causeOf = (work) => thrownBy(work).cause;

describe('the cause of an error', () => {
  it.each([
    [{ type: 'length', min: -1 }, 'rules[1].min', 'must be a whole number from 0 to 4096, got -1'],
    [{ type: 'length', least: 1 }, 'rules[1].least', 'is unknown; the options are min, max'],
    [{ type: 'dictionary' }, 'rules[1]', 'must have either words or list'],
    [
      { type: 'illegalRegex', pattern: '(' },
      'rules[1].pattern',
      expect.stringContaining('got "("'),
    ],
    [
      { type: 'characteristics', rules: [{ type: 'character' }] },
      'rules[1].rules[0]',
      'must have class or characters',
    ],
  ])('gives the place and the problem of %j', (rule, path, problem) => {
    const cause = causeOf(() => policyOf({ type: 'predictable' }, rule));
    expect({ ...cause }).toEqual({ code: 'invalid', path, problem });
  });

  it('names a missing list', () => {
    expect(causeOf(() => createPolicy(nist()))).toMatchObject({
      code: 'missingList',
      path: 'rules[1].list',
      list: 'common',
    });
  });

  it('gives the index at which passwordrules stops parsing', () => {
    expect(causeOf(() => parsePasswordRules('minlength: x'))).toEqual({
      code: 'invalid',
      path: 'passwordrules',
      problem: 'must be a whole number, got "x"',
      index: 11,
    });
  });

  it('tells a password that cannot exist from one that was not found', () => {
    const policy = policyOf({ type: 'illegalRegex', pattern: '.' }, { type: 'length', min: 1000 });
    expect(causeOf(() => createPasswordGenerator(policy, { length: 4 }))).toEqual({
      code: 'impossible',
      rules: [1],
    });
    expect(causeOf(createPasswordGenerator(policy))).toEqual({ code: 'notFound', rules: [0] });
  });
});
