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
  /** For a pattern of 33 to 64, where there is no WebAssembly. */
  readonly twoWords?: TextKernel;
  /** For a pattern of up to 512, in WebAssembly: in pairs, in scans and in the lanes of a matrix. */
  readonly recurrence: Recurrence;
  /** The longest pattern of a single pair that `recurrence` sweeps sooner than a grid does. */
  readonly longestShort: number;
  /** For a pattern of any length, in JavaScript. */
  readonly stripe: Stripe;
  /** For long strings with few edits and no astral character. It gives DECLINED on any others. */
  readonly diagonals?: (a: string, b: string, limit: number) => number;
  /** For all the rest: a grid for inputs up to this long, with the fastest stripes that can run. */
  readonly borrowGrid: (capacity: number) => Grid;
}

/** An edit distance at unit costs. Each has a file of its own, so that it shakes out if unused. */
export interface Metric {
  /** The least distance between inputs that share this many elements, as multisets. */
  readonly leastDistance: (shared: number, lengthA: number, lengthB: number) => number;
  /** The distance between inputs with nothing in common. */
  readonly greatestDistance: (lengthA: number, lengthB: number) => number;
  /** Whether a substitution is one edit. */
  readonly substitutes: boolean;
  /** Whether a swap of neighbours is one edit, which can then spoil two segments of a partition. */
  readonly transposes: boolean;
  /** Without these, a search calls the scorer on each pair that its filters let through. */
  readonly kernels: Kernels | undefined;
}

export interface BitParallelMetric extends Metric {
  readonly kernels: Kernels;
}

/** A metric whose edits can be listed, as `editScript` does. */
export interface TraceableMetric extends BitParallelMetric {
  /** A stripe of one word that keeps its moves. */
  readonly traceStripe: Stripe;
}

export function hasKernels(metric: Metric | undefined): metric is BitParallelMetric {
  return metric?.kernels !== undefined;
}

/** The `leastDistance` of every metric in which a substitution is one edit. */
export function unsharedOfLonger(shared: number, lengthA: number, lengthB: number): number {
  return Math.max(lengthA, lengthB) - shared;
}

/** The `greatestDistance` of those. */
export function longerLength(lengthA: number, lengthB: number): number {
  return Math.max(lengthA, lengthB);
}
