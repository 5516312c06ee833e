import { code } from '../../generated/ratios.js';
import { createBatchModule, type BatchKernel } from '../../kernels/wasm/batch-module.js';

const MODULE = /* @__PURE__ */ createBatchModule(code);

/** The ratios that assembly/ratios gives, in the order of their numbers there. */
const VARIANTS = [
  'partial',
  'tokenSort',
  'tokenSet',
  'partialTokenSort',
  'partialTokenSet',
  'weighted',
] as const;

// The room that the module has, in UTF-16 units.
const LONGEST_HAYSTACK = 8192;
const LONGEST_PHRASE = 1024;
const LONGEST_PATTERN = 512;

/** For a longer needle that has a good match, ruling windows out beats combing them all. */
const LONGEST_NEEDLE = 1024;

export function ratioKernel(name: (typeof VARIANTS)[number]): BatchKernel {
  const hasTokens = name !== 'partial';
  return {
    module: MODULE,
    isDistance: false,
    variant: VARIANTS.indexOf(name),
    weight: 0,
    longestPattern: hasTokens ? LONGEST_PATTERN : LONGEST_NEEDLE,
    longestText: hasTokens ? LONGEST_PHRASE : LONGEST_HAYSTACK,
    takesAlphabet: !hasTokens,
  };
}
