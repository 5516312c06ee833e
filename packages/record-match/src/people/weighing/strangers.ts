// One person, or strangers who agree by chance? This is the model of Fellegi and Sunter (1969), with
// all its chances learnt from the list itself.
import { sampleOf } from '../../base/table.js';
import { compare, type Comparison } from '../comparing/compare.js';
import { Level } from '../comparing/values.js';
import { BIRTH, type Entry, FAMILY, GIVEN, type Role, SUFFIX } from '../profile.js';

/** The entries of each person, as far as they are grouped. */
export type People = readonly (readonly Entry[])[];

export interface Chances {
  /** By field and level: the chance of that agreement for one person, and for strangers. */
  readonly ifSame: readonly (readonly number[])[];
  readonly ifStrangers: readonly (readonly number[])[];
  /** By field: how far different people share its values. */
  readonly sharing: readonly Sharing[];
}

interface Sharing {
  /** How many people fill the field. */
  readonly people: number;
  /** The share of values that several people have. */
  readonly rate: number;
  /** By field: the chance that people who share this one agree there too, as neighbours do in a town. */
  readonly following: readonly number[];
}

/** Two Sarahs among eight people do not make the name common: a list is a sample of more people. */
export const UNLISTED_PEOPLE = 100;

/** By field: the log of how much likelier its agreement is for one person than for strangers. */
export function weighFields(pair: Comparison, { ifSame, ifStrangers, sharing }: Chances): number[] {
  const { levels, terms } = pair;
  const byChance = levels.map((level, field) => {
    if (level >= Level.Different) return 1;
    // The two may be one person who is still counted twice, so they count as far as the field is shared.
    const others = Math.max(0, (terms[field]?.people ?? 0) - 2);
    const frequency =
      (others + 2 * sharing[field].rate) / (sharing[field].people + UNLISTED_PEOPLE);
    const spellings = ifStrangers[field][level] * countSpellers(pair, field);
    return level === Level.Same ? frequency : frequency * ifSame[field][level] + spellings;
  });
  return levels.map((level, field) => {
    if (level === Level.Missing) return 0;
    if (level === Level.Different) {
      return Math.min(0, Math.log(ifSame[field][level] / ifStrangers[field][level]));
    }
    // People who share a street also share a town, which is then no further evidence.
    let factor = ifSame[field][level] / byChance[field];
    for (let leader = BIRTH + 1; field > BIRTH && leader < levels.length; leader++) {
      const leads = (byChance[leader] - byChance[field] || leader - field) < 0;
      if (leads) factor = Math.min(factor, 1 / sharing[leader].following[field]);
    }
    return Math.log(factor);
  });
}

/** A spelling that many use, as Hanson is beside Hansen, is that much likelier to be met by chance. */
function countSpellers({ levels, given, family }: Comparison, field: number): number {
  if (field > FAMILY || (levels[field] !== Level.Slip && levels[field] !== Level.Close)) return 1;
  const { left, right } = field === FAMILY ? family : given;
  return Math.min(left?.people ?? 1, right?.people ?? 1);
}

/** The assumed share of each level. People keep their name, birth date and sex, but not their address. */
const LASTING_IF_SAME = [0.78, 0.05, 0.05, 0.05, 0.05, 0.02];
const OTHERS_IF_SAME = [0.55, 0.05, 0.05, 0.05, 0.05, 0.25];
const IF_STRANGERS = [0.001, 0.001, 0.001, 0.001, 0.001, 0.995];
/** How many observed duplicates those assumptions are worth: they decide only in short lists. */
const ASSUMED_DUPLICATES = 10;
/** Enough pairs to measure a chance of one in a few hundred. */
const SAMPLE_SIZE = 2000;

