import { alphanumeric, randomText, seededRandom } from '@stringent/random-text';
import { describe, expect, it } from 'vitest';
import {
  createPassphraseGenerator,
  createPolicy,
  createStrengthEstimator,
  nist,
  owaspAsvs,
} from '../src/index.js';
import * as languages from '../src/languages.js';
import { commonPasswords, dicewareWords } from '../src/wordlists.js';
import { codesOf, policyOf } from './support.js';

const lists = { common: commonPasswords };
const estimate = createStrengthEstimator(commonPasswords);
const owasp = createPolicy(owaspAsvs(), { lists });
const passes = (policy) => (password) => policy.validate(password).valid;

describe('createStrengthEstimator', () => {
  it.each([
    ['a listed word in any case, with leet', 'DR@G0N', 'dr@w0j'],
    ['a euro sign for e', 'monk€y', 'monk£y'],
    ['a year', 'xq1987', 'xq7819'],
    ['a date', '25.12.1987', '52.91.7819'],
    ['a run along a keyboard', 'йsdfghjk', 'йsfdhgkj'],
    ['a repeat', 'x7ж😀x7ж😀x7ж😀', 'x7ж😀9ю😁qя4😂z'],
    ['a listed word with gaps in it', 'i love you', 'u love yoi'],
    ['a word that the list lacks', 'trandelion', 'tdnlraoeni'],
  ])('sees %s', (_, weak, strong) => {
    expect(estimate(weak)).toBeLessThan(estimate(strong) - 5);
  });

  it('costs a word by its rank, and the words of the context least', () => {
    expect(estimate('password')).toBeLessThan(estimate(commonPasswords[40_000]));
    expect(estimate('Zvq8wük!')).toBeGreaterThan(30);
    expect(estimate('Zvq8wük!', { username: 'zvq8wu\u0308k' })).toBeLessThan(10);
    expect(estimate('Zvq8wük!', { words: ['Ann Zvq8wük'] })).toBeLessThan(10);
  });

  it('counts an emoji as one character, and stops at 4,096', () => {
    expect(['', '😀', 'İ', '\ud800'].map(estimate)).toEqual([0, 5, 5, 5]);
    const long = randomText(4096, alphanumeric, seededRandom(1));
    expect(estimate(long + long)).toBe(estimate(long));
  });

  it('reads full-width characters as the plain ones', () => {
    expect(estimate('Ｐ＠ｓｓｗｏｒｄ１！')).toBe(estimate('P@ssword1!'));
  });

  it('looks for the words of the context in the first 128 characters only', () => {
    const saved = (start) =>
      estimate(`${start}xkqzvj`) - estimate(`${start}xkqzvj`, { username: 'xkqzvj' });
    expect(saved('#'.repeat(122))).toBeGreaterThan(20);
    expect(saved('#'.repeat(123))).toBe(0);
  });

  it('takes a list with only has, and an empty one', () => {
    const asked = createStrengthEstimator({ has: (word) => word === 'xylophones' });
    expect(asked('Xyl0phones1')).toBeLessThan(25);
    expect(createStrengthEstimator([])('Xyl0phones1')).toBeGreaterThan(45);
  });

  it('refuses wrong types without showing them, and leaves no trace', () => {
    expect(() => createStrengthEstimator('words')).toThrow(TypeError);
    expect(() => estimate(1234)).toThrow(new TypeError('password must be a string, got a number'));
    estimate('secret 1987');
    expect(RegExp.input).toBe('');
  });
});

describe('minBits', () => {
  const rule = { type: 'dictionary', words: ['xylophone'], minBits: 30 };

  it('refuses variations only where it is given, and never shows the estimate', () => {
    expect(policyOf({ ...rule, minBits: undefined }).validate('Xyl0phone1').valid).toBe(true);
    expect(policyOf(rule).validate('Xyl0phone1').issues).toEqual([
      {
        code: 'ILLEGAL_WORD',
        message: 'The password must not be a common password or word, or a plain variation of one',
        params: { backwards: false, ignoreCase: false, minLength: 1, minBits: 30 },
        span: { start: 0, end: 10 },
      },
    ]);
  });

  it('keeps to backwards and minLength', () => {
    expect(codesOf(policyOf({ ...rule, backwards: true }).validate('1enohpolyx'))).toEqual([
      'ILLEGAL_WORD_REVERSED',
    ]);
    expect(policyOf({ ...rule, minLength: 10 }).validate('xylophone1').valid).toBe(true);
  });

  it('refuses just what the estimator puts under it', () => {
    const random = seededRandom('agree');
    const policy = createPolicy(
      { rules: [{ type: 'dictionary', list: 'common', minBits: 30 }] },
      { lists },
    );
    const passwords = Array.from({ length: 500 }, () => randomText(10, 'aelosS012 ', random));
    expect(passwords.filter(passes(policy))).toEqual(
      passwords.filter((one) => estimate(one) >= 30),
    );
  });

  it('draws its line at the estimate of a phrase whose words are listed without gaps', () => {
    const words = ['x', 'ylophone', 'xylo', 'phone', 'xylop', 'hone'];
    for (const password of ['xy lop hone', 'xylo ph.one7', 'x y l o phone']) {
      const bits = Math.floor(createStrengthEstimator(words)(password));
      const isValid = (minBits) => passes(policyOf({ ...rule, words, minBits }))(password);
      expect([bits, bits + 1].map(isValid)).toEqual([true, false]);
    }
  });

  it.each(Object.keys(languages))('has words of its own in %s', (code) => {
    const [plain, strict] = [undefined, 30].map((minBits) => {
      const policy = policyOf({ ...rule, minBits }).localize(languages[code]);
      return [policy.checklist('')[0].description, policy.validate('xylophone').issues[0].message];
    });
    expect(strict[0].length).toBeGreaterThan(plain[0].length);
    expect(strict[1].length).toBeGreaterThan(plain[1].length);
  });
});

describe('the presets', () => {
  it('refuse plain variations, and accept a phrase of listed words', () => {
    const [phrase, long] = ['a walk by the canal', ['Password123456!', 'dragon dragon dragon']];
    const short = ['Password1!', 'Summer2024!', 'P@ssw0rd123', 'Liverpool99'];
    expect([...short, ...long, phrase].filter(passes(owasp))).toEqual([phrase]);
    expect([...long, phrase].filter(passes(createPolicy(nist(), { lists })))).toEqual([phrase]);
  });

  it('accept nearly all random passwords and passphrases', () => {
    const random = seededRandom('accepted');
    const share = (draw) => Array.from({ length: 2000 }, draw).filter(passes(owasp)).length / 2000;
    expect(share(() => randomText(8, alphanumeric, random))).toBeGreaterThanOrEqual(0.99);
    expect(share(() => randomText(10, alphanumeric, random))).toBeGreaterThanOrEqual(0.999);
    expect(
      share(createPassphraseGenerator({ words: dicewareWords, count: 3, random })),
    ).toBeGreaterThanOrEqual(0.999);
  });
});
