// The bits of guessing that a password takes: the cheapest way to spell all of it from listed words,
// dates, runs, repeats and single characters. The idea is from Wheeler, "zxcvbn: Low-Budget Password
// Strength Estimation" (2016). Here it is one dynamic program, in which `bits[end]` is the cheapest
// cover of the text before `end`.
import { codePointAt, isAscii, widthOf } from '../../text/code-points.js';
import { foldCase } from '../../text/folds.js';
import type { PasswordContext } from '../../types.js';
import { followSequences } from '../patterns/find-run.js';
import type { LoadedList } from '../rule.js';
import { TOKEN } from './context-words.js';
import { EMPTY_HASH, extend } from './hash-filter.js';
import { readingsOf, skeletonUnits, spells } from './leet.js';

/** Bounds the work at each character: no word is longer, and no repeat looks further back. */
const REACH = 64;
/** A list that only answers `has` is asked about each piece up to this long. */
const LONGEST_ASKED = 24;
/** Such a list has no order, so each word costs what one in the middle of `commonPasswords` does. */
const UNKNOWN_RANK = 20_000;

/** The cost of each kind of piece. A word also costs the logarithm of its rank. */
const BITS = {
  digit: 3.4,
  other: 5,
  rareLetter: 7,
  word: 1.5,
  leet: 2,
  run: 2,
  repeat: 7,
  case: 1.5,
};
const SHORTEST_DATE = 4;
const DATES: [pattern: RegExp, bits: number][] = [
  [/(19|20)\d\d/y, 7],
  [/[0-3]?\d([-./]?)[0-3]?\d\1(19|20)?\d\d/y, 16],
  [/(19|20)\d\d([-./]?)[01]\d\2[0-3]\d/y, 16],
];

type Offer = (end: number, bits: number) => void;
/** Given a text, returns a function that offers each piece of one kind that begins at `start`. */
type Matcher = (text: string) => (start: number, offer: Offer) => void;

/** Keeps the length, which İ would change. Beyond ASCII it reads € and full-width characters. */
function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return foldCase(text.replace(/[İ！-～]/g, (one) => one.normalize('NFKD')[0]).replace(/€/g, '3'));
}

function wordBits(rank: number, isLeet: boolean): number {
  return Math.log2(rank + 2) + BITS.word + (isLeet ? BITS.leet : 0);
}

/** A hash table of the words' leet skeletons, in which a piece is looked up without slicing it. */
function matchRanked(listed: readonly string[], skeleton: Uint8Array): Matcher {
  const words = [...new Set(listed.map(fold))];
  const shift = Math.clz32(words.length | 1) - 2;
  const hashes = new Int32Array(words.length);
  const first = new Int32Array(2 ** (32 - shift)).fill(-1);
  const extendBy = (hash: number, unit: number): number =>
    extend(hash, unit < skeleton.length ? skeleton[unit] : unit);
  const longest = words.reduce((most, { length }) => Math.min(Math.max(most, length), REACH), 0);
  const next = words.map((word, rank) => {
    let hash = EMPTY_HASH;
    for (let index = 0; index < word.length; index++) hash = extendBy(hash, word.charCodeAt(index));
    hashes[rank] = hash;
    const earlier = first[hash >>> shift];
    first[hash >>> shift] = rank;
    return earlier;
  });
  return (text) => (start, offer) => {
    let hash = EMPTY_HASH;
    for (let end = start + 1; end <= Math.min(start + longest, text.length); end++) {
      hash = extendBy(hash, text.charCodeAt(end - 1));
      for (let rank = first[hash >>> shift]; rank >= 0; rank = next[rank]) {
        const word = hashes[rank] === hash ? words[rank] : '';
        if (word.length !== end - start || !spells(text, start, word)) continue;
        offer(end, wordBits(rank, !text.startsWith(word, start)));
      }
    }
  };
}

function matchAsked(has: (word: string) => boolean): Matcher {
  return (text) => {
    const readings = readingsOf(text);
    return (start, offer) => {
      for (let end = start + 1; end <= Math.min(start + LONGEST_ASKED, text.length); end++) {
        const found = readings.findIndex((reading) => has(reading.slice(start, end)));
        if (found >= 0) offer(end, wordBits(UNKNOWN_RANK, found > 0));
      }
    };
  };
}

/** Numbers the two letters that end at an index, from 0 for aa to 675 for zz. Anything else is -1. */
function pairAt(text: string, index: number): number {
  const before = index > 0 ? text.charCodeAt(index - 1) - 97 : -1;
  const letter = text.charCodeAt(index) - 97;
  return before >= 0 && before < 26 && letter >= 0 && letter < 26 ? 26 * before + letter : -1;
}

