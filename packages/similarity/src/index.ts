export type { MaxCellsCause } from './arguments/cells.js';
export type {
  CellOptions,
  DistanceOptions,
  QuadraticSimilarityOptions,
  SimilarityOptions,
} from './arguments/common-options.js';
export {
  createAutocomplete,
  type Autocomplete,
  type AutocompleteOptions,
  type CompletionOptions,
  type QueryOptions,
  type UpdatableAutocomplete,
} from './autocomplete/create-autocomplete.js';
export type { AutocompleteField } from './autocomplete/fields.js';
export type { Completion, FieldMatch } from './autocomplete/highlight.js';
export { diffText, type DiffPart, type DiffTextOptions } from './diff/diff-text.js';
export type { DiffOptions } from './diff/options.js';
export {
  sideBySide,
  type SideBySideLine,
  type SideBySideOptions,
  type SideBySideRow,
} from './diff/side-by-side.js';
export { unifiedDiff, type UnifiedDiffOptions } from './diff/unified-diff.js';
export { commonPrefixLength, commonSuffixLength } from './edit/common-ends.js';
export { lcsLength, longestCommonSubsequence } from './edit/common-subsequence.js';
export { damerauLevenshtein } from './edit/damerau-levenshtein.js';
export { damerauLevenshteinSimilarity } from './edit/damerau-levenshtein-similarity.js';
export {
  editScript,
  levenshteinDetailed,
  type EditCounts,
  type EditScriptOptions,
} from './edit/edit-script.js';
export { findApproximate, type ApproximateMatch } from './edit/find-approximate.js';
export { hamming, type HammingOptions } from './edit/hamming.js';
export { hammingSimilarity, type HammingSimilarityOptions } from './edit/hamming-similarity.js';
export { indel } from './edit/indel.js';
export { levenshtein, type LevenshteinOptions } from './edit/levenshtein.js';
export { levenshteinSimilarity } from './edit/levenshtein-similarity.js';
export { osa } from './edit/osa.js';
export { osaSimilarity } from './edit/osa-similarity.js';
export type { EditRun, EditType } from './edit/unit-script.js';
export type { EditCosts } from './edit/weighted-distance.js';
export { fuzzyMatch, type FuzzyMatch } from './score/fuzzy/fuzzy-match.js';
export { fuzzyScore, type FuzzyScoreOptions } from './score/fuzzy/fuzzy-score.js';
export { fuzzySimilarity } from './score/fuzzy/fuzzy-similarity.js';
export type { TextRange } from './score/fuzzy/text-ranges.js';
export { jaro, type JaroOptions } from './score/jaro/jaro.js';
export { jaroWinkler, type JaroWinklerOptions } from './score/jaro/jaro-winkler.js';
export { partialRatio } from './score/ratio/partial-ratio.js';
export { partialTokenSetRatio } from './score/ratio/partial-token-set-ratio.js';
export { partialTokenSortRatio } from './score/ratio/partial-token-sort-ratio.js';
export { ratio } from './score/ratio/ratio.js';
export { tokenSetRatio } from './score/ratio/token-set-ratio.js';
export { tokenSortRatio } from './score/ratio/token-sort-ratio.js';
export { weightedRatio } from './score/ratio/weighted-ratio.js';
export { createTfIdf, type TfIdfOptions, type TfIdfScorer } from './score/tf-idf/create-tf-idf.js';
export type { Intersection, TokenSimilarityOptions } from './score/tokens/bag.js';
export { cosine } from './score/tokens/cosine.js';
export { dice } from './score/tokens/dice.js';
export { intersection, type IntersectionOptions } from './score/tokens/intersection.js';
export { jaccard } from './score/tokens/jaccard.js';
export type { Match } from './scorer/ranking.js';
export { cluster } from './search/cluster.js';
export { createIndex, type SearchIndex } from './search/create-index.js';
export { join, similarPairs } from './search/join.js';
export { link, type LinkOptions } from './search/link.js';
export { scoreMatrix } from './search/score-matrix.js';
export { scorePairs } from './search/score-pairs.js';
export { bestMatch, search } from './search/search.js';
export type {
  Cutoff,
  JoinOptions,
  KeyOption,
  MatchOptions,
  Scorer,
  SearchOptions,
  SimilarPair,
} from './search/types.js';
export type { List, Sequence } from './sequence/sequence.js';
export { characters, graphemes, lines, ngrams, words, type Tokenizer } from './text/tokenizers.js';
export { fold } from './text/fold.js';
export { warmUp } from './warm-up.js';
