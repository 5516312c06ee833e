// The Jaro-Winkler similarity of texts of up to 512 characters. common/batch.ts explains the
// exports, whose `variant` is here whether half transpositions count.
import { cutoffAt, decodeBatch, INPUT, lengthAt, setScore } from '../common/batch';
import { clearMasks, setMasks } from '../short/pattern';
import { jaroWinkler, matchReach, MAX_PREFIX } from './formula';
import { countOutOfOrder, listMatched, matchWord, matchWords } from './match';

export { CUTOFFS, INPUT, LENGTHS, SCORES } from '../common/batch';

/** Far more than rounding can move a score. */
const ROUNDING_MARGIN = 1e-12;

/** Even with no transposition, fewer matches than this leave the score below the cut-off. */
// @inline
function fewestMatches(cutoff: f64, bonus: f64, rows: i32, columns: i32): i32 {
  const leastJaro = (cutoff - bonus - ROUNDING_MARGIN) / (1 - bonus);
  return leastJaro > 0 ? <i32>ceil(((3 * leastJaro - 1) * rows * columns) / (rows + columns)) : 0;
}

// @inline
function similarity(
  halves: bool,
  weight: f64,
  cutoff: f64,
  pattern: usize,
  rows: i32,
  text: usize,
  columns: i32,
  hasMasks: bool,
): f64 {
  if (rows === 0 || columns === 0) return rows === columns ? 1 : 0;
  const differences = load<u32>(pattern) ^ load<u32>(text);
  const prefix = min(min((<i32>ctz(differences)) >> 3, MAX_PREFIX), min(rows, columns));
  const leastMatches = cutoff > 0 ? fewestMatches(cutoff, weight * prefix, rows, columns) : 0;
  if (min(rows, columns) < leastMatches) return 0;

  const reach = matchReach(rows, columns);
  let matches: i32;
  if (rows > 64) matches = matchWords(rows, text, columns, reach);
  else if (hasMasks)
    matches = matchWord(pattern, rows, text, columns, reach, 0, columns - leastMatches);
  else if (rows <= 48) matches = matchWord(pattern, rows, text, columns, reach, 3, columns);
  else matches = matchWord(pattern, rows, text, columns, reach, 4, columns);
  if (matches < leastMatches) return 0;
  if (rows > 64) listMatched(text, columns);
  const scores = jaroWinkler(
    f64x2.splat(matches),
    f64x2.splat(countOutOfOrder(pattern, rows)),
    f64x2.splat(prefix),
    f64x2.splat(rows),
    f64x2.splat(columns),
    weight,
    halves,
  );
  return f64x2.extract_lane(scores, 0);
}

export function pairs(variant: bool, weight: f64, count: i32, isBytes: bool): i32 {
  const readable = isBytes ? count : decodeBatch(count, false);
  for (let pair = 0, first = INPUT; pair < readable; pair++) {
    const firstLength = lengthAt(2 * pair);
    const secondLength = lengthAt(2 * pair + 1);
    const second = first + firstLength;
    // The similarity is symmetric, and the shorter text needs fewer words.
    const pattern = select(first, second, firstLength <= secondLength);
    const text = select(second, first, firstLength <= secondLength);
    const rows = min(firstLength, secondLength);
    const columns = max(firstLength, secondLength);
    const cutoff = cutoffAt(pair);
    if (rows > 64) setMasks(pattern, rows);
    setScore(pair, similarity(variant, weight, cutoff, pattern, rows, text, columns, false));
    if (rows > 64) clearMasks(pattern, rows);
    first = second + secondLength;
  }
  return readable;
}

export function scan(variant: bool, weight: f64, count: i32, isBytes: bool): i32 {
  const readable = isBytes ? count : decodeBatch(count, true);
  const rows = lengthAt(0);
  setMasks(INPUT, rows);
  for (let pair = 0, text = INPUT + rows; pair < readable; pair++) {
    const columns = lengthAt(pair + 1);
    setScore(pair, similarity(variant, weight, cutoffAt(pair), INPUT, rows, text, columns, true));
    text += columns;
  }
  clearMasks(INPUT, rows);
  return readable;
}
