import { type DedupeOptions, dedupeRecords } from '../../src/index.js';

/** A column with no heading gets one that says nothing. */
export function toRecords(rows: string[][], header: readonly string[] = []) {
  return rows.map((cells) =>
    Object.fromEntries(cells.map((cell, at) => [header[at] || `column ${at + 1}`, cell])),
  );
}

/** The headings and then the rows, parted by " / ", with bars between the cells. */
export function parse(text: string) {
  const [header, ...rows] = text.split(' / ').map((line) => line.split('|'));
  return toRecords(rows, header);
}

export function findPeople(rows: string[][], header?: readonly string[], options?: DedupeOptions) {
  const result = dedupeRecords(toRecords(rows, header), { kind: 'people', ...options });
  return { ...result, unsure: result.pairs.filter(({ verdict }) => verdict === 'unsure') };
}

export function findGroups(rows: string[][], header?: readonly string[], threshold?: number) {
  return findPeople(rows, header, { threshold }).groups;
}
