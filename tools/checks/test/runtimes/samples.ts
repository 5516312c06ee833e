// Work from each package that leans on its engine: WebAssembly, Unicode tables, number printing,
// crypto and text encoding. The answers must be the same everywhere.
import * as format from '@stringent/double-format';
import { cldrSymbols } from '@stringent/double-format/locales';
import * as policies from '@stringent/password-policy';
import { pl } from '@stringent/password-policy/languages';
import { commonPasswords, dicewareWords } from '@stringent/password-policy/wordlists';
import * as random from '@stringent/random-text';
import { dedupeRecords, matchRecords } from '@stringent/record-match';
import * as similarity from '@stringent/similarity';
import { levenshtein as liteLevenshtein } from '@stringent/similarity/lite';

let kernelCalls = 0;

/** Counts the calls into WebAssembly, since a module that compiles has not yet run. */
function countKernelCalls() {
  const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Instance.prototype, 'exports');
  const counted = (member) =>
    typeof member === 'function' ? (...args) => (kernelCalls++, member(...args)) : member;
  Object.defineProperty(WebAssembly.Instance.prototype, 'exports', {
    get() {
      const members = Object.entries(get.call(this));
      return Object.fromEntries(members.map(([name, member]) => [name, counted(member)]));
    },
  });
}

if (typeof WebAssembly === 'object') countKernelCalls();
// workerd compiles WebAssembly only while a worker starts.
const compiled = similarity.warmUp();

function textsOf(seed, count, length, characters) {
  const options = { length, characters, random: random.seededRandom(seed) };
  return Array.from({ length: count }, random.createGenerator(options));
}

function similarityAnswers() {
  const { levenshtein, osa, indel, ratio, jaroWinkler, partialRatio, weightedRatio } = similarity;
  const lists = ['abcde ', 'абвгд ', '長江大橋😀 '].map((characters) =>
    textsOf(characters, 24, { min: 1, max: 150 }, characters),
  );
  const [long, other] = textsOf('long', 2, 3000, 'acgt');
  const titles = ['Sony Bravia KDL-40 TV', 'Crème brûlée torch', '장바구니', 'Łódź city map'];
  return {
    kitten: liteLevenshtein('kitten', 'sitting'),
    long: [levenshtein, osa, indel, jaroWinkler].map((score) => score(long, other)),
    script: similarity.levenshteinDetailed(long, other),
    lists: lists.map((list) => [
      [...similarity.scoreMatrix(list, list)],
      ...[ratio, jaroWinkler, partialRatio, weightedRatio].map((score) => [
        list.map((text) => score(text, list[0])),
        [...similarity.scoreMatrix(list, list, { similarity: score })],
        similarity.bestMatch(list[0], list.slice(1), { similarity: score }),
      ]),
      [...similarity.similarPairs(list, { similarity: ratio, minSimilarity: 0.55 })],
    ]),
    folded: titles.map((title) => similarity.fold(title)),
    // Engines may differ in the last bit of a logarithm.
    linked: similarity
      .link(['sony kdl40', 'creme brulee'], titles)
      .map(({ right, score }) => [right, score.toFixed(9)]),
    completed: ['장바ㄱ', 'map lodz', 'brulee troch'].map(
      (query) => similarity.createAutocomplete(titles)(query)[0].matches,
    ),
    diff: similarity.diffText('I ❤️ 👩‍👩‍👧 a < b', 'I ❤️ 👩‍👩‍👦 a >= b', { by: 'grapheme' }),
    patch: similarity.unifiedDiff('one\r\ntwo\n', 'one\r\n2'),
  };
}

function doubleFormatAnswers() {
  const values = [0, 2.675, -1234567.891, 1e21, 5e-324, Number.MAX_VALUE];
  const price = format.createPatternFormatter('#,##0.00');
  return {
    doubles: [values.map(format.createFormatter()), values.map(price)],
    fromServer: price('12345678901234567.89'),
    parts: format.formatToParts(price, -1234.5),
    locales: ['de', 'fr', 'hi', 'kk', 'ar-EG'].map((locale) =>
      format.createPatternFormatter('#,##0.00', { symbols: cldrSymbols(locale) })(-1234567.5),
    ),
    german: format.createPatternFormatter('#,##0.00', { locale: 'de' })(1234.5),
    typed: format.createParser({ locale: 'de', lenient: true }).parseDecimal('１.２３４,５０'),
  };
}