/** Learns from the people so far. What strangers are like is kept from an earlier round, if any. */
export function learnChances(people: People, roles: readonly Role[], earlier?: Chances): Chances {
  const sharing = countBearers(people, roles).map((own, at) =>
    measureSharing(people, roles, at, own),
  );
  const duplicates = people.flatMap((own) => own.slice(1).map((entry, at) => [own[at], entry]));
  const ifSame = measure(sampleOf(duplicates, SAMPLE_SIZE), roles, ASSUMED_DUPLICATES, (field) =>
    field <= SUFFIX ? LASTING_IF_SAME : OTHERS_IF_SAME,
  );
  const ifStrangers =
    earlier?.ifStrangers ??
    measure(pairStrangers(people), roles, UNLISTED_PEOPLE, () => IF_STRANGERS);
  return { ifSame, ifStrangers, sharing };
}

/** By field and level: its share of some pairs, beside `assumed` more that have the `usual` shares. */
function measure(
  pairs: People,
  roles: readonly Role[],
  assumed: number,
  usual: (field: number) => number[],
): number[][] {
  const seen = roles.map(() => new Array<number>(Level.Missing + 1).fill(0));
  for (const [a, b] of pairs) {
    const pair = compare(a, b, roles);
    pair.levels.forEach((level, field) => (seen[field][level] += 1 / countSpellers(pair, field)));
  }
  return seen.map((own, field) => {
    // One sighting may be the very pair that is being judged, and must not count against it.
    const counts = usual(field).map((share, at) => share * assumed + Math.max(0, own[at] - 1));
    const total = counts.reduce((sum, count) => sum + count);
    return counts.map((count) => count / total);
  });
}

/** Pairs of people from all over the list. They are in order of name, so neighbours would be too alike. */
function pairStrangers(people: People): Entry[][] {
  const { length } = people;
  const size = Math.min(5 * SAMPLE_SIZE, (length * (length - 1)) / 2);
  return Array.from({ length: size }, (_, index) => {
    const first = (index * 7919) % length;
    const distance = 1 + Math.floor((((index + 0.5) / size) * (length - 1)) / 2);
    return [people[first][0], people[(first + distance) % length][0]];
  });
}

/** Added to a count, so that what has not been seen is still possible (Jeffreys' prior). */
const UNSEEN = 0.5;

/** Sets `people` on every term. By field, it gives each further bearer of a term and the one before. */
function countBearers(people: People, roles: readonly Role[]): number[][] {
  const sharers = roles.map((): number[] => []);
  people.forEach((person, place) => {
    for (const { values } of person) {
      for (let field = 0; field < roles.length; field++) {
        for (const term of values[field]) {
          if (term.countedAmong !== people) term.people = 0;
          else if (term.lastBearer === place) continue;
          else sharers[field].push(place * people.length + term.lastBearer);
          term.people++;
          term.countedAmong = people;
          term.lastBearer = place;
        }
      }
    }
  });
  return sharers;
}

function measureSharing(
  people: People,
  roles: readonly Role[],
  field: number,
  sharers: readonly number[],
): Sharing {
  const some = sampleOf(people, SAMPLE_SIZE);
  const filled = some.filter((person) => person.some(({ values }) => values[field].length > 0));
  const filling = (people.length * filled.length) / (some.length || 1);
  const sample = sampleOf(sharers, SAMPLE_SIZE / 4).map((key) => {
    const [[a], [b]] = [people[key % people.length], people[Math.floor(key / people.length)]];
    return compare(a, b, roles).levels;
  });
  // The rest may be duplicates not yet found, and counting those would keep them hidden.
  const plain = sample.filter((one) => one[field === GIVEN ? FAMILY : GIVEN] === Level.Different);
  const shared = (sharers.length * (plain.length + UNSEEN)) / (sample.length + 1);
  // Even a short list suggests that names and towns are shared, but not that mailboxes are.
  const unlisted = field <= FAMILY || ['text', 'sex'].includes(roles[field]) ? 1 : UNLISTED_PEOPLE;
  const following = roles.map((_, other) => {
    const compared = plain.filter((levels) => levels[other] !== Level.Missing);
    // One agreement may be chance, and would hide how rare a value is, so it is not counted.
    const agreeing = compared.filter((levels) => levels[other] <= Level.Variant).length - 1;
    return Math.max(0, agreeing) / (compared.length + UNSEEN);
  });
  const rate = Math.min(1, (2 * shared + UNSEEN) / (filling + unlisted));
  return { people: filling, rate, following };
}
