import type { Encoding } from './csv/dialect.js';

/** Kinds of file that are often mistaken for a table that can be read. */
const OTHER_FORMATS = {
  xls: 'an old or password-protected Excel workbook',
  xlsb: 'a binary Excel workbook (.xlsb)',
  ods: 'an OpenDocument file (.ods)',
  numbers: 'an Apple Numbers document',
  word: 'a Word document',
  archive: 'a compressed archive',
  pdf: 'a PDF',
  image: 'an image',
  'utf-32': 'text in UTF-32',
  json: 'JSON',
  markup: 'a web page or XML',
  rtf: 'a rich text document',
  vcard: 'a set of vCard contacts',
} as const;

export type OtherFormat = keyof typeof OTHER_FORMATS;

/** Why a table cannot be read or written. */
export type Refusal =
  | { code: 'other-format'; format: OtherFormat }
  | { code: 'not-text' }
  | { code: 'wrong-encoding'; encoding: Encoding }
  | { code: 'empty' }
  | { code: 'unclosed-quote'; row: number }
  | { code: 'empty-header-row'; row: number }
  | { code: 'header-only'; row: number }
  | { code: 'too-large'; rows: number; columns: number; cells: number }
  | { code: 'unpacks-too-large'; megabytes: number }
  | { code: 'damaged-workbook' }
  | { code: 'unknown-sheet'; sheet: string; sheets: string[] }
  /** In a stream, the header cannot be widened for a row that comes later. */
  | { code: 'long-row'; row: number }
  | { code: 'long-cell'; row: number; column: number; length: number }
  | { code: 'too-much-text'; row: number; characters: number; within: 'row' | 'table' };

const formatCount = (count: number): string => count.toLocaleString('en');

function describe(refusal: Refusal): string {
  switch (refusal.code) {
    case 'other-format':
      return `This is ${OTHER_FORMATS[refusal.format]}, not CSV or xlsx that can be read.`;
    case 'not-text':
      return 'This file is not text, or not in the chosen encoding.';
    case 'wrong-encoding':
      return `This file is not valid ${refusal.encoding.toUpperCase()} text.`;
    case 'empty':
      return 'This file is empty.';
    case 'unclosed-quote':
      return `Row ${refusal.row} opens a quote that does not close at the end of a cell.`;
    case 'empty-header-row':
      return `Row ${refusal.row} is empty, so it cannot be the header.`;
    case 'header-only':
      return `There are no rows under the header in row ${refusal.row}.`;
    case 'too-large':
      return `This table has more than ${formatCount(refusal.rows)} rows, ${formatCount(refusal.columns)} columns or ${formatCount(refusal.cells)} cells.`;
    case 'unpacks-too-large':
      return `This workbook unpacks to more than ${refusal.megabytes} MB.`;
    case 'damaged-workbook':
      return 'This workbook is damaged or incomplete.';
    case 'unknown-sheet':
      return `There is no sheet "${refusal.sheet}" with rows. There are: ${refusal.sheets.join(', ')}.`;
    case 'long-row':
      return `Row ${refusal.row} has more cells than the header.`;
    case 'long-cell':
      return `Row ${refusal.row}, column ${refusal.column} is longer than the ${formatCount(refusal.length)} characters that a workbook's cell holds.`;
    case 'too-much-text':
      return refusal.within === 'row'
        ? `Row ${refusal.row} is longer than the ${formatCount(refusal.characters)} characters that a row may have, or opens a quote that does not close.`
        : `By row ${refusal.row}, the cells add up to more than the ${formatCount(refusal.characters)} characters that a workbook may have.`;
  }
}

/** The message names the cause. What to do about it depends on the app, which reads `cause`. */
export class TableError extends Error {
  declare readonly cause: Refusal;

  constructor(refusal: Refusal) {
    super(describe(refusal), { cause: refusal });
    this.name = 'TableError';
  }
}
