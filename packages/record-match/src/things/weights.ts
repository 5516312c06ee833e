// Written by scripts/train-things.js. The features are described in features.ts.
export const WEIGHTS = {
  bias: -4.39,
  oneTable: -0.36,
  containment: 2.21,
  sharedWords: 1.28,
  enoughShared: 1.55,
  conflictingWords: -1.39,
  extraWords: -1.37,
  sharedCode: 2.31,
  markClash: -0.64,
  rareClash: -1.4,
  lead: 1.71,
  leftLead: 0.99,
  oneTableLead: 0.79,
};
