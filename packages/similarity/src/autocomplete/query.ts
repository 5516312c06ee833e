import { wrongValue } from '../arguments/errors.js';
import { kindOf, UNSPACED } from '../score/fuzzy/character-kind.js';
import { foldText } from '../score/fuzzy/folded-text.js';
import { countElements } from '../sequence/code-points.js';
import { classesOf } from './filters/item-classes.js';
import {
  hangulContinuations,
  initialsPattern,
  splitCompounds,
  type Continuation,
} from './hangul.js';
import { countTypos, halvesOf, numbersIn, SHORTEST_WITH_TYPOS } from './typo.js';
import { spellingOfWord, splitWords, type Word } from './words.js';

/** One word of a query. */
export interface Term {
  readonly text: string;
  /** The word as typed, in lower case. */
  readonly spelling: string;
  /** Its runs of digits, which match only as they are. */
  readonly numbers: readonly string[];
  readonly continuations: readonly Continuation[];
  readonly initials: RegExp | undefined;
  /** Whether it is in a script where it may start a word at any place in a text. */
  readonly isUnspaced: boolean;
  /** Whether finding it unbroken inside a word means more than finding its letters apart. */
  readonly isDistinctive: boolean;
  readonly mostTypos: number;
  readonly mayScatter: boolean;
  /** A text that holds the term with a typo holds one of these as it is. */
  readonly halves: readonly string[];
  /** The classes of the characters that a text must have, but for a typo. */
  readonly classes: Uint8Array;
}

export interface Query {
  /** The whole query, folded and trimmed. */
  readonly phrase: string;
  /** The distinct terms, in the order typed. */
  readonly terms: readonly Term[];
  /** If it has no words, then its terms are its runs of punctuation and signs. */
  readonly hasWords: boolean;
}

/** The work of a query grows with its terms, and this many are far more than anyone types. */
const MAX_TERMS = 1000;

/** Signs that Unicode does not call punctuation, but that people use as such. Emoji are not among them. */
const SIGNS = /^[\p{Sm}\p{Sc}^¦°©®]/u;

/** The loose ways to match that a query allows. */
interface Leeway {
  readonly typos: boolean;
  readonly scattered: boolean;
}

function toTerm(
  text: string,
  spelling: string,
  isWord: boolean,
  { typos, scattered }: Leeway,
): Term {
  const continuations = hangulContinuations(text);
  const isUnspaced = kindOf(text.codePointAt(0) ?? 0) === UNSPACED;
  const initials = isUnspaced ? initialsPattern(text) : undefined;
  const mostTypos = typos && !initials ? Math.min(countTypos(text), isUnspaced ? 1 : 2) : 0;
  const certain = continuations.length > 0 ? text.slice(0, -1) : text;
  return {
    text,
    spelling,
    numbers: numbersIn(text),
    continuations,
    initials,
    isUnspaced,
    // Punctuation is in no word, so without scattered letters nothing else would find it.
    isDistinctive:
      countElements(text) >= SHORTEST_WITH_TYPOS || isUnspaced || (!isWord && !scattered),
    mostTypos,
    mayScatter: scattered,
    halves: mostTypos > 0 ? halvesOf(text) : [],
    classes: classesOf(initials ? '' : certain),
  };
}

export function parseQuery(query: string, leeway: Leeway): Query {
  const typed = foldText(splitCompounds(query));
  const phrase = typed.folded.trim();
  const words = splitWords(typed).filter(({ key }) => !SIGNS.test(key));
  const hasWords = words.length > 0;
  const wordsByKey = new Map<string, Word | undefined>(
    hasWords
      ? words.map((word) => [word.key, word])
      : phrase.match(/\S+/g)?.map((signs) => [signs, undefined]),
  );
  if (wordsByKey.size > MAX_TERMS) {
    throw wrongValue('query', `at most ${MAX_TERMS} different words long`, wordsByKey.size);
  }
  const terms = Array.from(wordsByKey, ([key, word]) =>
    toTerm(key, word ? spellingOfWord(typed, word) : key, hasWords, leeway),
  );
  return { phrase, terms, hasWords };
}
