import { mistake } from '../arguments/errors.js';
import { readString } from '../arguments/readers.js';
import type { CharacterRule } from '../rules/characters/character.js';
import { CLASSES } from '../rules/characters/classes.js';
import type { CharacterClass } from '../types.js';
import { countFrom } from '../rules/counts.js';
import type { RuleSpec } from '../rules/table.js';
import { MAX_RULES, type PolicySpec } from '../spec/parse-spec.js';
import { MAX_LENGTH } from '../text/password.js';
import { isSubset, overlaps, printableAscii, RUN_ROWS, toSet } from './ascii-sets.js';
import { readAttribute, type Attribute } from './read-attribute.js';

/** Leaves room in a spec for the length, the alphabet and the two kinds of run. */
const MAX_UNIONS = MAX_RULES - 4;

function lengthRules({ required, numbers }: Attribute): RuleSpec[] {
  // `required: unicode` overlaps all the others, and any character meets it.
  const least = required.includes(undefined) ? required.length : 0;
  const min = countFrom(0)(Math.max(numbers.get('minlength') ?? 0, least), 'minlength');
  const given = numbers.get('maxlength');
  if (given === undefined) return min > 0 ? [{ type: 'length', min }] : [];
  const max = countFrom(min)(Math.min(given, MAX_LENGTH), 'maxlength');
  return [min > 0 ? { type: 'length', min, max } : { type: 'length', max }];
}

function characterRule(characters: string, min: number): CharacterRule {
  const named = (Object.keys(CLASSES) as CharacterClass[]).find(
    (name) => CLASSES[name].members === characters,
  );
  return named ? { type: 'character', class: named, min } : { type: 'character', characters, min };
}

/**
 * Each `required` needs a character of its own. By Hall's marriage theorem that is so just when
 * every union of them has as many characters as it holds of them. Unions of disjoint ones follow
 * from their parts, so only those of overlapping ones need a rule.
 */
function requiredRules({ required }: Attribute): RuleSpec[] {
  countFrom(0)(required.length, 'the number of required classes');
  const sets = required.filter((set) => set !== undefined);
  const distinct = [...new Set(sets)];
  const unions = new Set(distinct);
  // The loop also visits what it adds.
  for (const union of unions) {
    if (unions.size > MAX_UNIONS) {
      throw mistake(
        RangeError,
        'the required classes',
        `must overlap in at most ${MAX_UNIONS} ways`,
      );
    }
    for (const set of distinct) if (overlaps(set, union)) unions.add(toSet(union + set));
  }
  return Array.from(unions, (union) =>
    characterRule(union, sets.filter((set) => isSubset(set, union)).length),
  );
}

function alphabetRules({ required, allowed }: Attribute): RuleSpec[] {
  const unions = [...required, ...allowed];
  if (unions.includes(undefined)) return [];
  const characters = toSet((unions.length > 0 ? unions : printableAscii()).join(''));
  return [{ type: 'allowedCharacters', characters }];
}

function runRules({ numbers }: Attribute): RuleSpec[] {
  const both = numbers.get('max-consecutive') ?? Infinity;
  const repeating = Math.min(both, numbers.get('max-repeating') ?? Infinity);
  const sequential = Math.min(both, numbers.get('max-sequential') ?? Infinity);
  const rules: RuleSpec[] = [];
  if (repeating < MAX_LENGTH) rules.push({ type: 'repeatCharacters', length: repeating + 1 });
  if (sequential < MAX_LENGTH) {
    rules.push({
      type: 'illegalSequence',
      rows: RUN_ROWS.map((row) => [row]),
      length: sequential + 1,
    });
  }
  return rules;
}

/**
 * Reads Apple's `passwordrules` attribute as a spec.
 *
 * @example
 * const policy = createPolicy(parsePasswordRules('minlength: 8; required: digit; allowed: lower;'));
 * policy.validate('sunshine7').valid; // true
 *
 * @throws TypeError if `text` is not a string.
 * @throws SyntaxError, with the index, for an unknown name or text that does not parse.
 * @throws RangeError if `maxlength` is under `minlength`, or the rules pass a limit of a spec.
 */
export function parsePasswordRules(text: string): PolicySpec {
  const attribute = readAttribute(readString(text, 'text'));
  const parts = [lengthRules, requiredRules, alphabetRules, runRules];
  return { rules: parts.flatMap((rulesOf) => rulesOf(attribute)) };
}
