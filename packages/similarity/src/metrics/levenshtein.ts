import { code } from '../generated/levenshtein.js';
import { diagonalDistance } from '../kernels/diagonal.js';
import {
  LEVENSHTEIN_STRIPE,
  LEVENSHTEIN_TRIVIAL_LENGTH,
  levenshteinText,
  levenshteinTwoWords,
  levenshteinWord,
} from '../kernels/levenshtein.js';
import { longerLength, unsharedOfLonger, type TraceableMetric } from '../kernels/metric.js';
import { LEVENSHTEIN_TRACE_STRIPE } from '../kernels/osa.js';
import { createGridLender } from '../kernels/wasm/grid.js';
import { LEVENSHTEIN_RECURRENCE } from '../kernels/wasm/recurrence.js';

export const LEVENSHTEIN: TraceableMetric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: false,
  kernels: {
    trivialLength: LEVENSHTEIN_TRIVIAL_LENGTH,
    text: levenshteinText,
    word: levenshteinWord,
    twoWords: levenshteinTwoWords,
    recurrence: LEVENSHTEIN_RECURRENCE,
    longestShort: 192,
    stripe: LEVENSHTEIN_STRIPE,
    diagonals: (a, b, limit) => diagonalDistance(LEVENSHTEIN, a, b, limit),
    borrowGrid: /* @__PURE__ */ createGridLender(code, LEVENSHTEIN_STRIPE),
  },
  traceStripe: LEVENSHTEIN_TRACE_STRIPE,
};
