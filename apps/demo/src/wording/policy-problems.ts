import type { Place, PolicyProblem } from '@stringent/passwords';
import { listed, shorten } from '../format.js';

const quote = ({ text }: Place): string => `“${shorten(text.replace(/\s+/g, ' '), 70)}”`;

function wordConflict(places: readonly Place[], length: number | undefined): string {
  const parts = places.map((place) => `${quote(place)} (line ${place.line})`);
  if (length !== undefined) {
    const rules = parts.length > 0 ? listed(parts) : 'this policy';
    return `No password of length ${length} meets ${rules}. Change the length, or leave it blank.`;
  }
  if (parts.length === 0) return 'No password meets this policy.';
  return `No password meets ${listed(parts)}${parts.length > 1 ? ' together' : ''}.`;
}

/** Says what is wrong with a policy, in the words and lines that the user wrote. */
export function wordProblem(problem: PolicyProblem): string {
  switch (problem.type) {
    case 'brokenJson': {
      const { line, column, text } = problem.place;
      return text === ''
        ? `The JSON ends too soon, on line ${line}. Look for a missing bracket or quote.`
        : `This stops being JSON on line ${line}, column ${column}, at ${quote(problem.place)}. Look just before it for a missing or extra comma, quote or bracket.`;
    }
    case 'invalid':
      return `Line ${problem.place.line}, ${quote(problem.place)}: ${problem.detail}.`;
    case 'unmeetable':
      return wordConflict(problem.places, problem.length);
    case 'spreadsheet':
      return 'A spreadsheet would turn these passwords into numbers, dates or formulas. Allow some letters too.';
  }
}
