import { makeWay } from '@stringent/review';
import { labelColumns } from '@stringent/tables';

const MOST_LISTED = 40;

function loosely(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

export function listColumns(header: readonly string[]): string {
  const labels = labelColumns(header).map((label) => JSON.stringify(label));
  const more = labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : '';
  return labels.slice(0, MOST_LISTED).join(', ') + more;
}

/** By its exact name, else by its name in any case, else by its number from 1. */
export function findColumn(header: readonly string[], name: string): number | undefined {
  const labels = labelColumns(header);
  if (labels.includes(name)) return labels.indexOf(name);
  const alike = [...labels.keys()].filter((column) => loosely(labels[column]) === loosely(name));
  if (alike.length === 1) return alike[0];
  return /^[1-9]\d*$/.test(name) && Number(name) <= header.length ? Number(name) - 1 : undefined;
}

/** Each entry is one column, or several with commas between. */
function spellOut(header: readonly string[], entries: readonly string[]): string[] {
  return entries.flatMap((entry) =>
    findColumn(header, entry) === undefined ? entry.split(',') : entry,
  );
}

export function hasColumns(header: readonly string[], entries: readonly string[]): boolean {
  return spellOut(header, entries).every((name) => findColumn(header, name) !== undefined);
}

export function findColumns(
  file: string,
  header: readonly string[],
  entries: readonly string[],
): number[] {
  return spellOut(header, entries).map((name) => {
    const column = findColumn(header, name);
    if (column !== undefined) return column;
    const isRepeated = header.some((other) => loosely(other) === loosely(name));
    const problem = `${isRepeated ? 'more than one' : 'no'} column ${JSON.stringify(name)}`;
    throw new Error(`${file} has ${problem}. Its columns are ${listColumns(header)}.`);
  });
}

/** The left table's columns, then those that the command adds, then the right's as `match_…`. */
export function joinHeaders(left: string[], added: string[], right: string[]): string[] {
  return makeWay(left, [...added, ...labelColumns(right).map((name) => `match_${name}`)]);
}
