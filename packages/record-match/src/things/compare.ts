// Compares two rows word by word: which words of each does the other hold? They may be in any field,
// so swapped and merged columns do no harm. Nothing here depends on the model.
import { osa } from '@stringent/similarity';
import type { Pairs } from '../base/kind.js';
import type { Progress } from '../base/progress.js';
import type { Lexicon } from '../words/lexicon.js';
import { COLOURS, EDITIONS } from '../words/vocabulary.js';

/** What one row's cells of one field have, and lack, in the other row of each pair. */
export interface Side {
  /** The summed rarity of the words that the other row holds. */
  readonly found: Float32Array;
  readonly missing: Float32Array;
  /** {@link MARK} and {@link ORDINAL}, if such a word is among those missing. */
  readonly lacks: Uint8Array;
  /** In percent, the rarity of the rarest long code that was found, such as a model number. */
  readonly code: Uint8Array;
}

/** A number, a code, a lone letter, a size such as XL or a colour: what tells the members of a series apart. */
const MARK = 1;
/** A mark that makes another thing by being added: a number under 100, as a sequel has, or a word such as Pro. */
const ORDINAL = 2;

/** For each field, its left and its right side. */
export type Comparisons = readonly (readonly [Side, Side])[];

/** Prose often starts with the name of its subject, so its first words are not damped. */
const OPENING_WORDS = 5;
/** In a longer cell, a number that the other row lacks is only a detail. */
const MOST_TITLE_WORDS = 30;
const SHORTEST_CODE = 5;
/** Dates that are weeks apart may still share this much, by their digits. */
const FAR_DATE = 0.4;

/** One row of a pair, with its tokens marked so that they can be looked up. */
interface HeldRow {
  row: number;
  readonly holders: Int32Array;
}

function hold({ fields, tokens }: Lexicon, held: HeldRow, row: number): void {
  if (row === held.row) return;
  held.row = row;
  for (const { starts, items } of fields) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const end = tokens.starts[items[at] + 1];
      for (let token = tokens.starts[items[at]]; token < end; token++) {
        held.holders[tokens.items[token]] = row;
      }
    }
  }
}

/** How far one word may be another spelling of another: a slip, or a shortened form. */
function likenessOf(text: string, other: string): number {
  const shorter = Math.min(text.length, other.length);
  const gap = Math.abs(text.length - other.length);
  const startsAlike = text.charCodeAt(0) === other.charCodeAt(0);
  const isShortened = startsAlike && (text.startsWith(other) || other.startsWith(text));
  const likeness = isShortened ? (shorter < 3 ? 0.4 : 0.6) : 0;
  if (shorter < 4 || gap > 2 || !(startsAlike || text.at(-1) === other.at(-1))) return likeness;
  const edits = osa(text, other);
  return edits * 3 > shorter ? likeness : Math.max(likeness, 1 - (1.5 * edits) / (shorter + gap));
}

/** Whether a text holds a code, and not just some digits of a longer number, as 1280 holds 128. */
function holdsCode(text: string, code: string): boolean {
  const isInNumber = (at: number): boolean => /^\d[\d.]$|^\.\d$/.test(text.slice(at - 1, at + 1));
  for (let at = text.indexOf(code); at >= 0; at = text.indexOf(code, at + 1)) {
    if (code.length > SHORTEST_CODE + 1) return true;
    if (!isInNumber(at) && !isInNumber(at + code.length)) return true;
  }
  return false;
}

/** How far the other row holds the word at a place in one row's field, from 0 to 1. */
type Presence = (place: number, field: number, own: HeldRow, other: HeldRow) => number;

function createPresence({ fields, texts, types, tokens }: Lexicon): Presence {
  const closedUpRows = new Array<string | undefined>(fields.at(0)?.damping.length ?? 0);
  const closeUp = (row: number): string =>
    (closedUpRows[row] ??= fields
      .map(({ starts, items }) => [...items.subarray(starts[row], starts[row + 1])])
      .map((words) => words.map((word) => texts[word]).join(' '))
      .join('|')
      .replace(/(?<!\d) | (?!\d)/g, ''));

  const findLikeness = (text: string, field: number, own: HeldRow, row: number): number => {
    const { starts, items } = fields[field];
    if (starts[row + 1] - starts[row] > MOST_TITLE_WORDS) return 0;
    let best = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const word = items[at];
      // A word that both rows have is spoken for: the S of "S Linden St" is not short for its St.
      if (types[word] !== 'text' || own.holders[tokens.items[tokens.starts[word]]] === own.row)
        continue;
      best = Math.max(best, likenessOf(text, texts[word]));
    }
    return best;
  };

  return (place, field, own, { row, holders }) => {
    const { starts, items } = fields[field];
    const word = items[place];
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
    if (type === 'code') {
      if (held === 0) return 0;
      if (text.length > 2) return Number(holdsCode(closeUp(row), text));
      // A short one is known only with the word before it, as the 12 of Fone 12 is in Fone-12.
      return Number(
        place > starts[own.row] && holdsCode(closeUp(row), texts[items[place - 1]] + text),
      );
    }
    if (held === 0 && text.length > 2) return 0;
    if (text.length > 3 && held >= text.length - 4 && closeUp(row).includes(text)) return 0.9;
    return Math.max(
      held >= text.length / 2 ? held / count : 0,
      findLikeness(text, field, own, row),
    );
  };
}

