import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answer, review, splitAll, splitOff } from '../../src/index.js';

const pair = (left, right, score = 0.9, clash = undefined) => ({ left, right, score, clash });
const run = (pairs, decisions = [], rest = {}) =>
  review({ rowCount: 6, countFilled: () => 0, pairs, decisions, ...rest });
const rowsOf = (...input) => run(...input).groups.map(({ rows }) => rows.join(''));
const STAR = [pair(0, 1), pair(0, 2), pair(0, 3)];

describe('groups', () => {
  it('hold the pairs that reach the threshold, and never one with a clash', () => {
    const pairs = [pair(4, 5), pair(0, 1, 0.4), pair(2, 3, 0.99, 'sex')];
    expect(rowsOf(pairs)).toEqual(['45']);
    expect(rowsOf(pairs, [], { threshold: 0 })).toEqual(['01', '45']);
  });

  it('keep the first of their fullest rows, unless another was picked', () => {
    const keeper = (...rows) =>
      run(
        STAR,
        rows.map((row) => ({ type: 'keep', row })),
        { countFilled: (row) => [3, 5, 5, 0][row] },
      ).groups[0].keeper;
    expect([keeper(), keeper(2, 3), keeper(5)]).toEqual([1, 3, 1]);
  });

  it('take any rows joined by hand, with no search', () => {
    expect(rowsOf(undefined, [{ type: 'same', rows: [5, 1, 3] }])).toEqual(['135']);
  });

  it('stay whole when the row that linked them is split off', () => {
    expect(rowsOf(STAR, [splitOff([0, 1, 2, 3], [0])])).toEqual(['123']);
  });

  it('let a row that was split off match another', () => {
    const pairs = [pair(0, 1), pair(0, 2, 0.4)];
    expect(rowsOf(pairs, [splitAll([0, 1])], { threshold: 0.3 })).toEqual(['02']);
  });

  it('are not rejoined through a third row', () => {
    expect(rowsOf([pair(0, 2), pair(1, 2)], [answer(pair(0, 1), false)])).toEqual(['02']);
  });

  it('follow each decision alone when another is taken back', () => {
    const [first, second] = [splitOff([0, 1, 2, 3], [3]), splitOff([0, 1, 2], [2])];
    expect(rowsOf(STAR, [first, second])).toEqual(['01']);
    expect(rowsOf(STAR, [first])).toEqual(['012']);
    expect(rowsOf(STAR, [second])).toEqual(['013']);
  });

  it('always obey the latest decision', () => {
    const rows = fc.uniqueArray(fc.nat(5), { minLength: 2, maxLength: 2 });
    const answers = fc.array(fc.tuple(rows, fc.boolean()), { minLength: 1 });
    fc.assert(
      fc.property(answers, (given) => {
        const decisions = given.map(([[left, right], same]) => answer({ left, right }, same));
        const [[left, right], same] = given.at(-1);
        const { groups } = run(STAR, decisions);
        expect(groups.some(({ rows }) => rows.includes(left) && rows.includes(right))).toBe(same);
      }),
      { seed: 1 },
    );
  });
});

describe('unsure pairs', () => {
  const pairs = [
    pair(0, 1),
    pair(1, 2, 0.6, 'suffix'),
    pair(0, 2, 0.5),
    pair(3, 4, 0.5),
    pair(4, 5, 0.3),
  ];

  it('ask once about two people, with the reason', () => {
    expect(run(pairs).unsure).toEqual([
      { left: 1, right: 2, score: 0.6, reason: 'suffix' },
      { left: 3, right: 4, score: 0.5, reason: 'weak' },
    ]);
  });

  it('are closed by a yes or a no', () => {
    const decisions = [answer(pairs[1], false), answer(pairs[3], true)];
    expect(run(pairs, decisions).unsure).toEqual([]);
    expect(rowsOf(pairs, decisions)).toEqual(['01', '34']);
  });
});

it('refuses a threshold that is no score', () => {
  expect(() => run([], [], { threshold: NaN })).toThrow('threshold must be a number from 0 to 1');
});
