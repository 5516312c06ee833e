import {
  alphanumeric,
  lookAlikes,
  randomText,
  safeSymbols,
  seededRandom,
  shuffled,
} from '@stringent/random-text';
import { describe, expect, it, vi } from 'vitest';
import { countOccurrences } from '../src/generate/count-occurrences.js';
import { activeDirectory, createPasswordGenerator, createPolicy } from '../src/index.js';
import { allStrings, expectUniform, policyOf, PWNED, thrownBy } from './support.js';

const some = (characters, min?, max?) => ({ type: 'character', characters, min, max });
const named = (name, min?) => ({ type: 'character', class: name, min });
const only = (characters) => ({ type: 'allowedCharacters', characters });
const uses = (max) => ({ type: 'characterOccurrences', max });
const FOUR_CLASSES = ['lowercase', 'uppercase', 'digit', 'specialAscii'].map((name) => named(name));

function seeded(rules, options?, normalize?) {
  return createPasswordGenerator(createPolicy({ rules, normalize }), {
    random: seededRandom(1),
    ...options,
  });
}

function alphabetOf(rules, options?) {
  return new Set(Array.from({ length: 300 }, seeded(rules, options)).join(''));
}

describe('generated passwords', () => {
  it('meet two each of four classes in 10 characters, with 58.85 bits', () => {
    const rules = [
      named('lowercase', 2),
      named('uppercase', 2),
      named('digit', 2),
      some('!@#$%^&*()_+', 2),
    ];
    const policy = policyOf(...rules);
    const generate = createPasswordGenerator(policy, {
      length: 10,
      characters: `${alphanumeric}!@#$%^&*()_+`,
    });
    expect(generate.entropyBits).toBeCloseTo(58.85, 2);
    const passwords = Array.from({ length: 200 }, generate);
    expect(
      passwords.filter((password) => password.length !== 10 || !policy.validate(password).valid),
    ).toEqual([]);
    expect(new Set(passwords).size).toBe(200);
    expect(Object.isFrozen(generate)).toBe(true);
  });

  it('always come for length 32 with four classes, no sequence and no repeat', () => {
    const rules = [
      ...FOUR_CLASSES,
      { type: 'illegalSequence', sequence: 'alphabetical', length: 3 },
      { type: 'repeatCharacters', length: 2 },
    ];
    const policy = policyOf(...rules);
    expect(
      Array.from({ length: 1000 }, seeded(rules, { length: 32 })).every(
        (password) => policy.validate(password).valid,
      ),
    ).toBe(true);
  });

  it.each([
    [[...FOUR_CLASSES, uses(1)], { length: 32, exclude: lookAlikes }],
    [[...FOUR_CLASSES, uses(1)], { length: 70 }],
    [[only('0123456789'), uses(2)], {}],
    [[only('0123456789abcdef'), uses(1)], {}],
    [[uses(4)], { length: 256 }],
  ])('always come where few random strings keep to the occurrences of %j', (rules, options) => {
    const policy = policyOf(...rules);
    const passwords = Array.from({ length: 30 }, seeded(rules, options));
    expect(new Set(passwords.filter((password) => policy.validate(password).valid)).size).toBe(30);
  });

  it('claim only the bits of 16! when each hex digit comes once', () => {
    expect(seeded([only('0123456789abcdef'), uses(1)]).entropyBits).toBeCloseTo(44.25, 2);
  });

  it('hold whole emoji', () => {
    for (const password of Array.from({ length: 50 }, seeded([some('😀🔑', 3)], { length: 4 }))) {
      expect(password).toMatch(/^[!-~😀🔑]{4}$/u);
      expect(password.match(/[😀🔑]/gu).length).toBeGreaterThanOrEqual(3);
    }
  });

  it("avoid each call's own context, and leave out rules whose context is not given", () => {
    const generate = seeded([{ type: 'username' }, { type: 'history', hashed: false }], {
      length: 1,
      characters: 'abc',
    });
    expect([{ username: 'a', history: ['b'] }, { history: ['b', 'c'] }].map(generate)).toEqual([
      'c',
      'a',
    ]);
    expect(new Set(Array.from({ length: 50 }, generate)).size).toBe(3);
  });

  it('ask no async rule', () => {
    const fetch = vi.fn();
    expect(createPasswordGenerator(createPolicy({ rules: [PWNED] }, { fetch }))()).toHaveLength(20);
    expect(fetch).not.toHaveBeenCalled();
  });

  it('take fresh secure bytes for each password', () => {
    const generate = createPasswordGenerator(policyOf());
    const spy = vi.spyOn(crypto, 'getRandomValues');
    Array.from({ length: 5 }, generate);
    expect(spy.mock.calls.length).toBeGreaterThanOrEqual(5);
    spy.mockRestore();
  });

  it('meet a choice of classes that drawing again would never find', () => {
    const rules = [
      { type: 'characteristics', min: 1, rules: [named('digit', 19), named('specialAscii', 19)] },
    ];
    expect(policyOf(...rules).validate(seeded(rules)()).valid).toBe(true);
  });

  it.each([
    ['more classes than are counted', [...'abcdefghijklmnopqr'].map((letter) => some(letter)), 60],
    ['a length over what is counted', FOUR_CLASSES, 4096],
    [
      'a choice of very many cases',
      [
        {
          type: 'characteristics',
          min: 6,
          rules: [...'abcdefghijklmn'].map((letter) => some(letter)),
        },
      ],
      40,
    ],
  ])('still come with %s', (_, rules, length) => {
    const password = seeded(rules, { length })();
    expect([password.length, policyOf(...rules).validate(password).valid]).toEqual([length, true]);
  });
});

