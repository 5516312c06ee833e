import type { Job, Pairs } from '../base/kind.js';
import { type Comparisons, shareFound } from './compare.js';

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
  /** In one field each has a number or letter that the other lacks, as Season 2 and Season 3 do. */
  'markClash',
  /** In one field just one has such a mark, as a sequel does. */
  'loneMark',
  /** How far the pair stands out from the other candidates of both its rows. */
  'lead',
  /** The same for the left row alone, which says more, as a right row may have several partners. */
  'leftLead',
] as const;

export type FeatureName = (typeof FEATURE_NAMES)[number];
export type Features = Readonly<Record<FeatureName, Float32Array>>;

/** For each row, the similarity of its runner-up. */
function findRunnersUp(job: Job, { left, right }: Pairs, similarities: Float32Array): Float32Array {
  // In one table the second best is often another duplicate, so the third counts.
  const best = Array.from({ length: job.isOneTable ? 3 : 2 }, () => new Float32Array(job.rowCount));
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

/**
 * Gives each feature of each pair.
 *
 * @param trusts For each field, from 0 to 1, what it costs to disagree there.
 * @param knownRunnersUp Those of an earlier call, where `pairs` are not all of the candidates.
 */
export function describePairs(
  job: Job,
  pairs: Pairs,
  fields: Comparisons,
  trusts: readonly number[],
  knownRunnersUp?: Float32Array,
): { features: Features; runnersUp: Float32Array } {
  const size = pairs.left.length;
  const features = Object.fromEntries(
    FEATURE_NAMES.map((name) => [name, new Float32Array(size)]),
  ) as Features;
  const {
    containment,
    sharedWords,
    enoughShared,
    conflictingWords,
    extraWords,
    markClash,
    loneMark,
  } = features;
  const similarities = new Float32Array(size);
  for (let pair = 0; pair < size; pair++) {
    let [leftFound, rightFound, leftMissing, rightMissing, clash, lone, code] = [
      0, 0, 0, 0, 0, 0, 0,
    ];
    for (let field = 0; field < fields.length; field++) {
      const left = fields[field][0];
      const right = fields[field][1];
      const trust = trusts[field];
      leftFound += left.found[pair];
      rightFound += right.found[pair];
      leftMissing += left.missing[pair] * trust;
      rightMissing += right.missing[pair] * trust;
      code = Math.max(code, left.code[pair], right.code[pair]);
      clash += (left.lacksMark[pair] & right.lacksMark[pair]) * trust;
      lone += (left.lacksMark[pair] ^ right.lacksMark[pair]) * trust;
    }
    const leftShare = shareFound(leftFound, leftMissing);
    const rightShare = shareFound(rightFound, rightMissing);
    const shared = Math.min(leftFound, rightFound);
    similarities[pair] = Math.sqrt(leftShare * rightShare);
    containment[pair] = Math.max(leftShare, rightShare);
    sharedWords[pair] = Math.log(1 + shared);
    enoughShared[pair] = Math.min(2, shared);
    conflictingWords[pair] = Math.log(1 + Math.min(leftMissing, rightMissing));
    extraWords[pair] = Math.log(1 + Math.max(leftMissing, rightMissing));
    features.sharedCode[pair] = code / 100;
    // A mark says less the more else the rows have to say.
    markClash[pair] = Math.min(1, clash);
    loneMark[pair] = Math.min(1, lone) / Math.max(1, shared / 2);
  }
  const runnersUp = knownRunnersUp ?? findRunnersUp(job, pairs, similarities);
  // A lead of a fifth is half as telling as the greatest.
  const leadOf = (gap: number): number => gap / (0.2 + Math.abs(gap));
  for (let pair = 0; pair < size; pair++) {
    const leftLead = leadOf(similarities[pair] - runnersUp[pairs.left[pair]]);
    const rightLead = leadOf(similarities[pair] - runnersUp[pairs.right[pair]]);
    features.lead[pair] = (leftLead + rightLead) / 2;
    features.leftLead[pair] = job.isOneTable ? 0 : leftLead;
  }
  features.bias.fill(1);
  features.oneTable.fill(Number(job.isOneTable));
  return { features, runnersUp };
}
