// Runs all the patterns in the lanes over one text.
import { LCS, LEVENSHTEIN } from '../common/recurrence';
import { advanceEdit, advanceLcs, stepLcs, stepLcsBelow } from './advance';
import { nextVN, nextVP, storeColumn } from './levenshtein';
import { masks, MOST_PATTERNS, patternCount, ROWS, slots, STATES, words } from './patterns';
import { growth, OPEN_AT, STATE_BYTES, VN_AT } from './vectors';

/** For each pattern, in a `Lane`, its distance to the text less the length of the text. */
export const EXCESSES = memory.data(MOST_PATTERNS, 16);

// @inline
function masksOf(masksAt: usize, slotsAt: usize, symbol: usize): usize {
  return masksAt + load<u32>(slotsAt + 4 * load<i32>(symbol));
}

// @inline
function storeStates(
  states: usize,
  V0: v128,
  V1: v128,
  V2: v128,
  V3: v128,
  V4: v128,
  V5: v128,
  V6: v128,
  V7: v128,
): void {
  v128.store(states, V0);
  v128.store(states + STATE_BYTES, V1);
  v128.store(states + 2 * STATE_BYTES, V2);
  v128.store(states + 3 * STATE_BYTES, V3);
  v128.store(states + 4 * STATE_BYTES, V4);
  v128.store(states + 5 * STATE_BYTES, V5);
  v128.store(states + 6 * STATE_BYTES, V6);
  v128.store(states + 7 * STATE_BYTES, V7);
}

/** Eight vectors of patterns of one word, all in registers. */
// @inline
export function sweepLcsWord<Lane>(start: usize, end: usize): void {
  const masksAt = masks;
  const slotsAt = slots;
  let V0 = i64x2.splat(-1);
  let V1 = V0;
  let V2 = V0;
  let V3 = V0;
  let V4 = V0;
  let V5 = V0;
  let V6 = V0;
  let V7 = V0;
  for (let symbol = start; symbol < end; symbol += 4) {
    const mask = masksOf(masksAt, slotsAt, symbol);
    V0 = stepLcs<Lane>(V0, v128.load(mask));
    V1 = stepLcs<Lane>(V1, v128.load(mask, 16));
    V2 = stepLcs<Lane>(V2, v128.load(mask, 32));
    V3 = stepLcs<Lane>(V3, v128.load(mask, 48));
    V4 = stepLcs<Lane>(V4, v128.load(mask, 64));
    V5 = stepLcs<Lane>(V5, v128.load(mask, 80));
    V6 = stepLcs<Lane>(V6, v128.load(mask, 96));
    V7 = stepLcs<Lane>(V7, v128.load(mask, 112));
  }
  storeStates(STATES, V0, V1, V2, V3, V4, V5, V6, V7);
}

/** Four vectors of patterns of two words, which is as many as the registers hold. */
function sweepLcsTwoWords(states: usize, masksAt: usize, start: usize, end: usize): void {
  const slotsAt = slots;
  let V0 = i64x2.splat(-1);
  let V1 = V0;
  let V2 = V0;
  let V3 = V0;
  let V4 = V0;
  let V5 = V0;
  let V6 = V0;
  let V7 = V0;
  for (let symbol = start; symbol < end; symbol += 4) {
    const mask = masksOf(masksAt, slotsAt, symbol);
    V1 = stepLcsBelow(V1, v128.load(mask, 16), V0, v128.load(mask, 0));
    V0 = stepLcs<i64>(V0, v128.load(mask, 0));
    V3 = stepLcsBelow(V3, v128.load(mask, 48), V2, v128.load(mask, 32));
    V2 = stepLcs<i64>(V2, v128.load(mask, 32));
    V5 = stepLcsBelow(V5, v128.load(mask, 80), V4, v128.load(mask, 64));
    V4 = stepLcs<i64>(V4, v128.load(mask, 64));
    V7 = stepLcsBelow(V7, v128.load(mask, 112), V6, v128.load(mask, 96));
    V6 = stepLcs<i64>(V6, v128.load(mask, 96));
  }
  storeStates(states, V0, V1, V2, V3, V4, V5, V6, V7);
}

