import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fold } from '../../src/index.js';
import { foldAnyScript } from '../../src/text/fold.js';
import { seeded } from '../helpers/arbitraries.js';

describe('fold', () => {
  it.each([
    ['case', 'Hello WORLD', 'hello world'],
    ['Latin accents', 'Crème Brûlée, Việt Nam', 'creme brulee viet nam'],
    ['decomposed accents', 'Cafe\u0301', 'cafe'],
    ['Greek accents and the final sigma', 'Οδυσσεύς ΟΔΥΣΣΕΥΣ', 'οδυσσευσ οδυσσευσ'],
    ['Cyrillic accents', 'Ёлка за\u0301мок', 'елка замок'],
    ['both sharp s', 'Straße STRAẞE', 'strasse strasse'],
    ['strokes', 'Søren Łódź Đorđe Ħamrun Ǿ', 'soren lodz dorde hamrun o'],
    ['ligatures', 'Œuvre Ærø ﬁn', 'oeuvre aero fin'],
    ['every Turkish i', 'İstanbul ISPARTA ılık', 'istanbul isparta ilik'],
    ['compatibility forms', 'ＡＢＣ① x² 𝐁old ™', 'abc1 x2 bold tm'],
    ['punctuation and spacing', ' \t«Jean-Luc»\u00a0…_(Picard)!\n', 'jean luc picard'],
    ['apostrophes', "O'a O’b Oʼc O`d O´e", 'o a o b o c o d o e'],
    ['invisible characters', '\ufeffco\u00adop\u200dera\u200fte', 'cooperate'],
    ['half-width kana', 'ｶﾞｷﾞ ﾊﾟ', 'ガギ パ'],
    ['spacing voicing marks', 'か゛', 'が'],
    ['decomposed Hangul', '한국'.normalize('NFD'), '한국'],
    ['text with nothing to keep', ' -!- ', ''],
  ])('evens out %s', (_, text, folded) => {
    expect(fold(text)).toBe(folded);
  });

  it.each([
    'काम',
    'कीम',
    'हिन्दी',
    'தமிழ்',
    'น้ำ',
    'ที่นี่',
    'ນ້ຳ',
    'がぱか',
    'ラーメン',
    '한국어',
    '東京',
  ])('keeps the spelling of %s', (text) => {
    expect(fold(text)).toBe(text);
  });

  it('keeps symbols, emoji and lone surrogates', () => {
    expect(fold('C++ $5 ≠ 🙂 \ud83d')).toBe('c++ $5 ≠ 🙂 \ud83d');
  });

  it('gives by its shortcuts what the general rules give', () => {
    const between = (min: number, max: number) =>
      fc.integer({ min, max }).map((code) => String.fromCharCode(code));
    const european = fc.oneof(between(0x20, 0x30), between(0, 0x500), between(0x1e00, 0x2030));
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary-ascii' }),
        fc.string({ unit: european }),
        (...texts) => {
          expect(texts.map(fold)).toEqual(texts.map(foldAnyScript));
        },
      ),
      seeded(1000),
    );
    const inContext = Array.from({ length: 0x2030 }, (_, code) =>
      String.fromCharCode(code),
    ).flatMap((unit) => [unit, `é${unit}${unit} ${unit}Σ`]);
    expect(inContext.filter((text) => fold(text) !== foldAnyScript(text))).toEqual([]);
  });

  it('changes nothing the second time, and ignores case, for every assigned character', () => {
    const all = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
    const faults = all
      .filter((character) => !/\p{Unassigned}|\p{Unified_Ideograph}|\p{Co}/u.test(character))
      .filter((character) => {
        const folded = fold(character);
        return fold(folded) !== folded || fold(character.toUpperCase()) !== folded;
      });
    expect(faults).toEqual([]);
  });

  it('changes nothing the second time where characters combine', () => {
    const pieces = [
      ...'aİΣςßẞ ,´ͅᾳかｶﾞ゛ㄱㅏ가กำ่ํา=क़ि',
      ...['\u0301', '\u0338', '\u0483', '\u3099', '\u11a8', '\u200d', '\u00ad', '\u034f'],
      ...['\ud835', '\udb40', '\udc01', '\u0f73'.repeat(20), '\u0316'.repeat(29)],
    ];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (text) => {
        expect(fold(fold(text))).toBe(fold(text));
      }),
      seeded(5000),
    );
  });

  it('copes with a flood of marks, of which it keeps 30', () => {
    expect(fold(`a${'\u0301\u0316'.repeat(200_000)}b`)).toBe('ab');
    expect(fold(`क${'\u0951'.repeat(100)}`)).toHaveLength(31);
  });

  it('works as a callback, and refuses anything but a string', () => {
    expect(['É', 'B'].map(fold)).toEqual(['e', 'b']);
    expect(() => fold(null as never)).toThrow(new TypeError('text must be a string, got null'));
  });
});

it('folds long text a piece at a time, with the answer that it gives for the parts', () => {
  const part = 'É\u0301, – \u200b한ㄱㅏ ทำ 😀 か\u309b!! '.normalize('NFD');
  for (let shift = 0; shift < part.length; shift++) {
    const filler = 'x'.repeat(65_536 - shift);
    expect(fold(filler + part + part).slice(filler.length)).toBe(fold(`x${part}${part}`).slice(1));
  }
});
