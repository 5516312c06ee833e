import { createChance } from './chance.js';
import { inventVocabulary } from './vocabulary.js';

export const REGISTER_COLUMNS =
  'last_name first_name middle_name suffix full_name birthday gender type state district party office phone register_id archive_id survey_id page'.split(
    ' ',
  );

/**
 * A public register in which everyone is a different person. It has dynasties in which a son takes
 * his father's name, state and office, a few very common given names, and many blanks.
 */
export function inventRegister(rowCount: number, seed: number) {
  const chance = createChance(seed);
  const words = inventVocabulary(chance, 'latin');
  const inventGiven = () => chance.pickSkewed(words.given.slice(0, chance.happens(0.5) ? 12 : 900));
  const people = [];
  while (people.length < rowCount) {
    const elder = people.length > 0 && chance.happens(0.08) ? chance.pick(people) : undefined;
    const inherit = (key, share, fresh) => (elder && chance.happens(share) ? elder[key] : fresh);
    const first = inherit('first', 0.3, inventGiven());
    const office = chance.below(rowCount / 5);
    people.push({
      first,
      last: elder?.last ?? chance.pickSkewed(words.family),
      middle: inherit('middle', 0.3, chance.happens(0.6) ? inventGiven() : ''),
      suffix: first === elder?.first && chance.happens(0.3) ? 'Jr.' : '',
      year: elder ? elder.year + 20 + chance.below(40) : 1750 + chance.below(200),
      state: inherit('state', 0.8, chance.pickSkewed(words.towns.slice(0, 50)).city),
      district: inherit('district', 0.5, String(1 + chance.below(12))),
      party: inherit('party', 0.7, chance.pickSkewed(['Blue', 'Red', 'Blue', 'Red', 'Green'])),
      office: inherit('office', 0.3, chance.happens(0.2) ? office : undefined),
    });
  }
  const rows = people.map(({ first, last, middle, suffix, year, office, ...seat }, index) => {
    const day = new Date(Date.UTC(year, 0, 1 + chance.below(365))).toISOString().slice(0, 10);
    const sometimes = (share, value) => (chance.happens(share) ? value : '');
    return [
      last,
      first,
      middle,
      suffix,
      sometimes(0.1, `${first} ${last}`),
      sometimes(0.85, day),
      chance.happens(0.97) ? 'M' : 'F',
      chance.happens(0.85) ? 'rep' : 'sen',
      seat.state,
      seat.district,
      seat.party,
      office === undefined ? '' : `${office} North Office Building`,
      office === undefined ? '' : `202-555-${String(office).padStart(4, '0')}`,
      `${last[0]}${100_000 + index}`,
      String(400_000 + index),
      sometimes(0.8, String(index + 1)),
      sometimes(0.9, `${first} ${last} (${index})`),
    ];
  });
  return { header: REGISTER_COLUMNS, rows };
}
