// What `separateTokens` finds, without a pass over the longer phrase for each pair.
import { lastPassing } from '../../base/last-passing.js';
import { compareTokens, countTokens, nextDistinct, type Phrase } from './phrase.js';

/** From this many times apart in length, looking tokens up beats merging them. */
const LOPSIDED_FROM = 32;

export function isLopsided({ whole: a }: Phrase, { whole: b }: Phrase): boolean {
  return a.length > LOPSIDED_FROM * b.length || b.length > LOPSIDED_FROM * a.length;
}

/** The length of the tokens that both have, joined. Each is found in the longer by bisection. */
export function lookUpShared(a: Phrase, b: Phrase): number {
  const [shorter, longer] = a.whole.length <= b.whole.length ? [a, b] : [b, a];
  const count = countTokens(shorter);
  const last = countTokens(longer) - 1;
  let length = 0;
  for (let index = 0; index < count; index = nextDistinct(shorter, index)) {
    const token = shorter.tokens[index];
    const orderAt = (place: number): number =>
      compareTokens(longer, longer.tokens[place], shorter, token);
    const nearest = lastPassing(last, (place) => orderAt(place) <= 0);
    if (nearest < 0 || orderAt(nearest) !== 0) continue;
    length += shorter.ends[token] - token + (length > 0 ? 1 : 0);
  }
  return length;
}
