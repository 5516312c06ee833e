// Invents the labelled lists that train the weights for people. Relatives who are hard to tell apart
// are far commoner here than in life, which is how the weights come to prefer a missed duplicate to a
// false one. Lists differ in length, columns, and how often people repeat and are mistyped.
import { GIVEN_NAMES } from '../dist/esm/people/vocabulary/given-names.js';
import { NICKNAMES } from '../dist/esm/people/vocabulary/nicknames.js';

const isLatin = (word) => /^[a-z]+$/.test(word);
const SHORT_FORMS = NICKNAMES.split(',')
  .map((line) => line.trim().split(/\s+/))
  .filter(([formal]) => isLatin(formal));
const KNOWN = GIVEN_NAMES.split(/\s+/).filter(isLatin);
const LETTERS = [...'aeioubcdfghklmnprstvz'];

/** The columns beside the name. */
const LAYOUTS = [
  '',
  'email',
  'address',
  'born',
  'born address',
  'born city email',
  'address phone city sex',
  'born address phone email sex',
  'born address city phone email title',
  'born city address sex occupation',
  'born address city ssn',
  'born city occupation sex member_no archive_no',
  'address phone email title city',
  'city occupation sex',
  'born city email',
];

export function inventHouseholds(seed) {
  let state = seed * 7_654_321 + 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (limit) => Math.floor(random() * limit);
  const happens = (chance) => random() < chance;
  const pick = (items) => items[below(items.length)];
  const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
  const word = () =>
    Array.from(
      { length: 2 + below(2) },
      () => pick(LETTERS.slice(5)) + pick(['a', 'e', 'o', 'in', 'ur', 'el']),
    ).join('');
  /** Takes one of several `[share, choice]`, in proportion to their shares. */
  const choose = (choices) => {
    let rest = random() * choices.reduce((sum, [share]) => sum + share, 0);
    return choices.find(([share]) => (rest -= share) < 0)[1];
  };

  const slips = pick([0.03, 0.03, 0.06, 0.12, 0.25, 0.4]);
  const shape = {
    people: pick(slips > 0.2 ? [20, 60, 100] : [8, 20, 60, 120, 200]),
    repeats: slips > 0.2 ? pick([0.1, 0.5, 3, 3]) : pick([0.03, 0.1, 0.1, 0.2, 0.5, 2]),
    relatives: pick([0.1, 0.2, 0.4]),
    namesakes: pick([0, 0, 0.01, 0.01, 0.1, 0.3]),
    blanks: pick([0, 0.03, 0.1, 0.2]),
    birthSlips: slips * pick([0.1, 0.5, 1]),
    yearSlips: pick([0, 0, 0.3]),
    dateShifts: pick([0, 1]),
    sexSlips: slips * pick([0, 0, 0.3]),
  };
  const columns = ['first name', 'last name', ...pick(LAYOUTS).split(' ').filter(Boolean)];
  const [cities, occupations] = [40, 12].map((length) => Array.from({ length }, word));

  const mistype = (text) => {
    const at = below(text.length - 1);
    const [here, next] = text.slice(at);
    const slip = pick([
      next,
      next + here,
      pick(LETTERS) + next,
      here + pick(LETTERS) + next,
      here + pick(LETTERS),
    ]);
    return text.slice(0, at) + slip + text.slice(at + 2);
  };
  const respell = (name) =>
    name.replace(
      /[ck]|ph|(?<=.)[iy]|[lnst](?=[aeiou]|$)/,
      (old) => ({ c: 'k', k: 'c', ph: 'f', i: 'y', y: 'i' })[old] ?? old + old,
    );
  const rhyme = (name) =>
    pick([
      pick(LETTERS.slice(5)) + name.slice(1),
      name.replace(/[^aeiou](?=[aeiou]*.?$)/, pick(LETTERS.slice(5))),
      name.replace(/[aeiou]/, pick([...'aeiou'])),
    ]);
  const givenName = () =>
    choose([
      [4, () => pick(SHORT_FORMS)[0]],
      [4, () => pick(KNOWN)],
      [2, word],
    ])();
  const birth = (year) => `${year}-${String(1 + below(12)).padStart(2, '0')}-${10 + below(19)}`;
  const shift = ({ born }, years) => Number(born.slice(0, 4)) + years;
  const taken = new Set();
  const mailbox = ({ first, last }) => {
    const box = choose([
      [5, `${first}.${last}`],
      [2, first.slice(0, 1) + last + digits(below(3))],
      [2, word() + digits(2)],
    ]);
    const address = box + pick(['@a.example', '@mail.example']);
    if (taken.has(address)) return address.replace('@', `${digits(2)}@`);
    taken.add(address);
    return address;
  };
  const home = () => ({
    address: `${1 + below(200)} ${word()} Road`,
    phone: `07${digits(9)}`,
    city: pick(cities),
  });
  const withOwnDetails = (one) => ({
    ...one,
    // Now and then someone gives the address of a relative.
    email: one.familyEmail ?? (one.email && happens(0.02) ? one.email : mailbox(one)),
    ssn: digits(9),
    occupation: pick(occupations),
    member_no: digits(7),
    archive_no: digits(7),
  });
  const stranger = () => {
    const last = word() + pick(['', '', '', 'ov', 'ski']);
    const familyEmail = happens(0.15)
      ? `${pick([`${last}s`, `${last}s`, word()])}@a.example`
      : undefined;
    const one = {
      first: givenName(),
      last,
      born: birth(1950 + below(50)),
      sex: pick(['M', 'F']),
      suffix: '',
      familyEmail,
    };
    return withOwnDetails({ ...one, ...home() });
  };

  /** How each kind of relative differs from the person whose home they share. */
  const otherSex = ({ sex }) => (sex === 'M' ? 'F' : 'M');
  const sibling = (one) => birth(shift(one, pick([-3, -2, -1, 1, 2, 3, 5])));
  const child = (one) => birth(shift(one, 20 + below(15)));
  const RELATIVES = [
    [25, (one) => ({ first: givenName(), born: sibling(one), sex: otherSex(one) })],
    [15, (one) => ({ first: givenName(), born: child(one) })],
    [3, () => ({ first: givenName() })],
    [16, (one) => ({ first: rhyme(one.first) })],
    [5, (one) => ({ first: rhyme(rhyme(one.first)) })],
    [
      6,
      (one) => ({ first: pick([rhyme(one.first), rhyme(rhyme(one.first))]), born: sibling(one) }),
    ],
    // Twins with two spellings of a name are in a list only if something else tells them apart.
    [
      12,
      (one) => (columns.includes('email') ? { first: respell(one.first) } : { first: givenName() }),
    ],
    [6, (one) => ({ born: child(one), suffix: ' Jr.' })],
    [1, (one) => ({ born: child(one), isYounger: true })],
    [
      columns.includes('born') ? 10 : 0,
      (one) => ({ born: shift(one, pick([20, 30])) + one.born.slice(4) }),
    ],
    [columns.includes('born') ? 3 : 0, (one) => ({ born: sibling(one) })],
    [columns.includes('title') ? 12 : 0, (one) => ({ born: child(one), isYounger: true })],
    [
      columns.includes('sex') || columns.includes('title') ? 8 : 0,
      (one) => ({ born: sibling(one), sex: otherSex(one) }),
    ],
    [
      12,
      (one) =>
        /(ov|ski)$/.test(one.last)
          ? { last: one.last.replace(/i?$/, 'a'), born: sibling(one), sex: otherSex(one) }
          : { first: givenName() },
    ],
    [4, (one) => ({ first: (one.last = pick(KNOWN)), last: one.first, born: child(one) })],
    [15, (one) => ({ last: word(), born: sibling(one), familyEmail: undefined })],
    [5, (one) => ({ first: '', born: sibling(one) })],
  ].filter(([share]) => share > 0);

  /** The same person on another day: mistyped, written another way, or with new details. */
  const enterAgain = (one) => {
    const copy = { ...one, member_no: happens(0.5) ? one.member_no : digits(7) };
    const nicknames = SHORT_FORMS.find(([formal]) => formal === one.first)?.slice(1);
    if (nicknames && happens(0.25)) copy.first = pick(nicknames);
    else if (happens(0.08) && one.first) copy.first = pick([respell(one.first), one.first[0]]);
    for (const key of ['first', 'last', 'email', 'address', 'city', 'ssn']) {
      for (let chance = slips; copy[key].length > 2 && happens(chance); chance = slips / 2)
        copy[key] = mistype(copy[key]);
    }
    if (happens(0.05 + slips / 3))
      Object.assign(copy, pick([home(), { ...home(), phone: one.phone }]));
    if (happens(0.05)) copy.email = mailbox(one);
    if (happens(0.05 + slips / 2)) copy.occupation = pick(occupations);
    if (happens(0.03)) copy.last = word();
    if (happens(0.04)) [copy.first, copy.last] = [copy.last, copy.first];
    if (happens(0.2)) copy.suffix = '';
    if (happens(0.1)) copy.isYounger = !one.isYounger && one.sex === 'F';
    if (happens(shape.sexSlips)) copy.sex = otherSex(one);
    for (let chance = 0.01 + shape.birthSlips; happens(chance); chance = shape.birthSlips) {
      const at = happens(shape.yearSlips) ? 2 : pick([3, 6, 8, 9]);
      copy.born = copy.born.slice(0, at) + (1 + below(at === 8 ? 2 : 8)) + copy.born.slice(at + 1);
    }
    if (happens(shape.birthSlips * shape.dateShifts)) {
      const days = pick([-365, 365, 0]) + below(60) - 30;
      copy.born = new Date(
        Date.UTC(...one.born.split('-').map((part, at) => part - (at % 2))) + days * 864e5,
      )
        .toISOString()
        .slice(0, 10);
    }
    return copy;
  };

  const people = [];
  while (people.length < shape.people) {
    const last = people.at(-1);
    if (last?.first && happens(shape.relatives)) {
      const differences = choose(RELATIVES)(last);
      const isTold = differences.first !== last.first;
      if (isTold)
        people.push(withOwnDetails({ ...last, suffix: '', isYounger: false, ...differences }));
    } else if (last && columns.length > 2 && happens(shape.namesakes + 0.01)) {
      const city = happens(0.5) ? last.city : pick(cities);
      const born = pick([child, sibling])(last);
      const namesake = withOwnDetails({ ...last, ...home(), city, born, familyEmail: undefined });
      people.push(happens(0.5) ? namesake : { ...namesake, occupation: last.occupation });
    } else {
      people.push({ ...stranger(), family: people.length });
    }
  }
  const entries = people.map((one, person) => ({ ...one, person }));
  for (let count = Math.ceil(shape.repeats * people.length); count > 0; count--) {
    entries.push(enterAgain(entries[below(people.length)]));
  }
  const rows = entries.map((one) => {
    const title = (one.isYounger ? { M: 'Master', F: 'Miss' } : { M: 'Mr', F: 'Mrs' })[one.sex];
    const cells = { ...one, title, 'first name': one.first, 'last name': one.last + one.suffix };
    return Object.fromEntries(
      columns.map((column, at) => [
        column,
        happens(shape.blanks / (at < 2 ? 4 : 1)) ? '' : cells[column],
      ]),
    );
  });
  return {
    rows,
    people: entries.map(({ person }) => person),
    families: entries.map(({ family }) => family),
  };
}
