import { createScratch, reuse } from '../../base/scratch.js';
import { KEPT_LENGTH } from '../../sequence/symbols.js';
import { createPhrase, setText, type Phrase } from './phrase.js';

/**
 * A text that may be scored many times. Making a phrase takes longer than scoring one, so short texts
 * take turns in the two phrases of the scratch memory. A query stays in its phrase for a whole scan.
 */
export interface PhraseProfile {
  readonly text: string;
  /** The last turn that it had. */
  turn: number;
}

const SIDES = /* @__PURE__ */ createScratch(() =>
  // The turns of one side are even and those of the other odd, so that no number comes twice.
  [0, 1].map((turn) => ({ turn, phrase: createPhrase(KEPT_LENGTH) })),
);

export function toPhraseProfile(text: string): PhraseProfile {
  return { text, turn: -1 };
}

/** A phrase with buffers of its own. */
export function readPhrase(text: string): Phrase {
  return setText(createPhrase(text.length), text);
}

/** The phrase of a text that is used once. It is good until the next call for the same side. */
export function phraseOfText(text: string, side: 0 | 1): Phrase {
  if (text.length > KEPT_LENGTH) return readPhrase(text);
  const kept = reuse(SIDES)[side];
  // The turn moves on first, so that a call that is stopped halfway leaves the phrase to no profile.
  kept.turn += 2;
  return setText(kept.phrase, text);
}

/** The same for a profile, whose text is read again only if another has had a turn since. */
export function phraseOf(
  profile: PhraseProfile,
  side: 0 | 1,
  readLong: (profile: PhraseProfile) => Phrase,
): Phrase {
  if (profile.text.length > KEPT_LENGTH) return readLong(profile);
  const kept = reuse(SIDES)[side];
  if (profile.turn !== kept.turn) {
    phraseOfText(profile.text, side);
    profile.turn = kept.turn;
  }
  return kept.phrase;
}
