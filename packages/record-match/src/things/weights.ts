// Written by scripts/train.js. The features are described in features.ts.
export const WEIGHTS = {
  bias: -4.595,
  oneTable: -0.21,
  containment: 2.032,
  sharedWords: 1.158,
  enoughShared: 1.517,
  conflictingWords: -1.267,
  extraWords: -0.952,
  sharedCode: 2.236,
  markClash: -1.471,
  loneMark: 0,
  lead: 1.614,
  leftLead: 1.404,
};
