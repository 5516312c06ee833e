import { describe, expect, it } from 'vitest';
import { readAmounts } from '../src/reading/amounts.js';
import { readEmails, readPhones } from '../src/reading/contacts.js';
import { readDates } from '../src/reading/dates.js';
import { findDefaults, isPlaceholder } from '../src/reading/placeholders.js';

describe('dates', () => {
  it.each([
    '1984-06-21',
    '19840621',
    '21.06.1984',
    '6/21/1984 12:00:00 AM',
    '1984-06-21T10:30:00Z',
    '21st of June 1984',
    'Thursday, June 21, 1984',
    '21JUN1984',
    '21. Juni 1984',
    '21 de junio de 1984',
    '21 июня 1984 г.',
    '1984年6月21日',
    '1984년 6월 21일',
  ])('reads %s', (cell) => {
    expect(readDates([[cell]])).toEqual([[{ year: 1984, month: 6, day: 21 }]]);
  });

  it('reads a birthday that has no year', () => {
    const birthday = { year: undefined, month: 6, day: 21 };
    expect(readDates([['--06-21', 'June 21']])).toEqual([[birthday, birthday]]);
  });

  it('takes the order of day and month from the column, and else from the other column', () => {
    expect(readDates([['03/04/1990', '12/25/1990']])[0][0]?.month).toBe(3);
    expect(readDates([['03/04/1990', '25/12/1990']])[0][0]?.month).toBe(4);
    expect(readDates([['03/04/1990'], ['1990-03-04']])[0][0]?.month).toBe(3);
    expect(readDates([['03/04/1990'], ['1990-04-03']])[0][0]?.month).toBe(4);
  });

  it.each(['1900-01-01', '01/01/1900', '9999-12-31', '0001-01-01', '12.50', '464-497', 'Room 12'])(
    'finds no date in %s',
    (cell) => expect(readDates([[cell]])).toEqual([[undefined]]),
  );
});

describe('amounts', () => {
  it.each([
    ['$1,234.50', 1234.5],
    ['1.234,50 €', 1234.5],
    ['1 234,50', 1234.5],
    ["CHF 1'234.50", 1234.5],
    ['(45.00)', -45],
    ['-£4.50', -4.5],
    ['£-4.50', -4.5],
    ['45.00-', -45],
    ['12 apples', undefined],
  ])('reads %s', (cell, value) => expect(readAmounts([cell])).toEqual([value]));

  it('reads 1.200 as its column would have it', () => {
    expect(readAmounts(['1.200', '3,50'])).toEqual([1200, 3.5]);
    expect(readAmounts(['1.200', '3.50'])).toEqual([1.2, 3.5]);
  });
});

describe('contacts', () => {
  it('reads a phone number alike with and without its country code', () => {
    expect(readPhones('+44 7700 900123')).toEqual(readPhones('(07700) 900-123'));
    expect(readPhones('0761/334455; 0171 2223344')).toEqual(['761334455', '712223344']);
  });

  it('finds no number in a made-up one', () => {
    expect(['123-456-7890', '999 999 9999', '12'].flatMap(readPhones)).toEqual([]);
  });

  it('reads a mailbox without its tag', () => {
    expect(readEmails('Ann <Ann+shop@Example.org>, none@example.org')).toEqual(['ann@example.org']);
  });
});

describe('placeholders', () => {
  it('tells them from short values', () => {
    expect(['Unknown', 'N/A', '--', 'John Doe', 'k.A.', '#REF!'].every(isPlaceholder)).toBe(true);
    expect(['Na', 'Nan', '0', 'X', 'Unknown Pleasures'].some(isPlaceholder)).toBe(false);
  });

  it('finds a value that is far commoner than the rest, but not among a few categories', () => {
    expect([...findDefaults('aaaaaaaabcdefg')]).toEqual(['a']);
    expect([...findDefaults('aaaaaaaabbc')]).toEqual([]);
  });
});
