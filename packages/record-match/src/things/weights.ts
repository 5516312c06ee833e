// Written by scripts/train-things.js. The features are described in features.ts.
export const WEIGHTS = {
  bias: -4.51,
  oneTable: -0.43,
  containment: 2.47,
  sharedWords: 1.28,
  enoughShared: 1.52,
  conflictingWords: -1.32,
  extraWords: -1.42,
  sharedCode: 2.32,
  markClash: -0.64,
  rareClash: -1.36,
  lead: 1.66,
  leftLead: 0.98,
  oneTableLead: 0.71,
};
