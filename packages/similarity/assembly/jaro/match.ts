// The matching of Jaro, "Advances in record-linkage methodology" (1989), in words of 64 bits, as in
// src/kernels/jaro/word.ts. Bit i stands for position i of the pattern. PM holds the positions of the
// text's character, FREE those not yet taken, and X the free ones within reach, whose lowest it takes.
import { equalBytes, masksOf, ONES } from '../short/pattern';

/** Neither text is longer. */
const LONGEST = 512;

/** For each word of the pattern, the positions that were taken. */
const TAKEN = memory.data(LONGEST / 8, 16);
/** The characters of the text that took a position, in order. */
const MATCHED = memory.data(LONGEST + 1);
/** For each position of the text, whether it is still unmatched, and a list of those that are. */
const IS_WAITING = memory.data(LONGEST);
const WAITING = memory.data(2 * LONGEST, 16);

/** At `BELOW + 8 * n`, the bits below bit n, for any n at which a window can start or end. */
const FARTHEST = 2 * LONGEST;
const BELOW = memory.data(8 * 2 * FARTHEST, 16) + 8 * FARTHEST;
for (let bit = 0; bit < FARTHEST; bit++) {
  store<u64>(BELOW + 8 * bit, bit < 64 ? ((<u64>1) << bit) - 1 : ONES);
}

/**
 * Gives the number of matches, for a pattern of one word. Each character is compared with the
 * pattern in three or four `vectors`, which for a single pair is quicker than setting masks. With
 * none, the masks are read, and it gives up past `mostUnmatched` characters without a match.
 */
// @inline
export function matchWord(
  pattern: usize,
  rows: i32,
  text: usize,
  columns: i32,
  reach: i32,
  vectors: i32,
  mostUnmatched: i32,
): i32 {
  const first = v128.load(pattern);
  const second = v128.load(pattern, 16);
  const third = v128.load(pattern, 32);
  const fourth = v128.load(pattern, 48);
  const ALL = load<u64>(BELOW + 8 * rows);
  let FREE = ALL;
  let windowStart = BELOW - 8 * reach;
  let windowEnd = BELOW + 8 * (reach + 1);
  let matched = MATCHED;
  const widestGap = <i32>(text - MATCHED) + mostUnmatched;
  const end = text + min(columns, rows + reach);
  for (let character = text; character < end; character++, windowStart += 8, windowEnd += 8) {
    let PM: u64;
    if (vectors === 0) {
      PM = load<u64>(masksOf(character));
    } else {
      const wanted = v128.load8_splat(character);
      const low = equalBytes(first, wanted) | (equalBytes(second, wanted) << 16);
      const high = equalBytes(third, wanted) | (vectors > 3 ? equalBytes(fourth, wanted) << 16 : 0);
      PM = (<u64>low) | ((<u64>high) << 32);
    }
    const X = PM & (load<u64>(windowStart) ^ load<u64>(windowEnd)) & FREE;
    FREE ^= X & (0 - X);
    // Storing always and counting only a match saves a branch that cannot be predicted.
    store<u8>(matched, load<u8>(character));
    matched += <usize>(X !== 0);
    if (vectors === 0 && <i32>(character - matched) >= widestGap) return 0;
  }
  store<u64>(TAKEN, ALL ^ FREE);
  return <i32>(matched - MATCHED);
}

/**
 * The same for a longer pattern, whose masks are set. A character takes the lowest position it can,
 * so each word is matched in turn, with the characters that the words before it left waiting.
 */
export function matchWords(rows: i32, text: usize, columns: i32, reach: i32): i32 {
  for (let column = 0; column < columns; column++) store<u16>(WAITING + 2 * column, column);
  let waitingEnd = WAITING + 2 * columns;
  for (let top = 0; top < rows; top += 64) {
    const word = top >> 3;
    const windowStart = BELOW - 8 * (top + reach);
    const windowEnd = BELOW - 8 * (top - reach - 1);
    const end = waitingEnd;
    let FREE = ONES;
    waitingEnd = WAITING;
    for (let entry = WAITING; entry < end; entry += 2) {
      const column = <usize>load<u16>(entry);
      const window = load<u64>(windowStart + 8 * column) ^ load<u64>(windowEnd + 8 * column);
      const X = load<u64>(masksOf(text + column) + word) & window & FREE;
      FREE ^= X & (0 - X);
      const isWaiting = <usize>(X === 0);
      store<u8>(IS_WAITING + column, isWaiting);
      store<u16>(waitingEnd, column);
      waitingEnd += 2 * isWaiting;
    }
    store<u64>(TAKEN + word, ~FREE);
  }
  return columns - <i32>((waitingEnd - WAITING) >> 1);
}

/** Lists the characters that `matchWords` matched, as `matchWord` does by itself. */
export function listMatched(text: usize, columns: i32): void {
  let matched = MATCHED;
  for (let column = 0; column < columns; column++) {
    store<u8>(matched, load<u8>(text + column));
    matched += 1 - <usize>load<u8>(IS_WAITING + column);
  }
}

/** How many of the matched characters of the text differ from those of the pattern, rank by rank. */
// @inline
export function countOutOfOrder(pattern: usize, rows: i32): i32 {
  let outOfOrder = 0;
  let matched = MATCHED;
  for (let top = 0; top < rows; top += 64) {
    for (let taken = load<u64>(TAKEN + (top >> 3)); taken !== 0; taken &= taken - 1) {
      outOfOrder += <i32>(load<u8>(pattern + top + <usize>ctz(taken)) !== load<u8>(matched++));
    }
  }
  return outOfOrder;
}
