import { randomBytes } from 'node:crypto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  createGenerator,
  digits,
  hex,
  randomInt,
  randomText,
  secureRandom,
  seededRandom,
  shuffled,
} from '../src/index.js';
import { fourClasses } from './support/four-classes.js';

const NO_USABLE_BYTES = new RangeError(
  'random must fill its array with random bytes, got no usable ones',
);

const USES = [
  { use: 'randomText', draw: (random) => randomText(8, hex, random) },
  {
    use: 'a length range',
    draw: (random) => createGenerator({ length: { min: 4, max: 9 }, random })(),
  },
  {
    use: 'require',
    draw: (random) => createGenerator({ length: 10, require: fourClasses(2), random })(),
  },
  { use: 'randomInt', draw: (random) => randomInt(2, random) },
  { use: 'a large randomInt', draw: (random) => randomInt(2 ** 40, random) },
  { use: 'shuffled', draw: (random) => shuffled('abcdef', random) },
];

/** The package with its pools still empty. */
function importAfresh() {
  vi.resetModules();
  return import('../src/index.js');
}

/** A long run of rejected bytes costs one more fetch, so a test that counts them needs a seed. */
function spyOnRepeatableFetches() {
  const random = seededRandom('fetches');
  return vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => {
    random(bytes);
    return bytes;
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('secure bytes', () => {
  it('fill an array beyond the 65,536 of one request, and nothing around it', () => {
    const memory = new Uint8Array(200_020);
    secureRandom(memory.subarray(10, -10));
    expect(new Set(memory.subarray(-10_000)).size).toBe(256);
    expect([...memory.subarray(0, 10), ...memory.subarray(-10)]).toEqual(Array(20).fill(0));
  });

  it('are not drawn on import or creation, and are then drawn in bulk', async () => {
    const fetch = vi.spyOn(crypto, 'getRandomValues');
    const fresh = await importAfresh();
    const generate = fresh.createGenerator({ length: 21, random: fresh.secureRandom, pool: true });
    expect(fetch).not.toHaveBeenCalled();
    Array.from({ length: 1000 }, generate);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it.each([
    { length: 21, pool: false },
    { length: { min: 8, max: 64 }, require: fourClasses(2), pool: false },
    { template: 'a-####', random: secureRandom },
  ])('are drawn once a call and then wiped without a pool, for %j', (options) => {
    const fetch = spyOnRepeatableFetches();
    Array.from({ length: 100 }, createGenerator(options));
    expect(fetch).toHaveBeenCalledTimes(100);
    expect(fetch.mock.calls.some(([bytes]) => (bytes as Uint8Array).some(Boolean))).toBe(false);
  });

  it('are drawn again, and still wiped, when one fetch is not enough', () => {
    const fetch = spyOnRepeatableFetches();
    const text = createGenerator({ length: 600, characters: hex, pool: false })();
    expect(text).toBe(randomText(600, hex, seededRandom('fetches')));
    expect(fetch).toHaveBeenCalledTimes(2);
    expect(fetch.mock.calls.some(([bytes]) => (bytes as Uint8Array).some(Boolean))).toBe(false);
  });

  it('are drawn afresh by a function that is given secureRandom', () => {
    randomInt(10);
    const fetch = vi.spyOn(crypto, 'getRandomValues');
    randomInt(10, secureRandom);
    expect(fetch).toHaveBeenCalled();
  });

  it('are never used twice, by one alphabet or by several', () => {
    const generators = [hex, hex, `${hex}g`, `${hex}é`].map((characters) =>
      createGenerator({ length: 32, characters }),
    );
    const ids = Array.from({ length: 40_000 }, (_, index) => generators[index % 4]());
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('are never replaced by others when the system fails', async () => {
    const fresh = await importAfresh();
    const fetch = vi.spyOn(crypto, 'getRandomValues').mockImplementation(() => {
      throw new Error('no entropy');
    });
    const unpooled = fresh.createGenerator({ length: 8, pool: false });
    for (const draw of [() => fresh.randomText(8, hex), () => fresh.randomInt(10), unpooled]) {
      expect(draw).toThrow('no entropy');
      expect(draw).toThrow('no entropy');
    }
    fetch.mockRestore();
    expect(new Set(fresh.randomText(700, hex)).size).toBe(16);
  });

  it('end in an error if none is usable', async () => {
    const fresh = await importAfresh();
    vi.stubGlobal('crypto', { getRandomValues: (array) => array.fill(-1) });
    expect(() => fresh.randomText(8, digits)).toThrow(NO_USABLE_BYTES);
  });

  it('become text where there is no TextDecoder', async () => {
    const fresh = await importAfresh();
    vi.stubGlobal('TextDecoder', undefined);
    expect(fresh.randomText(8, digits)).toMatch(/^\d{8}$/);
  });
});

describe.each(USES)("a user's source, in $use,", ({ draw }) => {
  it.each([
    ['gives only 255', (bytes) => bytes.fill(255)],
    ['writes nothing', () => undefined],
    ['is Math.random', Math.random],
    ['returns its bytes', (bytes) => randomBytes(bytes.length)],
    ['fills later', async (bytes) => secureRandom(await bytes)],
  ])('ends in an error if it %s', (_, random) => {
    expect(() => draw(random)).toThrow(NO_USABLE_BYTES);
  });

  it('may give only zeros', () => {
    const zeros = (bytes) => bytes.fill(0);
    expect(draw(zeros)).toEqual(draw(zeros));
  });

  it('may call back into the package', () => {
    const seeded = seededRandom(7);
    const busy = (bytes) => {
      seeded(bytes);
      draw(seededRandom(8));
      draw(undefined);
    };
    expect(draw(busy)).toEqual(draw(seededRandom(7)));
  });
});

describe("a user's source", () => {
  it('may throw, and the generator works again afterwards', () => {
    const random = vi.fn(seededRandom(1)).mockImplementationOnce(() => {
      throw new Error('not ready');
    });
    const options = { length: 10, require: fourClasses(2) };
    const generate = createGenerator({ ...options, random });
    expect(generate).toThrow('not ready');
    expect(generate()).toBe(createGenerator({ ...options, random: seededRandom(1) })());
  });

  it('may call the very generator that it serves', () => {
    const options = { length: 10, require: fourClasses(2) };
    const outer = seededRandom(1);
    let nested = false;
    const generate = createGenerator({
      ...options,
      random(bytes) {
        if (nested) return secureRandom(bytes);
        outer(bytes);
        nested = true;
        generate();
        nested = false;
      },
    });
    expect(generate()).toBe(createGenerator({ ...options, random: seededRandom(1) })());
  });

  it('is asked for many bytes at once, but no more than getRandomValues gives', () => {
    const random = vi.fn((bytes) => crypto.getRandomValues(bytes));
    expect(randomText(200_000, digits, random)).toHaveLength(200_000);
    expect(random.mock.calls.length).toBeLessThan(20);
  });
});
