// Distances from a pattern of up to 512 characters. common/batch.ts explains the exports, whose
// `variant` is here the recurrence. A cut-off is a whole number, the greatest distance that matters.
import { cutoffAt, decodeBatch, INPUT, lengthAt, setScore } from '../common/batch';
import { DAMERAU, LCS, LEVENSHTEIN, OSA } from '../common/recurrence';
import { editWords, levenshteinWord } from './edit';
import { lcsTwoWords, lcsWithoutMasks, lcsWord, lcsWords } from './lcs';
import { clearMasks, setMasks } from './pattern';
import { firstDistance, lcsTwoTexts, secondDistance } from './two-texts';

export { CUTOFFS, INPUT, LENGTHS, SCORES } from '../common/batch';

/**
 * The distance from the pattern whose masks are set if it is at most `limit`, and else something
 * above that. No cell on the diagonal of the last cell is greater than it, so a kernel looks at that
 * diagonal every `stride` columns, and stops once it is past the limit.
 */
function measure(recurrence: i32, rows: i32, text: usize, columns: i32, limit: i32): i32 {
  const gap = abs(rows - columns);
  if (gap > limit) return gap;
  // Between unrelated texts, the diagonal grows by a little less than one a column.
  const stride = limit - gap + ((limit - gap) >> 2) + 3;
  if (recurrence === LCS) {
    if (rows <= 64) return lcsWord(rows, text, columns, limit, stride);
    if (rows <= 128) return lcsTwoWords(rows, text, columns, limit, stride);
    return lcsWords(rows, text, columns, limit, stride);
  }
  if (recurrence === OSA) return editWords(OSA, rows, text, columns, limit, stride);
  if (recurrence === DAMERAU) return editWords(DAMERAU, rows, text, columns, limit, stride);
  if (rows <= 64) return levenshteinWord(rows, text, columns, limit, stride);
  return editWords(LEVENSHTEIN, rows, text, columns, limit, stride);
}

// @inline
function commonPrefix(a: usize, b: usize, most: i32): i32 {
  let length = 0;
  for (; length < most; length += 8) {
    const differences = load<u64>(a + length) ^ load<u64>(b + length);
    if (differences !== 0) {
      length += (<i32>ctz(differences)) >> 3;
      break;
    }
  }
  return min(length, most);
}

// @inline
function commonSuffix(endA: usize, endB: usize, most: i32): i32 {
  let length = 0;
  for (; length < most; length += 8) {
    const differences = load<u64>(endA - length - 8) ^ load<u64>(endB - length - 8);
    if (differences !== 0) {
      length += (<i32>clz(differences)) >> 3;
      break;
    }
  }
  return min(length, most);
}

/** The same for two texts that lie end to end from `first`. */
// @inline
function measurePair(recurrence: i32, first: usize, lengthA: i32, lengthB: i32, limit: i32): i32 {
  const second = first + lengthA;
  const shorter = min(lengthA, lengthB);
  const prefix = commonPrefix(first, second, shorter);
  const ends = prefix + commonSuffix(second, second + lengthB, shorter - prefix);
  const pattern = select(first, second, lengthA <= lengthB) + prefix;
  const text = select(second, first, lengthA <= lengthB) + prefix;
  const rows = shorter - ends;
  const columns = max(lengthA, lengthB) - ends;
  if (recurrence === LCS && rows <= 48) return lcsWithoutMasks(pattern, rows, text, columns, false);
  if (recurrence === LCS && rows <= 64) return lcsWithoutMasks(pattern, rows, text, columns, true);
  setMasks(pattern, rows);
  const distance = measure(recurrence, rows, text, columns, limit);
  clearMasks(pattern, rows);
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
    if (takesTwo && pair + 1 < readable && 2 * limit > columns) {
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
