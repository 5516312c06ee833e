import type { ColumnEvidence, RecordKind } from '@stringent/record-match';
import type { Decision } from '@stringent/review';
import { listed, shorten } from '../format.js';

/** What the page calls that which a row stands for. */
export const NOUNS = {
  people: { one: 'person', many: 'people', each: 'a person', title: 'People' },
  things: { one: 'item', many: 'items', each: 'an item', title: 'Items' },
} satisfies Record<RecordKind, object>;

export type Nouns = (typeof NOUNS)[RecordKind];

const REASONS: Partial<Record<string, string>> = {
  givenName: 'The given names differ, as those of twins or a couple do.',
  likeName: 'The given names are nearly alike: a slip, or two people.',
  familyName: 'The family names differ.',
  birthDate: 'The birth dates differ by more than a slip.',
  sex: 'The sex or the title differs.',
  suffix: 'The suffixes differ, as Sr. and Jr. do.',
  email: 'The names differ a little, and each has its own e-mail address.',
  namesakes: 'The name agrees, but other details differ.',
  ambiguous: 'One of these rows also fits another.',
  weak: 'They are alike, but under the threshold.',
  restored: 'They match, but your saved file has them apart.',
};

/** Why a pair is left for the user to decide. */
export function wordReason(reason: string): string {
  return REASONS[reason] ?? 'Something speaks against a match.';
}

/** In natural log odds, so a weight of 2.5 makes a match about twelve times as likely. */
const WEIGHTS = { slight: 0.3, strong: 2.5 };

/** Cells can be the `same` to the matcher and be spelt differently, as `Ave` and `Avenue` are. */
const COMPARISONS: Partial<Record<string, string>> = {
  same: 'Agrees',
  alike: 'Alike',
  different: 'Differs',
  blank: 'Missing',
};

/** Such as `Alike: speaks strongly for`. */
export function wordEvidence({
  comparison,
  weight,
}: Pick<ColumnEvidence, 'comparison' | 'weight'>): { words: string; side: string } {
  const size = Math.abs(weight);
  const side = size < WEIGHTS.slight ? 'neither' : weight > 0 ? 'for' : 'against';
  const verdict =
    side === 'neither'
      ? 'says little'
      : `speaks ${size < WEIGHTS.strong ? '' : 'strongly '}${side}`;
  // What two different cells share, such as a family name or a model number, can outweigh the rest.
  const isPartly = comparison === 'different' && side === 'for';
  const finding = isPartly ? 'Agrees in part' : (COMPARISONS[comparison] ?? comparison);
  return { words: `${finding}: ${verdict}`, side };
}

export function quoteValues(values: readonly string[]): string {
  return listed(values.map((value) => `“${shorten(value, 30)}”`));
}

interface Names {
  nouns: Nouns;
  labels: readonly string[];
  /** For the one list, or for both, the words for a row, such as `4 (Ada King)`. */
  calls: readonly ((row: number) => string)[];
}

export function wordDecision(decision: Decision, { nouns, labels, calls }: Names): string {
  const [call, callRight = call] = calls;
  const [same, different] = [`one ${nouns.one}`, `different ${nouns.many}`];
  switch (decision.type) {
    case 'answer': {
      const [left, right] = [call(decision.left), callRight(decision.right)];
      const rows =
        calls.length > 1
          ? `Row ${left} of the first list and row ${right} of the second`
          : `Rows ${left} and ${right}`;
      return `${rows} are ${decision.same ? same : different}.`;
    }
    case 'same':
      return `Rows ${listed(decision.rows.map(call))} are ${same}.`;
    case 'different': {
      const parts = decision.parts.map((rows) => rows.map(call));
      return parts.every((part) => part.length === 1)
        ? `Rows ${listed(parts.flat())} are ${different}.`
        : `These are ${different}: ${parts.map((part) => `${part.length > 1 ? 'rows' : 'row'} ${listed(part)}`).join('; ')}.`;
    }
    case 'keep':
      return `Row ${call(decision.row)} is the one to keep.`;
    case 'take':
      return `The kept row has the “${labels[decision.column]}” of row ${call(decision.row)}.`;
    case 'password':
      return `The password of row ${call(decision.row)} stays.`;
    case 'restored':
      return 'The groups come from your saved file, so a search asks before it adds to them.';
  }
}
