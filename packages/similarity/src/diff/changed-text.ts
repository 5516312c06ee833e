// Turns changes of tokens into changes of text. Words leave out the white space between them, so
// this is where that is compared. Lines and graphemes have nothing between them.

import { sharedPrefix, sharedSuffix } from '../sequence/common-ends.js';
import { findChanges, type Change } from './find-changes.js';
import { startByIndentation } from './indent-heuristic.js';
import type { Comparison } from './options.js';
import { lineTokens, textTokens, type Tokens } from './tokens.js';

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

function spaceBefore(tokens: Tokens, index: number): string {
  return tokens.text.slice(spaceStart(tokens, index), spaceEnd(tokens, index));
}

/** The offsets of a change of tokens, with the white space around it that differs. */
function toOffsets(a: Tokens, b: Tokens, change: Change): Change {
  let head = sharedPrefix(spaceBefore(a, change.aStart), spaceBefore(b, change.bStart));
  const [aFrom, bFrom] = [spaceStart(a, change.aStart), spaceStart(b, change.bStart)];
  if (splitsLineEnd(a.text, aFrom + head) || splitsLineEnd(b.text, bFrom + head)) head--;
  const [aStart, bStart] = [aFrom + head, bFrom + head];

  // A change that has no tokens on one side has one space there, which the head may have used.
  const [aTo, bTo] = [spaceEnd(a, change.aEnd), spaceEnd(b, change.bEnd)];
  const shared = sharedSuffix(spaceBefore(a, change.aEnd), spaceBefore(b, change.bEnd), 0);
  let tail = Math.min(shared, aTo - aStart, bTo - bStart);
  if (splitsLineEnd(a.text, aTo - tail) || splitsLineEnd(b.text, bTo - tail)) tail--;
  return { aStart, aEnd: aTo - tail, bStart, bEnd: bTo - tail };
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
    } else if (spaceBefore(a, aIndex) !== spaceBefore(b, bIndex)) {
      found.push(toOffsets(a, b, { aStart: aIndex, aEnd: aIndex, bStart: bIndex, bEnd: bIndex }));
    }
  }
  return found;
}

/** All that differs between two texts, as offsets. */
export function changedText(
  a: string,
  b: string,
  by: 'word' | 'line' | 'grapheme',
  comparison: Comparison,
): Change[] {
  const { ignoreWhitespace, toKey } = comparison;
  // White space may have cut a word in two, so texts and changes are also compared whole.
  const joinsWords = ignoreWhitespace && by !== 'line';
  if (joinsWords && toKey(a) === toKey(b)) return [];
  const [tokensA, tokensB] = [a, b].map((text) =>
    by === 'line' ? lineTokens(text) : textTokens(text, by === 'word', ignoreWhitespace),
  );
  const chooseStart = by === 'line' ? startByIndentation : startAtBreak;
  const changes = findChanges(tokensA, tokensB, chooseStart, comparison);
  if (!joinsWords) return withSpace(tokensA, tokensB, changes);
  return changes
    .map((change) => withoutSpace(tokensA, tokensB, change))
    .filter(
      ({ aStart, aEnd, bStart, bEnd }) =>
        toKey(a.slice(aStart, aEnd)) !== toKey(b.slice(bStart, bEnd)),
    );
}
