import { describe, expect, it } from 'vitest';
import {
  base58,
  createCodes,
  createGenerator,
  crockford32,
  digits,
  distinct,
  range,
  seededRandom,
  uppercase,
  urlSafe,
} from '../src/index.js';

const seeded = (options) => createCodes({ random: seededRandom('codes'), ...options });
const sample = ({ generate }, count) => Array.from({ length: count }, generate);

/** Every text that one wrong character or one swap of neighbours makes of a code. */
function slipsOf(code, alphabet) {
  const slips = [...code].flatMap((character, at) => [
    ...[...alphabet].map((other) => code.slice(0, at) + other + code.slice(at + 1)),
    code.slice(0, at) + (code[at + 1] ?? '') + character + code.slice(at + 2),
  ]);
  return slips.filter((slip) => slip !== code);
}

/** The steps in docs/vouchers-and-codes.md, with its letters. */
function followSteps(values, n) {
  let [p, a, b, s] = [1, 0, 0, 1];
  while (n % (2 * p) === 0) p *= 2;
  const m = n / p;
  const modM = (value) => ((value % m) + m) % m;
  for (const [index, v] of values.entries()) {
    const [h, d] = [Math.floor(v / 2), values.length - index];
    if (p !== 2) {
      a = 2 * (a + Math.floor(v / p));
      b = 2 * (b ^ (v % p));
      if (b >= p) b = (b - p) ^ 3;
    } else if (v % 2 === 1) {
      a += s * (h + d);
      s = -s;
    } else {
      a += d % 2 === 0 ? s * h : -s * h;
    }
  }
  return p === 2 ? 2 * modM(-s * a) + (s < 0 ? 1 : 0) : p * modM(-a) + b;
}

describe('the check character', () => {
  it('catches every slip and swap, for every size of alphabet from 3 to 64', () => {
    for (let size = 3; size <= 64; size++) {
      const characters = urlSafe.slice(0, size);
      const codes = seeded({ template: '#'.repeat(5 + (size % 3)), characters });
      const issued = sample(codes, 4);
      expect(issued.map(codes.read)).toEqual(issued);
      expect(issued.flatMap((code) => slipsOf(code, characters)).filter(codes.read)).toEqual([]);
    }
  });

  it('catches the swap of every pair, with the check character too', () => {
    for (let size = 3; size <= 64; size++) {
      const codes = seeded({ template: '###', characters: urlSafe.slice(0, size) });
      const all = new Set(distinct(codes.generate, size * size));
      expect([...all].flatMap((code) => slipsOf(code, '')).filter((slip) => all.has(slip))).toEqual(
        [],
      );
    }
  });

  // Issued codes must read in every later release, so these can never change.
  it.each([
    [3, '02201111', '20021202', '12022002'],
    [4, '23101002', '11000112', '03220332'],
    [6, '01445240', '41355330', '01421341'],
    [10, '63457539', '40079530', '15975827'],
    [16, '8F9748F8', '0CDEBC87', '860D9386'],
    [23, 'B87CEEA6', '054DJII4', 'I5JF100G'],
    [26, 'J62G814E', 'D47IB8CJ', '0AA42NDC'],
    [32, '6JQ004NK', '5MLH7VP9', 'G7KCIAKH'],
    [36, '2AYVBUBM', 'XQE90V1B', 'TYK6VZPW'],
    [58, 'TLKBdPBK', '6cHSIoqp', '1BJvjJCS'],
    [62, 'fpvLsgUC', 'zEi5AuDT', 'lbqMLIr2'],
    [64, 'czu8Z62k', '4torLdoV', 'OaE5Hva5'],
  ])('is pinned for the first %i characters of urlSafe', (size, ...pinned) => {
    const { read } = createCodes({ template: '########', characters: urlSafe.slice(0, size) });
    expect(pinned.map(read)).toEqual(pinned);
  });

  it.each([
    [digits, '1234565'],
    [uppercase, 'BCDEFGP'],
    [crockford32, '1234568'],
    [digits + uppercase, '123456H'],
  ])('is as the manual shows for %s', (characters, code) => {
    expect(createCodes({ template: '#######', characters }).read(code)).toBe(code);
  });

  it("follows the manual's steps", () => {
    for (let size = 3; size <= 64; size++) {
      const alphabet = [...urlSafe.slice(0, size)].sort();
      for (const code of sample(seeded({ template: '########', characters: alphabet }), 20)) {
        const values = [...code].map((character) => alphabet.indexOf(character));
        expect(followSteps(values.slice(0, -1), size)).toBe(values.at(-1));
      }
    }
  });
});

