import { describe, expect, it } from 'vitest';
import { findPeople } from './find-groups.js';
import { inventPeople } from './invent-people.js';

/** A case is its headings and then its rows, parted by " / ". Headings are those of `inventPeople`. */
const parse = (text) => text.split(' / ').map((line) => line.split('|'));

const APART = [
  [
    'givenName',
    'name|born|street / Oliver Brandt|2012-03-14|62 Ring Road / Amelia Brandt|2012-03-14|62 Ring Road',
  ],
  [
    'givenName',
    'name|born|street / Leon Brandt|2012-03-14|62 Ring Road / Leonie Brandt|2012-03-14|62 Ring Road',
  ],
  [
    'likeName',
    'name|born|street / Tejas Rao|2012-03-14|62 Ring Road / Tepas Rao|2012-03-14|62 Ring Road',
    'unless slips are common',
  ],
  ['sex', 'name|sex|street / Peter Becker|M|65 Hill Street / Petra Becker|F|65 Hill Street'],
  [
    'birthDate',
    'name|born|street / Martin Becker|1978-03-01|65 Hill Street / Martyr Becker|1980-12-21|65 Hill Street',
  ],
  [
    'email',
    'name|email|street / Martin Becker|martin@example.org|65 Hill Street / Marwin Becker|marwin@example.org|65 Hill Street',
  ],
  [
    'suffix',
    'name|street|phone / Walter Brandt Sr.|7 Elm Road|07123456789 / Walter Brandt Jr.|7 Elm Road|07123456789',
  ],
  ['suffix', 'name|suffix|street / Walter Brandt||7 Elm Road / Walter Brandt|Jr.|7 Elm Road'],
  [
    'sex',
    'name|street|phone / Mr Walter Brandt|7 Elm Road|07123456789 / Mrs Walter Brandt|7 Elm Road|07123456789',
  ],
  [
    'sex',
    'title|first name|last name|street / Mr|Walter|Brandt|7 Elm Road / Mrs|Walter|Brandt|7 Elm Road',
  ],
  [
    'birthDate',
    'name|born|street|phone / Josef Maier|1958-05-03|7 Elm Road|07123456789 / Josef Maier|1988-05-03|7 Elm Road|07123456789',
  ],
  ['givenName', 'name|email / Alice Green|greens@example.org / Bob Green|greens@example.org'],
  [
    'namesakes',
    'name|company|phone|email|city / John Smith|Acme|07123456789|john.smith@acme.example|Leeds / John Smith|Globex|07999102938|john.smith@globex.example|Leeds',
  ],
  [undefined, 'name|phone / Ana Silva|5.582E+12 / Ana Souza|5.582E+12'],
];

const SAME = [
  'name|email / Ines Carvalho|ic@one.example ::: ines@two.example / Ines Carvalho|ic@one.example',
  'name|phone|phone 2 / Ines Carvalho|07123456789|07999102938 / Ines Carvalho|07999102938|07123456789',
  'last name|first name|street / Seidel|Brigitte|Bergstraße 22 / Seidl|Brigitte|Bergstr. 22',
  'name|street|phone / Tom Whitaker|7 Elm Road|07123456789 / Thomas Whitaker|7 Elm Rd|07123456789',
  'first name|last name|born / Ines|Carvalho|1991-02-26 / Carvalho|Ines|33295',
  'id|name|born|street / 90001|Ines Carvalho|1991-02-26|7 Elm Road / 90002|Ines Carvahlo|26.2.91|7 Elm Road',
];

/** Puts a case's rows first, and gives the review of just those. */
function among(count, text, shape = {}) {
  const [header, ...own] = parse(text);
  const others = inventPeople({ rowCount: count, columns: header, relatives: 0.3, ...shape }).rows;
  const { groups, unsure } = findPeople([...own, ...others], header);
  return {
    groups: groups
      .map((rows) => rows.filter((row) => row < own.length))
      .filter(({ length }) => length > 1),
    reasons: unsure.filter(({ right }) => right < own.length).map(({ reason }) => reason),
  };
}

