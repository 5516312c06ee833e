import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answer, listAnswers, planJoin, review, splitAll, splitOff } from '../../src/index.js';

const run = (groups, decisions = [], { unsure = [], ...rest } = {}) =>
  review({ rowCount: 6, countFilled: () => 0, findings: { groups, unsure }, decisions, ...rest });
const rowsOf = (...input) => run(...input).groups.map(({ rows }) => rows.join(''));
const say = (left, right, same) => answer({ left, right }, same);
const STAR = [[0, 1, 2, 3]];

describe('groups', () => {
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
    expect(rowsOf([[0, 2]], [splitAll([0, 1])])).toEqual(['02']);
  });

  it('are not rejoined through a third row', () => {
    expect(rowsOf([[0, 1, 2]], [say(0, 1, false)])).toEqual(['02']);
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
  const unsure = [
    { left: 1, right: 2, probability: 0.6, reason: 'suffix' },
    { left: 0, right: 2, probability: 0.5, reason: 'weak' },
    { left: 3, right: 4, probability: 0.5, reason: 'weak' },
  ];

  it('ask once about two groups', () => {
    expect(run([[0, 1]], [], { unsure }).unsure).toEqual([unsure[0], unsure[2]]);
  });

  it('are closed by a yes or a no', () => {
    const decisions = [say(1, 2, false), say(3, 4, true)];
    expect(run([[0, 1]], decisions, { unsure }).unsure).toEqual([]);
    expect(rowsOf([[0, 1]], decisions)).toEqual(['01', '34']);
  });
});

it('names the no that a join would overrule, and pulls no row out of its group', () => {
  const matched = [
    [0, 2],
    [1, 3],
  ];
  const no = say(0, 1, false);
  const { decision, conflict } = planJoin(run(matched, [no]), [2, 3]);
  expect(conflict).toEqual([0, 1]);
  expect(rowsOf(matched, [no, decision])).toEqual(['0123']);
});

it('lists the decisions as answers, without those that were overruled', () => {
  const decisions = [say(0, 1, false), splitAll([2, 3]), { type: 'same', rows: [0, 1] }];
  expect(listAnswers([6], decisions)).toEqual([
    { left: 2, right: 3, same: false },
    { left: 0, right: 1, same: true },
  ]);
  expect(listAnswers([6, 6], [say(1, 1, true), say(1, 1, false)])).toEqual([
    { left: 1, right: 1, same: false },
  ]);
});
