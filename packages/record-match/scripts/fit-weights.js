// Fits the weights for things to labelled sets, by logistic regression.
import { compete } from '../dist/esm/base/compete.js';
import { improveWeights, sigmoid } from '../dist/esm/base/logistic.js';
import { prepareJob } from '../dist/esm/match-tables.js';
import { readTables } from '../dist/esm/reading/read-tables.js';
import { FEATURE_NAMES } from '../dist/esm/things/features.js';
import { addUp, fitModel } from '../dist/esm/things/fit-model.js';
import { compareCandidates, things } from '../dist/esm/things/things.js';
import { crowd, isTrue, mapRows, split, stack, thin } from './labelled-sets.js';

/**
 * A set, and the other shapes in which its rows might come, each with its importance. Public sets
 * give nearly every row a partner and keep their columns tidy, and real tables do neither.
 */
function variantsOf(set) {
  const two = set.tables.length === 2 ? set : split(set);
  const variants = [[set, 1]];
  if (two !== set) variants.push([two, 0.5]);
  // Where the truth lacks pairs, they would be most of what is left after thinning.
  if (!set.isComplete) return variants;
  variants.push([thin(two, 0.3), 0.5], [thin(two, 0), 0.5]);
  if (Object.keys(set.tables[0][0]).length === 1) return variants;
  const merged = mapRows(thin(two, 0.6), (row) => ({ text: Object.values(row).join(' ') }));
  variants.push([merged, 0.25]);
  // A crowd has many times as many true pairs as a table of its size usually has, so it counts for little.
  if (two === set) variants.push([stack(thin(set, 0.3)), 0.5], [crowd(set), 0.02]);
  return variants;
}

/** Does the slow part once: finds and labels the candidates of a family's sets. Each family counts alike. */
export function prepareLessons(sets) {
  return sets.flatMap(variantsOf).map(([set, importance]) => {
    const job = prepareJob(readTables(set.tables), things, {});
    const { pairs, comparisons } = compareCandidates(job, () => {});
    const rowOf = (jobRow) => job.copies[jobRow][0];
    const labels = pairs.left.map((left, pair) =>
      isTrue(set, { left: rowOf(left), right: rowOf(pairs.right[pair]) - job.rightOffset }),
    );
    const size = job.isOneTable
      ? labels.length / 15
      : Math.min(job.leftCount, job.rowCount - job.leftCount);
    const share = (1000 * importance) / Math.max(200, size) / sets.length ** 0.75;
    return { job, pairs, comparisons, labels, share };
  });
}

/** Yields the pairs that the weights do not yet get quite right. What their rivals take from them is taken as given. */
function* findExamples(lessons, weights) {
  for (const { job, pairs, comparisons, labels, share } of lessons) {
    const { features, prior } = fitModel(job, pairs, comparisons, weights);
    const columns = FEATURE_NAMES.map((name) => features[name]);
    const logOdds = compete(job, pairs, addUp(features, weights, prior));
    for (let pair = 0; pair < labels.length; pair++) {
      const chance = sigmoid(logOdds[pair]);
      const error = labels[pair] - chance;
      if (Math.abs(error) < 0.002) continue;
      yield {
        values: columns.map((values) => values[pair]),
        error: share * error,
        curvature: share * chance * (1 - chance),
      };
    }
  }
}

export function fitWeights(lessons) {
  const named = (values) => Object.fromEntries(FEATURE_NAMES.map((name, at) => [name, values[at]]));
  const penalties = FEATURE_NAMES.map((name) => (name === 'bias' ? 0.01 : 3));
  let values = FEATURE_NAMES.map((name) => ({ bias: -5, containment: 4, lead: 3 })[name] ?? 0);
  // The trust in each field, the prior and the rivals all move with the weights. So they are found
  // again after every step, and the steps are halved, or the weights would swing and never settle.
  for (let step = 0; step < 16; step++) {
    const weights = named(values);
    const moves = improveWeights(values, findExamples(lessons, weights), penalties).map(
      (value, at) => value - values[at],
    );
    const pace = Math.min(0.5, 1 / Math.max(...moves.map(Math.abs)));
    values = values.map((value, at) => value + pace * moves[at]);
  }
  return named(values.map((value) => Number(value.toFixed(2))));
}
