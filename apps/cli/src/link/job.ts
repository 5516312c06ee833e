import type { ScorerName } from '../options/scorers.js';

/** The options that decide the matches. */
export interface Settings {
  scorer: ScorerName;
  fold: boolean;
  minSimilarity: number | undefined;
  maxDistance: number | undefined;
  limit: number;
}

/** All that a thread needs besides the left texts. It travels as JSON. */
export interface RightList {
  settings: Settings;
  texts: string[];
}

/** For each left text, its matches, best first. */
export type Matches = [rightRow: number, score: number][][];

/** Something that matches slices of the left texts: this machine's threads, or a queue. */
export interface Matcher {
  /** How many slices to have under way at once. */
  readonly capacity: number;
  /** Slices are numbered from 0, in the order of the file. */
  match(texts: string[], slice: number): Promise<Matches>;
  /** Called once the output is whole. */
  finish(): Promise<void>;
}
