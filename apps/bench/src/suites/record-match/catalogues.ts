import { createRandom } from '../similarity/data.js';
import { twoShops } from '../similarity/link/catalogue.js';

type Product = Record<'sku' | 'title' | 'brand' | 'price' | 'released', string>;

interface Catalogues {
  left: Product[];
  right: Product[];
  /** For each left row, the index of its partner on the right, if it has one. */
  partners: (number | undefined)[];
}

/** Each shop has its own numbers, and a product's price differs between them by up to a tenth. */
export function twoCatalogues(count: number): Catalogues {
  const { left, right, partners } = twoShops(count, count);
  const random = createRandom(7);
  const invent = (): { price: number; released: string } => ({
    price: 5 + random(50_000) / 100,
    released: new Date(Date.UTC(2015, 0, 1 + random(3650))).toISOString().slice(0, 10),
  });
  const facts = right.map(invent);
  const toRows = (titles: string[], shop: string, products: typeof partners): Product[] =>
    titles.map((title, row) => {
      const { price, released } = products[row] === undefined ? invent() : facts[products[row]];
      const ownPrice = (price * (1 + random(100) / 1000)).toFixed(2);
      return { sku: `${shop}${row}`, title, brand: title.split(' ')[0], price: ownPrice, released };
    });
  return {
    left: toRows(left, 'A-', partners),
    right: toRows(right, 'B', [...right.keys()]),
    partners,
  };
}
