import { describe, expect, it } from 'vitest';
import { dedupeRecords, matchRecords } from '../../src/index.js';
import { parse, toRecords } from './find-groups.js';
import { inventPeople } from './invent-people.js';

const OPTIONS = { kind: 'people' } as const;

/** The verdicts on a case's two rows: alone and among others, in one list and in two. */
function verdictsOn(text: string) {
  const [first, second] = parse(text);
  const columns = Object.keys(first);
  const others = toRecords(inventPeople({ rowCount: 100, columns }).rows, columns);
  const verdictOf = ({ pairs }, partner) =>
    pairs.find(({ left, right }) => left === 0 && right === partner)?.verdict ?? 'different';
  const verdicts = [[], others].flatMap((rest) => [
    verdictOf(dedupeRecords([first, second, ...rest], OPTIONS), 1),
    verdictOf(matchRecords([first, ...rest.slice(50)], [second, ...rest.slice(0, 50)], OPTIONS), 0),
  ]);
  return [...new Set(verdicts)];
}

describe('two rows', { timeout: 60_000 }, () => {
  it.each([
    'name|phone / أسامة إبراهيم|01001234567 / اسامه ابراهيم|01001234567',
    'name|phone / آمنة مصطفى|01112223834 / امنه مصطفي|01112223834',
    'name|email / Ann Lee|ann+shop@example.org / Ann Lee|ann@example.org',
    'name|email / Bo Chan|bchan+a@example.org / B. Chan|BChan+news@example.org',
    'name|born / Ann Lee|--06-21 / Ann Lee|1984-06-21',
    'name|born / Kofi Mensah|3 November / Kofi Mensah|1972-11-03',
  ])('are one person: %s', (text) => {
    expect(verdictsOn(text)).toEqual(['same']);
  });

  it.each([
    'name|born / Anna Katharina Vollmer|1971-08-09 / Katharina Vollmer|1971-08-09',
    'name|born / James Robert Oakes|1964-02-17 / Robert Oakes|1964-02-17',
    'name|born / Judith Hale (née Norwood)|1958-12-30 / Judith Norwood|1958-12-30',
    'name|born / Petra Lindner geb. Kranz|1966-03-14 / Petra Kranz|1966-03-14',
  ])('are one person or a question: %s', (text) => {
    expect(verdictsOn(text)).not.toContain('different');
  });

  it.each([
    ['Sophie', 'Sophia'],
    ['Finn', 'Fynn'],
    ['Lukas', 'Lucas'],
    ['Amelie', 'Amely'],
  ])('may be twins called %s and %s, with the family’s mailbox', (...names) => {
    const rows = names.map((name) => `${name} Roth|2014-05-06|4 Elm Road|familie.roth@example.org`);
    expect(verdictsOn(['name|born|street|email', ...rows].join(' / '))).toEqual(['unsure']);
  });

  it.each([
    'name|born|street / Oliver Ash|2012-03-14|7 Elm Road / Amelia Ash|2012-03-14|7 Elm Road',
    'name|born|street / Ayaan Rao|2012-03-14|7 Elm Road / Ayaat Rao|2012-03-14|7 Elm Road',
    'name|born|street / Martin Paul|2012-03-14|7 Elm Road / Martin Paula|2012-03-14|7 Elm Road',
    'name|born|street / Ali Amir|2012-03-14|7 Elm Road / Ali Amira|2012-03-14|7 Elm Road',
    'name|born|street / Sato Haruto|2012-03-14|7 Elm Road / Sato Haruki|2012-03-14|7 Elm Road',
    'name|born|street / Walter Ash|1958-05-03|7 Elm Road / Walter Ash|1989-10-21|7 Elm Road',
    'name|phone|street / Walter Ash|07123456780|7 Elm Road / Walter Ash Jr.|07123456780|7 Elm Road',
    'name|born|city / John Smith|1900-01-01|Leeds / John Smith|1900-01-01|Bath',
  ])('are never taken for one person: %s', (text) => {
    expect(verdictsOn(text)).not.toContain('same');
  });
});

it.each([
  'name|city / Unknown|Leeds / John Doe|Leeds / Ann Lee|York / Tom Fox|Hull',
  'first name|last name|sex|email / ||F| / n/a||F| / Ann|Lee|F|ann@example.org / Tom|Fox|M|',
])('does not group rows that say nothing of who they are: %s', (text) => {
  expect(dedupeRecords(parse(text))).toMatchObject({ kind: 'people', groups: [] });
});

