import { wrongType } from '../../arguments/errors.js';
import { isList } from '../../arguments/inputs.js';
import { checkFunction } from '../../arguments/options.js';
import { ContentMap } from '../../sequence/content-map.js';
import { detach } from '../../sequence/detach.js';
import type { List, Sequence } from '../../sequence/sequence.js';
import { forEachDefaultToken } from './default-tokens.js';

/** Visits each token of an input, with repeats. */
export type ForEachToken = (input: Sequence, visit: (token: unknown) => void) => void;

/** Checks the option `tokenize`, and gives the way from an input to its tokens. */
export function readTokenSource(tokenize: ((text: string) => List) | undefined): ForEachToken {
  if (tokenize !== undefined) checkFunction('tokenize', tokenize);
  return (input, visit) => {
    if (typeof input === 'string' && !tokenize) {
      forEachDefaultToken(input, visit);
      return;
    }
    const tokens = typeof input === 'string' ? tokenize?.(input) : input;
    if (!isList(tokens)) throw wrongType('the result of tokenize', 'an array', tokens);
    for (let index = 0; index < tokens.length; index++) visit(tokens[index]);
  };
}

/** Enough for every default token of ASCII text that is not a run of digits. */
const TABLE_LENGTH = 1 << 16;

function fitsTable(token: unknown): token is number {
  return typeof token === 'number' && (token & (TABLE_LENGTH - 1)) === token;
}

/** A map from tokens to ids, in which a small whole number is found without hashing. */
class TokenIds {
  /** Holds each id plus 1, so that 0 means none. */
  private readonly table = new Int32Array(TABLE_LENGTH);
  private readonly others = new ContentMap<number>();

  get(token: unknown): number | undefined {
    if (!fitsTable(token)) return this.others.get(token);
    const entry = this.table[token];
    return entry === 0 ? undefined : entry - 1;
  }

  set(token: unknown, id: number): void {
    if (fitsTable(token)) this.table[token] = id + 1;
    else this.others.set(token, id);
  }
}

/** The tokens of the texts that a scorer learnt from, and what each weighs. */
export interface Vocabulary {
  readonly forEachToken: ForEachToken;
  /** Numbers the tokens from the rarest to the commonest. */
  readonly ids: TokenIds;
  /** The square of each token's inverse document frequency, by id. */
  readonly weights: Float64Array;
  /** The same for a token that none of the texts has. */
  readonly unseenWeight: number;
}

/** scikit-learn's smoothed inverse document frequency, squared. */
function squaredIdf(textCount: number, documentFrequency: number): number {
  const idf = Math.log((1 + textCount) / (1 + documentFrequency)) + 1;
  return idf * idf;
}

/** Counts in how many of the texts each token occurs. Missing texts are skipped. */
export function learnVocabulary(
  texts: readonly (Sequence | undefined)[],
  forEachToken: ForEachToken,
): Vocabulary {
  const ids = new TokenIds();
  const tokens: unknown[] = [];
  const frequencies: number[] = [];
  const lastSeenIn: number[] = [];
  let textCount = 0;

  function count(token: unknown): void {
    const id = ids.get(token);
    if (id === undefined) {
      tokens.push(typeof token === 'string' ? detach(token) : token);
      ids.set(tokens.at(-1), frequencies.length);
      frequencies.push(1);
      lastSeenIn.push(textCount);
    } else if (lastSeenIn[id] !== textCount) {
      frequencies[id]++;
      lastSeenIn[id] = textCount;
    }
  }

  for (const text of texts) {
    if (text === undefined) continue;
    forEachToken(text, count);
    textCount++;
  }

  // Sums run in order of id. With ids in order of frequency, two texts that differ only in equally
  // rare tokens round alike, and so tie exactly.
  const weights = new Float64Array(tokens.length);
  const rarestFirst = [...tokens.keys()].sort((a, b) => frequencies[a] - frequencies[b]);
  rarestFirst.forEach((firstId, id) => {
    ids.set(tokens[firstId], id);
    weights[id] = squaredIdf(textCount, frequencies[firstId]);
  });
  return { forEachToken, ids, weights, unseenWeight: squaredIdf(textCount, 0) };
}
