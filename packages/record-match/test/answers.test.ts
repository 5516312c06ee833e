import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../src/index.js';
import { inventShops } from './catalogue.js';

const [ours, theirs] = inventShops(30, 2);
const both = [...ours, ...theirs, ours[0], ours[0]];
const runs = { seed: 22, numRuns: 150 };
const answersAmong = (leftCount, rightCount) =>
  fc.array(
    fc.record({ left: fc.nat(leftCount - 1), right: fc.nat(rightCount - 1), same: fc.boolean() }),
    { maxLength: 25 },
  );

describe('an answered pair gets its answer', () => {
  it.each([false, true])('in two tables, with oneToOne %s', (oneToOne) => {
    const result = matchRecords(ours, theirs, { oneToOne });
    fc.assert(
      fc.property(answersAmong(8, theirs.length), (answers) => {
        const { pairs, questions } = result.withAnswers(answers);
        answers.forEach(({ left, right, same }, at) => {
          const isOverruled = answers
            .slice(at + 1)
            .some((later) =>
              later.left === left && later.right === right
                ? true
                : same &&
                  later.same &&
                  (later.left === left || (oneToOne && later.right === right)),
            );
          const pair = pairs.find((found) => found.left === left && found.right === right);
          if (!isOverruled) expect(pair?.verdict).toBe(same ? 'same' : undefined);
          expect(questions(Infinity)).not.toContainEqual(expect.objectContaining({ left, right }));
        });
        expect(new Set(pairs.map(({ left }) => left)).size).toBe(pairs.length);
        const taken = pairs.filter(({ verdict }) => verdict === 'same').map(({ right }) => right);
        if (oneToOne) expect(new Set(taken).size).toBe(taken.length);
      }),
      runs,
    );
  });

  it('in one table, whatever the groups were, when the answers fit together', () => {
    const result = dedupeRecords(both);
    const labels = fc.array(fc.nat(5), { minLength: both.length, maxLength: both.length });
    fc.assert(
      fc.property(labels, answersAmong(both.length, both.length), (labelOf, asked) => {
        const answers = [...asked, { left: 0, right: both.length - 1 }]
          .filter(({ left, right }) => left !== right)
          .map(({ left, right }) => ({ left, right, same: labelOf[left] === labelOf[right] }));
        const { groups } = result.withAnswers(answers);
        for (const { left, right, same } of answers) {
          expect(groups.some((rows) => rows.includes(left) && rows.includes(right))).toBe(same);
        }
      }),
      runs,
    );
  });

  it('lets a later answer win, and leaves the earlier result as it was', () => {
    const first = dedupeRecords(both).withAnswers([{ left: 1, right: 2, same: true }]);
    const second = first.withAnswers([{ left: 2, right: 1, same: false }]);
    const holdsBoth = ({ groups }) => groups.some((rows) => rows.includes(1) && rows.includes(2));
    expect([holdsBoth(first), holdsBoth(second)]).toEqual([true, false]);
    expect(Object.isFrozen(first) && Object.isFrozen(first.pairs[0])).toBe(true);
  });

  it('gives the same by the option as by the method', () => {
    const answers = [{ left: 0, right: 3, same: true }];
    expect(matchRecords(ours, theirs, { answers }).pairs).toEqual(
      matchRecords(ours, theirs).withAnswers(answers).pairs,
    );
  });
});

it('learns from twenty answers that another colour is another product', () => {
  const [products] = inventShops(400, 3, 1);
  const colours = ['amber', 'teal', 'plum', 'sand'];
  const rowsWith = (shift) =>
    products.map(({ title, maker }, at) => ({
      title: title
        .split(' ')
        .slice(at % 3 === shift ? 1 : 0, 3)
        .join(' '),
      maker,
      finish: colours[(at + (at % 5 < 2 ? shift : 0)) % 4],
    }));
  const [left, right] = [rowsWith(0), rowsWith(1)];
  const isSame = (pair) => pair.left === pair.right && pair.left % 5 >= 2;
  const countWrong = ({ pairs }) =>
    pairs.filter((pair) => (pair.verdict === 'same') !== isSame(pair)).length;
  const before = matchRecords(left, right);
  const after = before.withAnswers(
    before.questions(20).map((pair) => ({ ...pair, same: isSame(pair) })),
  );
  expect(countWrong(after)).toBeLessThan(countWrong(before) / 2);
});

it('reports progress that rises to 1, and stops when the callback throws', () => {
  const reports = [];
  matchRecords(ours, theirs, { onProgress: (fraction) => reports.push(fraction) });
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
  expect([reports[0], reports.at(-1)]).toEqual([0, 1]);
  const onProgress = (fraction) => {
    if (fraction > 0.3) throw new Error('Cancelled');
  };
  expect(() => dedupeRecords(both, { onProgress })).toThrow('Cancelled');
});
