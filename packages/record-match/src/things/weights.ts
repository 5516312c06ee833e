// Written by scripts/train-things.js. The features are described in features.ts.
export const WEIGHTS = {
  bias: -4.39,
  oneTable: -0.74,
  containment: 1.83,
  sharedWords: 1.56,
  enoughShared: 1.58,
  conflictingWords: -1.54,
  extraWords: -1.26,
  sharedCode: 2.28,
  markClash: -0.48,
  rareClash: -1.42,
  lead: 1.02,
  leftLead: 1.49,
};
