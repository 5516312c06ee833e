/** What speaks against two rows being one person, however much else agrees. */
export type Clash =
  /** The given names, or the middle names, are different names, as those of twins are. */
  | 'givenName'
  /** The given names are nearly alike, and may be a slip or two names. */
  | 'likeName'
  /** The family names differ, and too little else agrees to show a change of name. */
  | 'familyName'
  | 'birthDate'
  /** The sex differs, in a column of its own or by a title or a family name. Or the titles are those of two generations. */
  | 'sex'
  /** The suffixes differ, as Sr. and Jr. do. */
  | 'suffix'
  /** The names differ a little, and each row has an e-mail address of its own. */
  | 'email'
  /** Only the name agrees, and other details differ. */
  | 'namesakes'
  /** One of the rows also fits someone else, as J. Smith fits both John and Jane, or has no given name. */
  | 'ambiguous';

/** Two rows that may be one person. `left` is the earlier. */
export interface Pair {
  readonly left: number;
  readonly right: number;
  /** 1 for equal rows, and 0.5 where one person is as likely as two. */
  readonly score: number;
  /** A pair with a clash is never grouped by a threshold. Only a person can say yes to it. */
  readonly clash?: Clash;
}

export type Verdict = 'same' | 'unsure' | 'different';

/** Odds of about 2 to 1, since merging two people does more harm than missing a duplicate. */
export const DEFAULT_THRESHOLD = 0.52;

/** A pair that misses the threshold by less than this is worth a look. By default, down to 1 to 8. */
const UNSURE_MARGIN = 0.085;

export function verdictOf(
  { score, clash }: Pick<Pair, 'score' | 'clash'>,
  threshold: number = DEFAULT_THRESHOLD,
): Verdict {
  if (clash !== undefined) return 'unsure';
  if (score >= threshold) return 'same';
  return score >= threshold - UNSURE_MARGIN ? 'unsure' : 'different';
}
