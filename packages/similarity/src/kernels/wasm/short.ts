import { code } from '../../generated/short.js';
import { createBatchModule, INPUT_LENGTH, type BatchKernel } from './batch-module.js';
import { scoreByKernel } from './one-pair.js';
import type { Recurrence } from './recurrence.js';

const MODULE = /* @__PURE__ */ createBatchModule(code);

/** The room that assembly/short has, in UTF-16 units. */
export const SHORT_PATTERN_LENGTH = 512;

/** The kernel in assembly/short that gives the distances of one recurrence. */
export function shortKernel(
  recurrence: Recurrence,
  longestPattern: number,
  longestText: number,
): BatchKernel {
  return {
    module: MODULE,
    isDistance: true,
    variant: recurrence,
    weight: 0,
    longestPattern,
    longestText,
    takesAlphabet: true,
  };
}

/** As `scoreByKernel`, for a limit that may be infinite or a fraction. */
export function shortDistance(
  recurrence: Recurrence,
  a: string,
  b: string,
  limit: number,
  refusesAstral: boolean,
): number {
  const kernel = shortKernel(recurrence, SHORT_PATTERN_LENGTH, INPUT_LENGTH - SHORT_PATTERN_LENGTH);
  // A whole number that the engine holds as a float would slow down every caller.
  return (
    scoreByKernel(kernel, a, b, limit < INPUT_LENGTH ? limit | 0 : INPUT_LENGTH, refusesAstral) | 0
  );
}
