import type { Job, Pairs } from '../base/kind.js';
import { type Progress, stepOf } from '../base/progress.js';
import type { FieldWords, Lexicon } from '../words/lexicon.js';
import { createSearch, type View } from '../words/search.js';

interface Plan extends View {
  /** How many neighbours each row gets. */
  readonly count: number;
}

/** More fields than this are not searched alone, since each search takes its time. */
const MOST_LONE_FIELDS = 3;

/** A left row needs no further search if the first found one row this many times nearer than the next. */
const CLEAR_LEAD = 2;

/** The share of a field's cells that are short texts unlike any before them, as names and codes are. */
function varietyOf({ starts, items }: FieldWords, { types }: Lexicon, job: Job): number {
  const seen = new Set<number>();
  let filled = 0;
  for (let row = 0; row < job.leftCount; row++) {
    const words = items.subarray(starts[row], starts[row + 1]);
    if (words.length === 0) continue;
    filled++;
    if (words.length > 20 || types[words[0]] === 'amount' || types[words[0]] === 'date') continue;
    seen.add(words.reduce((hash, word) => (Math.imul(hash, 1_000_003) + word) & 0x3fffffff, 1));
  }
  return seen.size > 0.3 * filled ? seen.size / job.leftCount : 0;
}

/** Each field that identifies is also searched alone, in case the rest of the row disagrees. */
function planSearches(lexicon: Lexicon, job: Job): Plan[] {
  const { fields } = lexicon;
  const identifying = fields
    .map((field) => ({ field, variety: fields.length > 1 ? varietyOf(field, lexicon, job) : 0 }))
    .filter(({ variety }) => variety > 0)
    .sort((a, b) => b.variety - a.variety)
    .slice(0, MOST_LONE_FIELDS);
  return [
    { fields, hasTrigrams: true, visits: 2000, count: 5 },
    { fields, hasTrigrams: false, visits: 1000, count: 3 },
    ...identifying.map(({ field }) => ({
      fields: [field],
      hasTrigrams: true,
      visits: 300,
      count: 2,
    })),
  ];
}

/** The pairs that are worth comparing, in the order of their rows: all that any search finds. */
export function findCandidates(lexicon: Lexicon, job: Job, progress: Progress): Pairs {
  const { isOneTable, leftCount, rowCount, mayPair } = job;
  const plans = planSearches(lexicon, job);
  const keys: number[] = [];
  const isFound = new Uint8Array(rowCount);
  const isSettled = new Uint8Array(rowCount);
  const run = (plan: Plan, isBackwards: boolean, report: Progress): void => {
    const left = { start: 0, end: leftCount };
    const right = isOneTable ? left : { start: leftCount, end: rowCount };
    const [queries, targets] = isBackwards ? [right, left] : [left, right];
    const search = createSearch(lexicon, plan, targets);
    for (let query = queries.start; query < queries.end; query++) {
      report((query - queries.start) / (queries.end - queries.start));
      if (isBackwards ? !isFound[query] : isSettled[query]) continue;
      const nearest = search(query, isOneTable ? 2 * plan.count : plan.count, mayPair);
      if (plan === plans[0] && !isOneTable && nearest.length > 1) {
        isSettled[query] = Number(nearest[0].score > CLEAR_LEAD * nearest[1].score);
      }
      for (const { row } of nearest) {
        keys.push(Math.min(query, row) * rowCount + Math.max(query, row));
        isFound[row] = 1;
      }
    }
  };
  const steps = plans.length + Number(!isOneTable);
  plans.forEach((plan, step) =>
    run(plan, false, stepOf(progress, step / steps, (step + 1) / steps)),
  );
  // Each right row that was found looks back, so that it meets its rivals.
  if (!isOneTable)
    run({ ...plans[0], visits: 700, count: 2 }, true, stepOf(progress, 1 - 1 / steps, 1));

  const sorted = new Float64Array(keys)
    .sort()
    .filter((key, at, all) => at === 0 || key !== all[at - 1]);
  return {
    left: new Int32Array(sorted.map((key) => key / rowCount)),
    right: new Int32Array(sorted.map((key) => key % rowCount)),
  };
}
