import { wrongKind } from './arguments/errors.js';
import { isAscii } from './text/code-points.js';

const LINE_ENDS = /[\r\n]+/;
const RELATIVE_PATH = /^\.\.?[/\\][^\r\n]*$/;
/** The throws of four or five dice, which stand before each word of a diceware file. */
const DICE = /^[1-6]{4,5}[\t ]+/;
/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20's TextDecoder reads as Latin-1 controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/**
 * Reads what is not valid UTF-8. Lists get joined from many sources, and one stray byte must not
 * garble all the other words: a file that is mostly UTF-8 keeps the lines that are.
 */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = decodeWindows1252(bytes);
  const lines = new TextDecoder().decode(bytes).split(LINE_ENDS);
  const isBroken = (line: string): boolean => line.includes('\ufffd');
  const beyondAscii = lines.filter((line) => !isAscii(line));
  if (2 * beyondAscii.filter(isBroken).length >= beyondAscii.length) return legacy;
  const legacyLines = legacy.split(LINE_ENDS);
  return lines.map((line, index) => (isBroken(line) ? legacyLines[index] : line)).join('\n');
}

function decode(bytes: Uint8Array): string {
  const declared = declaredEncoding(bytes);
  const text = decodeStrictly(bytes, declared ?? 'UTF-8');
  if (text !== undefined) return text;
  if (declared === undefined) return decodeMixed(bytes);
  throw new SyntaxError(`file must be valid ${declared}, as its byte order mark says`);
}

function isBytes(value: unknown): value is Uint8Array {
  // Not instanceof: under Jest, a Buffer is not an instance of the test's Uint8Array.
  return Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/**
 * Reads a file of one word a line: UTF-8, UTF-16 with a byte order mark, or Windows-1252, with any
 * line ends. Lines are trimmed, and blank ones dropped. A diceware file loses its numbers.
 *
 * @param file The file's bytes or its text, not its name.
 * @example
 * const banned = readWordList('contoso\nfabrikam\n');
 * const policy = createPolicy(nist(), { lists: { common: banned } });
 *
 * @throws TypeError if `file` is neither a Uint8Array nor a string.
 * @throws RangeError if it is a one-line string that starts with `./` or `../`, like a path.
 * @throws SyntaxError if it is not text in one of those encodings.
 */
export function readWordList(file: Uint8Array | string): string[] {
  if (typeof file !== 'string' && !isBytes(file)) {
    throw wrongKind('file', 'a Uint8Array or a string', file);
  }
  if (typeof file === 'string' && RELATIVE_PATH.test(file)) {
    throw new RangeError("file must be the file's contents, got a path: read the file first");
  }
  const text = typeof file === 'string' ? file : decode(file);
  // Words that are misread would block nothing, and nobody would notice.
  if (text.includes('\0')) {
    throw new SyntaxError(
      'file must be text, got a NUL: it is binary, or UTF-16 with no byte order mark',
    );
  }
  // Trimming takes off a byte order mark too.
  const lines = text
    .split(LINE_ENDS)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const isDiceware = lines.every((line) => DICE.test(line));
  return isDiceware ? lines.map((line) => line.replace(DICE, '')) : lines;
}
