// The recurrence of the stripe in src/kernels/levenshtein.ts, with the same names.
import {
  carries,
  clearMasks,
  columns,
  fillMasks,
  firstVP,
  maskOf,
  slots,
  sumCarries,
} from '../stripe/grid';
import { LAG, lastRow, loadCarries, shiftIn, storeCarries } from '../stripe/wavefront';

export { attach, gridStart } from '../stripe/grid';

/** In a band narrower than this, single words waste less than the wavefront gains. */
const NARROW_BAND = 112;

const LANES_HEIGHT = 256;

function sweepWord(top: i32, bottom: i32, from: i32, to: i32): void {
  fillMasks(top, bottom, 1);
  let VP = firstVP(64 - (bottom - top));
  let VN: u64 = 0;
  const slotsAt = slots;
  const columnsAt = columns;
  const carriesAt = carries;
  for (let column = from; column < to; column++) {
    const carry = <u64>load<u8>(carriesAt + column);
    const X = load<u64>(maskOf(slotsAt, columnsAt, column)) | (carry >> 1);
    const sum = (X & VP) + VP;
    const D0 = (sum ^ VP) | (X | VN);
    const notHP = (sum | (X | VP)) & ~VN;
    const HN = D0 & VP;
    const notHPAbove = (notHP << 1) | (carry & 1);
    VP = (HN << 1) | (carry >> 1) | (notHPAbove & ~D0);
    VN = D0 & ~notHPAbove;
    store<u8>(carriesAt + column, (notHP >> 63) | ((HN >> 63) << 1));
  }
  clearMasks(top, bottom, 1);
}

/**
 * Two words in each lane. That many stay in registers, which makes up for the taller stripes that
 * the other modules sweep, and a lower stripe follows a band more closely.
 */
function sweepLanes(top: i32, bottom: i32, from: i32, to: i32): void {
  fillMasks(top, bottom, 4);
  const padding = LANES_HEIGHT - (bottom - top);
  let VP_0 = i64x2.splat(firstVP(padding));
  let VP_1 = i64x2.splat(firstVP(padding - 64));
  let VN_0 = i64x2.splat(0);
  let VN_1 = i64x2.splat(0);
  const lowestBit = i64x2.splat(1);
  const slotsAt = slots;
  const columnsAt = columns;
  const carriesAt = carries;
  for (let column = from; column < to + LAG; column++) {
    if (column === from + LAG) {
      VP_0 = i64x2.replace_lane(VP_0, 1, firstVP(padding - 128));
      VP_1 = i64x2.replace_lane(VP_1, 1, firstVP(padding - 192));
      VN_0 = i64x2.replace_lane(VN_0, 1, 0);
      VN_1 = i64x2.replace_lane(VN_1, 1, 0);
    }
    const upper = v128.load(maskOf(slotsAt, columnsAt, column));
    const lower = v128.load(maskOf(slotsAt, columnsAt, column - LAG), 16);
    const carry = loadCarries(carriesAt, column);

    // The carries of each addition are HN of the row above, which saves shifting them.
    const PM_0 = v128.shuffle<u64>(upper, lower, 0, 2);
    const U_0 = v128.and(PM_0, VP_0);
    const sum0 = i64x2.add(i64x2.add(VP_0, i64x2.shr_u(carry, 1)), U_0);
    const HNAbove_0 = v128.xor(sum0, v128.xor(VP_0, U_0));
    const D0_0 = v128.or(HNAbove_0, v128.or(PM_0, VN_0));
    const notHP_0 = v128.andnot(v128.or(sum0, v128.or(PM_0, VP_0)), VN_0);
    const HN_0 = v128.and(D0_0, VP_0);
    const notHPAbove_0 = shiftIn(notHP_0, v128.and(carry, lowestBit));
    VP_0 = v128.or(HNAbove_0, v128.andnot(notHPAbove_0, D0_0));
    VN_0 = v128.andnot(D0_0, notHPAbove_0);

    const PM_1 = v128.shuffle<u64>(upper, lower, 1, 3);
    const U_1 = v128.and(PM_1, VP_1);
    const sum1 = i64x2.add(i64x2.add(VP_1, lastRow(HN_0)), U_1);
    const HNAbove_1 = v128.xor(sum1, v128.xor(VP_1, U_1));
    const D0_1 = v128.or(HNAbove_1, v128.or(PM_1, VN_1));
    const notHP_1 = v128.andnot(v128.or(sum1, v128.or(PM_1, VP_1)), VN_1);
    const HN_1 = v128.and(D0_1, VP_1);
    const notHPAbove_1 = shiftIn(notHP_1, lastRow(notHP_0));
    VP_1 = v128.or(HNAbove_1, v128.andnot(notHPAbove_1, D0_1));
    VN_1 = v128.andnot(D0_1, notHPAbove_1);

    storeCarries(carriesAt, column, shiftIn(lastRow(HN_1), lastRow(notHP_1)));
  }
  clearMasks(top, bottom, 4);
}

export function height(width: i32): i32 {
  return width < NARROW_BAND ? 64 : LANES_HEIGHT;
}

export function sweep(top: i32, bottom: i32, from: i32, to: i32): i32 {
  // Only the top stripe of a table can be padded, and two words are quicker one by one.
  if (bottom - top === LANES_HEIGHT || (top === 0 && bottom > 128)) {
    sweepLanes(top, bottom, from, to);
  } else {
    for (let end = top + ((bottom - top - 1) & 63) + 1; end <= bottom; end += 64) {
      sweepWord(max(end - 64, top), end, from, to);
    }
  }
  return sumCarries(from, to);
}
