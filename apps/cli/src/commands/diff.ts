import { Option, type Command } from 'commander';
import type { DiffOptions } from '../options/options.js';
import { workLimit } from '../options/values.js';
import { examples } from './shared-options.js';

export function addDiff(program: Command): void {
  program
    .command('diff')
    .summary('show what changed between two texts')
    .description(
      'Write a unified diff, or the text with [-deletions-] and {+insertions+} marked in place. The exit code is 1 if the files differ.',
    )
    .argument('<old>', 'a text file, or - for standard input')
    .argument('<new>', 'the file to compare it with')
    .addOption(
      new Option('--by <unit>', 'the smallest thing that can change')
        .choices(['line', 'word', 'grapheme'])
        .default('line'),
    )
    .addOption(new Option('-y, --side-by-side', 'show both files in two columns').conflicts('by'))
    .option('-i, --ignore-case', 'a change of case alone is no change')
    .option('-w, --ignore-whitespace', 'spaces, tabs and line ends do not count')
    .addOption(
      new Option('--stat', 'count the edits of single characters instead').conflicts([
        'by',
        'sideBySide',
        'ignoreCase',
        'ignoreWhitespace',
      ]),
    )
    .option(
      '--max-cells <count>',
      'the most work to do, as edits times length (default: 1e11)',
      workLimit,
    )
    .option('-o, --output <file>', 'write to a file')
    .addHelpText(
      'after',
      examples(
        'stringent diff old.txt new.txt --by word',
        'stringent diff old.js new.js -w --side-by-side',
      ),
    )
    .action(async (oldPath: string, newPath: string, options: DiffOptions) => {
      const { runDiff } = await import('../run/diff.js');
      await runDiff(oldPath, newPath, options);
    });
}
