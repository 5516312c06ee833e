import { code } from '../generated/osa.js';
import { byCopying } from '../kernels/word-distance.js';
import { diagonalDistance } from '../kernels/diagonal.js';
import { longerLength, unsharedOfLonger, type TraceableMetric } from '../kernels/metric.js';
import { OSA_STRIPE, osaWord } from '../kernels/osa.js';
import { createGridLender } from '../kernels/wasm/grid.js';
import { OSA_RECURRENCE } from '../kernels/wasm/recurrence.js';

export const OSA: TraceableMetric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: true,
  kernels: {
    trivialLength: 1,
    text: /* @__PURE__ */ byCopying(osaWord),
    word: osaWord,
    recurrence: OSA_RECURRENCE,
    longestShort: 192,
    stripe: OSA_STRIPE,
    diagonals: (a, b, limit) => diagonalDistance(OSA, a, b, limit),
    borrowGrid: /* @__PURE__ */ createGridLender(code, OSA_STRIPE),
  },
  traceStripe: OSA_STRIPE,
};
