import * as similarity from '../../src/index.js';
import { levenshtein as liteLevenshtein } from '../../src/lite.js';
import { ALPHABETS, createRandom, draw, mutate } from '../helpers/arbitraries.js';
import { answers as searchAnswers } from '../search/browser-answers.js';

const TOKENIZERS = ['characters', 'graphemes', 'words', 'lines', 'fold'];

/** Everything else takes a pair, so a new export is covered unless it is named here. */
const NOT_ON_PAIRS = [
  ...TOKENIZERS,
  ...['ngrams', 'bestMatch', 'search', 'createIndex', 'scoreMatrix', 'scorePairs'],
  ...['similarPairs', 'join', 'cluster', 'link', 'createTfIdf', 'createAutocomplete'],
  ...['diffText', 'unifiedDiff', 'sideBySide', 'warmUp'],
];

/** Like and unlike pairs, at a length for each kernel. */
function pairs() {
  const random = createRandom(1);
  return Object.values(ALPHABETS).flatMap((alphabet) =>
    [0, 7, 50, 100, 700].flatMap((length) => {
      const text = draw(random, alphabet, length);
      const others = [mutate(random, alphabet, text, 3), draw(random, alphabet, length)];
      return others.map((other) => [text.join(''), other.join('')]);
    }),
  );
}

/** What each export answers. It is JSON, in which lone surrogates survive the way out of a page. */
export function answers() {
  const inputs = pairs();
  const forPairs = (measure, options = {}) =>
    JSON.stringify(inputs.map(([a, b]) => measure(a, b, options)));
  const prose = 'Łódź–Straße № 5,\r\n🇳🇴 👩‍👩‍👧 ΆΓΙΟΣ काम 東京';
  return {
    ...Object.fromEntries(
      Object.entries(similarity)
        .filter(([name]) => !NOT_ON_PAIRS.includes(name))
        .map(([name, measure]) => [name, forPairs(measure, { pad: true })]),
    ),
    lite: forPairs(liteLevenshtein),
    pairScores: [
      ...similarity.scorePairs(
        inputs.map(([a]) => a),
        inputs.map(([, b]) => b),
      ),
    ],
    costs: forPairs(similarity.levenshtein, { costs: { insert: 0.5 } }),
    indelScripts: forPairs(similarity.editScript, { edits: 'indel' }),
    osaScripts: forPairs(similarity.editScript, { edits: 'osa' }),
    text: [...TOKENIZERS.map((name) => similarity[name](prose)), similarity.ngrams(3)(prose)],
    diffs: ['diffText', 'unifiedDiff', 'sideBySide'].map((name) => forPairs(similarity[name])),
    completions: forPairs((a, b) => similarity.createAutocomplete([a, b])(a.slice(0, 4))),
    // Engines may differ in the last bit of a logarithm.
    links: forPairs((a, b) => similarity.link([a], [b]).map(({ score }) => score.toFixed(9))),
    searches: searchAnswers(),
  };
}

/** The answers, and how each of the package's tries to compile WebAssembly ended. */
export default function run() {
  const compiles: string[] = [];
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      try {
        const module = new Module(bytes);
        compiles.push('compiled');
        return module;
      } catch (error) {
        compiles.push('refused');
        throw error;
      }
    },
  });
  return { answers: answers(), compiles };
}
