import { TableError } from '../table-error.js';
import type { Encoding } from './dialect.js';

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** Whether some lines of a UTF-8 file had to be read as Windows-1252. */
  mixed: boolean;
}

const SAMPLE_BYTES = 4096;
const LINE_FEED = 0x0a;

function tryDecode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Without a byte order mark, UTF-16 shows in the zero half of each digit, separator and line end. */
export function findUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= Math.max(sample.length / 20, 2 * Math.min(even, odd), 2)) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Text in an older encoding forms a valid UTF-8 sequence only now and then, by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (hasUtf8Mark(bytes)) return true;
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

/** For UTF-8 to which another program has added lines of its own. */
function decodeEachLine(bytes: Uint8Array): string {
  const lines: (string | undefined)[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    lines.push(tryDecode(line, 'utf-8') ?? tryDecode(line, 'windows-1252'));
    start = end;
  }
  return lines.join('');
}

/** Turns a file into text, and throws rather than replace a byte that it cannot read. */
export function decode(bytes: Uint8Array, chosen?: Encoding): Decoded {
  const encoding = chosen ?? findUtf16(bytes) ?? 'utf-8';
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return { text, encoding, mixed: false };
  if (encoding !== 'utf-8') throw new TableError({ code: 'wrong-encoding', encoding });
  if (chosen === undefined && !isMostlyUtf8(bytes)) return decode(bytes, 'windows-1252');
  return { text: decodeEachLine(bytes), encoding, mixed: true };
}
