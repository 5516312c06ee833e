import { getSystemErrorMap } from 'node:util';
import { report } from './report.js';

/** `diff` found a difference, or a password failed its check. */
export const EXIT_NO = 1;
export const EXIT_ERROR = 2;

/** The system's own words for a failed call, such as "no such file or directory". */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** The same error, with the file or line that it is about in front. */
export function about(subject: string, error: unknown): Error {
  return new Error(`${subject}: ${messageOf(error)}`, { cause: error });
}

/** Makes a call that can fail in one way only, and words that failure in terms of our flags. */
export function orRefuse<Result>(message: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw new Error(message, { cause: error });
  }
}

/** Ends the program with one line. */
export function fail(error: unknown): never {
  report('error', messageOf(error));
  process.exit(EXIT_ERROR);
}
