import type { MatchErrorCause } from '@stringent/record-match';
import { TableError, type OtherFormat, type Refusal } from '@stringent/tables';

const SAVE_AGAIN = 'Open it in your spreadsheet program, and save it as .xlsx or CSV UTF-8.';
const EXPORT_AGAIN = 'Export the list as .xlsx or CSV from the program that it came from.';

const FORMAT_ADVICE: Record<OtherFormat, string> = {
  xls: 'Open it in your spreadsheet program, and save it as .xlsx with no password.',
  xlsb: SAVE_AGAIN,
  ods: SAVE_AGAIN,
  numbers: SAVE_AGAIN,
  markup: SAVE_AGAIN,
  'utf-32': SAVE_AGAIN,
  word: 'Copy its table, and paste the rows here.',
  rtf: 'Copy its table, and paste the rows here.',
  archive: 'Unpack it, and open the list inside.',
  pdf: EXPORT_AGAIN,
  image: EXPORT_AGAIN,
  json: EXPORT_AGAIN,
  vcard: EXPORT_AGAIN,
};

const ADVICE: Record<Exclude<Refusal['code'], 'other-format'>, string> = {
  'not-text': EXPORT_AGAIN,
  'wrong-encoding': 'Choose another encoding, or save it again as CSV UTF-8.',
  empty: 'Export the list again.',
  'unclosed-quote': 'Check the separator and the quotes, or mend that row in the file.',
  'empty-header-row': 'Choose another header row, or 0 for none.',
  'header-only': 'If that row is no header, set the header row to 0.',
  'too-large': 'Remove the rows and columns that you do not need, or split the list.',
  'unpacks-too-large': 'Save the sheet with the list as CSV UTF-8, and open that.',
  'damaged-workbook': SAVE_AGAIN,
  'unknown-sheet': 'Choose one of those.',
  'long-row': 'Check the separator.',
  'long-cell': 'Download CSV instead.',
  'too-much-text': 'Remove the longest texts, or split the list.',
};

const MATCH_REFUSALS: Partial<Record<string, string>> = {
  noCommonColumn: 'No two columns have the same heading or similar values. Pair some by hand.',
  tooLarge: `This is more than the matcher takes. ${ADVICE['too-large']}`,
};

/** Adds what to do on this page to an error that says why a table was refused. */
export function withAdvice(error: unknown): Error {
  if (!(error instanceof Error)) return new Error(String(error));
  if (!(error instanceof TableError)) {
    const refusal = MATCH_REFUSALS[(error.cause as MatchErrorCause | undefined)?.code ?? ''];
    return refusal === undefined ? error : new Error(refusal);
  }
  const { cause, message } = error;
  const advice = cause.code === 'other-format' ? FORMAT_ADVICE[cause.format] : ADVICE[cause.code];
  return new Error(`${message} ${advice}`);
}
