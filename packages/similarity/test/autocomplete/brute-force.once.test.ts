import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFields, readValues } from '../../src/autocomplete/fields.js';
import { bestScore, matchTerm } from '../../src/autocomplete/match-term.js';
import { orderScore, spellingLoss } from '../../src/autocomplete/order.js';
import { parseQuery } from '../../src/autocomplete/query.js';
import { toScore } from '../../src/autocomplete/scores.js';
import { findTypo, halvesOf, typoEnd } from '../../src/autocomplete/typo.js';
import { findKeys } from '../../src/autocomplete/words.js';
import { createAutocomplete, fuzzyMatch, graphemes, osa } from '../../src/index.js';

const text = (alphabet, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: 'max' });

const fields = [{ name: 'title', weight: 3 }, 'tags'];

/** Scores every item on its own, with no dictionary, masks or bounds. */
function scoreAll(items, typed, scattered) {
  const query = parseQuery(typed, { typos: true, scattered });
  return items.map((item, index) => {
    const values = readValues(readFields(fields), item, index);
    const words = values.map(findKeys);
    const scores = query.terms.map((term) => bestScore(matchTerm(term, query, values, words)));
    const sum = scores.reduce((total, score) => total + score, orderScore(values, query));
    return scores.includes(0) ? 0 : toScore(sum - spellingLoss(sum, values, query), query);
  });
}

test.each(['abcAB1', 'ab', 'aeä12', 'абвЁé𐐨', '東京都𠮷かカ', '가각고과ㄱ닭'])(
  'gives the best items of a scan, with ranges of whole graphemes, in %s',
  (letters) => {
    const value = text([...letters.repeat(18 / [...letters].length), ..."  /'+-\u0301"], 0, 20);
    const items = fc.array(fc.record({ title: value, tags: fc.array(value, { maxLength: 2 }) }), {
      minLength: 20,
      maxLength: 40,
    });
    const queries = fc.oneof(
      fc.array(text(letters, 1, 5), { minLength: 1, maxLength: 2 }),
      fc.tuple(text(letters, 8, 9)),
      fc.array(text(letters, 1, 2), { minLength: 3, maxLength: 12, size: 'max' }),
    );
    const property = fc.property(
      items,
      queries,
      fc.constantFrom(1, 3, 99),
      fc.boolean(),
      fc.constantFrom(undefined, ({ title }) => 0.5 + (title.length % 4)),
      (list, terms, limit, scattered, boost) => {
        const query = terms.join(' ');
        const scores = scoreAll(list, query, scattered).map(
          (score, index) => score * (boost?.(list[index]) ?? 1),
        );
        const best = scores.filter(Boolean).sort((a, b) => b - a);
        const found = createAutocomplete(list, { fields })(query, { limit, scattered, boost });
        expect(found).toHaveLength(Math.min(limit, best.length));
        found.forEach(({ index, score, matches }, place) => {
          expect(score).toBeCloseTo(scores[index], 12);
          expect(score).toBeCloseTo(best[place], 12);
          expect(matches).not.toEqual([]);
          for (const match of matches) {
            let offset = 0;
            const edges = [0, ...graphemes(match.text).map(({ length }) => (offset += length))];
            const cuts = match.ranges.flatMap(({ start, end }) => [start, end]);
            expect(cuts).toEqual(edges.filter((edge) => cuts.includes(edge)));
          }
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 120 });
  },
);

test('without typos, a term matches just where fuzzyMatch does', () => {
  const property = fc.property(text('abéЖß', 1, 5), text("abeжsA -/'", 0, 16), (term, item) => {
    const found = createAutocomplete([item], { typos: false })(term);
    expect(found.length > 0).toBe(fuzzyMatch(term, item) !== undefined);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test.each([1, 2])('a word matches just where some prefix is within %d edits or swaps', (typos) => {
  const terms = text('ab𠮷', 4 * typos, 4 * typos + 2);
  const property = fc.property(terms, text('ab𠮷', 0, 11), (term, word) => {
    const prefixes = [...word].map((_, index, all) => all.slice(0, index + 1).join(''));
    const end = typoEnd(term, 0, word, 0, typos);
    expect(end >= 0).toBe(prefixes.some((prefix) => osa(term, prefix) <= typos));
    if (end >= 0) expect(osa(term, word.slice(0, end))).toBeLessThanOrEqual(typos);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('a typo is found inside a text just where some part is within one edit or swap', () => {
  const property = fc.property(text('abc𠮷', 4, 7), text('abc𠮷', 0, 12), (term, whole) => {
    const characters = [...whole];
    const parts = characters.flatMap((_, start) =>
      characters.map((_, last) => characters.slice(start, last + 1).join('')),
    );
    const found = findTypo({ text: term, halves: halvesOf(term) }, whole);
    expect(found !== undefined).toBe(parts.some((part) => osa(term, part) <= 1));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test.each(['abcd가각ㄱ ', 'abc'])(
  'answers each key of %j as a new index would, whatever was typed before',
  (letters) => {
    const items = fc.array(text(letters, 0, 14), { minLength: 40, maxLength: 70 });
    const typed = fc.array(text(letters, 1, 11), { minLength: 2, maxLength: 3 });
    const property = fc.property(items, typed, (list, queries) => {
      const complete = createAutocomplete(list, { limit: 3 });
      for (const query of queries) {
        for (let end = 1; end <= query.length; end++) {
          const options = { limit: 3, typos: end !== 6 };
          const keys = query.slice(0, end);
          expect(complete(keys, options)).toEqual(createAutocomplete(list)(keys, options));
        }
      }
    });
    fc.assert(property, { seed: 4, numRuns: 25 });
  },
);

test('a query that is stopped halfway does not spoil the next', () => {
  const list = Array.from({ length: 20_000 }, (_, index) => `row ${index.toString(36)} of many`);
  const complete = createAutocomplete(list);
  const queries = ['row 1', 'mny 2', 'rw 3z', 'many'];
  const expected = queries.map(complete);
  const typeForEver = () => {
    for (;;) queries.forEach(complete);
  };
  for (let timeout = 1; timeout <= 12; timeout++) {
    expect(() => runInNewContext('typeForEver()', { typeForEver }, { timeout })).toThrow(
      /timed out/,
    );
    const next = timeout % queries.length;
    expect(complete(queries[next])).toEqual(expected[next]);
  }
});
