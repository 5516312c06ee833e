/** One distinct value of a field. Rows share it, so equal values are the same object. */
export interface Term {
  readonly text: string;
  /** A bit for each character that occurs, which rules out most unlike texts without aligning them. */
  readonly characters: number;
  /** How many different people have it, as far as is known. */
  people: number;
  /** The people who were last counted, and the place among them of the last one to have it. */
  countedAmong: unknown;
  lastBearer: number;
}

/** A word of a name, wherever in the name it stands. */
export interface Word extends Term {
  readonly sound: string;
  /** Whether it is in our list of given names. */
  readonly isKnown: boolean;
  /** The sounds of the formal names that it may be short for, as known or as the list has taught. */
  formalNames: readonly string[];
  /** With how many different family names it stands as the first given name. */
  families: number;
  /** How much more often it is a given name than a family name. */
  lean: number;
}

export interface Name {
  /** The first given name, then any middle names. */
  readonly given: readonly Word[];
  readonly family: readonly Word[];
  /** All the words as written, without spaces. */
  readonly joined: string;
  /** The same whichever part comes first, unless every word could be the given name. */
  readonly key: string;
  /** Whether headings or a comma show which part is which. */
  readonly isLabelled: boolean;
  /** Whether it names two people, as "John & Mary Smith" does. */
  readonly isCouple: boolean;
}

/** Every list has these fields, in this order, even if they are empty. Other columns follow. */
export const FIXED_ROLES = ['given', 'family', 'birth', 'sex', 'suffix', 'email', 'phone'] as const;
export const [GIVEN, FAMILY, BIRTH, SEX, SUFFIX, EMAIL] = [0, 1, 2, 3, 4, 5];

/** What a field holds. An `ownId` is one person's alone, where a family may share any other `id`. */
export type Role = (typeof FIXED_ROLES)[number] | 'ownId' | 'id' | 'address' | 'date' | 'text';

/** All that is known of someone, from one row or from several. */
export interface Profile {
  /** The fullest form comes first. */
  readonly names: readonly Name[];
  /** By field. The two fields of the name hold its words. */
  readonly values: readonly (readonly Term[])[];
}

/** A row made comparable. */
export interface Entry extends Profile {
  readonly row: number;
  /** Its place among the entries, which are in the order of their contents and not of their rows. */
  readonly index: number;
}

/** More values than this in one field of one person add time and no certainty. */
export const MAX_VALUES = 8;

export function createTerm(text: string): Term {
  let characters = 0;
  for (let at = 0; at < text.length; at++) characters |= 1 << (text.charCodeAt(at) % 31);
  return { text, characters, people: 0, countedAmong: undefined, lastBearer: 0 };
}

/** What two profiles of one person say together. */
export function combine(a: Profile, b: Profile): Profile {
  const newNames = b.names.filter(({ key }) => !a.names.some((name) => name.key === key));
  return {
    names: [...a.names, ...newNames].sort(fullestFirst).slice(0, MAX_VALUES),
    values: a.values.map((terms, field) => {
      const added = b.values[field].filter((term) => !terms.includes(term));
      return added.length > 0 ? [...terms, ...added].slice(0, MAX_VALUES) : terms;
    }),
  };
}

function fullestFirst(a: Name, b: Name): number {
  return (
    Number(b.given.at(0)?.isKnown ?? -1) - Number(a.given.at(0)?.isKnown ?? -1) ||
    b.joined.length - a.joined.length
  );
}
