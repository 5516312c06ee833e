// The one place that chooses how a ratio of two texts is worked out: in WebAssembly if the texts fit
// its kernel, and else as phrases in JavaScript.

import { checkCells, readMaxCells } from '../../arguments/cells.js';
import type { CellOptions, QuadraticSimilarityOptions } from '../../arguments/common-options.js';
import { checkText } from '../../arguments/inputs.js';
import { readMinSimilarity } from '../../arguments/options.js';
import { cutOff } from '../../base/cut-off.js';
import { DECLINED } from '../../base/declined.js';
import { code } from '../../generated/ratios.js';
import { createBatchModule, type BatchKernel } from '../../kernels/wasm/batch-module.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import { scoreByKernel } from '../../kernels/wasm/one-pair.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import { defineScorer } from '../../scorer/define-scorer.js';
import { toPhrase, type Phrase } from './phrase.js';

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

/** A phrase takes some tens of bytes a character, so this is under 100 MB. */
const MAX_UNITS = 2_000_000;

/**
 * Gives a function that makes the phrase of a profile only once, for as long as the profile lives. It
 * starts afresh when it holds too much, so that an index of long documents never keeps them all.
 */
function createPhraseCache(): (profile: PhraseProfile) => Phrase {
  let phrases = new WeakMap<PhraseProfile, Phrase>();
  let units = 0;
  return (profile) => {
    const known = phrases.get(profile);
    if (known) return known;
    // One huge text is kept beside the others, or each text after it would push it out again.
    const weight = Math.min(profile.text.length, MAX_UNITS / 4);
    units += weight;
    if (units > MAX_UNITS) {
      phrases = new WeakMap();
      units = weight;
    }
    const phrase = toPhrase(profile.text);
    phrases.set(profile, phrase);
    return phrase;
  };
}

/** The profile of a string. Its phrase is made only if the kernel declines. */
export interface PhraseProfile {
  readonly text: string;
}

/** What sets one ratio apart from the others. */
export interface PhraseRatio {
  readonly kernel: BatchKernel;
  readonly compare: (a: Phrase, b: Phrase, minSimilarity: number) => number;
  /** Any pair that fits the kernel is within it. */
  readonly defaultMaxCells: (lengthA: number, lengthB: number) => number;
}

/** A scan keeps no profile, so a matrix of scans would read a longer text anew for each row. */
const LONGEST_IN_SCAN = 32_768;

function readOwnMaxCells(options: CellOptions | undefined): number | undefined {
  return options?.maxCells === undefined ? undefined : readMaxCells(options, Infinity);
}

function byKernel(
  { kernel }: PhraseRatio,
  a: string,
  b: string,
  minSimilarity: number,
  maxCells: number | undefined,
): number {
  if (maxCells !== undefined && a.length * b.length > maxCells) return DECLINED;
  const score = scoreByKernel(kernel, a, b, minSimilarity);
  return score === DECLINED ? DECLINED : cutOff(score, minSimilarity);
}

function byPhrases(
  { compare, defaultMaxCells }: PhraseRatio,
  a: Phrase,
  b: Phrase,
  minSimilarity: number,
  maxCells: number | undefined,
): number {
  const lengthA = a.whole.length;
  const lengthB = b.whole.length;
  // Before the tokens are sorted, which for huge texts takes seconds.
  checkCells(lengthA, lengthB, maxCells ?? defaultMaxCells(lengthA, lengthB));
  return compare(a, b, minSimilarity);
}

/** Checks the arguments of a ratio, and scores the two texts. */
export function scorePhrases(
  ratio: PhraseRatio,
  a: string,
  b: string,
  options: QuadraticSimilarityOptions | undefined,
): number {
  checkText('a', a);
  checkText('b', b);
  const minSimilarity = readMinSimilarity(options);
  const maxCells = readOwnMaxCells(options);
  const score = byKernel(ratio, a, b, minSimilarity, maxCells);
  if (score !== DECLINED) return score;
  return byPhrases(ratio, toPhrase(a), toPhrase(b), minSimilarity, maxCells);
}

/** How searches and joins score strings by a ratio. Each scorer adds its own filters. */
export function bindPhrases(ratio: PhraseRatio, options: CellOptions): BoundScorer<PhraseProfile> {
  const { kernel } = ratio;
  const maxCells = readOwnMaxCells(options);
  const phraseOf = createPhraseCache();
  return {
    profile: (text) => ({ text: text as string }),
    compare(a, b, minSimilarity) {
      const score = byKernel(ratio, a.text, b.text, minSimilarity, maxCells);
      if (score !== DECLINED) return score;
      return byPhrases(ratio, phraseOf(a), phraseOf(b), minSimilarity, maxCells);
    },
    batch(job) {
      const { queries, texts } = job;
      const longestQuery = typeof queries === 'string' ? queries.length : kernel.longestPattern;
      return (
        longestQuery * kernel.longestText <= (maxCells ?? Infinity) &&
        texts.every((text) => text === undefined || text.length <= LONGEST_IN_SCAN) &&
        scoreInBatches(kernel, job)
      );
    },
  };
}

/** Makes a ratio of strings a built-in scorer. */
export function defineRatio(
  scorer: (a: string, b: string, options?: CellOptions) => number,
  bind: (options: CellOptions) => BoundScorer<PhraseProfile>,
): void {
  defineScorer(scorer, { kind: 'similarity', optionNames: ['maxCells'], stringsOnly: true, bind });
}
