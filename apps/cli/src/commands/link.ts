import { availableParallelism } from 'node:os';
import { Option, type Command } from 'commander';
import type { LinkCommandOptions, WorkerCommandOptions } from '../options/options.js';
import { SCORER_NAMES } from '../options/scorers.js';
import { addOutputOptions, addReadingOptions, examples } from './shared-options.js';
import { decimal, repeatable, wholeNumber } from '../options/values.js';

const MAX_THREADS = 256;

function threadsOption(): Option {
  return new Option('--threads <count>', 'how many threads do the matching')
    .argParser(wholeNumber(1, MAX_THREADS))
    .default(availableParallelism(), 'one for each core');
}

export function addLink(program: Command): void {
  const command = program
    .command('link')
    .summary('find the best row of one table for each row of another')
    .description(
      'Write each row of the left table, then a score, then the columns of its best match in the right table.',
    )
    .argument('<left>', 'a CSV or xlsx file, or - for standard input')
    .argument('<right>', 'the table to look in, which is held in memory')
    .option(
      '--on <column[=column]>',
      'the column to compare, or left=right if the names differ; repeat it to join several with a space',
      repeatable,
    )
    .option('--min-similarity <score>', 'leave out matches below this, from 0 to 1', decimal(1))
    .option(
      '--limit <count>',
      'the most matches for a row, each on a line of its own',
      wholeNumber(1),
      1,
    )
    .addOption(new Option('--one-to-one', 'use each right row at most once').conflicts('queue'))
    .addOption(
      new Option('--scorer <name>', 'how to compare, by default tfIdf').choices(SCORER_NAMES),
    )
    .option(
      '--max-distance <edits>',
      'leave out matches above this distance; alone, it means levenshtein',
      decimal(),
    )
    .option('--fold', 'ignore case, accents and punctuation, as tfIdf always does')
    .addOption(threadsOption())
    .option('--queue <url>', 'send the work through Redis to "stringent worker" processes')
    .option(
      '--wait <seconds>',
      'give up when a queue has made no progress for this long',
      wholeNumber(1),
      60,
    );
  addReadingOptions(addOutputOptions(command), 2)
    .addHelpText(
      'after',
      examples(
        'stringent link ours.csv theirs.xlsx --on name=title -o linked.csv',
        'stringent link a.csv b.csv --on street --on town --min-similarity 0.6',
      ),
    )
    .action(async (left: string, right: string, options: LinkCommandOptions) => {
      const { runLink } = await import('../run/link.js');
      await runLink(left, right, options);
    });
}

export function addWorker(program: Command): void {
  program
    .command('worker')
    .summary('take the work of "link --queue" from Redis')
    .description(
      'Take the work of "stringent link --queue" from Redis, until stopped. Run one on each machine.',
    )
    .requiredOption('--queue <url>', 'the Redis server, as redis://… or rediss://…')
    .addOption(threadsOption())
    .addHelpText('after', examples('stringent worker --queue redis://queue.example.com:6379'))
    .action(async (options: WorkerCommandOptions) => {
      const { runWorker } = await import('../run/worker.js');
      await runWorker(options);
    });
}
