// Learns the weights for things from a folder of labelled sets, the same on every run.
// Usage: node scripts/train-things.js <folder> [--incomplete <family>]…
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fitWeights, prepareLessons } from './fit-weights.js';
import { readFamilies } from './labelled-sets.js';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { incomplete: { type: 'string', multiple: true } },
});
const families = readFamilies(positionals[0], values);
const weights = fitWeights([...families.values()].flatMap(prepareLessons));
const lines = Object.entries(weights).map(([name, weight]) => `  ${name}: ${weight},\n`);
writeFileSync(
  new URL('../src/things/weights.ts', import.meta.url),
  `// Written by scripts/train-things.js. The features are described in features.ts.\nexport const WEIGHTS = {\n${lines.join('')}};\n`,
);
console.log(weights);