async function passwordPolicyAnswers() {
  const codesOf = ({ issues }) => issues.map(({ code }) => code);
  const nist = policies.createPolicy(policies.nist(), { lists: { common: commonPasswords } });
  const short = policies.createPolicy({ rules: [{ type: 'maxBytes', max: 3 }] });
  const source = random.seededRandom('passwords');
  return {
    nist: ['password', 'a'.repeat(15), 'seven swans a-swimming'].map(nist.validate).map(codesOf),
    tooManyBytes: codesOf(await short.validateAsync('ää')),
    polish: nist.localize(pl).validate('krótkie').issues[0].message,
    password: policies.createPasswordGenerator(nist, { random: source })(),
    passphrase: policies.createPassphraseGenerator({ words: dicewareWords, random: source })(),
  };
}

function randomTextAnswers() {
  const source = random.seededRandom(42);
  const voucher = random.createGenerator({ template: 'A-####', characters: random.digits });
  const latin = random.createGenerator({ length: 21, characters: random.range('à', 'ö') });
  return {
    seeded: [1, 2, 3].map(() => random.randomInt(1_000_003, source)),
    secure: /^[\w-]{21}$/.test(random.randomText(21, random.urlSafe)),
    secureLatin: /^[à-ö]{21}$/.test(latin()),
    vouchers: new Set(random.distinct(voucher, 500).filter((code) => /^A-\d{4}$/.test(code))).size,
  };
}

function recordMatchAnswers() {
  const models = textsOf('models', 150, 6, 'ABCKXZ0123456789');
  const words = textsOf('words', 40, { min: 3, max: 9 }, 'aeioulmnrstéжя');
  const ours = models.map((model, row) => ({
    name: `${words[row % 7]} ${words[row % 40]} ${model}`,
    price: 5 + ((row * 37) % 200),
    added: new Date(Date.UTC(2020, 0, 1 + row * 3)),
  }));
  // Some rows lose their model or their first letter, so that not every probability is 0 or 1.
  const theirs = ours.slice(30).map(({ name, price, added }, row) => ({
    title: name.slice(row % 3 === 0 ? 1 : 0, row % 4 === 0 ? -7 : undefined).toUpperCase(),
    price: `${price + (row % 2)},00 €`,
    added: added.toISOString().slice(0, 10),
  }));
  const result = matchRecords(ours, theirs);
  const asked = result.questions(5);
  const answers = asked.map(({ left, right }) => ({ left, right, same: left === right + 30 }));
  const { kind, groups, pairs } = dedupeRecords([
    { name: 'Zoë Müller', born: '1984-06-21', email: 'zoe.m@example.com' },
    { name: '王伟', born: '1979-02-03', email: 'wei@example.org' },
    { name: 'MULLER, Zoe', born: '21 June 1984', email: 'Zoe.M@example.com' },
  ]);
  return {
    things: [result.columns, result.pairs, asked, result.withAnswers(answers).pairs],
    explained: result.explain(31, 1),
    people: { kind, groups, pairs },
  };
}

export default async function samples() {
  const agent = globalThis.navigator?.userAgent ?? `Node.js/${globalThis.process.versions.node}`;
  return JSON.stringify({
    version: /(Firefox|Chrome|Version|jsdom)\/[\d.]+/.exec(agent)?.[0] ?? agent,
    answers: {
      similarity: similarityAnswers(),
      doubleFormat: doubleFormatAnswers(),
      randomText: randomTextAnswers(),
      recordMatch: recordMatchAnswers(),
      passwordPolicy: await passwordPolicyAnswers(),
    },
    compiled,
    webAssembly: kernelCalls > 0,
  });
}
