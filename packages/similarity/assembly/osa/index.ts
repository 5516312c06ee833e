// The recurrence of the stripe in src/kernels/osa.ts, with the same names.
import { carries, clearMasks, columns, fillMasks, maskOf, slots, sumCarries } from '../stripe/grid';
import {
  LAG,
  lastRow,
  loadCarries,
  loadPM,
  shiftIn,
  startLane,
  STATE_BYTES,
  STATES,
  storeCarries,
} from '../stripe/wavefront';

export { attach, gridStart } from '../stripe/grid';
export { laneHeight as height } from '../stripe/wavefront';

export function sweep(top: i32, bottom: i32, from: i32, to: i32): i32 {
  const pairs = (bottom - top + 127) >> 7;
  fillMasks(top, bottom, pairs << 1);
  const statesEnd = STATES + pairs * STATE_BYTES;
  startLane(0, pairs, bottom - top);
  const slotsAt = slots;
  const columnsAt = columns;
  const carriesAt = carries;
  for (let column = from; column < to + LAG; column++) {
    if (column === from + LAG) startLane(1, pairs, bottom - top);
    let upper = maskOf(slotsAt, columnsAt, column);
    let lower = maskOf(slotsAt, columnsAt, column - LAG) + (pairs << 3);
    const carry = loadCarries(carriesAt, column);
    let notHPCarry = v128.and(carry, i64x2.splat(1));
    let HNCarry = v128.and(i64x2.shr_u(carry, 1), i64x2.splat(1));
    let swapCarry = i64x2.shr_u(carry, 2);
    for (let state = STATES; state < statesEnd; state += STATE_BYTES, upper += 8, lower += 8) {
      const PM = loadPM(upper, lower);
      const VP = v128.load(state);
      const VN = v128.load(state, 16);
      const earlierD0 = v128.load(state, 32);
      const earlierPM = v128.load(state, 48);
      const starts = v128.andnot(PM, earlierD0);
      const TR = v128.and(shiftIn(starts, swapCarry), earlierPM);
      const U = v128.and(PM, VP);
      const sum = i64x2.add(i64x2.add(U, VP), HNCarry);
      const HNAbove = v128.xor(sum, v128.xor(VP, U));
      const D0 = v128.or(HNAbove, v128.or(v128.or(PM, VN), TR));
      const notHP = v128.xor(v128.or(D0, VP), VN);
      const HN = v128.and(D0, VP);
      const notHPAbove = shiftIn(notHP, notHPCarry);
      v128.store(state, v128.or(shiftIn(HN, HNCarry), v128.andnot(notHPAbove, D0)));
      v128.store(state, v128.andnot(D0, notHPAbove), 16);
      v128.store(state, D0, 32);
      v128.store(state, PM, 48);
      notHPCarry = lastRow(notHP);
      HNCarry = lastRow(HN);
      swapCarry = lastRow(starts);
    }
    storeCarries(carriesAt, column, shiftIn(shiftIn(swapCarry, HNCarry), notHPCarry));
  }
  clearMasks(top, bottom, pairs << 1);
  return sumCarries(from, to);
}
