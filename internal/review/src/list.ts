/** A table of people. Everywhere in this library, a row is named by its index in `rows`. */
export interface List {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Gives a row's cells, so that a caller need not hold every row as strings. */
export type RowAt = (row: number) => readonly string[];
