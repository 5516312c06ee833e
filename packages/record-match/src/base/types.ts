/** A plain object whose values are strings, numbers, bigints, booleans, dates or missing. */
export type Row = object;

/** A column of the left table, and the column of the right table that says the same thing. */
export interface ColumnPair {
  readonly left: string;
  readonly right: string;
  /** Rows whose filled cells differ here are never a pair, unless an answer says that they are. */
  readonly mustAgree?: boolean | undefined;
}

/** What a person said about two rows, which are given by their indices. */
export interface Answer {
  readonly left: number;
  readonly right: number;
  readonly same: boolean;
}

/** What the rows stand for. People have names, birth dates and relatives, and all else is things. */
export type RecordKind = 'people' | 'things';

/** The options of `dedupeRecords`. */
export interface DedupeOptions {
  /**
   * The columns to compare. By default all are, paired by their headings or else by their values,
   * but for row numbers, each table's own IDs, and columns that hold a single value.
   */
  readonly columns?: readonly (string | ColumnPair)[] | undefined;
  /** By default it is told from the headings and the cells. */
  readonly kind?: RecordKind | undefined;
  /** The least probability for `same`, from 0 to 1. The default keeps false matches rare. */
  readonly threshold?: number | undefined;
  /** As for `withAnswers`. */
  readonly answers?: readonly Answer[] | undefined;
  /** Called with the share of the work that is done, which rises to 1. To cancel, throw from it. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** The options of `matchRecords`. */
export interface MatchOptions extends DedupeOptions {
  /** Makes a right row `same` for at most one left row. A left row always has at most one pair. */
  readonly oneToOne?: boolean | undefined;
}

/**
 * Why a pair is unsure however much else agrees. A later release may add reasons.
 *
 * - `givenName`: the given or middle names are different names, as those of twins are.
 * - `likeName`: the given names are nearly alike, and may be a slip or two names.
 * - `familyName`: the family names differ, and too little else agrees to show a change of name.
 * - `birthDate`, `sex`, `suffix`: these differ.
 * - `email`: the names differ a little, and each row has an e-mail address of its own.
 * - `namesakes`: only the name agrees, and other details differ.
 * - `ambiguous`: one of the rows fits another as well, or their groups do not fit each other.
 */
export type Reason =
  | 'givenName'
  | 'likeName'
  | 'familyName'
  | 'birthDate'
  | 'sex'
  | 'suffix'
  | 'email'
  | 'namesakes'
  | 'ambiguous'
  | (string & {});

/** Two rows, by their indices. In one table, `left` is the earlier. */
export interface Question {
  readonly left: number;
  readonly right: number;
  /** From 0 to 1. It ranks the pairs, and is no promise of how often they are right. */
  readonly probability: number;
  readonly reason?: Reason;
}

/** Two rows that are the same, or may be. */
export interface RecordPair extends Question {
  readonly verdict: 'same' | 'unsure';
}

/** What one pair of columns says about two rows. */
export interface ColumnEvidence {
  /** The heading in the left table. */
  readonly left: string;
  /** The heading in the right table. */
  readonly right: string;
  /** It is `blank` when either cell is empty or a placeholder. A later release may add others. */
  readonly comparison: 'same' | 'alike' | 'different' | 'blank' | (string & {});
  /** In natural log odds: above 0 speaks for a match, and below 0 against. */
  readonly weight: number;
}

/** What `matchRecords` found. It never changes, and its methods search nothing again. */
export interface MatchResult {
  /** In the order of the left rows. Rows that are different are not listed. */
  readonly pairs: readonly RecordPair[];
  readonly kind: RecordKind;
  /** The columns that were compared. A heading is in several if it holds what several others do. */
  readonly columns: readonly ColumnPair[];
  /** The least probability for `same`, as given or by default. */
  readonly threshold: number;
  /** Whether so much is unsure that the result should not be trusted without answers. */
  readonly needsAnswers: boolean;
  /** At most `count` unanswered pairs whose answers would teach most, the most useful first. */
  questions(count: number): Question[];
  /**
   * A new result with these answers added. An answer is a rule for its own pair, and evidence for
   * the rest. Any two rows may be answered, and a later answer wins over one that it contradicts.
   *
   * @throws {RangeError} If an answer names a row that does not exist.
   */
  withAnswers(answers: readonly Answer[]): this;
  /** A new result with another threshold, and the same answers. */
  withThreshold(threshold: number): this;
  /** How any two rows compare in each of the `columns`, apart from their rivals and the answers. */
  explain(left: number, right: number): ColumnEvidence[];
}

/** What `dedupeRecords` found. */
export interface DedupeResult extends MatchResult {
  /** The sorted groups of two or more rows, made of `same` pairs only. */
  readonly groups: readonly (readonly number[])[];
}

/** The `cause` of an error about the tables or the answers. A later release may add codes. */
export interface MatchErrorCause {
  readonly code:
    'noCommonColumn' | 'unknownColumn' | 'badValue' | 'badAnswer' | 'tooLarge' | (string & {});
  readonly table?: 'left' | 'right';
  readonly row?: number;
  readonly column?: string;
  readonly limit?: number;
  readonly unit?: 'rows' | 'cells';
}
