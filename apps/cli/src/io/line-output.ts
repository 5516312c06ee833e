import type { OutputOptions } from '../options/options.js';
import { openSink, type SinkOptions } from './sink.js';

export interface LineOutput {
  write(lines: readonly string[]): Promise<void>;
  finish(): Promise<void>;
}

const LINES_A_WRITE = 10_000;

/** Writes one text a line or, to a file that is named as a table, one column under `heading`. */
export async function openLineOutput(
  { output, raw }: OutputOptions,
  heading: string,
  options: SinkOptions,
): Promise<LineOutput> {
  if (/\.(csv|tsv|xlsx)$/i.test(output ?? '')) {
    const { openTableOutput } = await import('./table-output.js');
    const table = await openTableOutput(output, { ...options, raw, exactColumn: 0 });
    await table.write([[heading]]);
    return {
      write: (lines) => table.write(lines.map((line) => [line])),
      finish: () => table.finish(),
    };
  }
  const sink = await openSink(output, options);
  return {
    async write(lines) {
      for (let start = 0; start < lines.length; start += LINES_A_WRITE) {
        await sink.write(`${lines.slice(start, start + LINES_A_WRITE).join('\n')}\n`);
      }
    },
    finish: () => sink.finish(),
  };
}
