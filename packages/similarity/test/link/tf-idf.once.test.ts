import { describe, expect, test } from 'vitest';
import { createTfIdf, ngrams, words } from '../../src/index.js';
import { forEachDefaultToken } from '../../src/score/tf-idf/default-tokens.js';
import { readVectors } from '../helpers/vectors.js';

describe('createTfIdf', () => {
  test('gives the scores of scikit-learn', () => {
    const tokenizers = { spaces: (text) => text.match(/\S+/g) ?? [], trigrams: ngrams(3) };
    const cases = readVectors('scikit-learn');
    expect(cases).toHaveLength(24);
    for (const { tokens, texts, scores } of cases) {
      const similarity = createTfIdf(texts, { tokenize: tokenizers[tokens] });
      texts.forEach((a, row) => {
        texts.forEach((b, column) => expect(similarity(a, b)).toBeCloseTo(scores[row][column], 12));
      });
    }
  });

  test('counts a token that it has not seen, and skips missing texts', () => {
    const similarity = createTfIdf(new Set(['red hen', null, 'red', undefined]), {
      tokenize: words,
    });
    const unseen = Math.log(3) + 1;
    expect(similarity('red fox', 'red')).toBeCloseTo(1 / Math.hypot(1, unseen), 12);
    expect(similarity('red fox', 'fox')).toBeCloseTo(unseen / Math.hypot(1, unseen), 12);
  });

  test('gives 1 for equal texts, and 0 without tokens or below the cut-off', () => {
    const similarity = createTfIdf(['red hen', 'red fox']);
    expect(similarity('a red, red rose', 'a red, red rose')).toBe(1);
    expect(similarity('', '')).toBe(0);
    expect(similarity('red hen', 'red fox', { minSimilarity: 0.9 })).toBe(0);
  });

  test('takes an array as its own tokens', () => {
    expect(
      createTfIdf([
        [1, 2],
        [2, 1],
      ])([1, 2], [2]),
    ).toBeCloseTo(Math.SQRT1_2, 12);
  });

  test.each([
    [() => createTfIdf('text'), 'texts must be an array or another iterable'],
    [() => createTfIdf(['a', 5]), 'texts[1] must be a string'],
    [() => createTfIdf([], { tokenise: words }), 'unknown option "tokenise"'],
    [() => createTfIdf([], { tokenize: 3 }), 'tokenize must be a function'],
    [
      () => createTfIdf(['a'], { tokenize: (text) => text }),
      'the result of tokenize must be an array',
    ],
    [() => createTfIdf([])('a', null), 'b must be a string'],
  ])('refuses bad input: %#', (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });
});

describe('the default tokens', () => {
  function tokensOf(text) {
    const tokens = [];
    const letter = (value) => ' 0123456789abcdefghijklmnopqrstuvwxyz'[Math.floor(value) % 37];
    const unpack = (token) => letter(token / 37 ** 2) + letter(token / 37) + letter(token);
    forEachDefaultToken(text, (token) =>
      tokens.push(typeof token === 'number' ? unpack(token) : `#${token}`),
    );
    return tokens.join('|');
  }

  // Stored cut-offs depend on these. Add to them, and never change them.
  test.each([
    ['Go, Al', ' go|go |o a| al|al '],
    ['X-12b', ' x1|x12|12b|#12|2b '],
    ['1.5', '#1| 1 |1 5|#5| 5 '],
    ['C++', ' c |#c +|# + |#+ +|# + '],
    ['Ёж', '# еж|#еж '],
    ['東京 都X', '#東|#京|#東京|#都|#京都| x '],
    ['서울', '#서|#울|#서울'],
    ['😀', '# 😀 '],
    [' -- \ud83d', ''],
  ])('of %j are fixed', (text, tokens) => {
    expect(tokensOf(text)).toBe(tokens);
  });

  test.each([
    ['Café Zürich, S.A.', 'cafe zurich sa'],
    ['PS-LX350', 'pslx350'],
    ['v.2.5l', 'v2,5l'],
    ['Coca-Cola®', 'coca cola'],
    ['McDonald’s™', 'McDonalds'],
    ['O´Brien', "O'Brien"],
    ['AT&T', 'ATT'],
    ['ＳＯＮＹ　ｶﾒﾗ', 'sony カメラ'],
    ['ΟΔΌΣ', 'οδος'],
    ['שָׁלוֹם', 'שלום'],
    ['مُحَمَّـد ٤٢', 'محمد 42'],
    ['삼성 전자', '삼성전자'.normalize('NFD')],
  ])('of %j and %j are equal', (a, b) => {
    expect(tokensOf(a)).toBe(tokensOf(b));
  });
});
