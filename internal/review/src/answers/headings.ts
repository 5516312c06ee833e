// A file of answers shows the rows of one list or two under one header. Two columns that are
// compared share a heading, such as `name | title`, so that their values stand one above the other.
import { labelColumns, unguardFormula } from '@stringent/tables';

type Header = readonly string[];

/** The labels of a left and a right column that the matcher compares. */
export interface ColumnPair {
  readonly left: string;
  readonly right: string;
}

const JOINER = ' | ';

export function comparable(heading: string): string {
  return unguardFormula(heading).normalize().trim().toLowerCase();
}

/**
 * For each list, its column under each of the headings, or -1. A column stands under one heading:
 * a shared one if there is one, or else the first free one of its name.
 */
export function placeColumns(headings: Header, headers: readonly Header[]): number[][] {
  const ownNames = new Set(headers.flat().map(comparable));
  const wanted = headings.map(comparable);
  const isShared = (name: string): boolean =>
    headers.length === 2 && !ownNames.has(name) && name.split(JOINER).length === 2;
  return headers.map((header, side) => {
    const free: (string | undefined)[] = header.map(comparable);
    const take = (name: string): number => {
      const column = free.indexOf(name);
      if (column >= 0) free[column] = undefined;
      return column;
    };
    const shared = wanted.map((name) => (isShared(name) ? take(name.split(JOINER)[side]) : -1));
    return wanted.map((name, place) => (isShared(name) ? shared[place] : take(name)));
  });
}

/** Adds to `earlier` a heading for every column of the lists that has none yet. */
export function extendHeadings(
  earlier: Header,
  headers: readonly Header[],
  pairs: readonly ColumnPair[],
): string[] {
  const headings = [...earlier];
  const ownNames = new Set(headers.flat().map(comparable));
  const labels = headers.map((header) => labelColumns(header));
  let places = placeColumns(headings, headers);

  function headingOfLeft(column: number): string {
    const name = headers[0][column];
    const partner = pairs
      .filter(({ left }) => left === labels[0][column])
      .map(({ right }) => labels.at(1)?.indexOf(right) ?? -1)
      .find((other) => other >= 0 && !places[1].includes(other));
    if (partner === undefined) return name;
    const names = [labels[0][column], labels[1][partner]];
    const shared = names.join(JOINER);
    // A blank or repeated name, or one with a bar of its own, could not be told from the heading.
    const canBeRead =
      [column, partner].every((own, side) => {
        const namesakes = headers[side].filter(
          (other) => comparable(other) === comparable(names[side]),
        );
        return namesakes.length === 1 && headers[side][own].trim() === names[side];
      }) &&
      !names.join('').includes('|') &&
      !ownNames.has(comparable(shared));
    return canBeRead && comparable(names[0]) !== comparable(names[1]) ? shared : name;
  }

  for (const [side, header] of headers.entries()) {
    for (const [column, name] of header.entries()) {
      if (places[side].includes(column)) continue;
      headings.push(side === 0 ? headingOfLeft(column) : name);
      places = placeColumns(headings, headers);
    }
  }
  return headings;
}
