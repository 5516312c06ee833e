import { expect, it } from 'vitest';
import { readCsv, readTable, streamTable } from '../src/index.js';

const noise = Array.from({ length: 2000 }, (_, index) => (index * 167 + 13) % 256);

it.each([
  ['the start of a workbook', 'PK\x03\x04\x14\0', /damaged or incomplete/],
  ['an xls workbook', [0xd0, 0xcf, 0x11, 0xe0, 0xa1], /old or password-protected Excel/],
  ['a PDF', '%PDF-1.7\n', /PDF/],
  ['a gzip archive', [0x1f, 0x8b, 8], /compressed archive/],
  ['JSON', '[\n  {"name": "Ada"}\n]', /JSON/],
  ['a web page', '<!DOCTYPE html>\n<table>', /web page/],
  ['other binary data', noise, /not text/],
  ['UTF-32', [0xff, 0xfe, 0, 0, 65, 0, 0, 0], /UTF-32/],
  ['UTF-16 that is cut short', [0xff, 0xfe, 65, 0, 66], /not valid UTF-16/],
  ['an empty file', '', /empty/],
  ['a file of blank rows', ' \n,,\n,,\n', /empty/],
  ['a header alone', 'name,email\n', /no rows under the header/],
  ['a quote that never closes', 'name,city\nAda,Cork\n"Li,Rome\nBo,Oslo', /Row 3 opens a quote/],
  ['a quote closed by a later cell', 'name,city\n"Li,Rome\nBo,"Paris, TX"', /Row 2 opens a quote/],
  ['thousands of columns', `${'a,'.repeat(2000)}\n${'1,'.repeat(2000)}`, /columns/],
])('refuses %s, and says why', async (_, file, message) => {
  await expect(readTable(Buffer.from(file))).rejects.toThrow(message);
});

it('refuses a cell that a workbook could not hold, if the table is meant for one', () => {
  const file = Buffer.from(`name,note\nAda,${'x'.repeat(32_768)}\nLi,y`);
  expect(readCsv(file).table.rows).toHaveLength(2);
  expect(() => readCsv(file, { forWorkbook: true })).toThrow(
    /^Row 2, column 2 .* 32,767 characters/,
  );
});

it('refuses a row that is too long to be matched, even late in a stream', async () => {
  const half = 'x'.repeat(2 ** 23);
  const file = Buffer.from(`name,note\n${'Ada,y\n'.repeat(20)}${half},${half}\n`);
  const { batches } = await streamTable([file], {}, 64);
  const readAll = async () => {
    for await (const batch of batches) expect(batch[0]).toEqual(['Ada', 'y']);
  };
  await expect(readAll()).rejects.toThrow(/^Row 22 .* 16,777,216 characters/);
});

it('refuses an empty row as the header', () => {
  expect(() => readCsv(Buffer.from('a\n\nb'), { headerRow: 2 })).toThrow('Row 2 is empty');
});
