import type { Notice } from '@stringent/tables';
import { nameOf } from './input.js';
import { counted, report } from './report.js';

const QUOTED_LENGTH = 60;

function quote(cells: readonly string[]): string {
  const text = cells.filter((cell) => cell !== '').join(', ');
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}

export function describeRows({ row, count }: { row: number; count: number }): string {
  return count > 1 ? `row ${row} and ${counted(count - 1, 'more', 'more')}` : `row ${row}`;
}

function describe(notice: Notice): string {
  switch (notice.code) {
    case 'mixed-encodings':
      return 'Read the lines that are not UTF-8 as Windows-1252.';
    case 'not-unicode':
      return 'Read as Windows-1252, as it is not Unicode. If letters look wrong, give --encoding.';
    case 'rival-separator':
      return `Split at ${quote([notice.separator])}, though ${quote([notice.rival])} fits too. --separator chooses.`;
    case 'unusual-quoting':
      return notice.quoting === 'single'
        ? 'Took single quotes off the cells.'
        : 'Read \\" as a quote.';
    case 'other-sheets':
      return `Read the sheet ${quote([notice.sheet])}, and not ${quote(notice.others)}. --sheet chooses.`;
    case 'no-header':
      return `Read row ${notice.row}, ${quote(notice.cells)}, as data. If it names the columns, give --header-row ${notice.row}.`;
    case 'unsure-header':
      return `Read row ${notice.row} as the column names. --header-row chooses another, or 0 for none.`;
    case 'title-rows':
      return `Left out ${counted(notice.count, 'row')} above the header, from ${quote(notice.cells)} on.`;
    case 'stray-row':
      return `Kept row ${notice.row}, ${quote(notice.cells)}, though it may be a total, a heading or a note.`;
    case 'repeated-header':
      return `Left out a repeat of the header in ${describeRows(notice)}.`;
    case 'reordered-header':
      return `The header recurs in another order in ${describeRows(notice)}, so later cells may be in the wrong columns.`;
    case 'long-rows':
      return `Added columns for the extra cells of ${describeRows(notice)}. Is a separator outside quotes?`;
    case 'short-rows':
      return `Filled the end of ${describeRows(notice)} with blank cells.`;
    case 'swallowed-rows':
      return `A quoted cell spans lines in ${describeRows(notice)}. If those are rows, remove the stray quote.`;
    case 'hidden-rows':
      return `Read ${describeRows(notice)}, which the sheet hides.`;
    case 'rounded-numbers':
      return `Read numbers as the sheet shows them, which drops digits in ${describeRows(notice)}. Only an xlsx result keeps them.`;
    case 'uncalculated-formulas':
      return `Read a formula as text in ${describeRows(notice)}, as no result is saved. Open the workbook and save it.`;
    case 'merged-cells':
      return `Only the first of the merged cells has the value, in ${describeRows(notice)}.`;
  }
}

/** Says what the reader guessed or changed. */
export function reportNotices(path: string, notices: readonly Notice[]): void {
  for (const notice of notices) {
    report(notice.doubt ? 'warning' : 'note', `${nameOf(path)}: ${describe(notice)}`);
  }
}
