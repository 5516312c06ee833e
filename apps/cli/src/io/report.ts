import type { WriteStream } from 'node:tty';
import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];
export type Paint = (style: Style, text: string) => string;

/** Colours text only for a terminal, and not under `NO_COLOR` or `TERM=dumb`. */
export function painterFor(stream: WriteStream): Paint {
  if (!stream.isTTY || !stream.hasColors()) return (_, text) => text;
  return (style, text) => styleText(style, text, { validateStream: false });
}

/** Whatever a URL holds before its host. A mistyped command can put one in any message. */
const URL_CREDENTIALS = /(?<=:\/\/)\S*@|(?<=[?&]password=)[^\s&']*/gi;

/** Messages quote files, whose line breaks and escape codes must not reach the terminal. */
function toSafeLine(message: string): string {
  return message
    .replace(URL_CREDENTIALS, '')
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}

const LABEL_STYLES = { error: 'red', warning: 'yellow', note: 'cyan' } as const;

/** Returns to the start of the line and erases it, as a progress bar may be there. */
const CLEAR_LINE = '\r\x1b[K';

export function say(line: string, label = ''): void {
  const { stderr } = process;
  const start = stderr.isTTY && process.env.TERM !== 'dumb' ? CLEAR_LINE : '';
  stderr.write(`${start}${label}${toSafeLine(line)}\n`);
}

/** Writes one line to standard error. */
export function report(kind: keyof typeof LABEL_STYLES, message: string): void {
  say(message, `stringent: ${painterFor(process.stderr)(LABEL_STYLES[kind], `${kind}:`)} `);
}

/** `toLocaleString` would load Intl's data, which slows the start of a small job. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as "1 row" or "1,200 rows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${withCommas(count)} ${count === 1 ? singular : plural}`;
}