/** Four vectors of patterns of one word, which is as many as the registers hold. */
function sweepLevenshteinWord<Lane>(states: usize, masksAt: usize, start: usize, end: usize): void {
  const slotsAt = slots;
  let VP0 = i64x2.splat(-1);
  let VN0 = i64x2.splat(0);
  let VP1 = VP0;
  let VN1 = VN0;
  let VP2 = VP0;
  let VN2 = VN0;
  let VP3 = VP0;
  let VN3 = VN0;
  for (let symbol = start; symbol < end; symbol += 4) {
    const mask = masksOf(masksAt, slotsAt, symbol);
    const PM0 = v128.load(mask, 0);
    const earlierVP0 = VP0;
    VP0 = nextVP<Lane>(PM0, VP0, VN0);
    VN0 = nextVN<Lane>(PM0, earlierVP0, VN0);
    const PM1 = v128.load(mask, 16);
    const earlierVP1 = VP1;
    VP1 = nextVP<Lane>(PM1, VP1, VN1);
    VN1 = nextVN<Lane>(PM1, earlierVP1, VN1);
    const PM2 = v128.load(mask, 32);
    const earlierVP2 = VP2;
    VP2 = nextVP<Lane>(PM2, VP2, VN2);
    VN2 = nextVN<Lane>(PM2, earlierVP2, VN2);
    const PM3 = v128.load(mask, 48);
    const earlierVP3 = VP3;
    VP3 = nextVP<Lane>(PM3, VP3, VN3);
    VN3 = nextVN<Lane>(PM3, earlierVP3, VN3);
  }
  storeColumn(states, VP0, VN0);
  storeColumn(states + STATE_BYTES, VP1, VN1);
  storeColumn(states + 2 * STATE_BYTES, VP2, VN2);
  storeColumn(states + 3 * STATE_BYTES, VP3, VN3);
}

// @inline
function sweepStates<Lane>(
  recurrence: i32,
  hasCarries: bool,
  statesEnd: usize,
  start: usize,
  end: usize,
): void {
  const masksAt = masks;
  const slotsAt = slots;
  const wordCount = hasCarries ? words : 1;
  for (let state = STATES; state < statesEnd; state += STATE_BYTES) {
    v128.store(state, i64x2.splat(-1));
    v128.store(state, i64x2.splat(0), VN_AT);
    v128.store(state, i64x2.splat(0), OPEN_AT);
  }
  let earlier = masksAt;
  for (let symbol = start; symbol < end; symbol += 4) {
    const current = masksOf(masksAt, slotsAt, symbol);
    let offset = 0;
    let state = STATES;
    do {
      const next = state + STATE_BYTES * wordCount;
      if (recurrence === LCS) advanceLcs(state, next, current + offset);
      else
        advanceEdit<Lane>(recurrence, hasCarries, state, next, current + offset, earlier + offset);
      state = next;
      offset += 16 * wordCount;
    } while (state < statesEnd);
    earlier = current;
  }
}

/** Fills EXCESSES for the text whose symbols lie from `start` to `end`. */
// @inline
export function sweepText<Lane>(recurrence: i32, hasCarries: bool, start: usize, end: usize): void {
  const vectors = (patternCount * <i32>sizeof<Lane>() + 15) >> 4;
  const wordCount = hasCarries ? words : 1;
  const statesEnd = STATES + STATE_BYTES * vectors * wordCount;
  if (recurrence === LCS && !hasCarries) {
    sweepLcsWord<Lane>(start, end);
  } else if (recurrence === LCS && wordCount === 2) {
    sweepLcsTwoWords(STATES, masks, start, end);
    if (vectors > 4) sweepLcsTwoWords(STATES + 8 * STATE_BYTES, masks + 8 * 16, start, end);
  } else if (recurrence === LEVENSHTEIN && !hasCarries) {
    sweepLevenshteinWord<Lane>(STATES, masks, start, end);
    if (vectors > 4)
      sweepLevenshteinWord<Lane>(STATES + 4 * STATE_BYTES, masks + 4 * 16, start, end);
  } else {
    sweepStates<Lane>(recurrence, hasCarries, statesEnd, start, end);
  }

  for (let vector = 0, at = 0; vector < vectors; vector++) {
    let excess = i64x2.splat(0);
    for (let word = 0; word < wordCount; word++, at++) {
      const rows = v128.load(ROWS + 16 * at);
      const VP = v128.load(STATES + STATE_BYTES * at);
      const VN = recurrence === LCS ? v128.not(VP) : v128.load(STATES + STATE_BYTES * at, VN_AT);
      excess = v128.add<Lane>(excess, growth<Lane>(v128.and(VP, rows), v128.and(VN, rows)));
    }
    v128.store(EXCESSES + 16 * vector, excess);
  }
}