describe('uniformity, by enumeration', () => {
  const choice = (min, ...rules) => ({ type: 'characteristics', min, rules });
  const bands = [
    { max: 2, rules: [some('a', 2)] },
    { min: 3, rules: [some('b'), choice(1, some('a', 2), some('c'))] },
  ];

  it.each([
    ['one each of a, b, c and d', [...'abcd'].map((letter) => some(letter)), 'abcd', 4, 'exact'],
    ['overlapping classes with a max', [some('ab', 2), some('bc', 0, 1)], 'abcd', 3, 'exact'],
    ['two of three classes', [choice(2, some('a'), some('b'), some('cd', 2))], 'abcd', 4, 'exact'],
    [
      'a choice with a max, beside a class',
      [some('a'), choice(1, some('ab', 2, 2), some('c', 0, 0))],
      'abc',
      4,
      'exact',
    ],
    [
      'two choices',
      [choice(1, some('a', 2), some('b', 2)), choice(1, some('a'), some('c'))],
      'abc',
      4,
      'exact',
    ],
    ['bands', [{ type: 'lengthComplexity', bands }], 'abc', 4, 'exact'],
    [
      'forbidden characters',
      [{ type: 'illegalCharacters', characters: 'b' }, { type: 'whitespace' }],
      'ab c',
      3,
      'exact',
    ],
    [
      'a class and no repeats',
      [some('a', 2), { type: 'repeatCharacters', length: 2 }],
      'abc',
      5,
      'bound',
    ],
    [
      'a choice and a first letter',
      [
        choice(1, some('a', 2), some('b')),
        { type: 'allowedCharacters', characters: 'c', match: 'startsWith' },
      ],
      'abc',
      4,
      'bound',
    ],
  ])('holds for %s', (_, rules, characters, length, entropy) => {
    const policy = policyOf(...rules);
    const passing = allStrings(characters, length).filter((text) => policy.validate(text).valid);
    const generate = seeded(rules, { characters, length });
    expectUniform(generate, passing);
    if (entropy === 'exact')
      expect(generate.entropyBits).toBeCloseTo(Math.log2(passing.length), 10);
    else expect(generate.entropyBits).toBeGreaterThan(Math.log2(passing.length));
  });

  it('gives the 24 orders of a, b, c and d exactly as often, over every choice of the source', () => {
    const rules = [...'abcd'].map((letter) => some(letter));
    let bytes;
    const generate = seeded(rules, {
      characters: 'abcd',
      length: 4,
      random: (target) => target.set(bytes.splice(0, target.length)),
    });
    const counts = new Map();
    // By random-text's recipe: a rank below 24, four letters with no choice, and three swaps.
    for (let choice = 0; choice < 24 * 4 * 3 * 2; choice++) {
      const digit = (weight, base) => Math.floor(choice / weight) % base;
      bytes = [digit(24, 24), 0, 0, 0, 0, digit(6, 4), digit(2, 3), digit(1, 2)];
      const password = generate();
      expect(bytes).toEqual([]);
      counts.set(password, (counts.get(password) ?? 0) + 1);
    }
    expect([...counts.values()]).toEqual(new Array(24).fill(24));
  });

  it.each([
    ['abcd', 3, 1],
    ['ab😀', 4, 2],
    ['ab', 6, 3],
    ['abc', 5, 3],
  ])('holds for %s in length %i with each %i times at most', (characters, length, maxUses) => {
    const policy = policyOf(uses(maxUses));
    const passing = allStrings(characters, length).filter((text) => policy.validate(text).valid);
    const draw = countOccurrences({ alphabet: [...characters], maxUses }, length, seededRandom(1));
    expectUniform(draw, passing);
    expect(draw.entropyBits).toBeCloseTo(Math.log2(passing.length), 10);
  });

  it('does not hold for the usual way, which places what is required and fills the rest', () => {
    const random = seededRandom(1);
    const usual = () => shuffled(`a${randomText(2, 'ab', random)}`, random).join('');
    const passing = allStrings('ab', 3).filter((text) => text.includes('a'));
    expect(() => expectUniform(usual, passing)).toThrow('to be less than 4');
  });

  it('gives no extra weight to a letter that has a second spelling', () => {
    for (const characters of ['a\u00c5\u212b', /[a\u00c5\u212b]/u]) {
      const generate = seeded([some('\u212b')], { characters, length: 2 });
      expectUniform(generate, ['aÅ', 'Åa', 'ÅÅ']);
      expect(generate.entropyBits).toBeCloseTo(Math.log2(3), 10);
    }
    expectUniform(seeded([], { characters: 'aａ²', length: 1 }, 'NFKC'), ['a', '2']);
  });

  it('gives only normalized passwords when marks can compose with letters', () => {
    const characters = ['e', 'q', '\u0301'];
    const stable = allStrings(characters, 3).filter((text) => text.normalize() === text);
    expectUniform(seeded([], { characters, length: 3 }), stable);
    expectUniform(seeded([], { characters, length: 2 }, 'none'), allStrings(characters, 2));
  });
});

