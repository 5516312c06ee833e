import { Option, type Command } from 'commander';
import type { DedupeOptions, MatchCommandOptions } from '../options/options.js';
import { decimal, repeatable, wholeNumber } from '../options/values.js';
import { addOutputOptions, addReadingOptions, examples } from './shared-options.js';

function addMatcherOptions(command: Command): Command {
  const kind = new Option('--kind <kind>', 'what the rows stand for, if that is guessed wrong');
  const answering = [
    new Option('--unsure <file>', 'write the unsure pairs, with a column "same" for yes or no'),
    new Option('--answers <file>', 'learn from that column; may be repeated').argParser(repeatable),
    new Option(
      '--ask <count>',
      'ask this many questions at the terminal, and save each answer to --answers',
    ).argParser(wholeNumber(1)),
  ];
  command.addOption(kind.choices(['people', 'things']));
  for (const option of answering) command.addOption(option.helpGroup('Questions and answers:'));
  return addOutputOptions(command);
}

export function addMatch(program: Command): void {
  const command = program
    .command('match')
    .summary('say which rows of two tables are the same')
    .description(
      'Write each row of the left table, then a verdict (same, unsure or blank), a probability and the columns of its match in the right table. It needs no option.',
    )
    .argument('<left>', 'a CSV or xlsx file, or - for standard input')
    .argument('<right>', 'the table to look in')
    .option(
      '--on <column[=column]>',
      'compare only this column, or left=right if the names differ; may be repeated',
      repeatable,
    )
    .option(
      '--must-agree <column[=column]>',
      'never pair rows whose filled cells differ here; may be repeated',
      repeatable,
    )
    .option('--one-to-one', 'make each right row the same as one left row at most')
    .option('--threshold <probability>', 'the least probability for same, from 0 to 1', decimal(1))
    .option('--unmatched <file>', 'write the right rows that are in no pair to this file');
  addReadingOptions(addMatcherOptions(command), 2)
    .addHelpText(
      'after',
      examples(
        'stringent match ours.csv theirs.xlsx -o matched.xlsx --unsure ask.csv',
        'stringent match ours.csv theirs.xlsx -o matched.xlsx --answers ask.csv',
      ),
    )
    .action(async (left: string, right: string, options: MatchCommandOptions) => {
      const { runMatch } = await import('../run/match.js');
      await runMatch(left, right, options);
    });
}

export function addDedupe(program: Command): void {
  const command = program
    .command('dedupe')
    .summary('find the rows of one table that are the same')
    .description(
      'Write a table with two more columns: the group of rows that are the same person or thing, and whether to keep the row.',
    )
    .argument('<file>', 'a CSV or xlsx file, or - for standard input')
    .option('--columns <names>', 'judge by these columns only, with commas between', repeatable)
    .option('--must-agree <names>', 'never join rows whose filled cells differ here', repeatable)
    .option(
      '--threshold <score>',
      'the least score that joins two rows, from 0 to 1; at 0.5 they are as likely the same as not',
      decimal(1),
    )
    .option('--unique', 'write one row for each group, with its blanks filled from the duplicates')
    .option(
      '--passwords <policy>',
      'give each person a password, under a preset such as nist or a policy file',
    );
  addReadingOptions(addMatcherOptions(command), 1)
    .addHelpText(
      'after',
      examples('stringent dedupe people.csv -o clean.xlsx --unique --unsure check.csv'),
    )
    .action(async (path: string, options: DedupeOptions) => {
      const { runDedupe } = await import('../run/dedupe.js');
      await runDedupe(path, options);
    });
}
