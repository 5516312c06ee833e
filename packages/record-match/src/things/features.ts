import type { Job, Pairs } from '../base/kind.js';
import { type Comparisons, marksClash } from './compare.js';

/** What the model knows of a pair. Its log odds are the sum of these, each times its weight. */
export const FEATURE_NAMES = [
  /** Always 1: the odds before any evidence. */
  'bias',
  /** 1 in a single table, where no rival can take a pair away, so that more evidence is needed. */
  'oneTable',
  /** The larger share of one row that the other holds. It is high for a shortened form. */
  'containment',
  /** How much rare text the rows share. */
  'sharedWords',
  /** The same, up to twice what it takes to single out one row. */
  'enoughShared',
  /** What is left over in the row with less: high only if each says something that the other does not. */
  'conflictingWords',
  /** What is left over in the other row, which may merely say more. */
  'extraWords',
  /** The rarity of a long code that both hold, such as a model or phone number. */
  'sharedCode',
  /** In one field the numbers or letters differ, as in Season 2 and Season 3. */
  'markClash',
  /** The same, in a field where this table's matches hardly ever do that. */
  'rareClash',
  /** In two tables, how far the pair stands out from the other candidates of both its rows. */
  'lead',
  /** The same for the left row alone, which says more, as a right row may have several partners. */
  'leftLead',
  /** The lead in one table, where it says less, as the rivals may all be of one large group. */
  'oneTableLead',
] as const;

export type FeatureName = (typeof FEATURE_NAMES)[number];
export type Features = Readonly<Record<FeatureName, Float32Array>>;

/** Near 1 for a table of a few rows, which has no lookalikes to learn from, and near 0 for a large one. */
export function tininessOf({ rowCount }: Job): number {
  return 30 / (30 + rowCount);
}

/** A tiny table's pairs must stand out from a rival this alike, or any likeness would be a lead. */
const UNSEEN_RIVAL = 0.6;

/** For each row, the similarity of its runner-up. */
function findRunnersUp(job: Job, { left, right }: Pairs, similarities: Float32Array): Float32Array {
  // In one table the second best is often another duplicate, so the third counts.
  const best = Array.from({ length: job.isOneTable ? 3 : 2 }, () =>
    new Float32Array(job.rowCount).fill(UNSEEN_RIVAL * tininessOf(job)),
  );
  const insert = (row: number, similarity: number): void => {
    let value = similarity;
    for (const place of best) {
      const held = place[row];
      place[row] = Math.max(held, value);
      value = Math.min(held, value);
    }
  };
  similarities.forEach((similarity, pair) => {
    insert(left[pair], similarity);
    insert(right[pair], similarity);
  });
  return best[best.length - 1];
}

/** What a table's likely matches show of one field. Both run from 0 to 1. */
export interface Habits {
  /** What it costs to disagree there. */
  readonly trust: number;
  /** How seldom the marks of a match clash there. */
  readonly strictness: number;
}

/** Gives each feature of each pair. If those are not all the candidates, pass the runners-up among all. */
export function describePairs(
  job: Job,
  pairs: Pairs,
  fields: Comparisons,
  habits: readonly Habits[],
  knownRunnersUp?: Float32Array,
): { features: Features; runnersUp: Float32Array } {
  const size = pairs.left.length;
  const entries = FEATURE_NAMES.map((name) => [name, new Float32Array(size)]);
  const features = Object.fromEntries(entries) as Features;
  const { sharedCode, markClash, rareClash } = features;
  const similarities = new Float32Array(size);
  for (let pair = 0; pair < size; pair++) {
    let [leftFound, rightFound, leftMissing, rightMissing] = [0, 0, 0, 0];
    for (let field = 0; field < fields.length; field++) {
      const left = fields[field][0];
      const right = fields[field][1];
      const { trust, strictness } = habits[field];
      leftFound += left.found[pair];
      rightFound += right.found[pair];
      leftMissing += left.missing[pair] * trust;
      rightMissing += right.missing[pair] * trust;
      sharedCode[pair] = Math.max(sharedCode[pair], left.code[pair] / 100, right.code[pair] / 100);
      if (!marksClash(fields[field], pair)) continue;
      markClash[pair] = Math.min(1, markClash[pair] + trust);
      rareClash[pair] = Math.max(rareClash[pair], strictness);
    }
    const leftShare = leftFound / (leftFound + leftMissing || 1);
    const rightShare = rightFound / (rightFound + rightMissing || 1);
    const shared = Math.min(leftFound, rightFound);
    const extra = Math.max(leftMissing, rightMissing);
    similarities[pair] = Math.sqrt(leftShare * rightShare);
    features.containment[pair] = Math.max(leftShare, rightShare);
    features.sharedWords[pair] = Math.log(1 + shared);
    features.enoughShared[pair] = Math.min(2, shared);
    features.conflictingWords[pair] = Math.log(1 + Math.min(leftMissing, rightMissing));
    features.extraWords[pair] = Math.log(1 + extra);
  }
  const runnersUp = knownRunnersUp ?? findRunnersUp(job, pairs, similarities);
  // A lead of a fifth is half as telling as the greatest.
  const leadOf = (gap: number): number => gap / (0.2 + Math.abs(gap));
  for (let pair = 0; pair < size; pair++) {
    const leftLead = leadOf(similarities[pair] - runnersUp[pairs.left[pair]]);
    const rightLead = leadOf(similarities[pair] - runnersUp[pairs.right[pair]]);
    features[job.isOneTable ? 'oneTableLead' : 'lead'][pair] = (leftLead + rightLead) / 2;
    if (!job.isOneTable) features.leftLead[pair] = leftLead;
  }
  features.bias.fill(1);
  features.oneTable.fill(Number(job.isOneTable));
  return { features, runnersUp };
}