describe('generate', () => {
  it('draws what createGenerator draws, and counts no entropy for the check', () => {
    const { generate } = seeded({ template: 'No. ###-##', characters: digits });
    const plain = createGenerator({
      template: 'No. ###-#',
      characters: digits,
      random: seededRandom('codes'),
    });
    expect([generate().slice(0, -1), generate.entropyBits]).toEqual([plain(), plain.entropyBits]);
    expect(() => distinct(generate, 10_001)).toThrow('at most 10000');
  });

  it('asks accept about the whole code', () => {
    const codes = seeded({ template: 'A-###', accept: (code) => /^A-..7$/.test(code) });
    expect(sample(codes, 5).map((code) => code.at(-1))).toEqual([...'77777']);
  });

  it.each([
    [{ template: 'SALE-XXXX' }, RangeError],
    [{ template: 'A#' }, RangeError],
    [{ template: '##', characters: 'abc', exclude: 'c' }, RangeError],
    [{ template: '##', length: 2 }, TypeError],
    [{}, TypeError],
  ])('refuses %j', (options, kind) => {
    expect(() => createCodes(options)).toThrow(kind);
  });

  it('says what draws if a template of createGenerator has no #', () => {
    expect(() => createGenerator({ template: 'SALE-XXXX' })).toThrow(
      new RangeError(
        'template must be a text with a # for each character to draw, got "SALE-XXXX"',
      ),
    );
  });
});

describe('read', () => {
  const holding = (options, pattern) =>
    seeded({ ...options, accept: (code) => pattern.test(code) });

  it('forgives case, separators, look-alikes and a missing prefix', () => {
    const { generate, read } = holding({ template: 'SALE-####-####' }, /0.*1/);
    const code = generate();
    const typed = [
      ` ${code.toLowerCase().replaceAll('-', ' ')}\r\n`,
      code.replaceAll('-', '\u200b–'),
      code.replace('0', 'o').replace('1', 'I'),
      code.slice(5).replace('1', 'l'),
      code.replace(/\w/g, (ascii) => String.fromCharCode(ascii.charCodeAt(0) + 0xfee0)),
    ];
    expect(typed.map(read)).toEqual(typed.map(() => code));
    const wrong = ['', 'SALE', code.replace('L', '1'), `${code}0`, code.slice(0, -1), '\ud800'];
    expect(wrong.filter(read)).toEqual([]);
  });

  it('takes a digit for a letter only where it can be one letter', () => {
    const { generate, read } = holding({ template: '######', characters: uppercase }, /O.*I/);
    const code = generate();
    expect([code.replace('O', '0'), code.replace('I', '1')].map(read)).toEqual([code, undefined]);
  });

  it('minds case where the alphabet has both', () => {
    const { generate, read } = holding({ template: '####', characters: base58 }, /^a[^a]*$/);
    expect(read(generate().replace('a', 'A'))).toBeUndefined();
  });

  it.each([
    ['##-##-##', urlSafe],
    ['AA##A##', 'ABC'],
    ['2024-####-EU', digits],
    ['№ ####', range('а', 'я')],
    ['🎁\\####', '😀😁😂🤣😃😄'],
  ])('reads %s with its fixed text and without', (template, characters) => {
    const whole = seeded({ template, characters });
    const bare = seeded({ template: template.replace(/\\#|[^#]/g, ''), characters });
    const issued = sample(whole, 50);
    expect(issued.map(whole.read)).toEqual(issued);
    expect(sample(bare, 50).map(whole.read)).toEqual(issued);
  });

  it('refuses a text that is too long for an array', () => {
    expect(seeded({ template: 'A-###' }).read('7'.repeat(2 ** 27))).toBeUndefined();
  });

  it('takes each fixed word or leaves it', () => {
    const { generate, read } = seeded({ template: 'SALE-####-EU' });
    const code = generate();
    expect([code.slice(5), code.slice(0, -3)].map(read)).toEqual([code, code]);
  });

  it('does not show what came in place of a string', () => {
    expect(() => seeded({ template: '##' }).read(1234)).toThrow(
      new TypeError('text must be a string, got a number'),
    );
  });
});
