// Writes the fewest parts that make a workbook (ECMA-376, part 1, 12.2).
import { strToU8, zipSync } from 'fflate';
import { GENERAL, textOf, type Cell } from '../cell.js';
import { joinBytes } from '../csv/byte-blocks.js';
import {
  createTextCounter,
  refuseLargeTable,
  refuseLargeWorkbook,
  refuseLongRow,
} from '../limits.js';
import type { Rows } from '../types.js';
import { BUILT_IN_FORMATS } from './built-in-formats.js';
import { escapeText } from './xml.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The parts that the workbook refers to, by their types. */
const PARTS = {
  worksheet: 'worksheets/sheet1.xml',
  styles: 'styles.xml',
  sharedStrings: 'sharedStrings.xml',
};

const TEXT_FORMAT = '@';
const FIRST_CUSTOM_FORMAT = 164;

/** Columns are made wide enough for their first rows, within these bounds in characters. */
const WIDTH = { sampleRows: 200, min: 8, max: 50, monthOrDay: 10 };

/** How much XML is gathered as text before it is turned into bytes. */
const PIECE_LENGTH = 2 ** 16;

/** Numbers each distinct text in the order in which it first comes. */
function numberOf(numbers: Map<string, number>, text: string): number {
  const number = numbers.get(text) ?? numbers.size;
  numbers.set(text, number);
  return number;
}

/** 0 is `A`, and 27 is `AB`. */
function lettersOf(column: number): string {
  const before = column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

/** A number that does not fit shows as `####`, and a format may spell out what the text does not. */
function widthOf(cell: Cell): number {
  const names = typeof cell === 'string' ? 0 : (cell.format.match(/mmmm|dddd/gi)?.length ?? 0);
  return textOf(cell).length + 2 + names * WIDTH.monthOrDay;
}

function describeColumn(sample: readonly Cell[], column: number, textStyle: number): string {
  const width = Math.min(Math.max(...sample.map(widthOf), WIDTH.min), WIDTH.max);
  // What is typed into a column of text later, such as `007`, then stays text too.
  const style = sample.every((cell) => typeof cell === 'string') ? textStyle : 0;
  return `<col min="${column + 1}" max="${column + 1}" width="${width}" style="${style}" customWidth="1"/>`;
}

function* writeSheet(
  rows: Rows,
  strings: Map<string, number>,
  formats: Map<string, number>,
): Generator<string> {
  const textStyle = numberOf(formats, TEXT_FORMAT);
  const sample = rows.slice(0, WIDTH.sampleRows);
  const letters = rows[0].map((_, column) => lettersOf(column));
  const countText = createTextCounter();

  function writeCell(cell: Cell, reference: string): string {
    if (cell === '') return '';
    if (typeof cell === 'string') {
      return `<c r="${reference}" s="${textStyle}" t="s"><v>${numberOf(strings, cell)}</v></c>`;
    }
    const value = Number(cell.value);
    if (!Number.isFinite(value)) return writeCell(cell.text, reference);
    const type = typeof cell.value === 'boolean' ? ' t="b"' : '';
    return `<c r="${reference}" s="${numberOf(formats, cell.format)}"${type}><v>${value}</v></c>`;
  }

  yield `<worksheet ${MAIN}><dimension ref="A1:${letters.at(-1) ?? 'A'}${rows.length}"/>`;
  yield '<sheetViews><sheetView workbookViewId="0">';
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield '</sheetView></sheetViews><cols>';
  yield* letters.map((_, at) =>
    describeColumn(
      sample.map((cells) => cells[at]),
      at,
      textStyle,
    ),
  );
  yield '</cols><sheetData>';
  for (const [index, cells] of rows.entries()) {
    const number = index + 1;
    const texts = cells.map(textOf);
    refuseLongRow(texts, number, true);
    for (const text of texts) countText(text, number);
    const written = cells.map((cell, column) => writeCell(cell, `${letters[column]}${number}`));
    yield `<row r="${number}">${written.join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

function* writeStrings(strings: Iterable<string>): Generator<string> {
  yield `<sst ${MAIN}>`;
  for (const text of strings) yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
  yield '</sst>';
}

/** There is one style for each format. A built-in one keeps its number, and so its regional look. */
function* writeStyles(formats: readonly string[]): Generator<string> {
  const builtIn = new Map([...BUILT_IN_FORMATS].map(([id, format]) => [format, id]));
  const custom = formats.filter((format) => !builtIn.has(format));
  const idOf = (format: string): number =>
    builtIn.get(format) ?? FIRST_CUSTOM_FORMAT + custom.indexOf(format);
  const plain = 'fontId="0" fillId="0" borderId="0"';
  yield `<styleSheet ${MAIN}><numFmts count="${custom.length}">`;
  yield* custom.map(
    (format) => `<numFmt numFmtId="${idOf(format)}" formatCode="${escapeText(format)}"/>`,
  );
  yield '</numFmts><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>';
  yield '<fills count="2"><fill><patternFill patternType="none"/></fill>';
  yield '<fill><patternFill patternType="gray125"/></fill></fills>';
  yield '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>';
  yield `<cellStyleXfs count="1"><xf numFmtId="0" ${plain}/></cellStyleXfs>`;
  yield `<cellXfs count="${formats.length}">`;
  yield* formats.map(
    (format) => `<xf numFmtId="${idOf(format)}" ${plain} xfId="0" applyNumberFormat="1"/>`,
  );
  yield '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
  yield '</styleSheet>';
}

function* writeRelationships(targets: Record<string, string>): Generator<string> {
  yield `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`;
  for (const [index, [type, target]] of Object.entries(targets).entries()) {
    yield `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  }
  yield '</Relationships>';
}

function* writeContentTypes(): Generator<string> {
  yield `<Types xmlns="${SCHEMAS}/package/2006/content-types">`;
  yield '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  yield '<Default Extension="xml" ContentType="application/xml"/>';
  for (const [type, path] of Object.entries({ 'sheet.main': 'workbook.xml', ...PARTS })) {
    yield `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  }
  yield '</Types>';
}

/** `rows` starts with the header. */
export function writeWorkbook(rows: Rows): Uint8Array<ArrayBuffer> {
  refuseLargeTable(rows.length - 1, rows[0].length);
  let unpacked = 0;
  function encode(texts: Iterable<string>): Uint8Array {
    const pieces: Uint8Array[] = [];
    let held = DECLARATION;
    const flush = (): void => {
      const piece = strToU8(held);
      pieces.push(piece);
      held = '';
      unpacked += piece.length;
      refuseLargeWorkbook(unpacked);
    };
    for (const text of texts) {
      held += text;
      if (held.length > PIECE_LENGTH) flush();
    }
    flush();
    return joinBytes(pieces);
  }

  const strings = new Map<string, number>();
  const formats = new Map([[GENERAL, 0]]);
  // Writing the sheet is what gathers the strings and the formats.
  const sheet = encode(writeSheet(rows, strings, formats));
  const parts = {
    '[Content_Types].xml': encode(writeContentTypes()),
    '_rels/.rels': encode(writeRelationships({ officeDocument: 'xl/workbook.xml' })),
    'xl/workbook.xml': encode([
      `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>`,
      '<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>',
    ]),
    'xl/_rels/workbook.xml.rels': encode(writeRelationships(PARTS)),
    [`xl/${PARTS.worksheet}`]: sheet,
    [`xl/${PARTS.styles}`]: encode(writeStyles([...formats.keys()])),
    [`xl/${PARTS.sharedStrings}`]: encode(writeStrings(strings.keys())),
  };
  // Higher levels take much longer, and save little.
  return zipSync(parts, { level: 2 });
}
