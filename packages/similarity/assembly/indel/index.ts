// The recurrence of the stripe in src/kernels/lcs.ts, with the same names.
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
    let HNCarry = i64x2.shr_u(loadCarries(carriesAt, column), 1);
    for (let state = STATES; state < statesEnd; state += STATE_BYTES, upper += 8, lower += 8) {
      const V = v128.load(state);
      const U = v128.and(loadPM(upper, lower), V);
      const sum = i64x2.add(i64x2.add(V, U), HNCarry);
      v128.store(state, v128.or(sum, v128.xor(V, U)));
      HNCarry = lastRow(v128.or(U, v128.andnot(V, sum)));
    }
    storeCarries(carriesAt, column, shiftIn(HNCarry, HNCarry));
  }
  clearMasks(top, bottom, pairs << 1);
  return sumCarries(from, to);
}
