import { describe, expect, it } from 'vitest';
import { findPeople } from './find-groups.js';
import { type Column, inventPeople } from './invent-people.js';

const HEADER: Column[] = ['name', 'born', 'email', 'sex', 'company'];

/**
 * Each case is two rows, parted by " / ". They get one street and phone, unless they name a firm.
 * No two cases share a family name, so that one long list can hold them all.
 */
const APART = [
  'Oliver Brandt|2012-03-14 / Amelia Brandt|2012-03-14',
  'Leon Falk|2012-04-15 / Leonie Falk|2012-04-15',
  'Peter Becker|||M / Petra Becker|||F',
  'Martin Vogel|1978-03-01 / Martyr Vogel|1980-12-21',
  'Martin Kolbe||martin@example.org / Marwin Kolbe||marwin@example.org',
  'Walter Pratt Sr. / Walter Pratt Jr.',
  'Walter Gage / Walter Gage Jr.',
  'Mr Walter Roper / Mrs Walter Roper',
  'Josef Maier|1958-05-03 / Josef Maier|1988-05-03',
  'Josef Huber|1957-06-04|hubers@example.org / Josef Huber|1987-06-04|hubers@example.org',
  'Alice Green||greens@example.org / Bob Green||greens@example.org',
  'John Smith||john.smith@acme.example||Acme / John Smith||john.smith@globex.example||Globex',
  'Eric Lindqvist|2009-07-16|eric@example.org / Erik Lindqvist|2009-07-16|erik@example.org',
  'Ortega, Lucas|2013-07-25|sunny@example.org / Ortega, Lukas|2013-07-25|kicker@example.net',
  'Jack Okafor|2006-04-22|okafors@example.org / John Okafor|2006-04-22|okafors@example.org',
  'Brayden Quill|2010-05-23|quills@example.org / Braylen Quill|2010-05-23|quills@example.org',
  'Taiwo Adeyemi|2001-06-24|adeyemi@example.org / Kehinde Adeyemi|2001-06-24|adeyemi@example.org',
  'Alex Stone|2010-05-03|stones@example.org / Alex Stone|2014-09-21|stones@example.org',
  'Nomvula Thomas|2011-08-26 / Sipho Thomas|2011-08-26',
  'Tavish Kaya|2008-09-27 / Tavian Kaya|2008-09-27',
  'Саша Петров / Саша Петрова',
  'J. Zielinski / J. Zielinska',
  'Ahmed Mohamed Ali / Mohamed Ali Ahmed',
  'Omar Hassan / Hassan Omar',
  'Zhang Wei Ming / Zhang Ming Wei',
  'Mrs Jane Tull / Miss J Tull',
  'Mr John Nolan / Master John Nolan',
  'Mr & Mrs Webb / Mr Webb',
  'Tom Fisk (father) / Tom Fisk (son)',
];

/** These pass for slips in a list that is mostly mistyped repeats. */
const APART_WITH_CARE = ['Mr Patel / Dr Patel', 'Mrs Boyle / Mary Boyle'];

const SAME = [
  'Ines Carvalho||ic@one.example ::: ines@two.example / Ines Carvalho||ic@one.example',
  'Tom Whitaker / Thomas Whitaker',
  'Seidel, Brigitte / Seidl, Brigitte',
  'Liz Roe||liz.roe@gmail.example / Elizabeth Roe||liz.roe@gmial.example',
  'Dermot Hale|1972-05-17|dhale@example.org / Dermott Hale|1972-05-17|dhale@example.com',
  'Carlos Mena Ruiz / Carlos Mena',
  'Martin Rudd|1970-01-09 / Martim Rudd|1970-01-09',
  'Emma Hart|1981-03-14|emma.h@example.org / Emma Dunn|1981-03-14|emma.h@example.org',
  'Miss Ruth Ames|1966-08-02 / Mrs Ruth Ames|1966-08-02',
  'Ms Helen Voss / Mrs Helen Voss',
  'Lewis Oliver|1975-10-30 / Oliver Lewis|1975-10-30',
];

/** The cases whose two rows are grouped, when all of them are in one list with `count` others. */
function findGrouped(cases, count, shape = {}) {
  const header: Column[] = [...HEADER, 'street', 'phone'];
  const own = cases.flatMap((text, number) =>
    text.split(' / ').map((line) => {
      const cells = HEADER.map((_, column) => line.split('|')[column] ?? '');
      const home = [`${number + 1} Elm Road`, `0${7_123_456_789 + number * 1_010_101}`];
      return [...cells, ...(cells.at(-1) ? ['', ''] : home)];
    }),
  );
  const others = inventPeople({ rowCount: count, columns: header, relatives: 0.3, ...shape }).rows;
  const { groups } = findPeople([...own, ...others], header);
  return cases.filter((_, number) =>
    groups.some((rows) => rows.includes(2 * number) && rows.includes(2 * number + 1)),
  );
}

describe('families', { timeout: 60_000 }, () => {
  const apart = [...APART, ...APART_WITH_CARE];

  it.each([0, 10])('are told from duplicates, each among %d others', (count) => {
    const grouped = [...apart, ...SAME].flatMap((text) => findGrouped([text], count));
    expect(grouped).toEqual(SAME);
  });

  it.each([400, 5000])('are told from duplicates, all among %d others', (count) => {
    expect(findGrouped([...apart, ...SAME], count)).toEqual(SAME);
  });

  it('raise few questions where some given names are blank', () => {
    const columns: Column[] = ['first name', 'last name', 'street', 'phone'];
    const { rows } = inventPeople({ rowCount: 1000, columns, relatives: 0.5, duplicates: 0 });
    expect(findPeople(rows, columns).unsure.length).toBeLessThan(rows.length / 100);
  });

  it('stay apart in a list that is mostly mistyped repeats', () => {
    expect(findGrouped(APART, 800, { duplicates: 0.7, slips: 0.5 })).toEqual([]);
  });
});
