import type { EditCosts } from '../edit/weighted-distance.js';
import type { List, Sequence } from '../sequence/sequence.js';

/** An item that needs no `key`. `null` and `undefined` are skipped. */
export type PlainItem = Sequence | null | undefined;

/** Strings have overloads of their own, as `TextOf` cannot be worked out for a type parameter. */
export type StringItem = string | null | undefined;

/** The type of a query for items that need no `key`. */
export type TextOf<Item> =
  NonNullable<Item> extends string ? string : Extract<NonNullable<Item>, Sequence>;

/** A built-in scorer, or a function of your own that always gives a pair the same number. */
export type Scorer<Text = string> = (query: Text, choice: Text) => number;

/** The worst score that still counts. */
export interface Cutoff {
  /** For a distance: the greatest that counts. */
  maxDistance?: number | undefined;
  /** For a similarity: the least that counts. */
  minSimilarity?: number | undefined;
}

/** Scoring by a distance, where lower is better. */
interface ByDistance<Text = string> {
  /** `levenshtein` by default. */
  distance?: Scorer<Text> | undefined;
  /** The greatest distance that counts. */
  maxDistance?: number | undefined;
  similarity?: undefined;
  minSimilarity?: undefined;
}

/** Scoring by a similarity, where higher is better. */
interface BySimilarity<Text = string> {
  /** Such as `jaroWinkler`, `ratio` or `weightedRatio`. */
  similarity: Scorer<Text>;
  /** The least similarity that counts. */
  minSimilarity?: number | undefined;
  distance?: undefined;
  maxDistance?: undefined;
}

/** The options of the built-in scorers. Each reaches the scorer only if that scorer has it. */
interface ScorerOptions {
  /** For `jaccard`, `dice` and `cosine`: splits a string into tokens. */
  tokenize?: ((text: string) => List) | undefined;
  /** For `jaro` and `jaroWinkler`: counts transpositions as Commons Text does. */
  halfTranspositions?: boolean | undefined;
  /** For `jaroWinkler`: the worth of each element of a common prefix. */
  prefixWeight?: number | undefined;
  /** For `levenshtein`: what each kind of edit costs. */
  costs?: EditCosts | undefined;
  /** For `hamming` and `hammingSimilarity`: accepts unequal lengths. */
  pad?: boolean | undefined;
  /** For a scorer whose work can be quadratic: the most cells that one pair may need. */
  maxCells?: number | undefined;
}

/** How texts are prepared and scored. */
export type MatchOptions<Text = string, Prepared = Text> = {
  /** Runs once on each text and on the query, before scoring: `fold`, for example. */
  prepare?: ((text: Text) => Prepared) | undefined;
} & ScorerOptions &
  (ByDistance<Prepared> | BySimilarity<Prepared>);

/** For items that are not texts themselves. */
export interface KeyOption<Item, Text = string> {
  /** Picks an item's text. An item whose text is `null` or `undefined` is skipped. */
  key: (item: Item) => Text | null | undefined;
}

/** For items that are their own texts. */
export interface NoKeyOption {
  key?: undefined;
}

/** The `key` of the one list that has no key of its own. Items that are texts need none. */
type KeyOfOtherSide<Item, Text> = [Item] extends [PlainItem]
  ? Partial<KeyOption<Item, Text>>
  : KeyOption<Item, Text>;

interface LeftKeyOption<Item, Text> {
  /** Picks the text of an item of `left`, in place of `key`. */
  leftKey: (item: Item) => Text | null | undefined;
}

interface RightKeyOption<Item, Text> {
  /** Picks the text of an item of `right`, in place of `key`. */
  rightKey: (item: Item) => Text | null | undefined;
}

/** For two lists of different shapes. */
export type SideKeys<Left, Right, Text = string> =
  | (LeftKeyOption<Left, Text> & RightKeyOption<Right, Text>)
  | (LeftKeyOption<Left, Text> & { rightKey?: undefined } & KeyOfOtherSide<Right, Text>)
  | (RightKeyOption<Right, Text> & { leftKey?: undefined } & KeyOfOtherSide<Left, Text>);

/** For two lists that are read alike. */
export interface NoSideKeys {
  leftKey?: undefined;
  rightKey?: undefined;
}

export interface LimitOption {
  /** How many matches to return at most: 5 by default, `Infinity` for all. */
  limit?: number | undefined;
}

/** The options of `search`, besides `key`. */
export type SearchOptions<Text = string, Prepared = Text> = MatchOptions<Text, Prepared> &
  LimitOption;

/** The options of `similarPairs`, `join` and `cluster`, besides `key`. A cut-off is required. */
export type JoinOptions<Text = string, Prepared = Text> = MatchOptions<Text, Prepared> & {
  /** Called as the work goes on, up to a few hundred times, with fractions that rise to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
} & ({ maxDistance: number } | { minSimilarity: number });

/** Two items that are within the cut-off, by their indices. */
export interface SimilarPair {
  left: number;
  right: number;
  /** The distance or similarity of the left item's text to the right one's. */
  score: number;
}

/** Options as a caller in plain JavaScript may pass them. */
export interface GivenOptions {
  distance?: unknown;
  maxDistance?: unknown;
  similarity?: unknown;
  minSimilarity?: unknown;
  key?: unknown;
  leftKey?: unknown;
  rightKey?: unknown;
  prepare?: unknown;
  limit?: unknown;
  onProgress?: unknown;
}
