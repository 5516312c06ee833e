import type { Column, Field, Table, Tables } from '../base/table.js';
import type { ColumnPair, MatchErrorCause } from '../base/types.js';
import { describe } from '../base/checks.js';
import {
  headingKey,
  isIdentifier,
  isRowNumber,
  saysNothing,
  withoutOwnIds,
} from './column-traits.js';
import { type Agreement, measureAgreements } from './measure-agreement.js';

/** The least share of a column that matching rows have in another column, if both say one thing. */
const LEAST_AGREEMENT = 0.15;

/** The fields that the caller named. Pairs that have a column in common make one field. */
export function nameFields(tables: Tables, pairs: readonly ColumnPair[]): Field[] {
  let fields: Column[][][] = [];
  for (const { left, right } of pairs) {
    const named = [left, right].map((heading, side) =>
      (tables.at(side) ?? tables[0]).columns.filter((column) => column.heading === heading),
    );
    const sides = tables.length === 1 ? [named.flat()] : named;
    const touched = fields.filter((field) =>
      field.flat().some((column) => sides.flat().includes(column)),
    );
    const merged = sides.map((columns, side) => [
      ...new Set([...touched.flatMap((field) => field[side]), ...columns]),
    ]);
    fields = [...fields.filter((field) => !touched.includes(field)), merged];
  }
  return fields;
}

/** Pairs the columns that agree best. A spare one joins the field that holds its values, as a surname joins a name. */
function pairByValues(
  fields: Column[][][],
  agreements: readonly Agreement[],
  ids: ReadonlySet<Column>,
): void {
  const fieldOf = (column: Column): Column[][] | undefined =>
    fields.find((field) => field.flat().includes(column));
  for (const { columns, held } of agreements) {
    // IDs are right or wrong, so those that mean the same agree in most matching rows.
    const least = columns.every((column) => ids.has(column)) ? 0.3 : LEAST_AGREEMENT;
    if (Math.max(...held) > least && !columns.some(fieldOf))
      fields.push(columns.map((column) => [column]));
  }
  for (const { columns, held } of agreements) {
    const side = columns.findIndex((column, at) => !fieldOf(column) && held[at] > LEAST_AGREEMENT);
    if (side >= 0) fieldOf(columns[1 - side])?.[side].push(columns[side]);
  }
}

function pairOneTable({ columns }: Table, known: readonly Field[]): Field[] {
  const spare = withoutOwnIds(columns).filter((column) => !known.flat(2).includes(column));
  return [...known, ...spare.map((column) => [[column]])];
}

function pairTwoTables(tables: readonly [Table, Table], known: readonly Field[]): Field[] {
  const taken = new Set(known.flat(2));
  const useful = tables.map(({ rowCount, columns }) => ({
    rowCount,
    columns: columns.filter(
      (column) => taken.has(column) || (column.cells.some(Boolean) && !isRowNumber(column)),
    ),
  }));
  const [left, right] = useful.map(({ columns }) => columns.filter((column) => !taken.has(column)));
  const ids = new Set([...left, ...right].filter(isIdentifier));
  const fields: Column[][][] = [];
  for (const column of left) {
    const namesakes = right.filter(
      (other) => !taken.has(other) && headingKey(other) === headingKey(column),
    );
    const other = namesakes.find(({ heading }) => heading === column.heading) ?? namesakes.at(0);
    // Two columns of IDs may be each table's own, which only their values can tell.
    if (!other || ids.has(column) || ids.has(other)) continue;
    fields.push([[column], [other]]);
    taken.add(column).add(other);
  }
  if (
    left.length > 0 &&
    right.length > 0 &&
    ![...left, ...right].every((column) => taken.has(column))
  ) {
    const hasOthers = useful.every(({ columns }) => columns.some((column) => !ids.has(column)));
    const total = ({ held }: Agreement): number => held[0] + held[1];
    const agreements = measureAgreements([useful[0], useful[1]], hasOthers ? ids : new Set())
      .filter(({ columns }) => left.includes(columns[0]) && right.includes(columns[1]))
      .sort((a, b) => total(b) - total(a));
    pairByValues(fields, agreements, ids);
  }
  // Columns that were joined are read in the order of their table.
  const inOrder = (field: Field): Field =>
    field.map((columns, side) => tables[side].columns.filter((column) => columns.includes(column)));
  return [...known, ...fields.map(inOrder)];
}

/** The fields that are worth comparing, after those that the kind of table has made `known`. */
export function pairColumns(tables: Tables, known: readonly Field[]): Field[] {
  const [left, right = left] = tables;
  const paired = tables.length === 2 ? pairTwoTables(tables, known) : pairOneTable(left, known);
  const namesakes = left.columns
    .filter(({ heading }) => right.columns.some((column) => column.heading === heading))
    .map(({ heading }) => ({ left: heading, right: heading }));
  // Whatever else is left out, the last of the columns that have the same heading are compared.
  const fields = [
    paired.filter((field) => known.includes(field) || !saysNothing(field)),
    paired,
    nameFields(tables, namesakes),
  ].find((choice) => choice.length > 0);
  if (fields || tables.length === 1) return fields ?? [];
  const [ours, theirs] = tables.map(({ columns }) =>
    columns
      .slice(0, 30)
      .map(({ heading }) => describe(heading))
      .join(', '),
  );
  const cause: MatchErrorCause = { code: 'noCommonColumn' };
  throw new RangeError(
    `The tables have no column in common, by heading or by values: left has ${ours || 'none'}, and right has ${theirs || 'none'}. Pair some in columns`,
    { cause },
  );
}
