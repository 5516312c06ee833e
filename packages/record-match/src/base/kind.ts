// People and things go through one pipeline. A kind supplies only what it reads and weighs.
import type { Progress } from './progress.js';
import type { Column, Field, Table, Tables } from './table.js';
import type { ColumnEvidence, Reason, RecordKind } from './types.js';

/**
 * The rows to weigh, numbered as one list: those of the left table, and then those of the right.
 * Blank rows and exact copies are set aside first, so the fields hold none.
 */
export interface Job {
  readonly isOneTable: boolean;
  readonly isOneToOne: boolean;
  /** In one table this is every row. */
  readonly leftCount: number;
  readonly rowCount: number;
  readonly fields: readonly Field[];
  /** False for rows that differ where they must agree. Ask before a pair uses up a search's room. */
  readonly mayPair: (a: number, b: number) => boolean;
}

/** A job, and the way between its rows and the caller's. Both are numbered as one list. */
export interface MappedJob extends Job {
  /** How many rows the caller's left table has, or 0 for one table: what to add to a right index. */
  readonly rightOffset: number;
  /** For each of the caller's rows, the job's row that is equal to it, or -1 if it is blank. */
  readonly jobRows: Int32Array;
  /** For each of the job's rows, the caller's rows that are equal to it. */
  readonly copies: readonly (readonly number[])[];
  /** For each thing that must agree, a number for each of the job's rows' values, or 0 if blank. */
  readonly requiredValues: readonly Int32Array[];
}

/** Pairs of a job's rows, each listed once, with the lower number in `left`. */
export interface Pairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** One number for two rows, whichever comes first. No table has this many rows. */
export function keyOf(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 24 + Math.max(a, b);
}

/** Something about each pair that answers may give more or less weight. */
export interface Feature {
  /** About 0 to 1 in size, and `NaN` where it is unknown. */
  readonly values: Float32Array;
  /** How firmly its correction is pulled towards 0. It is 1 for most. */
  readonly penalty: number;
}

/** Pairs that compete for their rows. */
export interface Rivals extends Pairs {
  /** From 0 to 1: how free a right row still is once a left row has taken it. */
  readonly sharing?: number;
  /** 1 for rows that are equal once read. Like exact copies, they lose nothing to a rival. */
  readonly areEqual?: Uint8Array;
}

/** What a kind makes of the candidate pairs. In two tables, each has a row from both. */
export interface Evidence extends Rivals {
  /** The natural log odds that each pair is the same, before its rows' other pairs compete. */
  readonly logOdds: Float32Array;
  readonly features: readonly Feature[];
  /** For each pair, what keeps it from being `same` until an answer says so. */
  readonly vetoes?: readonly (Reason | undefined)[];
  /**
   * What keeps two groups of rows apart, other than the vetoes that answers have lifted. Without it,
   * two groups join if the pairs between them are likely on average.
   */
  readonly vetoGroups?: (
    a: readonly number[],
    b: readonly number[],
    lifted: ReadonlySet<Reason>,
  ) => Reason | undefined;
  /** What each of the job's fields says about any two rows. */
  readonly explain: (a: number, b: number) => Pick<ColumnEvidence, 'comparison' | 'weight'>[];
}

export interface Kind {
  readonly name: RecordKind;
  /** The least probability for `same`, by default. */
  readonly threshold: number;
  /** The fields that it knows by their meaning. The rest are paired by heading, then by values. */
  readonly findFields?: (tables: Tables) => Field[];
  /** The columns that say who or what a row is. A row that fills none of them counts as blank. */
  readonly findIdentifying?: (table: Table) => readonly Column[];
  readonly weigh: (job: Job, progress: Progress) => Evidence;
}
