import { toRows } from './run.js';

const BRANDS = 'Norvik Lumo Tessel Brava Kestrel Oduya Marlow'.split(' ');
const GOODS = ['steel kettle', 'desk lamp', 'oak shelf', 'wool rug', 'travel mug', 'wall clock'];
const COLOURS = 'white black green red blue'.split(' ');

/**
 * Invented products `from` up to `to`, as two shops list them. Some are not in the second shop, and
 * some have no model number there, so they are in doubt. Both `sku` and `ref` end in the product's number.
 */
export function twoShops(from, to) {
  const ours = [];
  const theirs = [];
  for (let id = from; id < to; id++) {
    const [brand, good, colour] = [BRANDS, GOODS, COLOURS].map((all) => all[id % all.length]);
    const model = `${brand[0]}K${100 + ((id * 37) % 900)}`;
    ours.push(`a${id},${brand} ${good} ${model} ${colour}`);
    const title = id % 3 === 0 ? `${good} by ${brand}` : `${model} ${brand} ${good} (${colour})`;
    if (id % 11 !== 0) theirs.unshift(`${title},b${id}`);
  }
  return { ours, theirs };
}

export function toFiles({ ours, theirs }) {
  return {
    'a.csv': `sku,name\n${ours.join('\n')}\n`,
    'b.csv': `title,ref\n${theirs.join('\n')}\n`,
  };
}

/** The pairs of a file of answers about the two shops. */
export function readPairs(csv) {
  const [header, ...lines] = toRows(csv);
  const [sku, ref] = ['sku', 'ref'].map((name) => header.indexOf(name));
  return lines
    .filter((_, at) => at % 2 === 0)
    .map((left, at) => ({
      key: `${left[sku]} ${lines[2 * at + 1][ref]}`,
      same: left.at(-1) || lines[2 * at + 1].at(-1),
    }));
}
