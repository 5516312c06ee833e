import type { RoundingMode } from '@stringent/double-format';
import { Option, type Command } from 'commander';
import type { FormatOptions } from '../options/options.js';
import { addOutputOptions, examples } from './shared-options.js';

const ROUNDING_MODES: RoundingMode[] = [
  'halfEven',
  'halfExpand',
  'halfTrunc',
  'halfCeil',
  'halfFloor',
  'expand',
  'trunc',
  'ceil',
  'floor',
];

/** Commander takes `-1E3`, `-Infinity` or the pattern `-#,##0` for an option that it does not know. */
function acceptMinusSigns(command: Command): void {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const { operands, unknown } = parseOptions(args);
    const end = unknown.includes('--') ? unknown.indexOf('--') : unknown.length;
    const options = unknown.slice(0, end).filter((arg) => /^-(-|[a-z]+$)(?<!-Infinity)/i.test(arg));
    if (options.length > 0) return { operands, unknown: options };
    return { operands: [...operands, ...unknown.filter((_, at) => at !== end)], unknown: [] };
  };
}

export function addFormat(program: Command): void {
  const command = program
    .command('format')
    .summary('format numbers by a pattern, exactly')
    .description(
      "Format numbers by a pattern of Java's DecimalFormat. Every digit is read exactly, however many there are.",
    )
    .argument('<pattern>', "such as '#,##0.00', with ¤ for the currency")
    .argument('[numbers...]', 'such as -1234.5; without any, each line of standard input')
    .option('--locale <tag>', 'whose separators and digits to use, such as de or en-IN')
    .option('--currency <code>', 'what ¤ stands for, such as EUR')
    .addOption(
      new Option('--rounding <mode>', 'how to round').choices(ROUNDING_MODES).default('halfEven'),
    );
  acceptMinusSigns(command);
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples(
        "stringent format '#,##0.00 ¤' --locale de --currency EUR 1234.5",
        "stringent format '0.0%' < shares.txt",
      ),
    )
    .action(async (pattern: string, numbers: string[], options: FormatOptions) => {
      const { runFormat } = await import('../run/format.js');
      await runFormat(pattern, numbers, options);
    });
}
