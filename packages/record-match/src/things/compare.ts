// Compares two rows word by word: which words of each does the other hold? They may be in any field,
// so swapped and merged columns do no harm. Nothing here depends on the model.
import { osa } from '@stringent/similarity';
import type { Pairs } from '../base/kind.js';
import type { Progress } from '../base/progress.js';
import type { Lexicon } from '../words/lexicon.js';

/** What one row's cells of one field have, and lack, in the other row of each pair. */
export interface Side {
  /** The summed rarity of the words that the other row holds. */
  readonly found: Float32Array;
  readonly missing: Float32Array;
  /** 1 if a number, a code or a lone letter is among those missing. */
  readonly lacksMark: Uint8Array;
  /** In percent, the rarity of the rarest long code that was found, such as a model or phone number. */
  readonly code: Uint8Array;
}

/** For each field, its left and its right side. */
export type Comparisons = readonly (readonly [Side, Side])[];

/** Prose often starts with the name of its subject, so its first words are not damped. */
const OPENING_WORDS = 5;
/** In a longer cell, a number that the other row lacks is only a detail. */
const MOST_TITLE_WORDS = 30;
const SHORTEST_CODE = 5;

/** A row whose words can be looked up. */
interface Holder {
  readonly hold: (row: number) => void;
  /** How far the row holds a word, from 0 to 1. */
  readonly presenceOf: (word: number, field: number) => number;
}

function createHolder(lexicon: Lexicon, closedUp: (row: number) => string): Holder {
  const { fields, texts, types, tokens } = lexicon;
  const holders = new Int32Array(lexicon.tokenWeights.length).fill(-1);
  let row = -1;

  const hold = (next: number): void => {
    if (next === row) return;
    row = next;
    for (const { starts, items } of fields) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const end = tokens.starts[items[at] + 1];
        for (let token = tokens.starts[items[at]]; token < end; token++)
          holders[tokens.items[token]] = row;
      }
    }
  };

  /** The best of the field's words as another spelling of `text`: a slip, or a shortened form. */
  const likenessOf = (text: string, field: number): number => {
    const { starts, items } = fields[field];
    if (starts[row + 1] - starts[row] > MOST_TITLE_WORDS) return 0;
    let best = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const other = texts[items[at]];
      const shorter = Math.min(text.length, other.length);
      const gap = Math.abs(text.length - other.length);
      if (types[items[at]] !== 'text') continue;
      if (
        text.charCodeAt(0) === other.charCodeAt(0) &&
        (text.startsWith(other) || other.startsWith(text))
      ) {
        best = Math.max(best, shorter < 3 ? 0.4 : 0.6);
      }
      const isNear = text.charCodeAt(0) === other.charCodeAt(0) || text.at(-1) === other.at(-1);
      if (shorter >= 4 && gap <= 2 && isNear) {
        const edits = osa(text, other);
        if (edits * 3 <= shorter) best = Math.max(best, 1 - (1.5 * edits) / (shorter + gap));
      }
    }
    return best;
  };

  const presenceOf = (word: number, field: number): number => {
    const start = tokens.starts[word];
    if (holders[tokens.items[start]] === row) return 1;
    const count = tokens.starts[word + 1] - start;
    let held = 0;
    for (let at = start + 1; at < start + count; at++)
      held += Number(holders[tokens.items[at]] === row);
    const type = types[word];
    if (type === 'amount' || type === 'date') return held / count;
    const text = texts[word];
    // A code is right or wrong, but it may be spaced otherwise, or be part of a longer one.
    if (type === 'code')
      return Number(text.length > 2 && held > 0 && holdsCode(closedUp(row), text));
    if (held === 0 && text.length > 2) return 0;
    if (text.length > 3 && held >= text.length - 4 && closedUp(row).includes(text)) return 0.9;
    return Math.max(held >= text.length / 2 ? held / count : 0, likenessOf(text, field));
  };
  return { hold, presenceOf };
}

