import { graphic, lowercase, randomText, seededRandom } from '@stringent/random-text';
import { describe, expect, it } from 'vitest';
import { createPassphraseGenerator, createPolicy, nist, owaspAsvs } from '../src/index.js';
import { SEQUENCES } from '../src/rules/patterns/sequences.js';
import { commonPasswords, dicewareWords } from '../src/wordlists.js';
import { codesOf, policyOf } from './support.js';

const policy = policyOf({ type: 'predictable' });
const refused = (passwords, context?) =>
  passwords.filter((password) => !policy.validate(password, context).valid);

describe('predictable', () => {
  it.each([
    ['a piece twice or more', '88888888 123123123 19841984 passwordpassword PassPASS aa 😀😀 οςΟΣ'],
    ['a run', '987654321 0123456789 1234567890 poiuytrewq aBc !@#$ QWErtz azerty &é"\' эюЯ'],
    ['a day', '31121999 12311999 19991231 31.12.1999 12/31/2099 1900-01-01 29022000'],
  ])('refuses %s', (_, list) => {
    expect(refused(list.split(' '))).toEqual(list.split(' '));
  });

  it.each([
    ['only partly a repetition', ' a 12312312 passwordpassword1 xaaaaaaaa'],
    [
      'too short, wrapped, turned or not all a run',
      'ab 21 xyzabc 8901 abcba abc123 qwertyasdf abcd!',
    ],
    [
      'no valid day',
      '29021900 31042020 13131999 00011999 31121899 01012100 19991312 1.1.1999 311299',
    ],
    ['split in other ways', '31.12-1999 3112.1999 31_12_1999 31.12.1999! 31.12.1999\n'],
  ])('passes what is %s', (_, list) => {
    expect(refused(list.split(' '))).toEqual([]);
  });

  it('knows just the days of the calendar', () => {
    const twoDigits = Array.from({ length: 34 }, (_, number) => String(number).padStart(2, '0'));
    const daysOf = (year) =>
      refused(twoDigits.flatMap((month) => twoDigits.map((day) => `${year}-${month}-${day}`)))
        .length;
    expect([1899, 1900, 2000, 2023, 2024, 2099, 2100].map(daysOf)).toEqual([
      0, 365, 366, 365, 366, 365, 0,
    ]);
  });

  it('refuses the username and each context word, whole and in any case', () => {
    const context = { username: 'Straße', words: ['ada.lovelace@example.com', ''] };
    const whole = ['STRASSE', 'Ada.Lovelace@example.com'];
    expect(refused([...whole, 'straße1', 'ada.lovelace', ''], context)).toEqual(whole);
  });

  it('does not say which pattern it found, and needs no context for its checklist line', () => {
    expect(policy.validate('31121999')).toEqual(policy.validate('aaaa'));
    expect(policy.validate('aaaa').issues[0].params).toEqual({});
    expect(['aaaa', 'quiet'].map((text) => policy.checklist(text)[0].met)).toEqual([false, true]);
  });

  it('rests on these sequences, so a new one must be left out of it', () => {
    expect(Object.keys(SEQUENCES).join(' ')).toBe(
      'alphabetical numerical usQwerty deQwertz frAzerty cyrillic',
    );
  });

  it('refuses none of 100,000 random passwords, and none of as many passphrases', () => {
    const random = seededRandom('predictable');
    const passwords = Array.from({ length: 100_000 }, (_, index) =>
      randomText(12, index % 2 ? graphic : lowercase, random),
    );
    const generate = createPassphraseGenerator({ words: dicewareWords, random });
    expect(refused([...passwords, ...Array.from({ length: 100_000 }, generate)])).toEqual([]);
  });
});

describe('the presets', () => {
  const lists = { common: commonPasswords };

  it('end with it, and refuse what the bundled list leaves out', () => {
    for (const spec of [owaspAsvs(), nist({ multiFactor: true })]) {
      expect(spec.rules.at(-1)).toEqual({ type: 'predictable' });
      const { validate } = createPolicy(spec, { lists });
      for (const password of ['987654321', '88888888', '19841984', '01011980']) {
        expect(codesOf(validate(password))).toContain('PREDICTABLE');
      }
    }
  });

  it('refuse the username and fifteen of one letter under nist()', () => {
    const { validate } = createPolicy(nist(), { lists });
    const username = 'augusta.ada.king';
    expect(codesOf(validate(username, { username }))).toEqual(['ILLEGAL_WORD', 'PREDICTABLE']);
    expect(codesOf(validate('a'.repeat(15)))).toEqual(['ILLEGAL_WORD', 'PREDICTABLE']);
  });
});
