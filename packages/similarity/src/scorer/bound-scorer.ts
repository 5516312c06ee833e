import type { BatchKernels } from '../kernels/batch-kernels.js';
import type { Metric } from '../kernels/metric.js';
import type { List, Sequence } from '../sequence/sequence.js';
import type { Ranker } from './ranking.js';

/**
 * A built-in scorer with its own options checked and fixed. Only `compare` is required. The rest
 * lets a search do less work, and a scorer leaves out whatever its options would make inexact.
 */
export interface BoundScorer<Profile = unknown> extends ScorerFilters, BatchKernels {
  /** Does the work that depends on one input alone. Without it, an input is its own profile. */
  readonly profile?: (input: Sequence) => Profile;
  /**
   * Exactly what the scorer gives for two checked inputs with `cutoff` as its `maxDistance` or its
   * `minSimilarity`.
   */
  compare(a: Profile, b: Profile, cutoff: number): number;
  /** The edit distance that the score is, or that `fromDistance` turns into it. */
  readonly metric?: Metric;
  /**
   * Exactly the scorer's own value. It never improves as the distance grows, and depends on the
   * lengths only through the metric's greatest distance, with which it never gets worse.
   */
  readonly fromDistance?: (distance: number, lengthA: number, lengthB: number) => number;
  /** A pair whose lengths multiply to more than this must go to `compare`, which may throw. */
  readonly maxCells?: number;
  /** Set if the scorer throws on inputs of unequal length, which a filter must not hide. */
  readonly needsEqualLengths?: boolean;
}

/** What lets searches and joins skip pairs unscored. Lengths count characters or elements. */
interface ScorerFilters {
  /**
   * For a scorer with no metric: a score that it cannot better when the inputs, as
   * multisets, share this many characters. It never gets worse as `shared` grows.
   */
  readonly bestScore?: (shared: number, lengthA: number, lengthB: number) => number;
  /** Set beside `bestScore` if swapping the inputs can change the score. */
  readonly isAsymmetric?: boolean;
  /** Tightens `bestScore`, for a scorer that rewards a common prefix. */
  readonly prefixBonus?: PrefixBonus;
  /** For a symmetric similarity that follows from the tokens that two inputs share. */
  readonly tokens?: TokenFilter;
  /**
   * For a similarity that needs different filters for different pairs. For each pair, one of these
   * gives the similarity and the others give 0, so a join runs once for each.
   */
  readonly cases?: readonly BoundScorer[];
  /** For a scorer that can be bounded only once each input is rewritten. */
  readonly reduction?: Reduction;
  /**
   * For a scorer that brings its own index, which indexes and joins then use in place of theirs. A
   * text that is `undefined` is skipped.
   */
  readonly createRanker?: (texts: readonly (Sequence | undefined)[]) => Ranker;
}

interface PrefixBonus {
  /** A longer common prefix earns no more. */
  readonly maxLength: number;
  /** As the scorer's `bestScore`, for inputs whose common prefix has this length. */
  readonly bestScore: (prefix: number, shared: number, lengthA: number, lengthB: number) => number;
}

/**
 * Describes a similarity of weighted tokens. An input's size is the sum of its weights, and two inputs
 * share the lesser weight of each token. Inputs without tokens must score 0 unless they are equal.
 */
export interface TokenFilter {
  readonly tokensOf: (input: Sequence) => List;
  /** The weight, a whole number above 0, of a token that occurs `count` times in an input. */
  readonly weightOf: (count: number, token: unknown) => number;
  /** If so, inputs share the product of a token's weights, and a size is a sum of squares. */
  readonly isDotProduct: boolean;
  /** The similarity. It never falls as `shared` grows, and never rises as a size does. */
  readonly score: (shared: number, sizeA: number, sizeB: number) => number;
}

/**
 * `scorer` gives `reduce(a)` and `reduce(b)` exactly the score of `a` and `b`, and has a filter. A
 * string stays a string, and a list a list. It pays where a text is used often.
 */
interface Reduction {
  readonly reduce: (input: Sequence) => Sequence;
  readonly scorer: BoundScorer;
}
