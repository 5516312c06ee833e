import type { Grid } from './band/grid.js';
import type { Stripe } from './stripe.js';
import type { Recurrence } from './wasm/recurrence.js';
import type { TextKernel, WordKernel } from './word-distance.js';

/** The kernels of one metric, from the shortest inputs to the longest. */
export interface Kernels {
  /** Strings this short whose ends differ are as far apart as the longer is long. */
  readonly trivialLength: number;
  /** For a pattern of up to 32 symbols, in JavaScript: against a string, and against symbols. */
  readonly text: TextKernel;
  readonly word: WordKernel;
  /** For a pattern of up to 512, in WebAssembly: in pairs, in scans and in the lanes of a matrix. */
  readonly recurrence: Recurrence;
  /** The longest pattern of a single pair that `recurrence` sweeps sooner than a grid does. */
  readonly longestShort: number;
  /** For a pattern of any length, in JavaScript. */
  readonly stripe: Stripe;
  /** For long strings with few edits and no astral character. It gives DECLINED on any others. */
  readonly diagonals: (a: string, b: string, limit: number) => number;
  /** For all the rest: a grid for inputs up to this long, with the fastest stripes that can run. */
  readonly borrowGrid: (capacity: number) => Grid;
}
