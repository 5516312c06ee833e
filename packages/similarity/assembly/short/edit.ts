// The recurrences of src/kernels/levenshtein, osa and damerau, in words of 64 bits. Each function
// takes the `stride` that pattern.ts explains.
import { DAMERAU, LEVENSHTEIN } from '../common/recurrence';
import { nibbleMasks } from './nibbles';
import {
  D0_AT,
  growth,
  masksOf,
  NO_MASKS,
  ONES,
  OPEN_AT,
  STATE_BYTES,
  STATES,
  VN_AT,
} from './pattern';

// @inline
export function levenshteinWord(
  rows: i32,
  text: usize,
  columns: i32,
  limit: i32,
  stride: i32,
  byNibbles: bool,
): i32 {
  let VP = ONES;
  let VN: u64 = 0;
  let character = text;
  let column = max(columns - rows, 0);
  let distance: i32;
  do {
    column = min(column + stride, columns);
    for (const end = text + column; character < end; character++) {
      const PM = byNibbles
        ? <u64>i64x2.extract_lane(nibbleMasks(character), 0)
        : load<u64>(masksOf(character));
      const sum = (PM & VP) + VP;
      const D0 = (sum ^ VP) | (PM | VN);
      const notHPAbove = ((sum | (PM | VP)) & ~VN) << 1;
      VP = ((D0 & VP) << 1) | (notHPAbove & ~D0);
      VN = D0 & ~notHPAbove;
    }
    distance = column + growth(VP, VN, column + rows - columns);
  } while (distance <= limit && column < columns);
  return distance;
}

/** Moves every word on by one column. The carries are the last row of the word above. */
// @inline
function advance(recurrence: i32, statesEnd: usize, masks: usize, earlierMasks: usize): void {
  let notHPCarry: u64 = 0;
  let HNCarry: u64 = 0;
  let swapCarry: u64 = 0;
  let PMCarry: u64 = 0;
  let notD0Carry: u64 = 0;
  for (let state = STATES, word: usize = 0; state < statesEnd; state += STATE_BYTES, word += 8) {
    const PM = load<u64>(masks + word);
    const VP = load<u64>(state);
    const VN = load<u64>(state, VN_AT);
    let TR: u64 = 0;
    if (recurrence !== LEVENSHTEIN) {
      let starts = PM & ~load<u64>(state, D0_AT);
      let ends = (starts << 1) | swapCarry;
      if (recurrence === DAMERAU) {
        ends |= ((ends & VP) + VP) ^ VP;
        starts |= ends & VP;
        TR = load<u64>(state, OPEN_AT) & ((PM << 1) | PMCarry);
        PMCarry = PM >> 63;
      }
      TR |= ends & load<u64>(earlierMasks + word);
      swapCarry = starts >> 63;
    }
    const X = PM | TR | HNCarry;
    const D0 = (((X & VP) + VP) ^ VP) | (X | VN);
    const notHP = (D0 | VP) ^ VN;
    const HN = D0 & VP;
    const notHPAbove = (notHP << 1) | notHPCarry;
    store<u64>(state, (HN << 1) | HNCarry | (notHPAbove & ~D0));
    store<u64>(state, D0 & ~notHPAbove, VN_AT);
    notHPCarry = notHP >> 63;
    HNCarry = HN >> 63;
    if (recurrence !== LEVENSHTEIN) store<u64>(state, D0, D0_AT);
    if (recurrence === DAMERAU) {
      const open = load<u64>(state, OPEN_AT) & ~notHPAbove;
      store<u64>(state, open | (((~D0 << 1) | notD0Carry) & PM), OPEN_AT);
      notD0Carry = ~D0 >> 63;
    }
  }
}

// @inline
export function editWords(
  recurrence: i32,
  rows: i32,
  text: usize,
  columns: i32,
  limit: i32,
  stride: i32,
): i32 {
  const statesEnd = STATES + STATE_BYTES * ((rows + 63) >> 6);
  for (let state = STATES; state < statesEnd; state += STATE_BYTES) {
    store<u64>(state, ONES);
    store<u64>(state, 0, VN_AT);
    store<u64>(state, 0, OPEN_AT);
  }
  let earlierMasks = NO_MASKS;
  let character = text;
  let column = max(columns - rows, 0);
  let distance: i32;
  do {
    column = min(column + stride, columns);
    for (const end = text + column; character < end; character++) {
      const masks = masksOf(character);
      advance(recurrence, statesEnd, masks, earlierMasks);
      earlierMasks = masks;
    }
    distance = column;
    for (let state = STATES, row = column + rows - columns; row > 0; row -= 64) {
      distance += growth(load<u64>(state), load<u64>(state, VN_AT), row);
      state += STATE_BYTES;
    }
  } while (distance <= limit && column < columns);
  return distance;
}
