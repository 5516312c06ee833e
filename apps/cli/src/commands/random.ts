import { Option, type Command } from 'commander';
import { ALPHABETS, type RandomOptions } from '../options/options.js';
import { addOutputOptions, examples } from './shared-options.js';
import { wholeNumber } from '../options/values.js';

/** The most characters that random-text draws for a text, and the most texts that it keeps apart. */
const LIMIT = 2 ** 24;

export function addRandom(program: Command): void {
  const command = program
    .command('random')
    .summary('make random codes, all different')
    .description('Write random texts, one a line and all different.')
    .option('--length <length>', 'how many characters each has', wholeNumber(1, LIMIT), 20)
    .addOption(
      new Option(
        '--template <text>',
        'a shape in which each # is drawn; \\# is a plain #',
      ).conflicts('length'),
    )
    .addOption(
      new Option(
        '--alphabet <name>',
        'what to draw from: by default alphanumeric, or for --check and --read crockford32',
      ).choices(ALPHABETS),
    )
    .addOption(
      new Option('--characters <text>', 'draw from exactly these instead').conflicts('alphabet'),
    )
    .option('--check', 'make the last drawn character a check that catches slips in typing')
    .addOption(
      new Option(
        '--read',
        'write each line of standard input as --check issued it, or blank, and exit with 1, if it has a slip',
      ).conflicts(['count', 'seed']),
    )
    .option('--count <count>', 'how many to make', wholeNumber(0, LIMIT), 1)
    .option('--seed <text>', 'give the same texts every time, which are then no secret');
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples(
        "stringent random --template 'SALE-####-####' --check --count 1000",
        "stringent random --template 'SALE-####-####' --read < typed.txt",
      ),
    )
    .action(async (options: RandomOptions) => {
      const { runRandom } = await import('../run/random.js');
      await runRandom(options);
    });
}
