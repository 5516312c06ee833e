import { fold } from '@stringent/similarity';
import type { Kind, MappedJob } from '../base/kind.js';
import { type Column, type Field, joinCells, memoize, type Tables } from '../base/table.js';
import { readValues } from '../reading/values.js';

/** What a cell may state beyond the value that is read from it: a century, or a currency by sign or by code. */
const DETAILS: Readonly<Record<string, readonly RegExp[] | undefined>> = {
  date: [/(?<!\d)[12]\d{3}(?!\d)/],
  amount: [/\p{Sc}/u, /[A-Z]{3}/],
};

/** Numbers the values of a field that must agree, and each of their details. What is not stated is 0. */
function numberValues(field: Field): Int32Array[] {
  let count = 0;
  const numberOf = memoize((text) => (text === '' ? 0 : ++count));
  const { type, values } = readValues(field);
  const cells = field.flatMap(joinCells);
  const texts = values.map((value, row) => {
    // An amount of 0 is read as unknown, but it is a filled cell.
    if (type === 'amount' && value === '' && cells[row]) return '0';
    // Spacing and punctuation do not count, unless they part two digits or make a sign, as in A- and C#.
    return typeof value === 'string'
      ? fold(value.replace(/^-(?=\d)|(?<=\p{L})[-#]$/gu, '~')).replace(/(?<!\d) | (?!\d)/g, '')
      : value.text;
  });
  const details = (DETAILS[type] ?? []).map((pattern) =>
    cells.map((cell, row) => (texts[row] && pattern.exec(cell)?.[0]) ?? ''),
  );
  return [texts, ...details].map((list) => Int32Array.from(list, (text) => numberOf(text)));
}

/** Sets blank rows and exact copies aside. They would crowd out other candidates, and make their words look common. */
export function createJob(
  tables: Tables,
  kind: Kind,
  fields: readonly Field[],
  required: readonly Field[],
  isOneToOne: boolean,
): MappedJob {
  const rightOffset = tables.length === 2 ? tables[0].rowCount : 0;
  const jobRows = new Int32Array(rightOffset + (tables.at(1) ?? tables[0]).rowCount).fill(-1);
  const copies: number[][] = [];
  const originals = tables.map(({ rowCount }, side) => {
    const columns = fields.flatMap((field) => field[side]);
    const identifying = kind.findIdentifying?.(tables[side]);
    const telling = columns.filter((column) => identifying?.includes(column) ?? true);
    const seen = new Map<string, number>();
    const firsts: number[] = [];
    for (let row = 0; row < rowCount; row++) {
      if (!telling.some(({ cells }) => cells[row])) continue;
      const key = columns
        .map(({ cells }) => cells[row])
        .join('\0')
        .toLowerCase();
      let jobRow = seen.get(key);
      if (jobRow === undefined) {
        seen.set(key, (jobRow = copies.push([]) - 1));
        firsts.push(row);
      }
      jobRows[side * rightOffset + row] = jobRow;
      copies[jobRow].push(side * rightOffset + row);
    }
    return firsts;
  });
  const narrow = (field: Field): Field =>
    field.map((columns, side) =>
      columns.map(({ heading, cells }): Column => ({
        heading,
        cells: originals[side].map((row) => cells[row]),
      })),
    );
  const requiredValues = required.flatMap((field) => numberValues(narrow(field)));
  return {
    isOneTable: tables.length === 1,
    isOneToOne,
    leftCount: originals[0].length,
    rowCount: copies.length,
    fields: fields.map(narrow),
    mayPair: (a, b) =>
      requiredValues.every((values) => values[a] === values[b] || !values[a] || !values[b]),
    rightOffset,
    jobRows,
    copies,
    requiredValues,
  };
}
