import type { Decision, Reason } from '@stringent/review';
import { listed } from '../format.js';

/** Why a pair is left for the user to decide. */
export const REASONS: Record<Reason, string> = {
  givenName: 'The given names differ, as those of twins or a couple do.',
  likeName: 'The given names are nearly alike: a slip, or two people.',
  familyName: 'The family names differ.',
  birthDate: 'The birth dates differ by more than a slip.',
  sex: 'The sex or the title differs.',
  suffix: 'The suffixes differ, as Sr. and Jr. do.',
  email: 'The names differ a little, and each has its own e-mail address.',
  namesakes: 'The name agrees, but other details differ.',
  ambiguous: 'One of these rows also fits someone else.',
  weak: 'They are alike, but score just under the threshold.',
  restored: 'They match, but your saved file has them as two people.',
};

/** @param call Gives the words for a row, such as `4 (Ada King)`. */
export function wordDecision(decision: Decision, call: (row: number) => string): string {
  switch (decision.type) {
    case 'same':
      return `Rows ${listed(decision.rows.map(call))} are one person.`;
    case 'different': {
      const parts = decision.parts.map((rows) => rows.map(call));
      return parts.every((part) => part.length === 1)
        ? `Rows ${listed(parts.flat())} are different people.`
        : `These are different people: ${parts.map((part) => `${part.length > 1 ? 'rows' : 'row'} ${listed(part)}`).join('; ')}.`;
    }
    case 'keep':
      return `Row ${call(decision.row)} is the one to keep.`;
    case 'fill':
      return `The kept row of the group with row ${call(decision.row)} ${decision.fill ? 'takes' : 'does not take'} values from its duplicates.`;
    case 'restored':
      return 'The groups come from your saved file, so a search asks before it adds to them.';
  }
}
