import { splitsCharacter } from '../sequence/code-points.js';

/** A flag, a Hangul syllable spelt in jamo, or any one character. */
const BASE =
  /[\u{1f1e6}-\u{1f1ff}]{2}|[\u1100-\u115f]?[\u1160-\u11a7][\u11a8-\u11ff]?|[\uac00-\ud7a3][\u11a8-\u11ff]|[^]/uy;

/** A joiner with the emoji after it, a non-joiner, a mark, a skin tone, or a tag of a flag. */
const EXTENSION =
  /\u200d\p{Extended_Pictographic}?|\u200c|[\p{M}\p{Emoji_Modifier}\u0e33\u0eb3\uff9e\uff9f\u{e0020}-\u{e007f}]/uy;

/**
 * The end of the grapheme at `start`, for engines with no `Intl.Segmenter`. It knows marks, emoji
 * and Hangul, but not Unicode's rarer rules, such as those for Indic conjuncts.
 */
function approximateGraphemeEnd(text: string, start: number): number {
  // Nothing attaches to a control character, such as a line break.
  if (text.charCodeAt(start) < 0x20) return start + 1;
  BASE.lastIndex = start;
  BASE.test(text);
  let end = BASE.lastIndex;
  EXTENSION.lastIndex = end;
  while (EXTENSION.test(text)) end = EXTENSION.lastIndex;
  return end;
}

/** Node 20 copies the whole input for each segment that it yields, so it gets small pieces. */
const PIECE_LENGTH = 128;

const CARRIAGE_RETURN = 0x0d;

let segmenter: Intl.Segmenter | undefined;

/** Whether a character is one of the common ones that never share a grapheme with each other. */
function standsAlone(unit: number): boolean {
  if (unit < 0x300) return unit !== CARRIAGE_RETURN;
  return (
    (unit >= 0x370 && unit <= 0x482) || // Greek and Cyrillic
    (unit >= 0x5d0 && unit <= 0x5ea) || // Hebrew letters
    (unit >= 0x620 && unit <= 0x64a) || // Arabic letters
    (unit >= 0x1e00 && unit <= 0x1fff) || // More Latin and Greek
    (unit >= 0x2010 && unit <= 0x2027) || // Dashes and quotation marks
    (unit >= 0x3000 && unit <= 0x3029) || // CJK punctuation
    (unit >= 0x3041 && unit <= 0x3096) || // Hiragana
    (unit >= 0x30a0 && unit <= 0x30ff) || // Katakana
    (unit >= 0x4e00 && unit <= 0x9fff) || // Han
    (unit >= 0xac00 && unit <= 0xd7a3) || // Hangul syllables
    (unit >= 0xff01 && unit <= 0xff5e) // Full-width forms
  );
}

/** Cuts after a whole character, because half of a surrogate pair would end a grapheme early. */
function pieceEndAt(text: string, end: number): number {
  return Math.min(splitsCharacter(text, end) ? end + 1 : end, text.length);
}

/**
 * Makes a function that takes the start of a grapheme of `text` and gives its end. Call it with
 * rising offsets. `Intl.Segmenter` is slow, so it is asked only where characters may join.
 */
export function createGraphemeReader(text: string): (start: number) => number {
  let segments: Intl.Segments | undefined;
  let pieceStart = 0;
  let pieceEnd = 0;

  function segmentEnd(start: number): number {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    // A piece that grew to hold one huge grapheme is too long to go on with.
    if (pieceEnd - pieceStart > 2 * PIECE_LENGTH) segments = undefined;
    for (let length = PIECE_LENGTH; ; length *= 2) {
      const found = segments?.containing(start - pieceStart);
      // At a surrogate pair WebKit's segment starts a grapheme too early, so only its end is trusted.
      const end = found === undefined ? Infinity : pieceStart + found.index + found.segment.length;
      // A grapheme that reaches the end of the piece may go on past the cut.
      if (end < pieceEnd || end === text.length) return end;
      pieceStart = start;
      pieceEnd = pieceEndAt(text, start + length);
      segments = segmenter.segment(text.slice(pieceStart, pieceEnd));
    }
  }

  return (start) => {
    const next = start + 1;
    if (next === text.length) return next;
    const unit = text.charCodeAt(start);
    const nextUnit = text.charCodeAt(next);
    if (standsAlone(unit) && (standsAlone(nextUnit) || nextUnit === CARRIAGE_RETURN)) return next;
    if (unit === CARRIAGE_RETURN) return text[next] === '\n' ? next + 1 : next;
    const hasSegmenter = typeof Intl === 'object' && typeof Intl.Segmenter === 'function';
    return hasSegmenter ? segmentEnd(start) : approximateGraphemeEnd(text, start);
  };
}
