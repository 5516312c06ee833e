import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createPolicy } from '../src/index.js';
import { EVERY_RULE, openEveryRule } from './fixtures/every-rule.js';
import { policyOf, thrownBy } from './support.js';

const DIGIT = { type: 'character', class: 'digit' };

function nest(depth) {
  return depth === 1 ? DIGIT : { type: 'lengthComplexity', bands: [{ rules: [nest(depth - 1)] }] };
}

function expectError(work, kind, start) {
  const error = thrownBy(work);
  expect([error.constructor, error.message.slice(0, start.length)]).toEqual([kind, start]);
}

describe('a mistake in a spec', () => {
  it.each([
    [
      { type: 'length', min: -1 },
      RangeError,
      'rules[1].min must be a whole number from 0 to 4096, got -1',
    ],
    [
      { type: 'length', min: NaN },
      RangeError,
      'rules[1].min must be a whole number from 0 to 4096, got NaN',
    ],
    [
      { type: 'length', min: '8' },
      TypeError,
      'rules[1].min must be a whole number from 0 to 4096, got "8"',
    ],
    [{ type: 'length', max: null }, TypeError, 'rules[1].max must be'],
    [
      { type: 'length', min: 8, max: 7 },
      RangeError,
      'rules[1].max must be a whole number from 8 to 4096, got 7',
    ],
    [
      { type: 'length', minimum: 8 },
      TypeError,
      'unknown option "rules[1].minimum"; the options are min, max',
    ],
    [{ type: 'lenght' }, RangeError, 'rules[1].type must be one of allowedCharacters, '],
    [{ type: 'constructor' }, RangeError, 'rules[1].type must be one of'],
    [{}, TypeError, 'rules[1].type must be one of'],
    [null, TypeError, 'rules[1] must be a plain object, got null'],
    [{ type: 'character' }, TypeError, 'rules[1] must have class or characters'],
    [{ type: 'character', characters: '' }, RangeError, 'rules[1].characters must not be empty'],
    [
      { type: 'characteristics', min: 2, rules: [DIGIT] },
      RangeError,
      'rules[1].min must be a whole number from 1 to 1',
    ],
    [
      { type: 'characteristics', rules: [{ type: 'length' }] },
      RangeError,
      'rules[1].rules[0].type must be "character"',
    ],
    [
      {
        type: 'lengthComplexity',
        bands: [
          { min: 8, rules: [] },
          { max: 8, rules: [] },
        ],
      },
      RangeError,
      'rules[1].bands[1] must not overlap rules[1].bands[0]',
    ],
    [
      { type: 'illegalRegex', pattern: '(' },
      SyntaxError,
      'rules[1].pattern must be a regular expression',
    ],
    [{ type: 'illegalRegex', pattern: /a/ }, TypeError, 'rules[1].pattern must be a string'],
    [{ type: 'illegalSequence' }, TypeError, 'rules[1] must have either sequence or rows'],
    [
      { type: 'illegalSequence', rows: [['abc', 'AB']] },
      RangeError,
      'rules[1].rows[0] must be strings of one length',
    ],
    [
      { type: 'illegalSequence', sequence: 'numerical', length: 1 },
      RangeError,
      'rules[1].length must be',
    ],
    [
      { type: 'numberRange', lower: 5, upper: 5 },
      RangeError,
      'rules[1].upper must be a whole number from 6',
    ],
    [{ type: 'dictionary', words: 'tiger' }, TypeError, 'rules[1].words must be an array'],
    [
      { type: 'dictionary', words: [], list: 'a' },
      TypeError,
      'rules[1] must have either words or list',
    ],
    [
      { type: 'username', ignoreCase: 'false' },
      TypeError,
      'rules[1].ignoreCase must be true or false',
    ],
    [{ type: 'history' }, TypeError, 'rules[1].hashed must be true or false, got undefined'],
    [
      { type: 'source', hashed: true },
      TypeError,
      'verifyHash, which rules[1].hashed needs, must be a function',
    ],
    ...['mirror/range', 'http://127.0.0.1:99999', 'http://127.0.0.1/?prefix='].map((baseUrl) => [
      { type: 'pwned', baseUrl },
      RangeError,
      'rules[1].baseUrl must be an http or https URL',
    ]),
    [
      { type: 'custom', name: 'own' },
      TypeError,
      'custom.own, which rules[1].name names, must be a function',
    ],
    [
      { type: 'custom', name: 'own', params: { at: new Date(0) } },
      TypeError,
      'rules[1].params.at must be plain JSON',
    ],
  ])('such as %o throws with its path', (rule, kind, message) => {
    expectError(() => policyOf(DIGIT, rule), kind, message);
    expect(thrownBy(() => policyOf(DIGIT, rule)).cause.path).toMatch(/^rules\[1](\.\w+|\[\d+])*$/);
  });

  it.each([
    [undefined, undefined, TypeError, 'spec must be a plain object, got undefined'],
    [{}, undefined, TypeError, 'rules must be an array, got undefined'],
    [
      { rules: [], normalize: 'NFD' },
      undefined,
      RangeError,
      'normalize must be one of NFC, NFKC, none',
    ],
    [
      { rules: [] },
      { list: {} },
      TypeError,
      'unknown option "list"; the options are lists, custom, ',
    ],
    [{ rules: [] }, { defer: ['pwnd'] }, RangeError, 'defer[0] must be one of'],
    [
      { rules: [] },
      { messages: { TOO_SHORT: 1 } },
      TypeError,
      'messages.TOO_SHORT must be a string or a function',
    ],
    [
      { rules: [] },
      { descriptions: { TOO_SHORT: '' } },
      RangeError,
      'a key of descriptions must be one of',
    ],
  ])('throws for the spec %o with the options %o', (spec, options, kind, message) => {
    expectError(() => createPolicy(spec, options), kind, message);
  });

  it('is to nest rules more than 8 deep, or to have more than 256', () => {
    expect(policyOf(nest(8)).validate('a').issues).toHaveLength(8);
    expect(() => policyOf(nest(9))).toThrow(/at most 8 deep/);
    expect(policyOf(...new Array(256).fill(DIGIT)).validate('1').valid).toBe(true);
    expect(() => policyOf({ type: 'characteristics', rules: new Array(256).fill(DIGIT) })).toThrow(
      /at most 256 rules/,
    );
  });

  it('is a cycle', () => {
    const params = {};
    params.again = params;
    expect(() => policyOf({ type: 'custom', name: 'own', params })).toThrow(/levels deep/);
  });
});

describe('any JSON', () => {
  function expectPolicyOrError(spec) {
    let policy;
    try {
      policy = openEveryRule(spec);
    } catch (error) {
      expect([TypeError, RangeError, SyntaxError]).toContain(error.constructor);
      expect(error.message).toMatch(/^unknown option "|(rules|spec|normalize).* must /s);
      return;
    }
    expect(policy.checklist('Tiger 1984!')).toHaveLength(spec.rules.length);
  }

  it('gives a policy or a clear error as a spec', () => {
    fc.assert(fc.property(fc.jsonValue(), expectPolicyOrError), { seed: 1, numRuns: 300 });
  });

  it('gives a policy or a clear error in place of any part of a rule', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.nat(12), fc.boolean(), fc.string());
    const property = fc.property(
      fc.constantFrom(...EVERY_RULE.rules),
      fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
      value,
      (rule, steps, replacement) => {
        const replace = (part, [step, ...rest]) => {
          if (step === undefined || typeof part !== 'object') return replacement;
          const key = Object.keys(part)[step % Object.keys(part).length] ?? 0;
          return Object.assign(structuredClone(part), { [key]: replace(part[key], rest) });
        };
        expectPolicyOrError({ rules: [replace(rule, steps)] });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
