// Written by scripts/train-things.js. The features are described in features.ts.
export const WEIGHTS = {
  bias: -3.89,
  oneTable: -1.11,
  containment: 0.71,
  sharedWords: 1.83,
  enoughShared: 1.25,
  conflictingWords: -1.81,
  extraWords: -0.83,
  sharedCode: 2,
  nothingLeft: 0.66,
  markClash: -0.49,
  rareClash: -1.38,
  lead: 1.51,
  leftLead: 1.55,
};
