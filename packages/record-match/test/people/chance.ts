export type Chance = ReturnType<typeof createChance>;

const remembered = new Map();

/** Seeded draws, from Park and Miller's generator. */
export function createChance(seed: number) {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 7_654_321 + 1) % modulus;
  const next = () => (state = (state * 48_271) % modulus) / modulus;
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    /** Does a costly series of draws once for each `key` and state, and leaves the same state behind. */
    remember<T>(key: string, draw: () => T): T {
      const start = `${key} ${state}`;
      if (!remembered.has(start)) remembered.set(start, { value: draw(), end: state });
      state = remembered.get(start).end;
      return remembered.get(start).value;
    },
    happens: (probability: number) => next() < probability,
    digits: (count: number) => Array.from({ length: count }, () => below(10)).join(''),
    pick: <T>(items: readonly T[]) => items[below(items.length)],
    /** Favours the first items, as real names do (Zipf and Mandelbrot's law). */
    pickSkewed: <T>(items: readonly T[]) =>
      items[Math.floor(10 * (1 + items.length / 10) ** next()) - 10],
  };
}
