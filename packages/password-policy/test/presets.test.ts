import { describe, expect, it } from 'vitest';
import { activeDirectory, createPolicy, nist, owaspAsvs, pciDss } from '../src/index.js';
import { commonPasswords, dicewareWords } from '../src/wordlists.js';
import { codesOf } from './support.js';

const lists = { common: commonPasswords };

describe('nist', () => {
  it('asks for 15 code points of any kind, and allows 64', () => {
    const { validate } = createPolicy(nist(), { lists });
    const passwords = [
      '😀🦊🌵🚲🍋🎻🧭🪁🐙🥨🛶🌋🧦!',
      'only small words',
      'съешь ещё этих булок'.padEnd(64, 'ж'),
    ];
    expect(passwords.map(validate).map(codesOf)).toEqual([['TOO_SHORT'], [], []]);
  });

  it('asks for 8 with a second factor, and blocks whole common passwords in any case', () => {
    const { validate } = createPolicy(nist({ multiFactor: true }), { lists });
    expect(['PassWord', 'my password is a heron', 'zq8xw2k'].map(validate).map(codesOf)).toEqual([
      ['ILLEGAL_WORD'],
      [],
      ['TOO_SHORT'],
    ]);
  });

  it('does not open without its list, or with a wrong option', () => {
    expect(() => createPolicy(nist())).toThrow(/lists.common/);
    expect(() => nist({ mfa: true })).toThrow(TypeError);
  });
});

describe('owaspAsvs', () => {
  it('blocks short and common passwords, and context words', () => {
    const policy = createPolicy(owaspAsvs(), { lists });
    const codes = (password) => codesOf(policy.validate(password, { words: ['Acme Bank'] }));
    expect(
      ['zq8xw2k', 'Football', 'my acme login', 'a walk by the canal'.padEnd(64, 'z')].map(codes),
    ).toEqual([['TOO_SHORT'], ['ILLEGAL_WORD'], ['ILLEGAL_CONTEXT_WORD'], []]);
  });
});

describe('pciDss', () => {
  it('asks for 12 characters with letters and digits', () => {
    const { validate } = createPolicy(pciDss(), { defer: ['history'] });
    expect(
      ['elevenchar1', 'twelve chars', '123456789012', 'двенадцать12'].map(validate).map(codesOf),
    ).toEqual([['TOO_SHORT'], ['INSUFFICIENT_DIGIT'], ['INSUFFICIENT_ALPHABETICAL'], []]);
  });
});

describe('activeDirectory', () => {
  const policy = createPolicy(activeDirectory());

  it('asks for three of five classes in 7 to 256 characters', () => {
    const good = ['Sunset7', 'sunset-7', 'пароль7Ж', 'pass中文77', 'Aa1'.padEnd(256, 'x')];
    const bad = ['Sunse7', 'sunset77', 'sunset 7', 'Aa1'.padEnd(257, 'x')];
    expect([...good, ...bad].filter((password) => policy.validate(password).valid)).toEqual(good);
    expect(createPolicy(activeDirectory({ minLength: 14 })).validate('Sunset7').valid).toBe(false);
    expect(() => activeDirectory({ minLength: 257 })).toThrow(RangeError);
  });

  it('refuses the account name and the tokens of the display name, from 3 characters', () => {
    const context = { username: 'kob', words: ["O'Brien,Kim_Jo#Ann\tLee"] };
    const codes = (password) => codesOf(policy.validate(`${password}-Xx123`, context));
    expect(['KOB', "o'brien", 'ann', 'brien', 'jo'].map(codes)).toEqual([
      ['ILLEGAL_USERNAME'],
      ['ILLEGAL_CONTEXT_WORD'],
      ['ILLEGAL_CONTEXT_WORD'],
      [],
      [],
    ]);
    expect(policy.validate('Sunset7', { username: 'su' }).valid).toBe(true);
  });
});

describe('the bundled lists', () => {
  it('hold what the manual says of them, and are frozen', () => {
    const from = (length) => commonPasswords.filter((word) => word.length >= length).length;
    expect([from(0), from(8), from(15), new Set(dicewareWords).size]).toEqual([
      49_233, 17_950, 41, 7776,
    ]);
    expect([commonPasswords, dicewareWords].every(Object.isFrozen)).toBe(true);
  });
});
