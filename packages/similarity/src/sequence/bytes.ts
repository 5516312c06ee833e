// Turns a pattern and its texts into one byte a character. A unit of the pattern becomes the last
// position that holds it, counted from 1, and every other unit becomes 0. For text in a script other
// than Latin, this is quicker than the way through UTF-8.
import { isSurrogate } from './code-points.js';

const BYTE_PATTERN_LENGTH = 255;

export interface ByteAlphabet {
  /** For each UTF-16 unit, its byte. All are 0 while there is no pattern. */
  readonly bytesByUnit: Uint8Array;
  readonly patternUnits: Uint16Array;
}

export function createByteAlphabet(): ByteAlphabet {
  return {
    bytesByUnit: new Uint8Array(0x10000),
    patternUnits: new Uint16Array(BYTE_PATTERN_LENGTH),
  };
}

/**
 * Writes the pattern's bytes from `start` on, and gives how many of its units are not ASCII, or -1 if
 * it is too long or has a surrogate.
 */
export function writePatternBytes(
  { bytesByUnit, patternUnits }: ByteAlphabet,
  pattern: string,
  target: Uint8Array,
  start: number,
): number {
  const { length } = pattern;
  if (length > BYTE_PATTERN_LENGTH) return -1;
  let hasSurrogate = false;
  let beyondAscii = 0;
  for (let offset = 0; offset < length; offset++) {
    const unit = pattern.charCodeAt(offset);
    if (unit >= 0xd800 && isSurrogate(unit)) hasSurrogate = true;
    beyondAscii += (0x7f - unit) >>> 31;
    patternUnits[offset] = unit;
    bytesByUnit[unit] = offset + 1;
  }
  for (let offset = 0; offset < length; offset++)
    target[start + offset] = bytesByUnit[patternUnits[offset]];
  return hasSurrogate ? -1 : beyondAscii;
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

export function forgetPatternBytes(
  { bytesByUnit, patternUnits }: ByteAlphabet,
  length: number,
): void {
  if (length > BYTE_PATTERN_LENGTH) return;
  for (let offset = 0; offset < length; offset++) bytesByUnit[patternUnits[offset]] = 0;
}

/** Whether so many of some units are not ASCII that these bytes are the quicker way. */
export function suitsBytes(beyondAscii: number, units: number): boolean {
  return 8 * beyondAscii > units;
}
