// A scan with `dice` drops texts by the characters that they lack. It must find what scoring each finds.
import { expect, it } from 'vitest';
import { dice, search } from '../../src/index.js';
import { createRandom, draw, mutate } from '../helpers/arbitraries.js';

const LETTERS = [...'abcdefghий '];

it.each([1, 2, 3, 8, 40, 511, 512])('ranks texts for a query of %i characters', (length) => {
  const random = createRandom(length);
  // Only the texts have astral characters, since a query with one is not filtered.
  const alphabet = [...LETTERS, '😀', '\ud83d'];
  for (let round = 0; round < 6; round++) {
    const model = draw(random, LETTERS, length);
    const query = model.join('');
    const texts = Array.from({ length: 60 }, (_, index) =>
      index % 3 === 0
        ? draw(random, alphabet, random(length + 4)).join('')
        : [...mutate(random, alphabet, model, random(6), 2)].join(''),
    );
    for (const minSimilarity of [0, 0.5, 0.8, 1]) {
      const options = { minSimilarity, limit: [1, 5, 60][round % 3] };
      expect(search(query, texts, { ...options, similarity: dice })).toEqual(
        search(query, texts, { ...options, similarity: (a, b) => dice(a, b) }),
      );
    }
  }
});
