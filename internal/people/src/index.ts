export { findPairs, type SearchOptions } from './matching/find-pairs.js';
export {
  DEFAULT_THRESHOLD,
  verdictOf,
  type Clash,
  type Pair,
  type Verdict,
} from './matching/pair.js';
