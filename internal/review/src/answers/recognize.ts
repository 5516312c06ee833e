import { unguardFormula } from '@stringent/tables';
import { couldBeRetyped, lastingPart } from './retyped.js';

type Cells = readonly string[];

/** A cell without what saving a file may add or change: a guard, outer spaces, and line ends. */
export function plain(cell: string): string {
  return unguardFormula(cell).trim().replace(/\r\n?/g, '\n').normalize();
}

const keyOf = (cells: Cells): string => JSON.stringify(cells);

/** Groups the rows by a key when it is first asked, as most runs have no answer to look for. */
function createLookup(rows: readonly Cells[], toKey: (cells: Cells) => string) {
  let groups: Map<string, number[]> | undefined;
  return (key: string): number[] => {
    if (!groups) {
      groups = new Map();
      for (const [row, cells] of rows.entries()) {
        const own = toKey(cells);
        if (groups.get(own)?.push(row) === undefined) groups.set(own, [row]);
      }
    }
    return groups.get(key) ?? [];
  };
}

/**
 * Gives a function that finds the rows of a list that a line of the file stands for.
 *
 * @param places The list's column under each of the file's headings, or -1.
 */
export function createRecognizer(
  rows: readonly Cells[],
  places: readonly number[],
): (line: Cells) => number[] {
  const columns = places.filter((column) => column >= 0);
  const shown = (cells: Cells): string[] => columns.map((column) => plain(cells[column]));
  const findExact = createLookup(rows, (cells) => keyOf(shown(cells)));
  const findAlike = createLookup(rows, (cells) => keyOf(shown(cells).map(lastingPart)));
  const areCopies = (found: number[]): boolean =>
    new Set(found.map((row) => keyOf(rows[row].map(plain)))).size === 1;

  return (line) => {
    const saved = line.filter((_, place) => places[place] >= 0).map(plain);
    const known = saved.filter((cell) => cell !== '').length;
    const unknown = line.filter((cell, place) => places[place] < 0 && plain(cell) !== '').length;
    if (known === 0 || known < unknown) return [];
    const exact = findExact(keyOf(saved));
    if (exact.length > 0 && unknown === 0) return exact;
    const isRetyped = (row: number): boolean =>
      shown(rows[row]).every((cell, place) => couldBeRetyped(cell, saved[place]));
    const found =
      exact.length > 0 ? exact : findAlike(keyOf(saved.map(lastingPart))).filter(isRetyped);
    // With a column gone or digits lost, the line may fit rows that it was never about.
    return areCopies(found) ? found : [];
  };
}
