import { finishTable, layOut, type Layout } from '../layout/lay-out.js';
import type { Notice } from '../notices.js';
import { refuseBinaryFormat, refuseOtherText } from '../other-formats.js';
import { TableError } from '../table-error.js';
import type { Dialect } from './dialect.js';
import type { CsvFormat, Reading, ReadOptions } from '../types.js';
import { decode, hasUtf8Mark, type Decoded } from './decode.js';
import { findOwnDialect, guessSeparator, guessSpaced } from './guess-separator.js';
import { guessQuoting } from './quoting.js';
import { splitRows, type Split } from './split-rows.js';
import { unwrap } from './unwrap.js';

/** What Cyrillic, East Asian, Central European and Mac text turn into when read as Windows-1252. */
const GARBLED = /[\x80-\x9f]|[À-ÿ]{4}|[£¥¯³¹][a-zà-ÿ]{2}|[a-z][³¹][a-zà-ÿ]|[a-z][ŠŽŸ]|[A-Z]Ÿ[a-z]/;

export interface CsvStart {
  layout: Layout;
  format: CsvFormat;
  notices: Notice[];
  split: Split;
}

function encodingNotices({ text, encoding, mixed }: Decoded, guessed: boolean): Notice[] {
  if (mixed) return [{ code: 'mixed-encodings', doubt: true }];
  if (!guessed || encoding !== 'windows-1252') return [];
  return [{ code: 'not-unicode', doubt: GARBLED.test(text) }];
}

function guessDialect(text: string, chosen: ReadOptions, notices: Notice[]): Dialect {
  const own = chosen.headings && findOwnDialect(text, chosen.headings);
  const quoting = chosen.quoting ?? own?.quoting ?? guessQuoting(text);
  if (quoting !== 'double' && !chosen.quoting) {
    notices.push({ code: 'unusual-quoting', quoting, doubt: false });
  }
  const known = chosen.separator ?? own?.separator;
  const { separator, rival } = known ? { separator: known } : guessSeparator(text, quoting);
  if (rival) notices.push({ code: 'rival-separator', separator, rival, doubt: true });
  return {
    separator,
    quoting,
    spaced: chosen.spaced ?? own?.spaced ?? guessSpaced(text, separator),
  };
}

/** Reads a whole file, or the first lines of one, whose last row may then be cut inside a quote. */
export function startCsv(bytes: Uint8Array, chosen: ReadOptions, isWhole: boolean): CsvStart {
  refuseBinaryFormat(bytes);
  const decoded = decode(bytes, chosen.encoding);
  const { text, declared } = unwrap(decoded.text);
  refuseOtherText(text);

  const notices = encodingNotices(decoded, chosen.encoding === undefined);
  const dialect = guessDialect(
    text,
    { ...chosen, separator: chosen.separator ?? declared },
    notices,
  );
  const split = splitRows(text, dialect);
  if (split.broken !== undefined && (isWhole || split.rows.length < 2)) {
    throw new TableError({ code: 'unclosed-quote', row: split.nextRow });
  }
  const layout = layOut(split.rows, chosen, dialect, notices);
  const { encoding } = decoded;
  const { headerRow } = layout;
  const byteOrderMark = hasUtf8Mark(bytes);
  const format: CsvFormat = { kind: 'csv', encoding, byteOrderMark, ...dialect, headerRow };
  return { layout, format, notices, split };
}

/**
 * Reads a CSV or TSV file, guessing whatever part of its format is not `chosen`.
 *
 * @throws A `TableError` if the file cannot be read.
 */
export function readCsv(bytes: Uint8Array, chosen: ReadOptions = {}): Reading<CsvFormat> {
  const { layout, format, notices } = startCsv(bytes, chosen, true);
  return { table: finishTable(layout), format, notices };
}
