import type { Command } from 'commander';
import type { DedupeOptions } from '../options/options.js';
import { addOutputOptions, addReadingOptions, examples } from './shared-options.js';
import { decimal, repeatable } from '../options/values.js';

export function addDedupe(program: Command): void {
  const command = program
    .command('dedupe')
    .summary('find the rows of a list that are the same person')
    .description(
      'Write a list of people with two more columns: the group of rows that are one person, and whether to keep the row.',
    )
    .argument('<file>', 'a CSV or xlsx file, or - for standard input')
    .option('--columns <names>', 'judge by these columns only, with commas between', repeatable)
    .option(
      '--threshold <score>',
      'the least score that joins two rows, from 0 to 1; at 0.5 one person is as likely as two',
      decimal(1),
    )
    .option('--unique', 'write one row for each person, with its blanks filled from the duplicates')
    .option('--unsure <file>', 'write the pairs that a person should look at to this file')
    .option(
      '--passwords <policy>',
      'give each person a password, under a preset such as nist or a policy file',
    );
  addReadingOptions(addOutputOptions(command), 1)
    .addHelpText(
      'after',
      examples('stringent dedupe people.csv -o clean.xlsx --unique --unsure check.csv'),
    )
    .action(async (path: string, options: DedupeOptions) => {
      const { runDedupe } = await import('../run/dedupe.js');
      await runDedupe(path, options);
    });
}
