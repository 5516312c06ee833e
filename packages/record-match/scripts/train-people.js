// Learns the weights that tell one person from two relatives, and writes them to src/people. It needs
// a build and no data, and gives the same weights on every run.
import { writeFileSync } from 'node:fs';
import { improveWeights, sigmoid } from '../dist/esm/base/logistic.js';
import { prepareJob } from '../dist/esm/match-tables.js';
import { Form } from '../dist/esm/people/comparing/words.js';
import { learn } from '../dist/esm/people/learn.js';
import { people as kind } from '../dist/esm/people/people.js';
import { readList } from '../dist/esm/people/reading/entries.js';
import { DOUBTS, findVetoes } from '../dist/esm/people/weighing/relatives.js';
import { readTables } from '../dist/esm/reading/read-tables.js';
import { inventHouseholds } from './invent-households.js';

const LISTS = 600;
/** Keeps the weight of a sign that only relatives show finite. */
const PENALTY = 0.05;

const ignore = () => {};
const relievable = DOUBTS.filter(([, , , slip]) => slip);
let names;

/** The pairs of one list that are one person or one family, and that no veto decides. */
function findExamples(seed) {
  const { rows, people, families } = inventHouseholds(seed);
  const job = prepareJob(readTables([rows]), kind, {});
  const list = readList(job, ignore);
  const rowOf = ({ row }) => job.copies[row][0];
  const groupBy = (labels) => {
    const groups = new Map();
    for (const entry of list.entries) {
      const label = labels[rowOf(entry)];
      groups.set(label, [...(groups.get(label) ?? []), entry]);
    }
    return [...groups.values()];
  };
  // The list's habits are learnt from its true groups, so they owe nothing to the present weights.
  const [model] = learn(list, ignore, groupBy(people));
  const { habits } = model;
  return groupBy(families).flatMap((family) =>
    family.flatMap((a, at) =>
      family.slice(0, at).flatMap((b) => {
        const judgement = model.judge(a, b);
        const { signs, likeness } = judgement;
        if (likeness <= 0 || judgement.pair.form === Form.Other || findVetoes(judgement).length > 0)
          return [];
        names ??= Object.keys(signs);
        const reliefs = relievable.map(([name, , , slip]) => signs[name] * habits.slips[slip]);
        const label = Number(people[rowOf(a)] === people[rowOf(b)]);
        // A list with many pairs must not drown the short ones.
        return {
          values: [...Object.values(signs), ...reliefs],
          label,
          share: 1 / Math.max(1, habits.duplicates) ** 2,
        };
      }),
    ),
  );
}

const examples = Array.from({ length: LISTS }, (_, seed) => findExamples(seed + 1)).flat();
let weights = examples[0].values.map(() => 0);
for (let step = 0; step < 12; step++) {
  const errors = examples.map(({ values, label, share }) => {
    const chance = sigmoid(values.reduce((sum, value, at) => sum + value * weights[at], 0));
    return { values, error: share * (label - chance), curvature: share * chance * (1 - chance) };
  });
  weights = improveWeights(
    weights,
    errors,
    weights.map(() => PENALTY),
  );
}

const lines = names.map((name, at) => {
  const relief = relievable.findIndex(([doubt]) => doubt === name);
  const own = relief < 0 ? [weights[at]] : [weights[at], weights[names.length + relief]];
  return `  ${name}: [${own.map((weight) => Number(weight.toFixed(2))).join(', ')}],`;
});
writeFileSync(
  new URL('../src/people/weighing/weights.ts', import.meta.url),
  `// Written by scripts/train-people.js, from ${examples.length} pairs of invented people.

/** Each sign's log odds for one person, then what it gains in a list where that kind of slip is usual. */
export const WEIGHTS = {
${lines.join('\n')}
};
`,
);
