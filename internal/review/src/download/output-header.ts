/** The columns that a download may add, in their order. */
export const ADDED_COLUMNS = ['duplicate_group', 'keep', 'password', 'not_same_as'] as const;

export type AddedColumn = (typeof ADDED_COLUMNS)[number];

export const comparable = (name: string): string => name.trim().toLowerCase();

/** A download has the last two only when there is something to put in them. */
export function addedColumns(hasPasswords: boolean, hasMarks: boolean): AddedColumn[] {
  return ADDED_COLUMNS.filter((_, at) => [true, true, hasPasswords, hasMarks][at]);
}

/**
 * The file's own column names, then the added ones. Other programs look for the added columns by
 * name, so a column of the file that has one of those names makes way: `keep` becomes `keep_original`.
 */
export function makeWay(header: readonly string[], added: readonly string[]): string[] {
  const ours = added.map(comparable);
  const taken = new Set([...header.map(comparable), ...ours]);
  const own = header.map((name) => {
    if (!ours.includes(comparable(name))) return name;
    const stem = `${name.trim()}_original`;
    let renamed = stem;
    for (let count = 2; taken.has(comparable(renamed)); count++) renamed = `${stem}_${count}`;
    taken.add(comparable(renamed));
    return renamed;
  });
  return [...own, ...added];
}
