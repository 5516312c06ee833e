const comparable = (name: string): string => name.trim().toLowerCase();

export function addedColumns(withPasswords: boolean): string[] {
  return ['duplicate_group', 'keep', ...(withPasswords ? ['password'] : [])];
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

export function outputHeader(header: readonly string[], withPasswords: boolean): string[] {
  return makeWay(header, addedColumns(withPasswords));
}
