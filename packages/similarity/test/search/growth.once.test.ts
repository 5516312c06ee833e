// Lists in which every row is a candidate for every other. Ten times the rows may take 20 times the work.
import { afterEach, expect, it, vi } from 'vitest';
import { cluster, createTfIdf, levenshtein, link } from '../../src/index.js';
import * as accumulator from '../../src/score/tf-idf/accumulator.js';
import { plainLink } from '../link/lists.js';
import { plainGroups, plainPairs } from './brute-force.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const equal = (count) => many(count, () => 'Acme Steel Bolt');
const numbered = (count) => many(count, (index) => `Acme Steel Bolt ${100_000 + index}`);
const twice = (count) => [...numbered(count / 2), ...numbered(count / 2)];
const inLetters = (index) => `${1000 + index}`.replace(/\d/g, (digit) => 'dfghjkpqvw'[digit]);
const lettered = (count) => many(count, (index) => `Acme Steel Bolt ${inLetters(index)}`);
const families = (count) =>
  many(
    count,
    (index) => `${['Acme Steel Bolt', 'Zenith Brass Nut', 'Rivet Gun'][index % 3]} ${index}`,
  );

afterEach(() => vi.restoreAllMocks());

/** The postings that the TF-IDF index reads, and those of the rows that it scores. */
function tfIdfWork(run) {
  let work = 0;
  const { accumulate, scoreRow } = accumulator;
  const lengthOf = ({ starts }, list) => starts[list + 1] - starts[list];
  // Plain getters, as a spy on the functions would keep every call.
  vi.spyOn(accumulator, 'accumulate', 'get').mockReturnValue((memory, index, term) => {
    work += lengthOf(index.postings, term.id);
    accumulate(memory, index, term);
  });
  vi.spyOn(accumulator, 'scoreRow', 'get').mockReturnValue((memory, index, row, norm) => {
    work += lengthOf(index.rows, row);
    return scoreRow(memory, index, row, norm);
  });
  run();
  vi.restoreAllMocks();
  return work;
}

function expectLinear(workFor) {
  const small = workFor(200);
  expect(small).toBeGreaterThan(0);
  expect(workFor(2000)).toBeLessThanOrEqual(20 * small);
}

it.each([
  ['equal rows with numbered ones', equal, numbered],
  ['numbered rows with equal ones', numbered, equal],
  ['equal rows with repeated ones', equal, twice],
  ['near ties', lettered, numbered],
])('links %s one to one', (_, lefts, rights) => {
  const options = { oneToOne: true };
  expectLinear((count) => tfIdfWork(() => link(lefts(count), rights(count), options)));
  expect(link(lefts(100), rights(120), options)).toEqual(
    plainLink(lefts(100), rights(120), options),
  );
});

it.each([
  [equal, numbered],
  [numbered, equal],
  [equal, twice],
])('links %o with %o one to one, by a function with no filter', (lefts, rights) => {
  expectLinear((count) => {
    let calls = 0;
    const distance = (a, b) => (calls++, levenshtein(a, b));
    expect(link(lefts(count), rights(count), { distance, oneToOne: true })).toHaveLength(count);
    return calls;
  });
});

it.each([
  [numbered, 0.05],
  [numbered, 0.2],
  [families, 0.2],
])('clusters %o by TF-IDF at %f', (rows, minSimilarity) => {
  const optionsFor = (texts) => ({ similarity: createTfIdf(texts), minSimilarity });
  const listOf = (count) => [...rows(count), 'Something else'];
  expectLinear((count) => tfIdfWork(() => cluster(listOf(count), optionsFor(listOf(count)))));
  const texts = listOf(90);
  const pairs = plainPairs(texts, undefined, optionsFor(texts));
  expect(cluster(texts, optionsFor(texts))).toEqual(plainGroups(texts.length, pairs));
});
