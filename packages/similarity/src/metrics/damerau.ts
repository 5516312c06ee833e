import { DECLINED } from '../base/declined.js';
import { borrowJavaScriptGrid } from '../kernels/band/grid.js';
import { byCopying } from '../kernels/copy-text.js';
import { DAMERAU_STRIPE } from '../kernels/damerau/stripe.js';
import { damerauWord } from '../kernels/damerau/word.js';
import { diagonalDistance } from '../kernels/diagonal.js';
import { longerLength, unsharedOfLonger, type BitParallelMetric } from '../kernels/metric.js';
import { DAMERAU_RECURRENCE } from '../kernels/wasm/recurrence.js';

/**
 * Diagonals give the OSA distance, which is never less than this one. It is more only where a swap
 * has edits inside, which costs 2 or more here and just one more there.
 */
function diagonals(a: string, b: string, limit: number): number {
  const osaDistance = diagonalDistance(DAMERAU, a, b, Math.floor(1.5 * limit));
  return osaDistance <= 2 || osaDistance === Infinity ? osaDistance : DECLINED;
}

export const DAMERAU: BitParallelMetric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: true,
  kernels: {
    trivialLength: 1,
    text: /* @__PURE__ */ byCopying(damerauWord),
    word: damerauWord,
    recurrence: DAMERAU_RECURRENCE,
    longestShort: 512,
    stripe: DAMERAU_STRIPE,
    diagonals: diagonals,
    borrowGrid: (capacity) => borrowJavaScriptGrid(DAMERAU_STRIPE, capacity),
  },
};
