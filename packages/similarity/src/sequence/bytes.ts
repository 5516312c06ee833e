// Turns a pattern and its texts into one byte a character. Each unit of a pattern gets a byte of its
// own, and every other unit becomes 0. Later patterns, which tend to be in the same script, reuse those
// bytes. For text in a script other than Latin, this is quicker than the way through UTF-8.
import { isSurrogate } from './code-points.js';

const BYTE_COUNT = 255;

export interface ByteAlphabet {
  /** For each UTF-16 unit, its byte. */
  readonly bytesByUnit: Uint8Array;
  /** For each byte from 1 to `count`, its unit. */
  readonly unitsByByte: Uint16Array;
  count: number;
}

export function createByteAlphabet(): ByteAlphabet {
  return { bytesByUnit: new Uint8Array(0x10000), unitsByByte: new Uint16Array(256), count: 0 };
}

/**
 * Writes the pattern's bytes from `start` on, and gives how many of its units are not ASCII, or -1 if
 * it is too long or has a surrogate. The bytes of earlier patterns may lose their meaning.
 */
export function writePatternBytes(
  alphabet: ByteAlphabet,
  pattern: string,
  target: Uint8Array,
  start: number,
): number {
  const { bytesByUnit, unitsByByte } = alphabet;
  const { length } = pattern;
  if (length > BYTE_COUNT) return -1;
  if (alphabet.count + length > BYTE_COUNT) {
    while (alphabet.count > 0) bytesByUnit[unitsByByte[alphabet.count--]] = 0;
  }
  let beyondAscii = 0;
  for (let offset = 0; offset < length; offset++) {
    const unit = pattern.charCodeAt(offset);
    let byte = bytesByUnit[unit];
    if (byte === 0) {
      if (unit >= 0xd800 && isSurrogate(unit)) return -1;
      byte = bytesByUnit[unit] = ++alphabet.count;
      unitsByByte[byte] = unit;
    }
    target[start + offset] = byte;
    beyondAscii += (0x7f - unit) >>> 31;
  }
  return beyondAscii;
}

/** Writes a text's bytes from `start` on, and tells whether it was free of surrogates. */
export function writeTextBytes(
  { bytesByUnit }: ByteAlphabet,
  text: string,
  target: Uint8Array,
  start: number,
): boolean {
  const { length } = text;
  for (let offset = 0; offset < length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= 0xd800 && isSurrogate(unit)) return false;
    target[start + offset] = bytesByUnit[unit];
  }
  return true;
}

/** Whether so many of some units are not ASCII that these bytes are the quicker way. */
export function suitsBytes(beyondAscii: number, units: number): boolean {
  return 8 * beyondAscii > units;
}