describe('the default length', () => {
  it.each([
    [[], 20],
    [[{ type: 'length', max: 12 }], 12],
    [
      [
        { type: 'length', min: 8 },
        { type: 'length', min: 300 },
      ],
      300,
    ],
    [[named('digit', 70), named('uppercase', 30)], 100],
    [[{ type: 'maxBytes', max: 16 }], 16],
    [[{ type: 'maxBytes', max: 30 }, only('абвгд')], 15],
    [[{ type: 'maxBytes', max: 20 }, some('😀')], 16],
    [[only('0123456789'), some('0123456789', 0, 6)], 6],
    [[only('abcde'), { type: 'characterOccurrences', max: 1 }], 5],
    [
      [
        {
          type: 'lengthComplexity',
          bands: [
            { max: 9, rules: [] },
            { min: 25, rules: [{ type: 'length', min: 27 }] },
          ],
        },
      ],
      27,
    ],
  ])('under %j is %i', (rules, length) => {
    expect([...seeded(rules)()]).toHaveLength(length);
  });
});

describe('the default alphabet', () => {
  const STANDARD = alphanumeric + safeSymbols;

  it('is letters, digits and safe symbols, less what is forbidden or excluded', () => {
    expect(alphabetOf([])).toEqual(new Set(STANDARD));
    const rules = [
      { type: 'illegalCharacters', characters: '#%' },
      { type: 'character', class: 'uppercase', max: 0 },
    ];
    expect(alphabetOf(rules, { exclude: lookAlikes })).toEqual(
      new Set(STANDARD.replace(/[#%A-Z0o1l]/g, '')),
    );
  });

  it('is the allowed list, less whitespace, when under half of that would be left', () => {
    expect(alphabetOf([{ type: 'allowedCharacters', characters: 'abc$' }])).toEqual(new Set('abc'));
    expect(alphabetOf([{ type: 'allowedCharacters', characters: 'aжз$ \u3000' }])).toEqual(
      new Set('aжз$'),
    );
  });

  it.each([
    [some('ä ö')],
    [{ type: 'characteristics', min: 2, rules: [named('digit'), some('äö'), some('ß')] }],
    [
      {
        type: 'lengthComplexity',
        bands: [
          { max: 5, rules: [some('ß')] },
          { min: 6, rules: [some('äö')] },
        ],
      },
    ],
    [{ type: 'allowedCharacters', characters: 'äö', match: 'endsWith' }],
  ])('gains the whole of a class that %j needs', (rule) => {
    expect(alphabetOf([rule])).toEqual(new Set(`${STANDARD}äö`));
  });

  it('gains nothing from a class that has a member in it, or that is not needed', () => {
    expect(alphabetOf([some('!@$')])).toEqual(new Set(STANDARD));
    expect(alphabetOf(activeDirectory().rules)).toEqual(new Set(STANDARD));
  });

  it.each([
    [[some('!$&', 2), uses(1)]],
    [[some('!$&', 2), some('!', 0, 1)]],
    [
      [
        { type: 'length', max: 8 },
        { type: 'characteristics', rules: [named('digit', 9), some('$&')] },
      ],
    ],
  ])('gains the rest of a class if its members in it cannot meet %j', (rules) => {
    expect(alphabetOf(rules)).toEqual(new Set(`${STANDARD}$&`));
  });

  it('gains a whole Unicode class', () => {
    expect(seeded([named('caselessLetter', 20)])()).toMatch(/^[\p{Lo}\p{Lm}]{20}$/u);
  });
});

describe('a policy that nothing meets', () => {
  it.each([
    [
      [{ type: 'length', min: 8 }, named('digit')],
      { length: 4 },
      'no password of 4 characters meets rules[0] (length)',
    ],
    [
      [{ type: 'length', max: 4 }, named('digit', 3), named('lowercase', 2)],
      {},
      'no password meets rules[0] (length), rules[1] (character), rules[2] (character)',
    ],
    [
      [some('!'), { type: 'illegalCharacters', characters: '!' }],
      {},
      'no password meets rules[0] (character), rules[1] (illegalCharacters)',
    ],
    [
      [some('abc', 3), some('abcd', 0, 2)],
      {},
      'no password meets rules[0] (character), rules[1] (character)',
    ],
    [
      [{ type: 'characteristics', min: 4, rules: FOUR_CLASSES }],
      { length: 3 },
      'no password of 3 characters meets rules[0] (characteristics)',
    ],
    [
      [named('digit')],
      { characters: 'abc' },
      'no password from what characters and exclude leave meets rules[0] (character)',
    ],
    [
      [some(' ')],
      {},
      'no password meets rules[0] (character); whitespace is never a default, so pass characters',
    ],
    [
      [some('ab', 3), uses(1)],
      {},
      'no password meets rules[0] (character), rules[1] (characterOccurrences)',
    ],
    [[], { characters: 'a', exclude: 'a' }, 'characters and exclude leave the alphabet empty'],
  ])('throws at creation for %j', (rules, options, message) => {
    expect(thrownBy(() => seeded(rules, options))).toStrictEqual(new RangeError(message));
  });

  it('throws after a bounded number of draws where counting cannot tell', () => {
    const generate = seeded(
      [
        { type: 'length', min: 8 },
        { type: 'allowedRegex', pattern: 'ж' },
      ],
      {
        length: 200,
        characters: 'abc',
      },
    );
    expect(thrownBy(generate)).toStrictEqual(
      new RangeError('no password in 10000 draws met rules[1] (allowedRegex)'),
    );
  });
});

describe('the arguments', () => {
  it.each([
    [{ length: 0 }, RangeError],
    [{ length: '8' }, TypeError],
    [{ size: 8 }, TypeError],
    [{ characters: 5 }, TypeError],
    [{ characters: null }, TypeError],
    [{ exclude: '\ud83d' }, RangeError],
    [{ random: 0.5 }, TypeError],
  ])('may not be %o', (options, kind) => {
    expect(() => seeded([], options)).toThrow(kind);
  });

  it('start with a policy, not a spec', () => {
    expect(() => createPasswordGenerator({ rules: [] })).toThrow(
      'policy must be what createPolicy returns, got an object',
    );
  });
});