/** A letter costs less the more often it follows the one before in the list, so unlisted words are cheap too. */
function learnPairs(words: readonly string[]): number[] {
  // Every pair starts as seen a few times, so a short list leaves the cost near that of any other.
  const pairs = new Int32Array(26 * 26).fill(10);
  const totals = new Int32Array(26).fill(10 * 2 ** BITS.other);
  for (const word of words) {
    for (let index = 1; index < word.length; index++) {
      const pair = pairAt(word, index);
      if (pair < 0) continue;
      pairs[pair]++;
      totals[Math.floor(pair / 26)]++;
    }
  }
  return Array.from(pairs, (count, pair) =>
    Math.min(Math.log2(totals[Math.floor(pair / 26)] / count), BITS.rareLetter),
  );
}

/** Single characters, the runs that start with them, and dates. */
function matchPatterns(words: readonly string[]): Matcher {
  const pairBits = learnPairs(words);
  const endOfRun = followSequences();
  return (text) => (start, offer) => {
    const isDigit = text[start] >= '0' && text[start] <= '9';
    const pair = pairAt(text, start);
    const single = pair >= 0 ? pairBits[pair] : isDigit ? BITS.digit : BITS.other;
    offer(start + widthOf(codePointAt(text, start)), single);
    for (let end = endOfRun(text, start); end > start + 1; end--) {
      offer(end, single + BITS.run + Math.log2(end - start - 1));
    }
    if (!isDigit || text.length - start < SHORTEST_DATE) return;
    for (const [pattern, bits] of DATES) {
      pattern.lastIndex = start;
      if (pattern.test(text)) offer(pattern.lastIndex, bits);
    }
  };
}

/** The cost of the changes of case before each index. A first capital, or all capitals, are free. */
function caseBits(typed: string, folded: string): number[] {
  const sums = [0];
  let wasCapital = false;
  for (let index = 0; index < typed.length; index++) {
    const isCapital = typed[index] !== folded[index] && typed[index] !== typed[index].toLowerCase();
    const changes = wasCapital
      ? !isCapital && typed[index] !== typed[index].toUpperCase()
      : isCapital;
    sums.push(sums[index] + (changes && index > 1 ? BITS.case : 0));
    if (changes) wasCapital = isCapital;
  }
  return sums;
}

function cheapestCover(password: string, matchers: readonly Matcher[], enough: number): number {
  const text = fold(password);
  const offerers = matchers.map((matcher) => matcher(text));
  const capitals = caseBits(password, text);
  const bits = capitals.map((_, end): number => (end === 0 ? 0 : Infinity));
  // The cheapest cover so far that ends in a copy of what stands each distance before.
  const repeats = [Infinity];
  for (let start = 0; start < text.length; start++) {
    if (start < REACH) repeats.push(Infinity);
    const newRepeat = bits[start] + BITS.repeat;
    for (let distance = 1; distance <= Math.min(start, REACH); distance++) {
      const isCopy = text.charCodeAt(start) === text.charCodeAt(start - distance);
      repeats[distance] = isCopy ? Math.min(repeats[distance], newRepeat) : Infinity;
      if (repeats[distance] < bits[start + 1]) bits[start + 1] = repeats[distance];
    }
    if (enough < Infinity && bits[text.length] < enough) break;
    if (bits[start] >= enough) continue;
    const offer: Offer = (end, cost) => {
      bits[end] = Math.min(bits[end], bits[start] + cost + capitals[end] - capitals[start]);
    };
    for (const offerPieces of offerers) offerPieces(start, offer);
  }
  return bits[text.length];
}

/** With `enough`, it only tells on which side of that the estimate lies, which spares much work. */
export type Estimate = (password: string, context: PasswordContext, enough?: number) => number;

/** The list, the password and the context must be normalized alike. */
export function createEstimate(list: LoadedList): Estimate {
  const skeleton = skeletonUnits();
  const matchList = typeof list === 'function' ? matchAsked(list) : matchRanked(list, skeleton);
  const matchers = [matchPatterns(typeof list === 'function' ? [] : list), matchList];
  const withTokens = (word: string): string[] => [...(word.match(TOKEN) ?? []), word];
  return (password, { username = '', words = [] }, enough = Infinity) => {
    // A stranger may choose thousands of words that look alike, so only the start is searched.
    const matchOwn: Matcher = (text) =>
      matchRanked([username, ...words].flatMap(withTokens), skeleton)(text.slice(0, 2 * REACH));
    const all = username || words.length > 0 ? [...matchers, matchOwn] : matchers;
    const bits = cheapestCover(password, all, enough);
    // A list has `iloveyou` but not `i love you`. Gaps between letters cost one character in all.
    const joined = password.replace(/[ ._-](?<=\p{L}.)(?=\p{L})/gu, '');
    if (joined === password) return bits;
    return Math.min(bits, cheapestCover(joined, all, enough - BITS.other) + BITS.other);
  };
}