/** Whether a text holds a code, and not just some digits of a longer number, as 1280 holds 128. */
function holdsCode(text: string, code: string): boolean {
  const isInNumber = (at: number): boolean => /^\d[\d.]$|^\.\d$/.test(text.slice(at - 1, at + 1));
  for (let at = text.indexOf(code); at >= 0; at = text.indexOf(code, at + 1)) {
    if (code.length > SHORTEST_CODE + 1 || !(isInNumber(at) || isInNumber(at + code.length)))
      return true;
  }
  return false;
}

/** Makes a function that compares any pairs of rows. It is quickest with them in the order of their left rows. */
export function createComparer(
  lexicon: Lexicon,
): (pairs: Pairs, progress?: Progress) => Comparisons {
  const { fields, texts, types, rarities } = lexicon;
  const closedUpRows = new Array<string | undefined>(fields.at(0)?.damping.length ?? 0);
  const closeUp = (row: number): string =>
    fields
      .map(({ starts, items }) =>
        Array.from(items.subarray(starts[row], starts[row + 1]), (word) => texts[word]).join(' '),
      )
      .join('|')
      .replace(/(?<!\d) | (?!\d)/g, '');
  const holders = [0, 1].map(() =>
    createHolder(lexicon, (row) => (closedUpRows[row] ??= closeUp(row))),
  );

  const compareCell = (
    field: number,
    row: number,
    otherRow: number,
    other: Holder,
    side: Side,
    pair: number,
  ): void => {
    const { starts, items, damping } = fields[field];
    const start = starts[row];
    const end = starts[row + 1];
    const isOpposed = starts[otherRow + 1] > starts[otherRow];
    let [found, missing, code] = [0, 0, 0];
    for (let at = start; at < end; at++) {
      const word = items[at];
      const presence = other.presenceOf(word, field);
      const weight =
        rarities[word] * (at - start < OPENING_WORDS ? 1 : damping[row] * damping[row]);
      found += presence * weight;
      missing += (1 - presence) * weight;
      const isCode = types[word] === 'code';
      if (presence > 0) {
        if (isCode && texts[word].length >= SHORTEST_CODE) code = Math.max(code, rarities[word]);
      } else if (
        isOpposed &&
        end - start <= MOST_TITLE_WORDS &&
        (isCode || texts[word].length === 1)
      ) {
        side.lacksMark[pair] = 1;
      }
    }
    side.found[pair] = found;
    // A blank cell only half disagrees.
    side.missing[pair] = isOpposed ? missing : missing / 2;
    side.code[pair] = code * 100;
  };

  return ({ left, right }, progress) => {
    const size = left.length;
    const createSide = (): Side => ({
      found: new Float32Array(size),
      missing: new Float32Array(size),
      lacksMark: new Uint8Array(size),
      code: new Uint8Array(size),
    });
    const sides = fields.map(() => [createSide(), createSide()] as const);
    for (let pair = 0; pair < size; pair++) {
      progress?.(pair / size);
      holders[0].hold(left[pair]);
      holders[1].hold(right[pair]);
      for (let field = 0; field < sides.length; field++) {
        compareCell(field, left[pair], right[pair], holders[1], sides[field][0], pair);
        compareCell(field, right[pair], left[pair], holders[0], sides[field][1], pair);
      }
    }
    return sides;
  };
}

export function shareFound(found: number, missing: number): number {
  return found / (found + missing || 1);
}

/** How alike each pair's cells are in one field, from 0 to 1, or `NaN` if either is blank. */
export function similaritiesOf([left, right]: readonly [Side, Side]): Float32Array {
  return left.found.map((found, pair) => {
    const otherFound = right.found[pair];
    return Math.sqrt(
      (found * otherFound) / ((found + left.missing[pair]) * (otherFound + right.missing[pair])),
    );
  });
}
