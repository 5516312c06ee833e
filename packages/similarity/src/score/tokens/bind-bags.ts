import type { BoundScorer, TokenFilter } from '../../scorer/bound-scorer.js';
import { toBag, tokensOf, type Bag, type Tokenize } from './bag.js';

/** The bound scorer of a similarity of tokens, which `formula` describes to the filters. */
export function bindBags(
  compare: BoundScorer<Bag>['compare'],
  tokenize: Tokenize,
  formula: Omit<TokenFilter, 'tokensOf'>,
): BoundScorer<Bag> {
  return {
    profile: (input) => toBag(input, tokenize),
    compare,
    tokens: { ...formula, tokensOf: (input) => tokensOf(input, tokenize) },
  };
}