describe.each([0, 10, 400])('among %d others', { timeout: 60_000 }, (count) => {
  it.each(APART)('keeps apart, for the reason %s: %s', (reason, text, needsCare) => {
    const { groups, reasons } = among(count, text, needsCare ? { slips: 0 } : {});
    expect(groups).toEqual([]);
    // Namesakes in a long list are too ordinary to ask about.
    if (reason !== 'namesakes' || count < 400) expect(reasons).toEqual(reason ? [reason] : []);
  });

  it.each(SAME)('finds one person: %s', (text) => {
    expect(among(count, text, { duplicates: 0 }).groups).toEqual([[0, 1]]);
  });
});

describe('a third row', () => {
  it.each([
    'name|born|street / Walter Brandt|1958-05-03|7 Elm Road / Walter Brandt|1989-10-21|7 Elm Road / Walter Brandt||7 Elm Road',
    'name|street / Mr Walter Brandt|7 Elm Road / Mrs Walter Brandt|7 Elm Road / Walter Brandt|7 Elm Road',
    'name|born|street / Christopher Ash|2012-03-14|7 Elm Road / Christina Ash|2012-03-14|7 Elm Road / Chris Ash|2012-03-14|7 Elm Road',
    'name|born|street / Oliver Ash|2012-03-14|7 Elm Road / Otto Ash|2012-03-14|7 Elm Road / O. Ash|2012-03-14|7 Elm Road',
    'name|street / John A. Ash|7 Elm Road / John B. Ash|7 Elm Road / John Ash|7 Elm Road',
  ])('that fits two people is left to the user: %s', (text) => {
    const { groups, reasons } = among(10, text);
    expect(groups).toEqual([]);
    expect(reasons).toContain('ambiguous');
    const [header, ...rows] = parse(text);
    expect(
      findPeople(rows, header, { threshold: 0 }).groups.filter(({ length }) => length > 2),
    ).toEqual([]);
  });
});

describe('a number of one’s own', () => {
  const groupsOf = (text) => findPeople(parse(text).slice(1), parse(text)[0]).groups;

  it('outweighs one clash, but not two', () => {
    const head = 'Student ID|name|born / S17|Amelia Clarke|2010-04-02';
    expect(groupsOf(`${head} / S17|Amelia Clarke|2001-11-23`)).toHaveLength(1);
    expect(groupsOf(`${head} / S17|Amy Clarke|2001-11-23`)).toEqual([]);
  });
});

it('keeps siblings with one mailbox apart in a log where everyone has many rows', () => {
  const { rows } = inventPeople({
    rowCount: 60,
    duplicates: 0,
    blanks: 0,
    columns: ['name', 'email'],
  });
  const pupils = [['Tejas Rao', 'raos@example.org'], ['Ishani Rao', 'raos@example.org'], ...rows];
  const log = [1, 2, 3, 4, 5, 6].flatMap((day) => pupils.map((row) => [...row, `2024-03-0${day}`]));
  const { groups } = findPeople(log, ['Name', 'Email', 'Visit']);
  expect(groups.map((group) => group.length)).toEqual(pupils.map(() => 6));
});

it('learns a nickname from the list’s sure duplicates', () => {
  const lesson = ['Aho', 'Berg', 'Kivi'].flatMap((family, number) =>
    ['Johannes', 'Jussi'].map((given) => [
      `${given} ${family}`,
      `E${number}`,
      `${number + 1} Koulukatu`,
    ]),
  );
  const pair = [
    ['Johannes Virtanen', '', '9 Rantatie'],
    ['Jussi Virtanen', '', '9 Rantatie'],
  ];
  const header = ['Name', 'Employee no', 'Address'];
  expect(findPeople(pair, header).groups).toEqual([]);
  expect(findPeople([...pair, ...lesson], header).groups[0]).toEqual([0, 1]);
});
