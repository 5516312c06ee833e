import type { Encoding, Separator } from '@stringent/tables';
import { Option, type Command } from 'commander';
import { oneOf, splitSides, wholeNumber } from '../options/values.js';

const ENCODINGS: readonly Encoding[] = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
  'shift_jis',
  'gb18030',
  'euc-kr',
];

const SEPARATORS: Record<string, Separator> = {
  ',': ',',
  ';': ';',
  '|': '|',
  tab: '\t',
  none: 'none',
};

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write to a file, which may be .csv, .tsv or .xlsx')
    .option('--raw', 'write CSV with no guard against formulas');
}

/** With two files, a value is for both, or is `LEFT=RIGHT`, where an empty side is still guessed. */
export function addReadingOptions(command: Command, fileCount: 1 | 2): Command {
  const sides = fileCount === 2 ? ' (for both files, or as LEFT=RIGHT)' : '';
  const add = (flags: string, help: string, parse: (text: string) => unknown): void => {
    const parseEach = (text: string): unknown[] =>
      (fileCount === 2 ? splitSides(text) : [text]).map((side) =>
        side === '' ? undefined : parse(side),
      );
    command.addOption(
      new Option(flags, help)
        .argParser(parseEach)
        .helpGroup(`If the format is guessed wrong${sides}:`),
    );
  };
  add(
    '--encoding <name>',
    'such as utf-8, windows-1251 or shift_jis',
    oneOf(Object.fromEntries(ENCODINGS.map((name) => [name, name]))),
  );
  add('--separator <sign>', 'one of , ; | tab none', (text) =>
    oneOf(SEPARATORS)(text.replace(/^(\t|\\t)$/, 'tab')),
  );
  add('--header-row <number>', 'the row that names the columns, or 0 for none', wholeNumber(0));
  add('--sheet <name>', 'the sheet of a workbook', String);
  return command;
}
