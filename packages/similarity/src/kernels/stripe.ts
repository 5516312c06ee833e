// A table with more rows than one word is swept in stripes: a word or two of rows at a time, from
// left to right, leaving only the differences along the stripe's bottom edge.

export interface StripeArrays {
  /** The symbols of the input that runs across the table. */
  columns: Int32Array;
  /**
   * How cell j + 1 of the latest row differs from cell j. Bit 0 is notHP and bit 1 is HN, so the top
   * row of a table is all 0. The higher bits carry transpositions from one stripe to the next.
   */
  carries: Uint8Array;
  /** For each symbol, where its words lie in `masks`. Slot 0, for absent symbols, stays empty. */
  slots: Uint16Array;
  masks: Int32Array;
}

/**
 * What a traceback needs of each column, a word each: the rows where a substitution is optimal,
 * where a step down is, and where a step across is.
 */
export const MOVE_WORDS = 3;

/** A JavaScript kernel for one stripe. */
export interface Stripe {
  /**
   * A stripe of one word may have fewer rows anywhere. One of two words may only at the top of a
   * table, where it is padded above with rows that copy the top row.
   */
  readonly height: 32 | 64;
  /**
   * Moves `carries` between the columns `from` and `to` down by `height` rows, and gives the last
   * cell less the first. A kernel that a traceback uses also writes each column's moves, given room.
   */
  readonly sweep: (
    arrays: StripeArrays,
    height: number,
    from: number,
    to: number,
    moves?: Int32Array,
    movesStart?: number,
  ) => number;
}

/** The length of `masks` that `sweepRows` needs: two words for each row, and for the empty slot. */
export const STRIPE_MASK_WORDS = 130;

/** Sets the masks of the rows from `top` to `bottom`, sweeps them, and clears the masks again. */
export function sweepRows(
  stripe: Stripe,
  arrays: StripeArrays & { rows: Int32Array },
  top: number,
  bottom: number,
  from: number,
  to: number,
  moves?: Int32Array,
  movesStart?: number,
): number {
  const { rows, slots, masks } = arrays;
  // Letting the last row of each symbol win saves a branch that could not be predicted.
  for (let row = top; row < bottom; row++) slots[rows[row]] = 2 * (bottom - row);
  const firstBit = stripe.height === 64 ? 64 - (bottom - top) : 0;
  for (let row = top, bit = firstBit; row < bottom; row++, bit++) {
    masks[slots[rows[row]] + (bit >> 5)] |= 1 << bit;
  }
  const growth = stripe.sweep(arrays, bottom - top, from, to, moves, movesStart);
  for (let row = top; row < bottom; row++) slots[rows[row]] = 0;
  masks.fill(0);
  return growth;
}
