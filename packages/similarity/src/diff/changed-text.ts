// Turns changes of tokens into changes of text. Words leave out the white space between them, so
// this is where that is compared. Lines and graphemes have nothing between them.

import { findChanges, type Change } from './find-changes.js';
import { startByIndentation } from './indent-heuristic.js';
import type { Comparison } from './options.js';
import { graphemeTokens, lineTokens, wordTokens, type Tokens } from './tokens.js';

const INSIDE_WORD = 0;
const AFTER_SPACE = 1;
const AFTER_SENTENCE = 2;
const AFTER_LINE = 3;

/** How natural a place the start of a token is for a cut. Higher is better. */
function breakStrength({ text, starts }: Tokens, index: number): number {
  if (index === 0 || index === starts.length) return AFTER_LINE;
  const before = text.slice(starts[index - 1], starts[index]);
  if (before.includes('\n')) return AFTER_LINE;
  if (/^[.!?]\s|^[。！？]/.test(before)) return AFTER_SENTENCE;
  return before.trimEnd() === before ? INSIDE_WORD : AFTER_SPACE;
}

/** Places a block of words or graphemes so that it holds whole lines, sentences or words if it can. */
function startAtBreak(tokens: Tokens, first: number, last: number, size: number): number {
  let best = last;
  let bestStrength = 0;
  for (let start = first; start <= last; start++) {
    const strength = breakStrength(tokens, start) + breakStrength(tokens, start + size);
    if (strength < bestStrength) continue;
    best = start;
    bestStrength = strength;
  }
  return best;
}

const UNITS = {
  word: { tokenize: wordTokens, chooseStart: startAtBreak },
  line: { tokenize: lineTokens, chooseStart: startByIndentation },
  grapheme: { tokenize: graphemeTokens, chooseStart: startAtBreak },
};

/** Where the white space before a token starts. The index may be one past the last token. */
function spaceStart({ ends }: Tokens, index: number): number {
  return index === 0 ? 0 : ends[index - 1];
}

function spaceEnd({ text, starts }: Tokens, index: number): number {
  return index === starts.length ? text.length : starts[index];
}

function splitsLineEnd(text: string, offset: number): boolean {
  return text[offset] === '\n' && text[offset - 1] === '\r';
}

function isSameSpace(a: Tokens, b: Tokens, aIndex: number, bIndex: number): boolean {
  const aStart = spaceStart(a, aIndex);
  const bStart = spaceStart(b, bIndex);
  const length = spaceEnd(a, aIndex) - aStart;
  if (length !== spaceEnd(b, bIndex) - bStart) return false;
  for (let offset = 0; offset < length; offset++) {
    if (a.text.charCodeAt(aStart + offset) !== b.text.charCodeAt(bStart + offset)) return false;
  }
  return true;
}

/** The offsets of a change of tokens, with the white space around it that differs. */
function toOffsets(a: Tokens, b: Tokens, change: Change): Change {
  let aStart = spaceStart(a, change.aStart);
  let bStart = spaceStart(b, change.bStart);
  const aFirstToken = spaceEnd(a, change.aStart);
  const bFirstToken = spaceEnd(b, change.bStart);
  while (aStart < aFirstToken && bStart < bFirstToken && a.text[aStart] === b.text[bStart]) {
    aStart++;
    bStart++;
  }
  if (splitsLineEnd(a.text, aStart) || splitsLineEnd(b.text, bStart)) {
    aStart--;
    bStart--;
  }

  let aEnd = spaceEnd(a, change.aEnd);
  let bEnd = spaceEnd(b, change.bEnd);
  const aLeast = Math.max(aStart, spaceStart(a, change.aEnd));
  const bLeast = Math.max(bStart, spaceStart(b, change.bEnd));
  while (aEnd > aLeast && bEnd > bLeast && a.text[aEnd - 1] === b.text[bEnd - 1]) {
    aEnd--;
    bEnd--;
  }
  if (splitsLineEnd(a.text, aEnd) || splitsLineEnd(b.text, bEnd)) {
    aEnd++;
    bEnd++;
  }
  return { aStart, aEnd, bStart, bEnd };
}

/** The offsets of a change of tokens. Only a plain deletion or insertion takes white space along. */
function withoutSpace(a: Tokens, b: Tokens, change: Change): Change {
  const { aStart, aEnd, bStart, bEnd } = change;
  const offsets = toOffsets(a, b, change);
  if (aStart === aEnd) return { ...offsets, aEnd: offsets.aStart };
  if (bStart === bEnd) return { ...offsets, bEnd: offsets.bStart };
  return {
    aStart: a.starts[aStart],
    aEnd: a.ends[aEnd - 1],
    bStart: b.starts[bStart],
    bEnd: b.ends[bEnd - 1],
  };
}

/** The offsets of the changes of tokens, and of those of the white space between equal tokens. */
function withSpace(a: Tokens, b: Tokens, changes: readonly Change[]): Change[] {
  const found: Change[] = [];
  let next = 0;
  for (let aIndex = 0, bIndex = 0; aIndex <= a.starts.length; aIndex++, bIndex++) {
    if (next < changes.length && changes[next].aStart === aIndex) {
      const change = changes[next++];
      found.push(toOffsets(a, b, change));
      aIndex = change.aEnd;
      bIndex = change.bEnd;
    } else if (!isSameSpace(a, b, aIndex, bIndex)) {
      found.push(toOffsets(a, b, { aStart: aIndex, aEnd: aIndex, bStart: bIndex, bEnd: bIndex }));
    }
  }
  return found;
}

/** All that differs between two texts, as offsets. */
export function changedText(
  a: string,
  b: string,
  by: keyof typeof UNITS,
  comparison: Comparison,
): Change[] {
  const { ignoreWhitespace, toKey } = comparison;
  const { tokenize, chooseStart } = UNITS[by];
  // White space may have cut a word in two, so texts and changes are also compared whole.
  const joinsWords = ignoreWhitespace && by !== 'line';
  if (joinsWords && toKey(a) === toKey(b)) return [];
  const tokensA = tokenize(a, ignoreWhitespace);
  const tokensB = tokenize(b, ignoreWhitespace);
  const changes = findChanges(tokensA, tokensB, chooseStart, comparison);
  if (!joinsWords) return withSpace(tokensA, tokensB, changes);
  return changes
    .map((change) => withoutSpace(tokensA, tokensB, change))
    .filter(
      ({ aStart, aEnd, bStart, bEnd }) =>
        toKey(a.slice(aStart, aEnd)) !== toKey(b.slice(bStart, bEnd)),
    );
}