/** Makes a function that compares any pairs. It is quickest with them in the order of their left rows. */
export function createComparer(
  lexicon: Lexicon,
  isOneTable: boolean,
): (pairs: Pairs, progress?: Progress) => Comparisons {
  const { fields, texts, types, rarities, tokenWeights } = lexicon;
  const presenceOf = createPresence(lexicon);
  const [leftRow, rightRow] = [0, 1].map((): HeldRow => ({
    row: -1,
    holders: new Int32Array(tokenWeights.length).fill(-1),
  }));
  // A price may change. But in one table with negative amounts, those that are far apart are two payments.
  const isLedger = isOneTable && texts.some((text) => text.startsWith('-'));
  // Likewise one amount on two far dates is a payment that recurs.
  const hasPayments = isOneTable && types.includes('amount');
  const marks = Uint8Array.from(texts, (text, word) => {
    if (types[word] === 'amount') return isLedger ? MARK : 0;
    if (types[word] === 'date') return hasPayments ? MARK : 0;
    if (EDITIONS.has(text)) return MARK | ORDINAL;
    if (COLOURS.has(text)) return MARK;
    if (types[word] !== 'code') return /^(?:.|x+[sl])$/.test(text) ? MARK : 0;
    return /^\d\d?$/.test(text) ? MARK | ORDINAL : MARK;
  });

  const compareCell = (
    field: number,
    own: HeldRow,
    other: HeldRow,
    side: Side,
    pair: number,
  ): void => {
    const { starts, items, damping } = fields[field];
    const start = starts[own.row];
    const end = starts[own.row + 1];
    const isOpposed = starts[other.row + 1] > starts[other.row];
    let [found, missing, code, lacks] = [0, 0, 0, 0];
    for (let at = start; at < end; at++) {
      const word = items[at];
      const presence = presenceOf(at, field, own, other);
      const weight = rarities[word] * (at - start < OPENING_WORDS ? 1 : damping[own.row] ** 2);
      found += presence * weight;
      missing += (1 - presence) * weight;
      if (presence <= (types[word] === 'date' ? FAR_DATE : 0)) lacks |= marks[word];
      else if (types[word] === 'code' && texts[word].length >= SHORTEST_CODE)
        code = Math.max(code, rarities[word]);
    }
    side.found[pair] = found;
    // A blank cell only half disagrees.
    side.missing[pair] = isOpposed ? missing : missing / 2;
    side.lacks[pair] = isOpposed && end - start <= MOST_TITLE_WORDS ? lacks : 0;
    side.code[pair] = code * 100;
  };

  return ({ left, right }, progress) => {
    const size = left.length;
    const createSide = (): Side => ({
      found: new Float32Array(size),
      missing: new Float32Array(size),
      lacks: new Uint8Array(size),
      code: new Uint8Array(size),
    });
    const sides = fields.map(() => [createSide(), createSide()] as const);
    for (let pair = 0; pair < size; pair++) {
      progress?.(pair / size);
      hold(lexicon, leftRow, left[pair]);
      hold(lexicon, rightRow, right[pair]);
      for (let field = 0; field < sides.length; field++) {
        compareCell(field, leftRow, rightRow, sides[field][0], pair);
        compareCell(field, rightRow, leftRow, sides[field][1], pair);
      }
    }
    return sides;
  };
}

/** How alike each pair's cells are in one field, from 0 to 1, or `NaN` if either is blank. */
export function similaritiesOf([left, right]: readonly [Side, Side]): Float32Array {
  return left.found.map((found, pair) => {
    const otherFound = right.found[pair];
    const all = (found + left.missing[pair]) * (otherFound + right.missing[pair]);
    return Math.sqrt((found * otherFound) / all);
  });
}

/** Whether the cells of a pair name two members of one series, as Season 2 and Season 3, or Rocky and Rocky 2. */
export function marksClash([left, right]: readonly [Side, Side], pair: number): boolean {
  const [ours, theirs] = [left.lacks[pair], right.lacks[pair]];
  if (ours && theirs) return true;
  return ((ours | theirs) & ORDINAL) > 0 && (ours ? right : left).missing[pair] === 0;
}
