// Invented products, and a second shop's way of writing them.

export function createRandom(seed) {
  let state = (Math.abs(seed) % 100_000) * 16_807 + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function shuffle(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

const GOODS = 'kettle toaster lamp drill blender speaker router heater fan scale'.split(' ');
const COLOURS = 'black white red blue green grey'.split(' ');

/** Each product has a `key`, which is not enumerable, so that the matcher does not see it. */
export function inventShops(count, seed, partnerShare = 0.7) {
  const random = createRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const word = () => [0, 1, 2].map(() => pick('bdfgklmnprstvz') + pick('aeiou')).join('');
  const makers = Array.from({ length: 5 + count / 10 }, word);
  const keyed = (row, key) => Object.defineProperty(row, 'key', { value: key });
  const [ours, theirs] = [[], []];
  for (let index = 0; index < count; index++) {
    const [maker, line, good, colour] = [pick(makers), word(), pick(GOODS), pick(COLOURS)];
    const model = [pick('ABCDEFGH') + pick('KLMNPRST'), Math.floor(100 + random() * 900)];
    const price = 10 + random() * 300;
    const side = random() < partnerShare ? 'both' : pick(['ours', 'theirs']);
    const key = `${seed} ${index}`;
    if (side !== 'theirs') {
      const title = `${line} ${good} ${model.join('')} ${colour}`;
      ours.push(keyed({ title, maker, price: price.toFixed(2) }, key));
    }
    if (side !== 'ours') {
      const spelt = random() < 0.3 ? line.slice(0, 3) + line.slice(4) : line;
      const words = [model.join('-'), spelt, good, colour].filter(() => random() < 0.85);
      const cost = (price * (0.97 + random() * 0.06)).toFixed(2).replace('.', ',');
      const row = { title: words.join(' '), maker: maker.toUpperCase(), price: `${cost} €` };
      theirs.push(keyed(row, key));
    }
  }
  return [ours, shuffle(theirs, random)];
}

/** The `same` pairs of a result, by the keys of their rows. */
export function sameKeys({ pairs }, ours, theirs = ours) {
  return pairs
    .filter(({ verdict }) => verdict === 'same')
    .map(({ left, right }) => [ours[left].key, theirs[right].key].sort().join('='));
}

/** The share of all the items that both lists hold. */
export function overlap(a, b) {
  return a.filter((item) => b.includes(item)).length / new Set([...a, ...b]).size;
}
