export interface Column {
  readonly heading: string;
  /** Each row's cell as trimmed text, or `''` if it is missing or a placeholder. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

/** One table to find duplicates in, or two to match. */
export type Tables = readonly [Table] | readonly [Table, Table];

/**
 * What the tables say about one thing: for each table, the columns that hold it. There are several
 * where one table has a first and a last name, and the other a whole name.
 */
export type Field = readonly (readonly Column[])[];

/** One table's cells of a field, with those of several columns joined. */
export function joinCells(columns: readonly Column[]): readonly string[] {
  if (columns.length === 1) return columns[0].cells;
  return columns[0].cells.map((_, row) =>
    columns
      .map(({ cells }) => cells[row])
      .filter(Boolean)
      .join(' '),
  );
}

/** At most `count` of the items, evenly spread. */
export function sampleOf<Item>(items: readonly Item[], count = 500): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}

/** The share of the filled cells that pass a test, judged from a sample. */
export function shareOf(cells: readonly string[], test: (cell: string) => unknown): number {
  const sample = sampleOf(cells.filter(Boolean));
  return sample.filter((cell) => test(cell)).length / (sample.length || 1);
}

/** Reads each different text only once, since a column repeats many of its values. */
export function memoize<Value>(read: (text: string) => Value): (text: string) => Value {
  const values = new Map<string, Value>();
  return (text) => {
    let value = values.get(text);
    if (value === undefined) values.set(text, (value = read(text)));
    return value;
  };
}
