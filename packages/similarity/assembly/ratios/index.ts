// `partialRatio`, the token ratios and `weightedRatio`. common/batch.ts explains the exports,
// whose `variant` is here the ratio, as numbered in src/score/ratio/score-phrases.ts.
import { cutoffAt, INPUT, lengthAt, setScore } from '../common/batch';
import { forgetPattern } from '../common/utf8';
import { CHOICE, QUERY, readPhrase } from './phrase';
import {
  partialRatio,
  partialTokenSetRatio,
  partialTokenSortRatio,
  tokenSetRatio,
  tokenSortRatio,
  weightedRatio,
} from './scores';

export { CUTOFFS, INPUT, LENGTHS, SCORES } from '../common/batch';

const PARTIAL = 0;
const TOKEN_SORT = 1;
const TOKEN_SET = 2;
const PARTIAL_TOKEN_SORT = 3;
const PARTIAL_TOKEN_SET = 4;

function score(variant: i32, cutoff: f64): f64 {
  if (variant === PARTIAL) return partialRatio(cutoff);
  if (variant === TOKEN_SORT) return tokenSortRatio(cutoff);
  if (variant === TOKEN_SET) return tokenSetRatio(cutoff);
  if (variant === PARTIAL_TOKEN_SORT) return partialTokenSortRatio(cutoff);
  if (variant === PARTIAL_TOKEN_SET) return partialTokenSetRatio(cutoff);
  return weightedRatio(cutoff);
}

export function pairs(variant: i32, _weight: f64, count: i32, isBytes: bool): i32 {
  const hasTokens = variant !== PARTIAL;
  let pair = 0;
  for (let input = INPUT; pair < count; pair++) {
    input = readPhrase(QUERY, input, lengthAt(2 * pair), isBytes, hasTokens);
    if (input !== 0) input = readPhrase(CHOICE, input, lengthAt(2 * pair + 1), isBytes, hasTokens);
    forgetPattern();
    if (input === 0) break;
    setScore(pair, score(variant, cutoffAt(pair)));
  }
  return pair;
}

export function scan(variant: i32, _weight: f64, count: i32, isBytes: bool): i32 {
  const hasTokens = variant !== PARTIAL;
  let input = readPhrase(QUERY, INPUT, lengthAt(0), isBytes, hasTokens);
  let pair = 0;
  for (; input !== 0 && pair < count; pair++) {
    input = readPhrase(CHOICE, input, lengthAt(pair + 1), isBytes, hasTokens);
    if (input === 0) break;
    setScore(pair, score(variant, cutoffAt(pair)));
  }
  forgetPattern();
  return pair;
}
