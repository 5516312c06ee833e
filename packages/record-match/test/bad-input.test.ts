import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../src/index.js';

const lamps = [{ name: 'Lumo desk lamp' }, { name: 'Steel kettle' }];

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

describe('an empty table', () => {
  it.each([
    [[], []],
    [lamps, []],
    [[], lamps],
  ])('gives an empty result', (left, right) => {
    const result = matchRecords(left, right);
    expect(result).toMatchObject({ pairs: [], columns: [], needsAnswers: false });
    expect(result.questions(5)).toEqual([]);
  });

  it('has no groups, and neither have blank rows', () => {
    expect(dedupeRecords([]).groups).toEqual([]);
    expect(dedupeRecords([{}, {}]).groups).toEqual([]);
    expect(dedupeRecords([{ name: ' ' }, { name: null }, { name: 'N/A' }]).groups).toEqual([]);
  });
});

describe('an error names its cause', () => {
  it.each([
    [() => matchRecords(lamps, [{ town: 'Oslo' }]), RangeError, { code: 'noCommonColumn' }, 'town'],
    [
      () => matchRecords(lamps, lamps, { columns: [{ left: 'name', right: 'title' }] }),
      RangeError,
      { code: 'unknownColumn', table: 'right', column: 'title' },
      'right has no column "title"',
    ],
    [
      () => dedupeRecords(lamps, { columns: ['constructor'] }),
      RangeError,
      { code: 'unknownColumn', column: 'constructor' },
      'It has "name"',
    ],
    [
      () => matchRecords(lamps, [lamps[0], { name: ['Lumo'] }]),
      TypeError,
      { code: 'badValue', table: 'right', row: 1, column: 'name' },
      'right[1]["name"]',
    ],
    [() => dedupeRecords([{ name: Symbol('a') }]), TypeError, { code: 'badValue' }, 'rows[0]'],
    [() => dedupeRecords([lamps[0], null]), TypeError, { code: 'badValue', row: 1 }, 'rows[1]'],
    [() => dedupeRecords(['Lumo']), TypeError, { code: 'badValue', row: 0 }, 'a plain object'],
    [
      () => matchRecords(lamps, lamps, { answers: [{ left: 0, right: 2, same: true }] }),
      RangeError,
      { code: 'badAnswer', table: 'right' },
      'answers[0].right',
    ],
    [
      () => dedupeRecords(lamps).withAnswers([{ left: 0, right: 1, same: 'yes' }]),
      TypeError,
      { code: 'badAnswer' },
      'answers[0].same',
    ],
    [
      () => matchRecords(new Array(600_000).fill(lamps[0]), new Array(400_001).fill(lamps[0])),
      RangeError,
      { code: 'tooLarge', unit: 'rows', limit: 1_000_000 },
      '1000001 rows',
    ],
  ])('case %#', (action, type, cause, words) => {
    const error = errorOf(action);
    expect(error).toBeInstanceOf(type);
    expect(error.cause).toMatchObject(cause);
    expect(error.message).toContain(words);
  });

  it('refuses too many cells before it reads one', () => {
    const wide = Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`c${at}`, {}]));
    const rows = [wide, ...new Array(9999).fill({})];
    expect(errorOf(() => dedupeRecords(rows)).cause).toMatchObject({ unit: 'cells' });
  });

  it.each([
    [{ treshold: 0.5 }, TypeError],
    [{ threshold: '0.5' }, TypeError],
    [{ threshold: NaN }, RangeError],
    [{ kind: 'firms' }, RangeError],
    [{ columns: [] }, RangeError],
    [{ columns: [{ left: 'name' }] }, TypeError],
    [{ oneToOne: true }, TypeError],
    [{ onProgress: 1 }, TypeError],
  ])('refuses the options %o for one table', (options, type) => {
    expect(() => dedupeRecords(lamps, options)).toThrow(type);
  });
});

it('treats __proto__ as an ordinary heading and word', () => {
  const rows = JSON.parse('[{"__proto__":"constructor valueOf"},{"__proto__":"toString lamp"}]');
  expect(matchRecords(rows, rows.toReversed())).toMatchObject({
    columns: [{ left: '__proto__', right: '__proto__' }],
    pairs: [
      { left: 0, right: 1, verdict: 'same' },
      { left: 1, right: 0, verdict: 'same' },
    ],
  });
});
