import type { Kernels } from './kernels.js';
import type { Stripe } from './stripe.js';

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
