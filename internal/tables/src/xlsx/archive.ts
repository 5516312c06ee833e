// Lists a ZIP archive and unpacks its parts piece by piece. fflate does the inflating, but its own
// readers either hold a whole part or guess where one ends, and neither compares the checksum.
import { Inflate } from 'fflate';
import { TableError } from '../table-error.js';

export interface Part {
  /** What the archive declares. Unpacking stops at a part that turns out larger. */
  size: number;
  unpack: () => Generator<Uint8Array, void>;
}

/** Offsets in bytes, from sections 4.3.7 to 4.3.16 of the ZIP specification. */
const END = { signature: 0x06054b50, length: 22, directory: 16 };
const ZIP64 = { pointerBeforeEnd: 12, directory: 48, extraId: 1, marker: 0xffffffff };
const ENTRY = { signature: 0x02014b50, method: 10, checksum: 16, lengths: 28, length: 46 };
const ENTRY_NUMBERS = { size: 24, packedSize: 20, offset: 42 };
const LOCAL = { lengths: 26, length: 30 };
const STORED = 0;

/** Deflated data grows at most a thousandfold, which bounds what one piece takes in memory. */
const PIECE_BYTES = 2 ** 15;

export const damaged = (): TableError => new TableError({ code: 'damaged-workbook' });

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function continueCrc32(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function* unpack(
  packed: Uint8Array,
  isStored: boolean,
  size: number,
  checksum: number,
): Generator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let crc = 0;
  let length = 0;
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const piece = packed.subarray(at, at + PIECE_BYTES);
    if (isStored) ready.push(piece);
    else inflate.push(piece, at + PIECE_BYTES >= packed.length);
    for (const unpacked of ready.splice(0)) {
      length += unpacked.length;
      if (length > size) throw damaged();
      crc = continueCrc32(crc, unpacked);
      yield unpacked;
    }
  }
  if (length !== size || crc !== checksum) throw damaged();
}

/**
 * The parts of an archive by their paths, in lower case because a workbook's paths ignore case.
 *
 * @throws A `RangeError` where a damaged archive points outside itself.
 */
export function listParts(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read16 = (at: number): number => view.getUint16(at, true);
  const read32 = (at: number): number => view.getUint32(at, true);
  const read64 = (at: number): number => Number(view.getBigUint64(at, true));

  /** A number that holds the marker stands in the entry's ZIP64 field instead, in this order. */
  function readNumbers(entry: number, extra: number): number[] {
    const numbers = Object.values(ENTRY_NUMBERS).map((offset) => read32(entry + offset));
    if (!numbers.includes(ZIP64.marker)) return numbers;
    let field = extra;
    while (read16(field) !== ZIP64.extraId) field += 4 + read16(field + 2);
    let count = 0;
    return numbers.map((short) =>
      short === ZIP64.marker ? read64(field + 4 + 8 * count++) : short,
    );
  }

  let end = bytes.length - END.length;
  while (read32(end) !== END.signature) end--;
  let entry = read32(end + END.directory);
  if (entry === ZIP64.marker)
    entry = read64(read64(end - ZIP64.pointerBeforeEnd) + ZIP64.directory);

  const parts = new Map<string, Part>();
  while (read32(entry) === ENTRY.signature) {
    const name = entry + ENTRY.length;
    const extra = name + read16(entry + ENTRY.lengths);
    const [size, packedSize, offset] = readNumbers(entry, extra);
    const start =
      offset + LOCAL.length + read16(offset + LOCAL.lengths) + read16(offset + LOCAL.lengths + 2);
    const packed = bytes.subarray(start, start + packedSize);
    const isStored = read16(entry + ENTRY.method) === STORED;
    const checksum = read32(entry + ENTRY.checksum);
    const path = new TextDecoder().decode(bytes.subarray(name, extra));
    parts.set(path.toLowerCase().replaceAll('\\', '/'), {
      size,
      unpack: () => unpack(packed, isStored, size, checksum),
    });
    entry = extra + read16(entry + ENTRY.lengths + 2) + read16(entry + ENTRY.lengths + 4);
  }
  if (parts.size === 0) throw damaged();
  return parts;
}
