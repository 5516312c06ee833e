import * as policies from '@stringent/password-policy';
import { commonPasswords, dicewareWords } from '@stringent/password-policy/wordlists';
import * as text from '@stringent/random-text';

const OPTIONS: Parameters<typeof text.createGenerator>[0][] = [
  { template: 'SALE-####-####', characters: text.crockford32 },
  { template: '##.##', characters: text.base58, exclude: text.lookAlikes },
  { template: '😀######', require: [{ characters: text.digits, min: 2 }] },
  { template: '###', characters: text.digits, accept: (code) => Number(code) % 7 === 0 },
  { length: { min: 3, max: 6 }, characters: text.hex, accept: (code) => code.includes('a') },
  { length: 16, characters: text.urlSafe, pool: true },
  { length: 24, characters: text.graphic, require: [{ characters: /[a-z]/u, max: 2 }] },
];

const RULES: policies.RuleSpec[] = [
  { type: 'length', min: 12, max: 64 },
  { type: 'character', class: 'anyDigit' },
  { type: 'dictionary', list: 'common', leet: true },
  { type: 'contextWords', minLength: 2 },
  { type: 'predictable' },
];

const thrice = <Value>(draw: () => Value): Value[] => [draw(), draw(), draw()];

function drawAll(seed: string | number): unknown[] {
  const random = text.seededRandom(seed);
  const policy = policies.createPolicy({ rules: RULES }, { lists: { common: commonPasswords } });
  const password = policies.createPasswordGenerator(policy, {
    length: 14,
    exclude: /[A-Z]/u,
    random,
  });
  const phrases = { words: dicewareWords, count: 4, addDigit: true, policy, random };
  const passphrase = policies.createPassphraseGenerator(phrases);
  const person = { username: 'grace', words: ['Al Er', 'Ed In'] };
  return [
    ...OPTIONS.map((options) => thrice(text.createGenerator({ ...options, random }))),
    text.distinct(text.createGenerator({ length: 1, characters: text.digits, random }), 8),
    thrice(() => password(person)),
    thrice(() => passphrase.for(person)),
  ];
}

export default function run(): unknown[] {
  return [42, 'größe 😀'].map(drawAll);
}
