import { dedupeRecords } from '@stringent/record-match';
import { atLeast, finding, type Finding, type Row } from '../../harness/row.js';
import { timed } from '../../harness/time.js';
import { createRandom, loadWords, randomText, withEdits } from '../similarity/data.js';

type Person = Record<'first' | 'last' | 'born' | 'email' | 'phone' | 'street' | 'city', string>;

const PEOPLE = 45_000;
const REPEATS = 5_000;

/** A fifth of the people live with the one before. Then the first few come again, with a slip and a blank. */
function inventPeople(): Person[] {
  const random = createRandom(11);
  const words = loadWords(random, 60_000).filter(({ length }) => length > 4 && length < 10);
  // The low numbers come up most, as common names do.
  const pick = (start: number, count: number): string => words[start + random(1 + random(count))];
  const people: Person[] = [];
  for (let number = 0; number < PEOPLE; number++) {
    const { last, phone, street, city } = (random(5) === 0 ? people.at(-1) : undefined) ?? {
      last: pick(1000, 15_000),
      phone: `07${randomText(random, 9, '0123456789')}`,
      street: `${1 + random(200)} ${pick(16_000, 5000)} Road`,
      city: pick(21_000, 500),
    };
    const first = pick(0, 1000);
    const born = new Date(Date.UTC(1940, 0, 1 + random(24_000))).toISOString().slice(0, 10);
    const email = `${first}.${last}${random(100)}@example.org`;
    people.push({ first, last, born, email, phone, street, city });
  }
  const repeats = people.slice(0, REPEATS).map((person) => {
    const mistyped = (['first', 'last', 'street'] as const)[random(3)];
    const blank = (['born', 'email', 'phone'] as const)[random(3)];
    return { ...person, [mistyped]: withEdits(random, person[mistyped], 1), [blank]: '' };
  });
  return [...people, ...repeats];
}

function measurePeople(): Finding[] {
  const people = inventPeople();
  const [{ groups }, seconds] = timed(() => dedupeRecords(people));
  const right = groups.filter((rows) => rows.length === 2 && rows[1] === rows[0] + PEOPLE).length;
  return [
    finding('time', seconds, 's'),
    finding('peak memory', (process.resourceUsage().maxRSS * 1024) / 1e6, 'MB'),
    atLeast('groups that are right', (100 * right) / groups.length, 99, '%'),
    finding('duplicates found', (100 * right) / REPEATS, '%'),
  ];
}

export const peopleRows: Row[] = [
  { name: 'Duplicates among 50,000 people, in seven columns', measure: measurePeople },
];
