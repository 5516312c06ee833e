import { answer } from '@stringent/review';
import { expect, it } from 'vitest';
import { readAnswers, writeFile } from '../../src/jobs/files.js';
import { openList } from '../../src/jobs/open-list.js';
import { consult, search } from '../../src/jobs/search.js';

const open = async (...lines) =>
  (await openList({ file: new File([lines.join('\n')], 'list.csv'), chosen: {} })).table;

const ours = await open('item', 'Desk lamp', 'Desk lamp', 'Oak shelf');
const theirs = await open('item', 'Desk lamp', 'Wool rug');

async function saveAnswers(tables, entries, earlier?) {
  const contents = { type: 'answers', entries, columns: [], earlier };
  const { blob } = await writeFile({ tables, contents, csv: { separator: ';' } });
  return new File([blob], 'answers.csv');
}

it('holds an answer for copies of its rows, unless they have their own', () => {
  search({ tables: [ours, theirs] }, () => undefined);
  const partners = (...decisions) =>
    consult({ decisions })
      .pairs.filter(({ left }) => left < 2)
      .map(({ left, right }) => [left, right]);
  const yes = answer({ left: 0, right: 1 }, true);
  expect(partners(yes)).toEqual([
    [0, 1],
    [1, 1],
  ]);
  expect(partners(answer({ left: 1, right: 1 }, false), yes)).not.toContainEqual([1, 1]);
});

it('opens its own file when that has no pair', async () => {
  const tables = [ours, theirs];
  const file = await saveAnswers(tables, []);
  expect(await readAnswers({ tables, file })).toMatchObject({ given: [], unfit: 0 });
});

it('keeps an answer whose row has gone, but not one that was taken back', async () => {
  const [lamp, shelf] = [
    { left: 0, right: 0, same: true },
    { left: 2, right: 1, same: false },
  ];
  const later = [await open('item', 'Desk lamp'), theirs];
  const first = await saveAnswers([ours, theirs], [lamp, shelf]);
  const opened = await readAnswers({ tables: later, file: first });
  expect(opened).toMatchObject({ given: [lamp], unfit: 1 });

  const file = await saveAnswers(later, [], opened.table);
  expect(await readAnswers({ tables: [ours, theirs], file })).toMatchObject({ given: [shelf] });
});
