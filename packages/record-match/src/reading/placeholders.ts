// What people and programs write where they have no value. It must never make two rows agree.

/** Two values this short are common as names or codes, so their case matters: Na is a name. */
const CASED = /^(?:NA|na|NaN|nan|NULL|NaT)$/;

const PLACEHOLDERS = [
  /[\p{P}\s]+|x{3,}|(?!0\.0+$)0[-0 ./]{3,}/u,
  /[(<[]?(?:n\/a|n\.a\.?|none|null|nil|undefined|unknown|missing|blank|empty|tb[acd])[)>\]]?/,
  /not (?:known|given|available|provided|applicable|specified)|no (?:name|data|value)/,
  /k\. ?a\.?|unbekannt|inconnue?|desconocid[oa]|sconosciut[oa]|onbekend|неизвестно|不明|未知/,
  /(?:john|jane) doe|doe, (?:john|jane)|max mustermann|erika mustermann/,
  // What a spreadsheet leaves of a long number, or of a formula that failed.
  /\+?\d(?:[.,]\d+)?e\+\d\d|#(?:n\/a|nv|(?:ref|value|div\/0|num|null)!|name\?)/,
];

/** Joined at the first use, so that importing the package compiles nothing. */
let anyPlaceholder: RegExp | undefined;

export function isPlaceholder(cell: string): boolean {
  anyPlaceholder ??= new RegExp(
    `^(?:${PLACEHOLDERS.map(({ source }) => source).join('|')})$`,
    'iu',
  );
  return cell.length < 24 && (anyPlaceholder.test(cell) || CASED.test(cell));
}

/** A default needs this many rows to be told from a group of duplicates. */
const LEAST_DEFAULTS = 5;

/**
 * The values that are far commoner than their column allows, such as a form's default date or a
 * switchboard's number: at least five times as common as the fifth commonest.
 */
export function findDefaults<Value>(values: Iterable<Value>): Set<Value> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const repeated = [...counts].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1]);
  // A column with only a few values is meant to repeat them.
  if (counts.size < LEAST_DEFAULTS) return new Set();
  const least = LEAST_DEFAULTS * (repeated.at(4)?.[1] ?? 1);
  return new Set(repeated.filter(([, count]) => count >= least).map(([value]) => value));
}
