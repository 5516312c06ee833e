import { Option, type Command } from 'commander';
import type { DiffOptions } from '../options/options.js';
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
    .addOption(new Option('--stat', 'count the edits of single characters instead').conflicts('by'))
    .option('-o, --output <file>', 'write to a file')
    .addHelpText('after', examples('stringent diff old.txt new.txt --by word'))
    .action(async (oldPath: string, newPath: string, options: DiffOptions) => {
      const { runDiff } = await import('../run/diff.js');
      await runDiff(oldPath, newPath, options);
    });
}
