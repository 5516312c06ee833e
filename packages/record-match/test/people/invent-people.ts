import { type Chance, createChance } from './chance.js';
import { inventVocabulary, type Script } from './vocabulary.js';

export interface ListOptions {
  rowCount: number;
  columns?: readonly Column[];
  /** The share of rows that repeat an earlier person. */
  duplicates?: number;
  /** The share of people who have the surname, address and phone of the one before. */
  relatives?: number;
  /** The share of people who have their company's address and phone. */
  colleagues?: number;
  /** The chance of a slip in each cell of a repeated row. */
  slips?: number;
  /** The chance that any cell is blank or a placeholder. */
  blanks?: number;
  script?: Script;
  seed?: number;
}

type Person = ReturnType<ReturnType<typeof createPopulation>>;
export type Column = keyof Person | 'name' | 'id';

const USUAL_COLUMNS: Column[] = [
  'first name',
  'last name',
  'born',
  'email',
  'phone',
  'street',
  'city',
];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** A shuffled list of invented people. Rows with the same number in `people` are one person. */
export function inventPeople(options: ListOptions) {
  const {
    rowCount,
    columns = USUAL_COLUMNS,
    duplicates = 0.1,
    slips = 0.2,
    blanks = 0.03,
  } = options;
  const chance = createChance(options.seed ?? 1);
  const nextPerson = createPopulation(chance, options);
  const originals = Array.from({ length: Math.round(rowCount * (1 - duplicates)) }, (_, index) =>
    nextPerson(index),
  );
  const entries = originals.map((person, number) => ({ person, number }));
  while (entries.length < rowCount) {
    const number = chance.below(originals.length);
    const stranger = nextPerson(entries.length);
    entries.push({ person: enterAgain(originals[number], stranger, slips, chance), number });
  }
  for (let index = rowCount - 1; index > 0; index--) {
    const other = chance.below(index + 1);
    [entries[index], entries[other]] = [entries[other], entries[index]];
  }
  const rows = entries.map(({ person }, index) =>
    columns.map((column) => {
      if (column === 'id') return String(index + 1);
      if (chance.happens(blanks)) return chance.pick(['', '', '', 'n/a', '-', 'Unknown']);
      if (column !== 'name') return person[column];
      const { 'first name': first, 'last name': last } = person;
      if (options.script === 'han') return last + first;
      return chance.happens(0.1) ? `${last}, ${first}` : `${first} ${last}`;
    }),
  );
  return { header: [...columns], rows, people: entries.map(({ number }) => number) };
}

function createPopulation(
  chance: Chance,
  { relatives = 0, colleagues = 0, script = 'latin' }: ListOptions,
) {
  const words = inventVocabulary(chance, script);
  const inventPlace = () => {
    const { city, state, area } = chance.pickSkewed(words.towns);
    const street = `${1 + chance.below(200)} ${chance.pickSkewed(words.streets)}`;
    return {
      street,
      city,
      state,
      postcode: area + chance.below(3),
      phone: `07${chance.digits(9)}`,
    };
  };
  const inventDate = (from: number, years: number) =>
    new Date(Date.UTC(from, 0, 1 + chance.below(years * 365))).toISOString().slice(0, 10);
  const offices = words.companies.map((company) => ({ company, place: inventPlace() }));
  const mailboxes = new Map<string, number>();
  let home = { last: '', place: inventPlace(), firsts: new Set<string>() };

  return (index: number) => {
    const office = chance.pickSkewed(offices);
    if (index === 0 || !chance.happens(relatives)) {
      const place = chance.happens(colleagues) ? office.place : inventPlace();
      home = { last: chance.pickSkewed(words.family), place, firsts: new Set() };
    }
    let first = chance.pickSkewed(words.given);
    while (home.firsts.has(first)) first = chance.pickSkewed(words.given);
    home.firsts.add(first);
    const mailbox = `${chance.happens(0.7) ? first : first[0]}.${home.last}`
      .toLowerCase()
      .replaceAll(' ', '');
    const namesakes = mailboxes.get(mailbox) ?? 0;
    mailboxes.set(mailbox, namesakes + 1);
    const sex = chance.pick(['F', 'M']);
    return {
      'first name': first,
      'last name': home.last,
      born: inventDate(1945, 60),
      email: `${mailbox}${namesakes || ''}@example.${chance.pick(['com', 'com', 'org', 'net'])}`,
      login: `user${1000 + index}@example.com`,
      ...home.place,
      company: office.company,
      team: chance.pick(['Sales', 'Support', 'Finance', 'Research', 'Legal']),
      sex,
      title: sex === 'F' ? 'Ms' : 'Mr',
      suffix: index % 100 === 99 ? 'Jr.' : '',
      'phone 2': index % 3 === 0 ? `01${chance.digits(9)}` : '',
      country: 'Utopia',
      joined: inventDate(2022, 3),
      note: chance.happens(0.05) ? chance.pick(['Call first', 'Part time', 'On leave']) : '',
    };
  };
}

/** The same person on another day: mistyped, written another way, or with new details. */
function enterAgain(person: Person, stranger: Person, slips: number, chance: Chance): Person {
  const copy = { ...person, joined: stranger.joined, note: stranger.note };
  const sometimes = () => chance.happens(slips / 3);
  if (sometimes()) {
    for (const key of ['street', 'city', 'state', 'postcode'] as const) copy[key] = stranger[key];
  }
  if (sometimes()) copy.phone = stranger.phone;
  if (sometimes()) copy.email = copy.email.replace(/@.*/, `${chance.digits(2)}@mail.example`);
  for (const key of ['first name', 'last name', 'email', 'street', 'city'] as const) {
    if (chance.happens(slips)) copy[key] = mistype(copy[key], chance);
    if (sometimes()) copy[key] = copy[key].toUpperCase();
    if (sometimes()) copy[key] = copy[key].normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  }
  for (const key of ['born', 'phone', 'postcode'] as const) {
    if (sometimes()) copy[key] = copy[key].slice(0, -1) + chance.digits(1);
  }
  if (sometimes()) copy['first name'] = copy['first name'].slice(0, chance.pick([1, 3]));
  if (sometimes())
    [copy['first name'], copy['last name']] = [copy['last name'], copy['first name']];
  if (chance.happens(slips))
    copy.street = copy.street.replace('Street', 'St.').replace('Road', 'Rd');
  if (chance.happens(slips)) copy.phone = `+44 ${copy.phone.slice(1, 5)} ${copy.phone.slice(5)}`;
  if (chance.happens(slips)) {
    const [year, month, day] = copy.born.split('-').map(Number);
    copy.born = chance.pick([`${day}/${month}/${year}`, `${MONTHS[month - 1]} ${day}, ${year}`]);
  }
  return copy;
}

function mistype(text: string, chance: Chance) {
  if (text.length < 3) return text;
  const at = chance.below(text.length - 1);
  const [here, next] = text.slice(at);
  const stray = chance.pick([...text.toLowerCase()]);
  const slip = chance.pick([next, next + here, stray + next, here + stray + next]);
  return text.slice(0, at) + slip + text.slice(at + 2);
}
