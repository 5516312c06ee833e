import { code } from '../generated/indel.js';
import { diagonalDistance } from '../kernels/diagonal.js';
import { LCS_STRIPE, lcsText, lcsWord } from '../kernels/lcs.js';
import type { TraceableMetric } from '../kernels/metric.js';
import { createGridLender } from '../kernels/wasm/grid.js';
import { LCS_RECURRENCE } from '../kernels/wasm/recurrence.js';

export const INDEL: TraceableMetric = {
  leastDistance: (shared, lengthA, lengthB) => lengthA + lengthB - 2 * shared,
  greatestDistance: (lengthA, lengthB) => lengthA + lengthB,
  substitutes: false,
  transposes: false,
  kernels: {
    trivialLength: 0,
    text: lcsText,
    word: lcsWord,
    recurrence: LCS_RECURRENCE,
    longestShort: 256,
    stripe: LCS_STRIPE,
    diagonals: (a, b, limit) => diagonalDistance(INDEL, a, b, limit),
    borrowGrid: /* @__PURE__ */ createGridLender(code, LCS_STRIPE),
  },
  traceStripe: LCS_STRIPE,
};
