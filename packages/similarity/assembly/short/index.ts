// Distances from a pattern of up to 512 characters. common/batch.ts explains the exports, whose
// `variant` is here the recurrence. A cut-off is a whole number, the greatest distance that matters.
import { cutoffAt, decodeBatch, INPUT, lengthAt, setScore } from '../common/batch';
import { DAMERAU, LCS, LEVENSHTEIN, OSA } from '../common/recurrence';
import { editWords, levenshteinWord } from './edit';
import { lcsOfPair, lcsWord, lcsWords } from './lcs';
import { setNibbles } from './nibbles';
import { clearMasks, equalBytes, setMasks, strideFor } from './pattern';
import { firstDistance, lcsTwoTexts, secondDistance } from './two-texts';

export { CUTOFFS, INPUT, LENGTHS, SCORES } from '../common/batch';

/** The distance from the pattern whose masks are set if it is at most `limit`, else something above. */
function measure(recurrence: i32, rows: i32, text: usize, columns: i32, limit: i32): i32 {
  const gap = abs(rows - columns);
  if (gap > limit) return gap;
  // Without substitutions, the diagonal grows by more than one a column.
  const stride = recurrence === LCS ? limit - gap + 2 : strideFor(limit, gap);
  if (recurrence === LCS) {
    if (rows <= 64) return lcsWord(rows, text, columns, limit, stride);
    return lcsWords(rows, text, columns, limit, stride);
  }
  if (recurrence === OSA) return editWords(OSA, rows, text, columns, limit, stride);
  if (recurrence === DAMERAU) return editWords(DAMERAU, rows, text, columns, limit, stride);
  if (rows <= 64) return levenshteinWord(rows, text, columns, limit, stride, false);
  return editWords(LEVENSHTEIN, rows, text, columns, limit, stride);
}

/** Bit i is set if the 32 bytes from `a` differ at i from those from `b`. */
// @inline
function differences(a: usize, b: usize): i32 {
  const low = equalBytes(v128.load(a), v128.load(b));
  return ~(low | (equalBytes(v128.load(a, 16), v128.load(b, 16)) << 16));
}

// @inline
function commonPrefix(a: usize, b: usize, most: i32): i32 {
  let length = 0;
  let equal: i32;
  do {
    equal = ctz(differences(a + length, b + length));
    length += equal;
  } while (equal === 32 && length < most);
  return min(length, most);
}

// @inline
function commonSuffix(endA: usize, endB: usize, most: i32): i32 {
  let length = 0;
  let equal: i32;
  do {
    equal = clz(differences(endA - length - 32, endB - length - 32));
    length += equal;
  } while (equal === 32 && length < most);
  return min(length, most);
}

/** The same for two texts that lie end to end from `first`. */
// @inline
function measurePair(recurrence: i32, first: usize, lengthA: i32, lengthB: i32, limit: i32): i32 {
  const second = first + lengthA;
  const shorter = min(lengthA, lengthB);
  const prefix = commonPrefix(first, second, shorter);
  const ends = prefix + commonSuffix(second, second + lengthB, shorter - prefix);
  const short = select(first, second, lengthA <= lengthB) + prefix;
  const long = select(second, first, lengthA <= lengthB) + prefix;
  const few = shorter - ends;
  const many = max(lengthA, lengthB) - ends;
  if (many - few > limit) return many - few;
  if (recurrence === LCS && many <= 128) return lcsOfPair(long, many, short, few);
  if (recurrence === LEVENSHTEIN && many <= 64) {
    setNibbles(long, many);
    return levenshteinWord(many, short, few, limit, strideFor(limit, many - few), true);
  }
  setMasks(short, few);
  const distance = measure(recurrence, few, long, many, limit);
  clearMasks(short, few);
  return distance;
}

export function pairs(variant: i32, _weight: f64, count: i32, isBytes: bool): i32 {
  const readable = isBytes ? count : decodeBatch(count, false);
  for (let pair = 0, first = INPUT; pair < readable; pair++) {
    const lengthA = lengthAt(2 * pair);
    const lengthB = lengthAt(2 * pair + 1);
    setScore(pair, measurePair(variant, first, lengthA, lengthB, <i32>cutoffAt(pair)));
    first += lengthA + lengthB;
  }
  return readable;
}

export function scan(variant: i32, _weight: f64, count: i32, isBytes: bool): i32 {
  const readable = isBytes ? count : decodeBatch(count, true);
  const rows = lengthAt(0);
  const takesTwo = variant === LCS && rows > 64 && rows <= 128;
  setMasks(INPUT, rows);
  for (let pair = 0, text = INPUT + rows; pair < readable; pair++) {
    const columns = lengthAt(pair + 1);
    const limit = <i32>cutoffAt(pair);
    // Under a tight limit, one text at a time is quicker, because it stops early.
    if (takesTwo && pair + 1 < readable && 3 * limit > columns) {
      const nextColumns = lengthAt(pair + 2);
      lcsTwoTexts(rows, text, columns, nextColumns);
      setScore(pair, firstDistance);
      setScore(++pair, secondDistance);
      text += nextColumns;
    } else {
      setScore(pair, measure(variant, rows, text, columns, limit));
    }
    text += columns;
  }
  clearMasks(INPUT, rows);
  return readable;
}
