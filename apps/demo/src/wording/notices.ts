import type { Notice } from '@stringent/tables';
import { counted, shorten } from '../format.js';
import { SEPARATORS } from './formats.js';

const quote = (cells: readonly string[]): string => `“${shorten(cells.join(', '), 60)}”`;

function where({ row, count }: { row: number; count: number }): string {
  return count > 1 ? `row ${row} and ${counted(count - 1, 'other place')}` : `row ${row}`;
}

/** Says what the reader noticed, and what to do about it on this page. */
export function wordNotice(notice: Notice): string {
  switch (notice.code) {
    case 'mixed-encodings':
      return 'Some lines are not UTF-8, and were read as Windows-1252. Check their accents.';
    case 'not-unicode':
      return notice.doubt
        ? 'The file is not Unicode, and some letters look wrong in Windows-1252. Choose its encoding, or save it again as CSV UTF-8.'
        : 'The file is not Unicode, so it was read as Windows-1252. If letters look wrong, choose another encoding.';
    case 'rival-separator':
      return `Two separators fit this file: “${SEPARATORS[notice.separator]}”, which was used, and “${SEPARATORS[notice.rival]}”. If the columns look wrong, choose the other.`;
    case 'unusual-quoting':
      return notice.quoting === 'single'
        ? 'The cells are in single quotes, which were taken off.'
        : 'Quotes inside cells are written as \\", and were read without the backslash.';
    case 'other-sheets':
      return `The sheet “${notice.sheet}” was read. The workbook has ${counted(notice.others.length, 'other sheet')} with rows, which the download will not hold.`;
    case 'no-header':
      return notice.doubt
        ? `Row ${notice.row}, ${quote(notice.cells)}, was read as part of the list. If it names the columns, set the header row to ${notice.row}.`
        : 'There is no header, so every row is read as part of the list.';
    case 'unsure-header':
      return `Row ${notice.row} was read as the column names. If that is wrong, set the header row, or choose 0 for none.`;
    case 'title-rows':
      return `Left out above the header: ${counted(notice.count, 'row')}, starting ${quote(notice.cells)}.`;
    case 'stray-row':
      return `Row ${notice.row}, ${quote(notice.cells)}, may be a total, a heading, units or a note. It counts as part of the list unless you remove it from the file.`;
    case 'repeated-header':
      return `The header comes again in ${where(notice)}, and was left out there.`;
    case 'reordered-header':
      return `The header comes again in ${where(notice)} with its columns in another order, so the rows under it may be in the wrong columns. Put them in one order in the file.`;
    case 'long-rows':
      return `There are too many cells in ${where(notice)}, perhaps from a separator outside quotes. They are kept in extra columns.`;
    case 'short-rows':
      return `Cells are missing from the end of ${where(notice)}, and left blank.`;
    case 'swallowed-rows':
      return `A quoted cell in ${where(notice)} runs over several lines. If they are separate rows, remove the stray quote from the file.`;
    case 'hidden-rows':
      return `The sheet hides ${counted(notice.count, 'row')}, starting at row ${notice.row}. Hidden rows are read like the others.`;
    case 'rounded-numbers':
      return `A number in ${where(notice)} has more digits than its cell shows, and was read as shown. To keep them all, give its column the format “General”.`;
    case 'uncalculated-formulas':
      return `A formula in ${where(notice)} has no saved result, so its text was read. Open the workbook in a spreadsheet program and save it again.`;
    case 'merged-cells':
      return `Cells are merged in ${where(notice)}. Only the first of them has the value, and the others are blank.`;
  }
}