describe('in two lists', () => {
  it.each([
    ['Mia Roth|2001-05-06|4 Elm Rd', 'Roth, Mia|6 May 2001|4 Elm Road', 'same'],
    ['Mia Rothe|2001-05-06|4 Elm Road', 'Mia Rotth|2001-05-06|4 Elm Road', 'same'],
    ['Mia A. Roth|2001-05-06|4 Elm Road', 'Mia B. Roth|2001-05-06|4 Elm Road', 'unsure'],
  ])('a row that fits both %s and %s is %s', (one, other, verdict) => {
    const ours = parse('name|born|street / Mia Roth|2001-05-06|4 Elm Road');
    const theirs = parse(`name|born|street / ${one} / ${other} / Tom Fox|1980-02-03|9 Quay Street`);
    expect(matchRecords(ours, theirs).pairs).toMatchObject([{ left: 0, verdict }]);
  });

  it.each([
    ['a twin', 'Mila Roth|2001-05-06|4 Elm Road|Leeds|07123456780'],
    ['a mother', 'Mia Roth|1972-11-20|4 Elm Road|Leeds|07123456780'],
  ])('someone who has moved is preferred to %s at the old address', (_, relative) => {
    const head = 'name|born|street|city|phone';
    const ours = parse(`${head} / Mia Roth|2001-05-06|4 Elm Road|Leeds|07123456780`);
    const theirs = parse(`${head} / ${relative} / Mia Roth|2001-05-06|9 Quay Street|Hull|`);
    expect(matchRecords(ours, theirs).pairs).toMatchObject([{ right: 1, verdict: 'same' }]);
  });
});

describe('a date that is no birth date', () => {
  it.each(['1900-01-01', '01/01/1900', '9999-12-31'])('counts as blank: %s', (date) => {
    const listWith = (born) =>
      parse(
        `name|born|street / Walter Ash|${born}|7 Elm Road / Walter Ash Jr.|${born}|7 Elm Road / John Smith|${born}|1 A Street / John Smith|${born}|9 Quay Road / Ann Lee|1984-06-21|3 Mill Lane`,
      );
    const { pairs, groups } = dedupeRecords(listWith(date));
    expect(groups).toEqual([]);
    expect(pairs).toEqual(dedupeRecords(listWith('')).pairs);
  });

  it.each(['1970-01-01', '2000-06-15'])('counts as blank if most rows have it: %s', (date) => {
    const columns = ['name', 'born', 'street'];
    const others = toRecords(inventPeople({ rowCount: 40, columns, duplicates: 0 }).rows, columns);
    const listWith = (born) => [
      ...parse(
        `name|born|street / Walter Ash|${born}|7 Elm Road / Walter Ash Jr.|${born}|7 Elm Road`,
      ),
      ...others.map((row, at) => (at % 3 ? { ...row, born } : row)),
    ];
    expect(dedupeRecords(listWith(date)).groups).toEqual([]);
    expect(dedupeRecords(listWith(date)).pairs).toEqual(dedupeRecords(listWith('')).pairs);
  });

  it.each(['Order date', 'Date', 'Shipped', 'Appointment', 'Last seen'])(
    'neither parts nor joins people under the heading %s',
    (heading) => {
      const rows = parse(
        `name|street|${heading} / Anna Berg|12 Elm Street|1984-01-05 / Anna Berg|12 Elm Street|2009-09-17 / Walter Ash|7 Oak Lane|1996-03-02 / Walter Ash Jr.|7 Oak Lane|1996-03-02`,
      );
      expect(dedupeRecords(rows).groups).toEqual([[0, 1]]);
    },
  );
});

it('lifts the veto on two given names once answers show that a list has no twins', () => {
  const columns = ['first name', 'last name', 'born', 'street'];
  const people = toRecords(
    inventPeople({ rowCount: 40, columns, duplicates: 0, blanks: 0 }).rows,
    columns,
  );
  const renamed = people.map((row, at) => ({ ...row, 'first name': at % 2 ? 'Xavier' : 'Yvonne' }));
  const result = dedupeRecords([...people, ...renamed]);
  const answer = (same) => result.questions(20).map(({ left, right }) => ({ left, right, same }));
  expect(result.groups).toEqual([]);
  expect(result.withAnswers(answer(false)).groups).toEqual([]);
  expect(result.withAnswers(answer(true)).groups).toEqual(people.map((_, row) => [row, row + 40]));
});
